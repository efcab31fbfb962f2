import { SightlineError } from '../errors.ts';
import { SECOND_MS, type Clock } from '../time/clock.ts';

const FAILURES_TO_OPEN = 8;
const OPEN_MS = 5 * SECOND_MS;

/** After many failures in a row, lets one call through every few seconds and fails the rest at once. */
export class CircuitBreaker {
  readonly #clock: Clock;
  #failures = 0;
  #lastFailure: SightlineError | undefined;
  #nextTrialAt = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Throws while the circuit is open. */
  admit(): void {
    if (this.#failures < FAILURES_TO_OPEN || !this.#lastFailure) return;
    const waitMs = this.#nextTrialAt - this.#clock.now();
    if (waitMs > 0) {
      const { code, message, details } = this.#lastFailure;
      const retryAfterSeconds = Math.ceil(waitMs / SECOND_MS);
      throw new SightlineError(code, `${message} Calls are on hold, because many have failed.`, {
        ...details,
        retryAfterSeconds,
      });
    }
    this.#nextTrialAt = this.#clock.now() + OPEN_MS;
  }

  succeeded(): void {
    this.#failures = 0;
  }

  failed(error: SightlineError): void {
    this.#failures += 1;
    this.#lastFailure = error;
    this.#nextTrialAt = this.#clock.now() + OPEN_MS;
  }
}
