import { LRUCache } from 'lru-cache';
import type { Caller } from '../graph/caller.ts';
import { Cipher } from '../secrecy/cipher.ts';
import type { Settings } from '../settings.ts';
import { MINUTE_MS } from '../time/clock.ts';

export const PASS_HEADER = 'x-sightline-pass';

// Generous, because the clocks of two machines differ.
const VALID_MS = 5 * MINUTE_MS;

interface Pass {
  caller: Caller;
  expiresAt: number;
}

/** How the gateway proves itself to one subgraph and names the caller. Only a holder of `secret` can write one. */
export class Passes {
  readonly #cipher: Cipher;
  readonly #written = new LRUCache<string, string>({ max: 10_000, ttl: MINUTE_MS });
  readonly #read = new LRUCache<string, Pass>({ max: 10_000 });

  constructor({ secrets }: Pick<Settings, 'secrets'>, subgraphName: string) {
    this.#cipher = new Cipher(secrets, `pass:${subgraphName}`);
  }

  write({ id, scopes, accountIds }: Caller): string {
    const caller = { id, scopes, accountIds };
    const key = JSON.stringify(caller);
    let sealed = this.#written.get(key);
    if (!sealed) {
      sealed = this.#cipher.seal(
        JSON.stringify({ caller, expiresAt: Date.now() + VALID_MS } satisfies Pass),
      );
      this.#written.set(key, sealed);
    }
    return sealed;
  }

  read(sealed: string | string[] | undefined): Caller | null {
    if (typeof sealed !== 'string') return null;
    let pass = this.#read.get(sealed);
    if (!pass) {
      const opened = this.#cipher.open(sealed);
      if (!opened) return null;
      this.#read.set(sealed, (pass = JSON.parse(opened.text) as Pass));
    }
    return pass.expiresAt > Date.now() ? pass.caller : null;
  }
}
