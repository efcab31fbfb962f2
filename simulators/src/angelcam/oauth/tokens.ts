import { BoundedMap } from '../../kit/bounded-map.ts';
import type { SimulatorClock } from '../../kit/clock.ts';
import { derivedHex } from '../model/credentials.ts';
import { MINUTE_MS } from '../wire/times.ts';
import { ALL_SCOPES } from './scopes.ts';

export interface TokenReply {
  access_token: string;
  token_type: 'Bearer';
  expires_in: number;
  refresh_token: string;
  scope: string;
}

interface Grant {
  scopes: readonly string[];
  expiresAtMs: number;
}

const ACCESS_LIFE_SECONDS = 36_000;
/** Assumed. */
const CODE_LIFE_MS = MINUTE_MS;
const CAPACITY = 1000;

export class Tokens {
  /** Void ones too, by their serial number. */
  readonly issued = new BoundedMap<number, string>(10 * CAPACITY);
  readonly #access = new BoundedMap<string, Grant>(CAPACITY);
  readonly #refresh = new BoundedMap<string, { scopes: readonly string[]; access?: string }>(
    CAPACITY,
  );
  readonly #codes = new BoundedMap<string, Grant & { redirectUri: string }>(CAPACITY);
  readonly #seed: string;
  readonly #clock: SimulatorClock;
  #minted = 0;

  constructor(seed: string, clock: SimulatorClock, firstRefreshToken: string) {
    this.#seed = seed;
    this.#clock = clock;
    this.#refresh.set(firstRefreshToken, { scopes: ALL_SCOPES });
  }

  scopesOf(accessToken: string): readonly string[] | undefined {
    const grant = this.#access.get(accessToken);
    return grant && grant.expiresAtMs > this.#clock.now() ? grant.scopes : undefined;
  }

  issue(scopes: readonly string[]): TokenReply {
    const access = this.#mint('access');
    const refresh = this.#mint('refresh');
    this.#access.set(access, {
      scopes,
      expiresAtMs: this.#clock.now() + ACCESS_LIFE_SECONDS * 1000,
    });
    this.#refresh.set(refresh, { scopes, access });
    return {
      access_token: access,
      token_type: 'Bearer',
      expires_in: ACCESS_LIFE_SECONDS,
      refresh_token: refresh,
      scope: scopes.join(' '),
    };
  }

  /** A refresh token works once, and voids every earlier token. */
  refresh(refreshToken: string): TokenReply | undefined {
    const grant = this.#refresh.get(refreshToken);
    if (!grant) return undefined;
    this.revokeAll();
    return this.issue(grant.scopes);
  }

  issueCode(scopes: readonly string[], redirectUri: string): string {
    const code = this.#mint('code');
    this.#codes.set(code, { scopes, redirectUri, expiresAtMs: this.#clock.now() + CODE_LIFE_MS });
    return code;
  }

  exchangeCode(code: string, redirectUri: string): TokenReply | undefined {
    const grant = this.#codes.get(code);
    this.#codes.delete(code);
    const valid = grant?.redirectUri === redirectUri && grant.expiresAtMs > this.#clock.now();
    return valid ? this.issue(grant.scopes) : undefined;
  }

  /** A refresh token takes its access token with it. */
  revoke(token: string): void {
    this.#access.delete(this.#refresh.get(token)?.access ?? token);
    this.#refresh.delete(token);
  }

  expireAccessTokens(): void {
    this.#access.clear();
  }

  revokeAll(): void {
    this.#access.clear();
    this.#refresh.clear();
  }

  #mint(kind: string): string {
    const serial = ++this.#minted;
    const token = `angelcam-${kind}-${derivedHex(this.#seed, `token/${serial}`)}`;
    this.issued.set(serial, token);
    return token;
  }
}
