import { RequestError } from '../http/request-error.ts';

const RETRY_SECONDS = 5;

/** Bounds how many of something each holder has open in this process. */
export class ConcurrencyLimit {
  readonly #most: number;
  readonly #whenFull: string;
  readonly #taken = new Map<string, number>();

  constructor(most: number, whenFull: string) {
    this.#most = most;
    this.#whenFull = whenFull;
  }

  /** Throws a `RequestError`, or returns the function that gives them back. That may be called twice. */
  take(holder: string, count = 1): () => void {
    const total = (this.#taken.get(holder) ?? 0) + count;
    if (total > this.#most) {
      throw new RequestError(429, 'RATE_LIMITED', this.#whenFull, {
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
