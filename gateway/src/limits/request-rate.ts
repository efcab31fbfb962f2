import { digest, MINUTE_MS } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { sharedKey } from '@sightline/store';
import { LRUCache } from 'lru-cache';
import { rateLimited } from '../http/request-error.ts';

/** The most of a minute's allowance that one replica reserves at a time, and so can leave unused. */
const LARGEST_BLOCK_SHARE = 0.01;
const MOST_RESERVATIONS = 20_000;

interface Reservation {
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
  readonly #reservations = new LRUCache<string, Reservation>({ max: MOST_RESERVATIONS });

  constructor(platform: Platform, rule: RateRule) {
    this.#platform = platform;
    this.#rule = rule;
  }

  /** Throws a `RequestError` once the minute's allowance is used. */
  async take(subject: string): Promise<void> {
    const nowMs = this.#platform.clock.now();
    const minute = Math.floor(nowMs / MINUTE_MS);
    let reservation = this.#reservations.get(subject);
    if (reservation?.minute !== minute) {
      reservation = { minute, left: 0, nextBlock: 1, isSpent: false };
      this.#reservations.set(subject, reservation);
    }
    while (reservation.left === 0) {
      if (reservation.isSpent) {
        const { name, perMinute } = this.#rule;
        const what = `You may send ${perMinute} requests a minute (limits.${name}).`;
        throw rateLimited(what, (minute + 1) * MINUTE_MS - nowMs);
      }
      reservation.refill ??= this.#refill(subject, reservation);
      await reservation.refill;
    }
    reservation.left--;
  }

  async #refill(subject: string, reservation: Reservation): Promise<void> {
    const { name, perMinute } = this.#rule;
    const key = sharedKey(`rate:${name}:${reservation.minute}:${digest(subject)}`);
    const block = reservation.nextBlock;
    try {
      const [reserved = Infinity] = await this.#platform.store.pipeline<number>((pipeline) => {
        pipeline.incrby(key, block).pexpire(key, 2 * MINUTE_MS);
      });
      const pastLimit = Math.max(0, reserved - perMinute);
      reservation.left = Math.max(0, block - pastLimit);
      reservation.isSpent = reserved >= perMinute;
      reservation.nextBlock = Math.min(2 * block, Math.ceil(perMinute * LARGEST_BLOCK_SHARE));
    } finally {
      reservation.refill = undefined;
    }
  }
}
