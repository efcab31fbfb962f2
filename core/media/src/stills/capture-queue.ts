import { SightlineError } from '@sightline/base';

const AT_A_TIME = 4;
const MOST_WAITING = 500;

export function stillsAreBusy(): SightlineError {
  return new SightlineError(
    'RATE_LIMITED',
    `Stills are taken ${AT_A_TIME} at a time, and this one is not ready yet. Ask again shortly.`,
    { retryAfterSeconds: 5 },
  );
}

/** Takes one account's stills a few at a time, in the order in which they were asked for. */
export class CaptureQueue {
  readonly #waiting: (() => void)[] = [];
  #running = 0;

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.#waiting.length >= MOST_WAITING) throw stillsAreBusy();
    if (this.#running < AT_A_TIME) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }
}
