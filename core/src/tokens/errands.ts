import { SightlineError } from '../errors.ts';
import { Bell } from '../time/bell.ts';
import { SECOND_MS, systemClock } from '../time/clock.ts';

const LONGEST_WAIT_MS = 10 * SECOND_MS;

/**
 * An account's logins that are under way. A stop waits for them even if whoever asked has left:
 * one that is cut short may have spent a refresh token, and would lose its successor.
 */
export class Errands {
  readonly #allDone = new Bell(systemClock);
  #count = 0;
  #isClosed = false;

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.#isClosed) {
      throw new SightlineError('VENDOR_UNAVAILABLE', 'This server is stopping. Try again.');
    }
    this.#count += 1;
    try {
      return await work();
    } finally {
      this.#count -= 1;
      if (this.#isClosed && this.#count === 0) this.#allDone.ring();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    if (this.#count > 0) await this.#allDone.wait(Infinity, AbortSignal.timeout(LONGEST_WAIT_MS));
  }
}
