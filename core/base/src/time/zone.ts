import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../model.ts';
import { MINUTE_MS } from './clock.ts';

const WALL_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::([0-5]\d(?:\.\d+)?))?$/;

/** Converts between instants and the zoneless times of a vendor's clock. */
export class TimeZone {
  readonly name: string;
  // Temporal is slow, and a feed's times share their minute.
  readonly #minutes = new LRUCache<string, [earlier: Instant, later: Instant]>({ max: 2000 });

  /** Throws a RangeError for a name that is not a zone's. */
  constructor(name: string) {
    this.name = Temporal.Now.zonedDateTimeISO(name).timeZoneId;
  }

  /**
   * Reads `2021-03-02 11:19:38`, also with a `T`, without seconds or with a fraction. Null for
   * anything else. A time that occurs twice, as the clocks go back, is the one closer to `near`, or
   * else the earlier. A time that the clocks skip is read as if they had not changed yet.
   */
  parse(text: string, near?: Instant): Instant | null {
    const [, day, minute, seconds = '0'] = WALL_TIME.exec(text.trim()) ?? [];
    const starts = day && this.#startsOf(`${day}T${minute}`);
    if (!starts) return null;
    const intoMinuteMs = Math.round(Number(seconds) * 1000);
    const [earlier, later] = [starts[0] + intoMinuteMs, starts[1] + intoMinuteMs];
    return near !== undefined && Math.abs(later - near) < Math.abs(earlier - near)
      ? later
      : earlier;
  }

  /** Such as `2021-03-02 11:19:38`. */
  format(instant: Instant): string {
    return new Date(instant + this.offsetMs(instant)).toISOString().slice(0, 19).replace('T', ' ');
  }

  offsetMs(instant: Instant): number {
    const minute = Temporal.Instant.fromEpochMilliseconds(
      Math.floor(instant / MINUTE_MS) * MINUTE_MS,
    );
    return minute.toZonedDateTimeISO(this.name).offsetNanoseconds / 1e6;
  }

  #startsOf(minute: string): [Instant, Instant] | null {
    const known = this.#minutes.get(minute);
    if (known) return known;
    try {
      const wall = Temporal.PlainDateTime.from(minute);
      const starts: [Instant, Instant] = [
        wall.toZonedDateTime(this.name, { disambiguation: 'compatible' }).epochMilliseconds,
        wall.toZonedDateTime(this.name, { disambiguation: 'later' }).epochMilliseconds,
      ];
      this.#minutes.set(minute, starts);
      return starts;
    } catch {
      return null;
    }
  }
}
