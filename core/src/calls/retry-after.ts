import { SECOND_MS } from '../time/clock.ts';
import type { VendorReply } from './http.ts';

/** The wait that a reply's Retry-After asks for. Null unless that is a positive number of seconds. */
export function retryAfterMs({ headers }: Pick<VendorReply, 'headers'>): number | null {
  const seconds = Number(headers['retry-after']);
  return seconds > 0 ? seconds * SECOND_MS : null;
}
