import { RequestError } from '../http/request-error.ts';

const RETRY_SECONDS = 5;

/** Limits how many sockets, operations or the like each holder has open in this process. */
export class ConcurrencyLimit {
  readonly #most: number;
  readonly #message: string;
  readonly #taken = new Map<string, number>();

  constructor(most: number, message: string) {
    this.#most = most;
    this.#message = message;
  }

  /**
   * Throws a `RequestError` past the limit. Returns a release function, which is safe to call
   * twice.
   */
  take(holder: string, count = 1): () => void {
    const total = (this.#taken.get(holder) ?? 0) + count;
    if (total > this.#most) {
      throw new RequestError(429, 'RATE_LIMITED', this.#message, {
        retryAfterSeconds: RETRY_SECONDS,
      });
    }
    this.#taken.set(holder, total);

    let held = count;
    return () => {
      const left = (this.#taken.get(holder) ?? 0) - held;
      held = 0;
      if (left > 0) this.#taken.set(holder, left);
      else this.#taken.delete(holder);
    };
  }
}
