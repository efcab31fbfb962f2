import { isFields, parseFields, textOf, type Fields } from '../wire/fields.ts';

/** Reads a push's `det`, or a row's `alarmvalue`: JSON, or `key:value` pairs between semicolons. */
export function parseDetails(value: unknown): Fields | null {
  if (isFields(value)) return value;
  const text = textOf(value);
  if (text === null) return null;
  const pairs = text.split(';').flatMap((part) => {
    const colon = part.indexOf(':');
    const key = part.slice(0, Math.max(colon, 0)).trim();
    return key === '' ? [] : [[key, part.slice(colon + 1).trim()] as const];
  });
  return parseFields(text) ?? (pairs.length > 0 ? Object.fromEntries(pairs) : { text });
}

/** The manual writes the keys in either case. */
export function detailIn(details: Fields | null, name: string): string | null {
  const entry = Object.entries(details ?? {}).find(([key]) => key.toLowerCase() === name);
  return textOf(entry?.[1]);
}
