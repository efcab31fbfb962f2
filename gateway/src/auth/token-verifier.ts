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

/** The cache relies on the bus for revocations, so the bus must have answered this recently. */
const BUS_CHECK_EVERY_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_CACHED_TOKENS = 20_000;
const MOST_CACHED_CHARACTERS = 16_000_000;
/** An OpenID provider does not announce a withdrawn key, so tokens are verified again after this. */
const CACHE_TTL_MS = 10 * MINUTE_MS;

interface Watcher {
  token: string;
  verified: VerifiedToken;
  onEnd(reason: unknown): void;
}

/**
 * Verifies tokens and caches the results, until the bus reports a revocation or may have missed
 * one.
 */
export class TokenVerifier {
  readonly #platform: Platform;
  readonly #read: ReadToken;
  readonly #watchers = new Set<Watcher>();
  // It holds promises, so that clearing it also drops a check that a revocation overtakes.
  readonly #cache = new LRUCache<string, Promise<VerifiedToken>>({
    max: MOST_CACHED_TOKENS,
    maxSize: MOST_CACHED_CHARACTERS,
    sizeCalculation: (_, token) => token.length,
    ttl: CACHE_TTL_MS,
  });
  #busCheckedAtMs = -Infinity;

  constructor(platform: Platform, read: ReadToken) {
    this.#platform = platform;
    this.#read = read;
    platform.bus.listen(AUTH_CHANNEL, {
      onMessage: (id) => (id === KEYS_CHANGED ? this.#recheckAll() : this.#onRevoked(id)),
      onGap: () => this.#recheckAll(),
    });
  }

  async check(token: string): Promise<VerifiedToken> {
    const askedAtMs = performance.now();
    if (askedAtMs - this.#busCheckedAtMs > BUS_CHECK_EVERY_MS) {
      await this.#platform.bus.flush(AUTH_CHANNEL);
      this.#busCheckedAtMs = askedAtMs;
    }
    const verified = await (this.#cache.get(token) ?? this.#readAndCache(token));
    if (verified.expiresAtMs <= this.#platform.clock.now()) throw invalidToken(EXPIRED);
    return verified;
  }

  /**
   * Calls `onEnd` when the token expires, is revoked or can no longer be checked. Returns the
   * function that stops watching.
   */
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

  #readAndCache(token: string): Promise<VerifiedToken> {
    const verified = this.#read(token);
    this.#cache.set(token, verified);
    verified.catch(() => this.#cache.delete(token));
    return verified;
  }

  #onRevoked(id: string): void {
    this.#cache.clear();
    for (const watcher of this.#watchers) {
      if (watcher.verified.revocableBy.includes(id)) watcher.onEnd(invalidToken(REVOKED));
    }
  }

  #recheckAll(): void {
    this.#cache.clear();
    for (const watcher of this.#watchers) {
      this.check(watcher.token).catch((error: unknown) => watcher.onEnd(error));
    }
  }
}
