import type { Clock } from './clock.ts';

/** A wait that something else can cut short. A ring while nobody waits ends the next wait at once. */
export class Bell {
  readonly #clock: Clock;
  #hasRung = false;
  #wake: (() => void) | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  ring(): void {
    this.#hasRung = true;
    this.#wake?.();
  }

  /** Resolves after the delay, at a ring, or when the signal aborts. Infinity waits for a ring. */
  async wait(delayMs: number, signal: AbortSignal): Promise<void> {
    if (!this.#hasRung && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          cancel?.();
          signal.removeEventListener('abort', wake);
          this.#wake = undefined;
          resolve();
        };
        const cancel = delayMs === Infinity ? undefined : this.#clock.after(delayMs, wake);
        signal.addEventListener('abort', wake);
        this.#wake = wake;
      });
    }
    this.#hasRung = false;
  }
}
