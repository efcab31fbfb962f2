import { SightlineError } from './errors.ts';

/** Equal work that is asked for while it runs is done once. A failure is not remembered. */
export class SingleFlight {
  readonly #running = new Map<string, Promise<unknown>>();

  /** One key must always stand for one type of result. */
  run<T>(key: string, work: () => Promise<T>): Promise<T> {
    const running = this.#running.get(key) as Promise<T> | undefined;
    if (running) {
      return running.catch((error: unknown) => {
        if (error instanceof SightlineError && error.details.callersOwn) return this.run(key, work);
        throw error;
      });
    }
    const started = work().finally(() => this.#running.delete(key));
    this.#running.set(key, started);
    return started;
  }
}
