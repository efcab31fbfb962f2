import { Wakeup, SECOND_MS, sleep } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import { pushedStates, type PushedState } from './kept-state.ts';

const WRITE_EVERY_MS = 5 * SECOND_MS;

/** Keeps each device's newest pushed state, and stores them together every few seconds. */
export class StateBuffer {
  readonly #services: AccountServices;
  readonly #wakeup: Wakeup;
  #unwritten = new Map<string, PushedState>();

  constructor(services: AccountServices, signal: AbortSignal) {
    this.#services = services;
    this.#wakeup = new Wakeup(services.clock);
    // Only the signal ends it.
    this.#keepWriting(signal).catch(() => {});
  }

  put(sourceId: string, state: PushedState): void {
    if (this.#unwritten.size === 0) this.#wakeup.wake();
    if (state.at >= (this.#unwritten.get(sourceId)?.at ?? 0)) this.#unwritten.set(sourceId, state);
  }

  async #keepWriting(signal: AbortSignal): Promise<void> {
    const { clock, logger } = this.#services;
    for (;;) {
      await this.#wakeup.wait(Infinity, signal);
      signal.throwIfAborted();
      const states = [...this.#unwritten];
      this.#unwritten = new Map();
      // Each device's next push makes up for a failure.
      await pushedStates(this.#services)
        .setMany(states)
        .catch((error: unknown) => logger.debug({ error }, 'Could not store pushed states'));
      await sleep(clock, WRITE_EVERY_MS, signal);
    }
  }
}
