import type { Instant } from '../model.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from './clock.ts';

const PATTERN =
  /^(\d{4}-\d\d-\d\d)[Tt ]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)$/;

/** Null unless the text is a real date and time with an offset. */
export function parseRfc3339(text: string): Instant | null {
  const day = PATTERN.exec(text)?.[1];
  const instant = Date.parse(text.toUpperCase().replace(' ', 'T'));
  if (day === undefined || Number.isNaN(instant)) return null;
  // Date.parse takes 30 February for a day in March.
  return new Date(day).toISOString().startsWith(day) ? instant : null;
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, '0'));
const dayTexts = new Map<number, string>();

/** In UTC, with milliseconds only where there are some. An answer has many, and toISOString is slow. */
export function formatRfc3339(instant: Instant): string {
  const day = Math.floor(instant / DAY_MS);
  let dayText = dayTexts.get(day);
  if (dayText === undefined) {
    if (dayTexts.size >= 1000) dayTexts.clear();
    dayTexts.set(day, (dayText = new Date(day * DAY_MS).toISOString().slice(0, -13)));
  }
  const intoDayMs = Math.floor(instant - day * DAY_MS);
  const hours = TWO_DIGITS[Math.floor(intoDayMs / HOUR_MS)];
  const minutes = TWO_DIGITS[Math.floor(intoDayMs / MINUTE_MS) % 60];
  const seconds = TWO_DIGITS[Math.floor(intoDayMs / SECOND_MS) % 60];
  const fraction =
    intoDayMs % SECOND_MS === 0 ? '' : `.${String(intoDayMs % SECOND_MS).padStart(3, '0')}`;
  return `${dayText}${hours}:${minutes}:${seconds}${fraction}Z`;
}
