import type { SimulatorClock } from '../../kit/clock.ts';
import { throttled } from '../wire/errors.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../wire/times.ts';

export interface Quota {
  perMinute: number;
  perHour?: number;
  perDay?: number;
}

/** Remembers the times of the last `limit` calls, in a ring. */
export class SlidingWindow {
  readonly #limit: number;
  readonly #lengthMs: number;
  readonly #callsMs: number[] = [];
  #oldest = 0;

  constructor(limit: number, lengthMs: number) {
    this.#limit = limit;
    this.#lengthMs = lengthMs;
  }

  waitMs(nowMs: number): number {
    return Math.max(0, (this.#callsMs[this.#oldest] ?? -Infinity) + this.#lengthMs - nowMs);
  }

  record(nowMs: number): void {
    this.#callsMs[this.#oldest] = nowMs;
    this.#oldest = (this.#oldest + 1) % this.#limit;
  }
}

/** The user's quota, over all spaces and tokens. Assumed: refused calls, OAuth calls and the streamer do not count. */
export class QuotaMeter {
  readonly limits: Quota;
  refusedCalls = 0;
  readonly #clock: SimulatorClock;
  readonly #windows: SlidingWindow[];
  #blockedUntilMs = -Infinity;

  constructor(clock: SimulatorClock, limits: Quota) {
    this.limits = limits;
    this.#clock = clock;
    this.#windows = [
      new SlidingWindow(limits.perMinute, MINUTE_MS),
      ...(limits.perHour ? [new SlidingWindow(limits.perHour, HOUR_MS)] : []),
      ...(limits.perDay ? [new SlidingWindow(limits.perDay, DAY_MS)] : []),
    ];
  }

  spend(): void {
    const nowMs = this.#clock.now();
    const waitsMs = this.#windows.map((window) => window.waitMs(nowMs));
    const waitMs = Math.max(this.#blockedUntilMs - nowMs, ...waitsMs);
    if (waitMs > 0) {
      this.refusedCalls += 1;
      throw throttled(waitMs);
    }
    for (const window of this.#windows) window.record(nowMs);
  }

  block(durationMs: number): void {
    this.#blockedUntilMs = this.#clock.now() + durationMs;
  }
}
