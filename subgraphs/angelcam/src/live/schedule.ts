import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { pollBurst, pollsPerDay, type Mode } from '../client/quota.ts';

type List = 'cameras' | 'sensors';

/** The most of the polls that each list takes. Without webhooks only the camera list has statuses. */
const LIST_SHARES: Record<Mode, Record<List, number>> = {
  webhooks: { cameras: 0.2, sensors: 0.2 },
  polling: { cameras: 0.25, sensors: 0.1 },
};

/** However large the quota is. With webhooks a poll only finds what they missed. */
const SHORTEST_POLL_MS: Record<Mode, number> = { webhooks: 5 * MINUTE_MS, polling: 15 * SECOND_MS };
const SHORTEST_SENSOR_POLL_MS = HOUR_MS;
const LONGEST_POLL_MS = 7 * DAY_MS;

/** Spreads an account's regular reads over the day. The sweep gets all that the lists leave. */
export class Schedule {
  /** What one read of each list took the last time. */
  readonly callsPerRead: Record<List, number> = { cameras: 1, sensors: 0 };
  readonly #client: AngelcamClient;
  readonly #modeOf: () => Mode;
  #accounts = 1;

  constructor(client: AngelcamClient, modeOf: () => Mode) {
    this.#client = client;
    this.#modeOf = modeOf;
  }

  /** The accounts of one Angelcam user get equal parts. */
  async countAccounts(): Promise<void> {
    const { budget, siblingIds } = this.#client.services;
    if (siblingIds.length > 0) this.#accounts = 1 + (await budget.countSharing(siblingIds));
  }

  get shortestPollMs(): number {
    return SHORTEST_POLL_MS[this.#modeOf()];
  }

  everyMs(list: List): number {
    const shortestMs = list === 'sensors' ? SHORTEST_SENSOR_POLL_MS : this.shortestPollMs;
    const gapMs = DAY_MS / (this.#callsPerDay * LIST_SHARES[this.#modeOf()][list]);
    return Math.ceil(
      Math.min(Math.max(this.callsPerRead[list] * gapMs, shortestMs), LONGEST_POLL_MS),
    );
  }

  /** The time from one call of the sweep to the next. */
  get sweepGapMs(): number {
    const dailyCallsOf = (list: List): number =>
      (this.callsPerRead[list] * DAY_MS) / this.everyMs(list);
    // One call a day asks whose account it is.
    const left = this.#callsPerDay - dailyCallsOf('cameras') - dailyCallsOf('sensors') - 1;
    return DAY_MS / Math.max(left, 1);
  }

  get sweepBurst(): number {
    return Math.max(1, Math.floor(pollBurst(this.#client.config.quota) / this.#accounts));
  }

  get #callsPerDay(): number {
    return pollsPerDay(this.#client.config.quota, this.#modeOf()) / this.#accounts;
  }
}
