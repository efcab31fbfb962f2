// A day is text of the form YYYY-MM-DD, as the API and `<input type="date">` have it, in the browser's zone.
import { HOUR_MS, toIso, toLocalInput } from './time.ts';

export const TIME_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const DAY_MS = 24 * HOUR_MS;
const DAY_LENGTH = 'yyyy-mm-dd'.length;

/** Both days are included. */
export interface Days {
  first: string;
  last: string;
}

export function dayOf(timeMs: number): string {
  return toLocalInput(timeMs).slice(0, DAY_LENGTH);
}

export function today(): string {
  return dayOf(Date.now());
}

export function startOfDay(day: string): number {
  return Date.parse(`${day}T00:00`);
}

/** It counts in UTC, where every day is as long as the next. */
export function addDays(day: string, count: number): string {
  return toIso(Date.parse(day) + count * DAY_MS).slice(0, DAY_LENGTH);
}

/** The last millisecond of the day. */
export function endOfDay(day: string): number {
  return startOfDay(addDays(day, 1)) - 1;
}

/** Undefined for text that is no day of this century, such as a year that is half typed. */
export function parseDay(text: string | null): string | undefined {
  if (!text || !/^20\d\d-\d\d-\d\d$/.test(text) || Number.isNaN(Date.parse(text))) return undefined;
  return addDays(text, 0) === text ? text : undefined;
}

export function countDays({ first, last }: Days): number {
  return (Date.parse(last) - Date.parse(first)) / DAY_MS + 1;
}

export function eachDay(days: Days): string[] {
  return Array.from({ length: countDays(days) }, (_, index) => addDays(days.first, index));
}

export function daysUpTo(last: string, count: number): Days {
  return { first: addDays(last, 1 - count), last };
}

/** The days as the API's `from` and `to`. */
export function rangeOf({ first, last }: Days): { from: string; to: string } {
  return { from: toIso(startOfDay(first)), to: toIso(endOfDay(last)) };
}
