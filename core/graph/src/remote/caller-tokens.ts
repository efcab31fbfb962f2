import { Cipher, MINUTE_MS, type Caller, type Settings } from '@sightline/base';
import { LRUCache } from 'lru-cache';

export const CALLER_TOKEN_HEADER = 'x-sightline-pass';

// Generous, because the clocks of two machines differ.
const VALID_MS = 5 * MINUTE_MS;

interface CallerClaims {
  caller: Caller;
  expiresAt: number;
}

/** How the gateway proves itself to one subgraph and names the caller. Only a holder of `secret` can write one. */
export class CallerTokens {
  readonly #cipher: Cipher;
  readonly #written = new LRUCache<string, string>({ max: 10_000, ttl: MINUTE_MS });
  readonly #read = new LRUCache<string, CallerClaims>({ max: 10_000 });

  constructor({ secrets }: Pick<Settings, 'secrets'>, subgraphName: string) {
    this.#cipher = new Cipher(secrets, `pass:${subgraphName}`);
  }

  write({ id, scopes, accountIds }: Caller): string {
    const caller = { id, scopes, accountIds };
    const key = JSON.stringify(caller);
    let sealed = this.#written.get(key);
    if (!sealed) {
      sealed = this.#cipher.seal(
        JSON.stringify({ caller, expiresAt: Date.now() + VALID_MS } satisfies CallerClaims),
      );
      this.#written.set(key, sealed);
    }
    return sealed;
  }

  read(sealed: string | string[] | undefined): Caller | null {
    if (typeof sealed !== 'string') return null;
    let claims = this.#read.get(sealed);
    if (!claims) {
      const opened = this.#cipher.open(sealed);
      if (!opened) return null;
      this.#read.set(sealed, (claims = JSON.parse(opened.text) as CallerClaims));
    }
    return claims.expiresAt > Date.now() ? claims.caller : null;
  }
}
