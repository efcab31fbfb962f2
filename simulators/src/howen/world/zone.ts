import { Temporal } from 'temporal-polyfill';
import { BoundedMap } from '../../kit/bounded-map.ts';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

const OFFSET_STEP_MS = 15 * MINUTE_MS;
const KEPT_OFFSETS = 5000;
const SPACED = /^(\d{4})-(\d\d)-(\d\d) (\d\d):(\d\d):([0-5]\d)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)([0-5]\d)$/;

/** What two local times select. Both ends are included. */
export interface TimeRange {
  fromMs: number;
  toMs: number;
  /** Compares local times, as a database without zones does: a repeated hour matches twice. */
  includes(timeMs: number): boolean;
}

/** Howen writes every time as local time, with no offset. */
export class Zone {
  readonly name: string;
  readonly #offsetsMs = new BoundedMap<number, number>(KEPT_OFFSETS);

  constructor(name: string) {
    this.name = name;
  }

  offsetMs(timeMs: number): number {
    const step = Math.floor(timeMs / OFFSET_STEP_MS);
    const known = this.#offsetsMs.get(step);
    if (known !== undefined) return known;
    const instant = Temporal.Instant.fromEpochMilliseconds(step * OFFSET_STEP_MS);
    const offsetMs = instant.toZonedDateTimeISO(this.name).offsetNanoseconds / 1e6;
    this.#offsetsMs.set(step, offsetMs);
    return offsetMs;
  }

  /** Such as `2021-03-02 11:19:38`. */
  format(timeMs: number): string {
    return new Date(timeMs + this.offsetMs(timeMs)).toISOString().slice(0, 19).replace('T', ' ');
  }

  /** Such as `20210302111938`. */
  formatCompact(timeMs: number): string {
    return this.format(timeMs).replace(/\D/g, '');
  }

  midnightBefore(timeMs: number): number {
    return timeMs - ((timeMs + this.offsetMs(timeMs)) % DAY_MS);
  }

  /** Undefined if either time is malformed, or the end comes first. */
  range(begin: string, end: string, style: 'spaced' | 'compact'): TimeRange | undefined {
    const pattern = style === 'spaced' ? SPACED : COMPACT;
    const [first, last] = [parse(begin, pattern), parse(end, pattern)];
    if (!first || !last || begin > end) return undefined;

    const firstLocalMs = first.toZonedDateTime('UTC').epochMilliseconds;
    const lastLocalMs = last.toZonedDateTime('UTC').epochMilliseconds + 999;
    return {
      fromMs: first.toZonedDateTime(this.name, { disambiguation: 'earlier' }).epochMilliseconds,
      toMs: last.toZonedDateTime(this.name, { disambiguation: 'later' }).epochMilliseconds + 999,
      includes: (timeMs) => {
        const localMs = timeMs + this.offsetMs(timeMs);
        return localMs >= firstLocalMs && localMs <= lastLocalMs;
      },
    };
  }
}

function parse(text: string, pattern: RegExp): Temporal.PlainDateTime | undefined {
  if (!pattern.test(text)) return undefined;
  try {
    return Temporal.PlainDateTime.from(text.replace(pattern, '$1-$2-$3T$4:$5:$6'));
  } catch {
    return undefined;
  }
}

/** The times `phaseMs + n * stepMs` from `fromMs` to `toMs`, both included. */
export function timesBetween(fromMs: number, toMs: number, stepMs: number, phaseMs = 0): number[] {
  const firstMs = Math.ceil((fromMs - phaseMs) / stepMs) * stepMs + phaseMs;
  const length = Math.max(0, Math.floor((toMs - firstMs) / stepMs) + 1);
  return Array.from({ length }, (_, index) => firstMs + index * stepMs);
}
