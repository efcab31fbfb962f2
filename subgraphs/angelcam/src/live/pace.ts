import { DAY_MS, sleep, type Instant } from '@sightline/base';
import type { Records } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { dailyCallsFor, type Mode, type Work } from '../client/quota.ts';

/** Of a day's calls, how many may come at once. The others are spread over the day. */
const BURST_SHARE = 0.25;

/**
 * A token bucket that keeps one job within its share of the day, so that it cannot starve another.
 * It is stored, because a restart must not fill it.
 */
export class Pace {
  readonly #client: AngelcamClient;
  readonly #work: Work;
  readonly #modeOf: () => Mode;
  readonly #records: Records<Instant>;
  #fullAt: Instant = 0;

  constructor(client: AngelcamClient, work: Work, modeOf: () => Mode) {
    this.#client = client;
    this.#work = work;
    this.#modeOf = modeOf;
    this.#records = client.services.records('pace');
  }

  /** Waits until the job may make one call. */
  async take(signal: AbortSignal): Promise<void> {
    const { clock } = this.#client.services;
    const dailyCalls = dailyCallsFor(this.#work, this.#modeOf(), this.#client.config.quota);
    const gapMs = Math.min(DAY_MS / (dailyCalls * (1 - BURST_SHARE)), DAY_MS);
    const burstMs = Math.floor(dailyCalls * BURST_SHARE) * gapMs;

    const fullAt = Math.max((await this.#records.get(this.#work)) ?? 0, clock.now());
    const waitMs = fullAt - burstMs - clock.now();
    if (waitMs > 0) await sleep(clock, waitMs, signal);
    this.#fullAt = Math.ceil(fullAt + gapMs);
    await this.#records.set(this.#work, this.#fullAt);
  }

  /** How long until the calls so far have been earned back. */
  refillMs(): number {
    return this.#fullAt - this.#client.services.clock.now();
  }
}
