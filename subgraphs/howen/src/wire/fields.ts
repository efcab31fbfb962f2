// Fixes come by the ten thousand, pushed and in tracks, and zod's coercions cost more than all the
// other work on one. So their fields are read with these.
import { parseJson } from '@sightline/base';
import { z } from 'zod';

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const fields = z.custom<Fields>(isFields, 'expected an object');

export function numberOf(value: unknown): number | null {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : null;
}

export function textOf(value: unknown): string | null {
  if (typeof value === 'number') return String(value);
  return (typeof value === 'string' && value.trim()) || null;
}

/** Null for anything but the JSON of an object. */
export function parseFields(json: unknown): Fields | null {
  if (typeof json !== 'string' || json === '') return null;
  const value = parseJson(json);
  return isFields(value) ? value : null;
}
