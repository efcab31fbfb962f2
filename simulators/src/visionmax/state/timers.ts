import type { SimulatorClock } from '../../kit/clock.ts';

/** A clock that can cancel everything set on it, so that closing leaves no timer. */
export class Timers implements SimulatorClock {
  readonly #clock: SimulatorClock;
  readonly #cancels = new Set<() => void>();
  #closed = false;

  constructor(clock: SimulatorClock) {
    this.#clock = clock;
  }

  now(): number {
    return this.#clock.now();
  }

  after(delayMs: number, callback: () => void): () => void {
    if (this.#closed) return () => {};
    const cancel = this.#clock.after(delayMs, () => {
      this.#cancels.delete(cancel);
      callback();
    });
    this.#cancels.add(cancel);
    return () => {
      this.#cancels.delete(cancel);
      cancel();
    };
  }

  close(): void {
    this.#closed = true;
    for (const cancel of this.#cancels) cancel();
  }
}
