import type { RateLimit } from '../behaviour.ts';

/** A sliding window over the latest attempts. */
export class Throttle {
  #attemptsAtMs: number[] = [];

  isFull({ count, perMs }: RateLimit, nowMs: number): boolean {
    const recent = this.#attemptsAtMs.filter((atMs) => atMs > nowMs - perMs);
    this.#attemptsAtMs = recent.slice(Math.max(0, recent.length - count));
    return this.#attemptsAtMs.length >= count;
  }

  count(nowMs: number): void {
    this.#attemptsAtMs.push(nowMs);
  }
}
