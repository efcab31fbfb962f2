import type { SimulatorClock } from '../kit/clock.ts';

/** Assumed: the manual names no rate limit, but its API gateway can have one. */
export class Throttle {
  /** Whether a 429 has Retry-After. */
  statesWait = true;
  readonly #clock: SimulatorClock;
  readonly #requestsPerSecond: number;
  #blockedUntilMs = 0;
  #second = 0;
  #requestsThisSecond = 0;

  constructor(clock: SimulatorClock, requestsPerSecond: number) {
    this.#clock = clock;
    this.#requestsPerSecond = requestsPerSecond;
  }

  block(forMs: number, statesWait: boolean): void {
    this.statesWait = statesWait;
    this.#blockedUntilMs = this.#clock.now() + forMs;
  }

  /** Counts a request. Gives the seconds that it must wait, which is 0 when it may pass. */
  admit(): number {
    const nowMs = this.#clock.now();
    if (nowMs < this.#blockedUntilMs) return Math.ceil((this.#blockedUntilMs - nowMs) / 1000);
    const second = Math.floor(nowMs / 1000);
    this.#requestsThisSecond = second === this.#second ? this.#requestsThisSecond + 1 : 1;
    this.#second = second;
    return this.#requestsThisSecond > this.#requestsPerSecond ? 1 : 0;
  }
}
