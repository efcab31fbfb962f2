import { DAY_MS, SECOND_MS } from '../time/clock.ts';
import type { VendorReply } from './vendor-http.ts';

/** The wait that a reply's Retry-After asks for, up to a day. Null unless that is a positive number of seconds. */
export function retryAfterMs({ headers }: Pick<VendorReply, 'headers'>): number | null {
  const seconds = Number(headers['retry-after']);
  return seconds > 0 ? Math.min(seconds * SECOND_MS, DAY_MS) : null;
}
