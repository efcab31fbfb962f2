import { MINUTE_MS, type Instant, type TimeZone } from '@sightline/base';
import { isAhead, isFresh, judgeFixTimes } from '@sightline/vendor';

/** A device that has been silent for this long while others push no longer counts. */
const RECENT_MS = 10 * MINUTE_MS;
/** One old fix may just be one that its device had kept. */
const LEAST_OLD_FIXES = 3;

/** Holds the times of pushed fixes against their arrival, to notice that they are in another zone. */
export class PushTimes {
  readonly #zone: TimeZone;
  /** One entry for each listed device. */
  readonly #latest = new Map<string, { arrivedAt: Instant; aheadMs: number }>();
  #lastArrivedAt = -Infinity;
  #hasBeenAhead = false;
  #offInARow = 0;

  constructor(zone: TimeZone) {
    this.#zone = zone;
  }

  note(sourceId: string, recordedAt: Instant, now: Instant): void {
    this.#latest.set(sourceId, { arrivedAt: now, aheadMs: recordedAt - now });
    this.#lastArrivedAt = now;
    this.#hasBeenAhead ||= isAhead(recordedAt, now);
    this.#offInARow = isFresh(recordedAt, now) ? 0 : this.#offInARow + 1;
  }

  /** Null unless the account's fixes as a whole are off. One device's clock is no problem of the account. */
  problem(now: Instant): string | null {
    if (!this.#hasBeenAhead && this.#offInARow < LEAST_OLD_FIXES) return null;
    for (const [sourceId, { arrivedAt }] of this.#latest) {
      if (arrivedAt < this.#lastArrivedAt - RECENT_MS) this.#latest.delete(sourceId);
    }
    const times = Array.from(this.#latest.values(), ({ aheadMs }) => now + aheadMs);
    const verdict = judgeFixTimes(times, now, { key: 'pushTimeZone', zone: this.#zone });
    return verdict.outcome === 'failed' ? `${verdict.detail} ${verdict.fix}` : null;
  }
}
