import { MINUTE_MS } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { LRUCache } from 'lru-cache';
import { AUTH_CHANNEL, KEYS_CHANGED } from './revocations.ts';
import {
  EXPIRED,
  invalidToken,
  REVOKED,
  type VerifiedToken,
  type ReadToken,
} from './verified-token.ts';

/** How long the bus may go unconfirmed before a remembered token stops being trusted. */
const TRUST_SILENCE_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_KNOWN_TOKENS = 20_000;
const MOST_KNOWN_CHARACTERS = 16_000_000;
/** Nothing tells of a key that an OpenID provider has withdrawn, so a token is checked anew. */
const KNOWN_FOR_MS = 10 * MINUTE_MS;

interface Watcher {
  token: string;
  verified: VerifiedToken;
  onEnd(reason: unknown): void;
}

/** Checks a token once and remembers it, until the bus tells of a revocation or may have missed one. */
export class TokenVerifier {
  readonly #platform: Platform;
  readonly #read: ReadToken;
  readonly #watchers = new Set<Watcher>();
  // A check under way is in here too, so that forgetting also covers one that the news overtakes.
  readonly #known = new LRUCache<string, Promise<VerifiedToken>>({
    max: MOST_KNOWN_TOKENS,
    maxSize: MOST_KNOWN_CHARACTERS,
    sizeCalculation: (_, token) => token.length,
    ttl: KNOWN_FOR_MS,
  });
  #heardAtMs = -Infinity;

  constructor(platform: Platform, read: ReadToken) {
    this.#platform = platform;
    this.#read = read;
    platform.bus.listen(AUTH_CHANNEL, {
      onMessage: (id) => (id === KEYS_CHANGED ? this.#doubtAll() : this.#onRevoked(id)),
      onGap: () => this.#doubtAll(),
    });
  }

  async check(token: string): Promise<VerifiedToken> {
    const askedAtMs = performance.now();
    if (askedAtMs - this.#heardAtMs > TRUST_SILENCE_MS) {
      await this.#platform.bus.flush();
      this.#heardAtMs = askedAtMs;
    }
    const verified = await (this.#known.get(token) ?? this.#learn(token));
    if (verified.expiresAtMs <= this.#platform.clock.now()) throw invalidToken(EXPIRED);
    return verified;
  }

  /** Tells when the token expires, is revoked or can no longer be checked. Returns the function that stops. */
  watch(token: string, verified: VerifiedToken, onEnd: Watcher['onEnd']): () => void {
    const { clock } = this.#platform;
    const watcher = { token, verified, onEnd };
    const leftMs = Math.min(verified.expiresAtMs - clock.now(), LONGEST_TIMER_MS);
    const cancel = clock.after(leftMs, () => onEnd(invalidToken(EXPIRED)));
    this.#watchers.add(watcher);
    // It may have been revoked since the caller checked it.
    this.check(token).catch(onEnd);
    return () => {
      cancel();
      this.#watchers.delete(watcher);
    };
  }

  #learn(token: string): Promise<VerifiedToken> {
    const verified = this.#read(token);
    this.#known.set(token, verified);
    verified.catch(() => this.#known.delete(token));
    return verified;
  }

  #onRevoked(id: string): void {
    this.#known.clear();
    for (const watcher of this.#watchers) {
      if (watcher.verified.revocableBy.includes(id)) watcher.onEnd(invalidToken(REVOKED));
    }
  }

  #doubtAll(): void {
    this.#known.clear();
    for (const watcher of this.#watchers) {
      this.check(watcher.token).catch((error: unknown) => watcher.onEnd(error));
    }
  }
}
