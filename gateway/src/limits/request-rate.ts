import { digest, MINUTE_MS } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { sharedKey } from '@sightline/store';
import { LRUCache } from 'lru-cache';
import { rateLimited } from '../http/refusal.ts';

/** The most of a minute's allowance that one replica reserves at a time, and so can leave unused. */
const LARGEST_BLOCK_SHARE = 0.01;
const MOST_RESERVES = 20_000;

interface Reserve {
  minute: number;
  left: number;
  nextBlock: number;
  isSpent: boolean;
  refill?: Promise<void> | undefined;
}

interface RateRule {
  /** Its key under `limits`. */
  name: string;
  perMinute: number;
}

/**
 * Counts requests in each minute of the clock, across replicas. A replica reserves blocks from a
 * counter in Redis and hands them out itself, so the limit is never passed and few requests wait.
 */
export class RequestRate {
  readonly #platform: Platform;
  readonly #rule: RateRule;
  readonly #reserves = new LRUCache<string, Reserve>({ max: MOST_RESERVES });

  constructor(platform: Platform, rule: RateRule) {
    this.#platform = platform;
    this.#rule = rule;
  }

  /** Throws a `Refusal` once the minute's allowance is used. */
  async take(who: string): Promise<void> {
    const nowMs = this.#platform.clock.now();
    const minute = Math.floor(nowMs / MINUTE_MS);
    let reserve = this.#reserves.get(who);
    if (reserve?.minute !== minute) {
      reserve = { minute, left: 0, nextBlock: 1, isSpent: false };
      this.#reserves.set(who, reserve);
    }
    while (reserve.left === 0) {
      if (reserve.isSpent) {
        const { name, perMinute } = this.#rule;
        const what = `You may send ${perMinute} requests a minute (limits.${name}).`;
        throw rateLimited(what, (minute + 1) * MINUTE_MS - nowMs);
      }
      reserve.refill ??= this.#refill(who, reserve);
      await reserve.refill;
    }
    reserve.left--;
  }

  async #refill(who: string, reserve: Reserve): Promise<void> {
    const { name, perMinute } = this.#rule;
    const key = sharedKey(`rate:${name}:${reserve.minute}:${digest(who)}`);
    const block = reserve.nextBlock;
    try {
      const [reserved = Infinity] = await this.#platform.store.pipeline<number>((pipeline) => {
        pipeline.incrby(key, block).pexpire(key, 2 * MINUTE_MS);
      });
      const pastLimit = Math.max(0, reserved - perMinute);
      reserve.left = Math.max(0, block - pastLimit);
      reserve.isSpent = reserved >= perMinute;
      reserve.nextBlock = Math.min(2 * block, Math.ceil(perMinute * LARGEST_BLOCK_SHARE));
    } finally {
      reserve.refill = undefined;
    }
  }
}
