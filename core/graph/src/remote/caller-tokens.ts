import { Cipher, MINUTE_MS, type Caller, type Settings } from '@sightline/base';
import { LRUCache } from 'lru-cache';

// Gateways and subgraphs of different versions must agree on this name, and on the cipher's label.
export const CALLER_TOKEN_HEADER = 'x-sightline-pass';

// Generous, because the clocks of two machines differ.
const VALID_MS = 5 * MINUTE_MS;

interface CallerClaims {
  caller: Omit<Caller, 'groups'>;
  /**
   * For a caller that is limited to groups. `caller` then has no accounts, so that a subgraph of a
   * version without groups shows it nothing instead of everything.
   */
  limits?: Pick<Caller, 'accountIds' | 'groups'>;
}

interface ReadToken {
  caller: Caller;
  expiresAt: number;
}

function claimsOf({ id, scopes, accountIds, groups }: Caller): CallerClaims {
  if (groups === null) return { caller: { id, scopes, accountIds } };
  return { caller: { id, scopes, accountIds: [] }, limits: { accountIds, groups } };
}

function parseClaims(text: string): ReadToken {
  const { caller, limits, expiresAt } = JSON.parse(text) as CallerClaims & { expiresAt: number };
  return { caller: { ...caller, groups: null, ...limits }, expiresAt };
}

/** Encrypted tokens with which the gateway proves itself to one subgraph and names the caller. Writing one takes `secret`. */
export class CallerTokens {
  readonly #cipher: Cipher;
  readonly #written = new LRUCache<string, string>({ max: 10_000, ttl: MINUTE_MS });
  readonly #read = new LRUCache<string, ReadToken>({ max: 10_000 });

  constructor({ secrets }: Pick<Settings, 'secrets'>, subgraphName: string) {
    this.#cipher = new Cipher(secrets, `pass:${subgraphName}`);
  }

  write(caller: Caller): string {
    const claims = claimsOf(caller);
    const key = JSON.stringify(claims);
    let token = this.#written.get(key);
    if (!token) {
      token = this.#cipher.seal(JSON.stringify({ ...claims, expiresAt: Date.now() + VALID_MS }));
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
      this.#read.set(token, (claims = parseClaims(opened.text)));
    }
    return claims.expiresAt > Date.now() ? claims.caller : null;
  }
}
