import { badInput, MINUTE_MS, quoted, type Instant } from '@sightline/base';
import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import type { Span } from './spans.ts';

/** Every zone's midnight falls on a quarter of an hour, so totals by quarter serve any zone. */
export const QUARTER_MS = 15 * MINUTE_MS;

export interface Day extends Span {
  /** YYYY-MM-DD. */
  name: string;
}

/** The local days of a time zone. */
export class Calendar {
  // Temporal is slow, and reports ask for the same days again and again.
  static readonly #days = new LRUCache<string, Day>({ max: 5000 });
  readonly #zone: string;
  #last: Day | undefined;

  constructor(timeZone: string) {
    try {
      // Temporal would also take a whole date and time for the name of its zone.
      this.#zone = new Temporal.ZonedDateTime(0n, timeZone).timeZoneId;
    } catch {
      throw badInput(`${quoted(timeZone)} is not a time zone. Use a name such as Europe/Oslo.`);
    }
    if (/^[+-]\d\d:(?!00|15|30|45)/.test(this.#zone)) {
      throw badInput('An offset as `timeZone` must be a whole number of quarter hours.');
    }
  }

  dayOf(instant: Instant): Day {
    const last = this.#last;
    if (last && instant >= last.from && instant <= last.to) return last;
    const key = `${this.#zone} ${instant}`;
    const day = Calendar.#days.get(key) ?? this.#workOut(instant);
    Calendar.#days.set(key, day);
    return (this.#last = day);
  }

  #workOut(instant: Instant): Day {
    const date = Temporal.Instant.fromEpochMilliseconds(Math.floor(instant))
      .toZonedDateTimeISO(this.#zone)
      .toPlainDate();
    const startOf = (day: Temporal.PlainDate): Instant =>
      day.toZonedDateTime(this.#zone).epochMilliseconds;
    // Where the clocks go back across midnight, a date comes again after the next has begun.
    const to = Math.max(instant, startOf(date.add({ days: 1 })) - 1);
    return { name: date.toString(), from: startOf(date), to };
  }
}
