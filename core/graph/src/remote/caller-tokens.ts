import { Cipher, MINUTE_MS, type Caller, type Settings } from '@sightline/base';
import { LRUCache } from 'lru-cache';

// Gateways and subgraphs of different versions must agree on this name, and on the cipher's label.
export const CALLER_TOKEN_HEADER = 'x-sightline-pass';

// Generous, because the clocks of two machines differ.
const VALID_MS = 5 * MINUTE_MS;

interface CallerClaims {
  caller: Caller;
  expiresAt: number;
}

/** Encrypted tokens with which the gateway proves itself to one subgraph and names the caller. Writing one takes `secret`. */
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
    let token = this.#written.get(key);
    if (!token) {
      token = this.#cipher.seal(
        JSON.stringify({ caller, expiresAt: Date.now() + VALID_MS } satisfies CallerClaims),
      );
      this.#written.set(key, token);
    }
    return token;
  }

  read(token: string | string[] | undefined): Caller | null {
    if (typeof token !== 'string') return null;
    let claims = this.#read.get(token);
    if (!claims) {
      const opened = this.#cipher.open(token);
      if (!opened) return null;
      this.#read.set(token, (claims = JSON.parse(opened.text) as CallerClaims));
    }
    return claims.expiresAt > Date.now() ? claims.caller : null;
  }
}
