import type { Instant } from '../model.ts';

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
