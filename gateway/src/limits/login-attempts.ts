import { digest, SECOND_MS } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { sharedKey } from '@sightline/store';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { rateLimited } from '../http/request-error.ts';

const WINDOW_SECONDS = 15 * 60;
/**
 * The limits for a whole address and a whole user are this much higher: an office may share one
 * address, and one stranger should not be able to lock a user out.
 */
const BROAD_LIMIT_FACTOR = 10;
/** A refund this close to the end of a window could land in the next one, as a free guess. */
const WINDOW_CLOSING_MS = 30 * SECOND_MS;

/** Limits the guessing of passwords and client secrets, across replicas. */
export class LoginAttempts {
  readonly #platform: Platform;
  readonly #most: number;
  readonly #counter: RateLimiterRedis;

  constructor(platform: Platform, most: number) {
    this.#platform = platform;
    this.#most = most;
    this.#counter = new RateLimiterRedis({
      storeClient: platform.store.redis,
      keyPrefix: sharedKey('login-attempts'),
      points: most,
      duration: WINDOW_SECONDS,
    });
  }

  /**
   * An attempt counts before the slow check, so that concurrent guesses cannot all slip through. It
   * is refunded if the password is right, or was never checked.
   */
  async tryPassword(
    name: string,
    address: string,
    check: () => Promise<boolean>,
  ): Promise<boolean> {
    const { store } = this.#platform;
    const counts = [
      { key: digest(['user', name, address]), most: this.#most },
      { key: digest(['address', address]), most: this.#most * BROAD_LIMIT_FACTOR },
      { key: digest(['user', name]), most: this.#most * BROAD_LIMIT_FACTOR },
    ];
    const counted: string[] = [];
    for (const { key, most } of counts) {
      const { consumedPoints, msBeforeNext } = await store.run(() => this.#counter.penalty(key));
      if (msBeforeNext > WINDOW_CLOSING_MS) counted.push(key);
      if (consumedPoints > most) {
        await this.#refund(counted);
        throw this.#tooMany(msBeforeNext);
      }
    }
    const isRight = await check();
    if (isRight) await this.#refund(counted);
    return isRight;
  }

  /** Only failures count, because a client may rightly ask for many tokens at once. */
  async trySecret(clientId: string, address: string, isRight: boolean): Promise<boolean> {
    const key = digest(['client', clientId, address]);
    const { store } = this.#platform;
    const count = await (isRight ? this.#read(key) : store.run(() => this.#counter.penalty(key)));
    const earlierFailures = count.consumedPoints - (isRight ? 0 : 1);
    if (earlierFailures >= this.#most) throw this.#tooMany(count.msBeforeNext);
    return isRight;
  }

  /** The counter's own `get` would need the right to MULTI, which nothing else does. */
  async #read(key: string): Promise<{ consumedPoints: number; msBeforeNext: number }> {
    const stored = this.#counter.getKey(key);
    const [points, leftMs] = await this.#platform.store.pipeline((pipeline) => {
      pipeline.get(stored).pttl(stored);
    });
    return { consumedPoints: Number(points), msBeforeNext: Number(leftMs) };
  }

  async #refund(keys: string[]): Promise<void> {
    await this.#platform.store.run(() => Promise.all(keys.map((key) => this.#counter.reward(key))));
  }

  #tooMany(waitMs: number): Error {
    return rateLimited('There were too many failed attempts to sign in.', waitMs);
  }
}
