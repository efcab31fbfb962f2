import type { Clock } from './clock.ts';

/** A wait that something else can cut short. A `wake` while nobody waits ends the next wait at once. */
export class Wakeup {
  readonly #clock: Clock;
  #wasWoken = false;
  #endWait: (() => void) | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  wake(): void {
    this.#wasWoken = true;
    this.#endWait?.();
  }

  /** Resolves after the delay, at a `wake`, or when the signal aborts. Infinity waits for a `wake`. */
  async wait(delayMs: number, signal?: AbortSignal): Promise<void> {
    if (!this.#wasWoken && !signal?.aborted) {
      await new Promise<void>((resolve) => {
        const end = (): void => {
          cancel?.();
          signal?.removeEventListener('abort', end);
          this.#endWait = undefined;
          resolve();
        };
        const cancel = delayMs === Infinity ? undefined : this.#clock.after(delayMs, end);
        signal?.addEventListener('abort', end);
        this.#endWait = end;
      });
    }
    this.#wasWoken = false;
  }
}
