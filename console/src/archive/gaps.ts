import { endOfDay, startOfDay } from '../format/days.ts';
import type { GapsFragment } from '../generated/operations.ts';

export type Gap = GapsFragment['gaps'][number];

export function touchesDay({ from, to }: Gap, day: string): boolean {
  return Date.parse(from) <= endOfDay(day) && Date.parse(to) >= startOfDay(day);
}

/** Whether it will close by itself. */
export function isPending({ reason }: Gap): boolean {
  return reason === 'PENDING';
}
