import type { MessageOutcome } from '@sightline/archive';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS, type Instant } from '@sightline/base';
import type { Answer } from './client.ts';

const RETRY_AFTER_MS = [
  5 * SECOND_MS,
  5 * MINUTE_MS,
  30 * MINUTE_MS,
  2 * HOUR_MS,
  5 * HOUR_MS,
  10 * HOUR_MS,
  10 * HOUR_MS,
];
/** Messages that failed together are not tried again together. */
const JITTER = 0.1;
const LONGEST_ASKED_WAIT_MS = DAY_MS;
/** These speak of the receiver, and not of the message. */
const OVERLOADED = [429, 502, 503, 504];

/** Retry-After is seconds or a date. Anything else asks for no wait. */
function askedWaitMs(retryAfter: string, now: Instant): number {
  const isSeconds = /^\d+$/.test(retryAfter);
  const isDate = retryAfter.endsWith(' GMT');
  if (!isSeconds && !isDate) return 0;
  const waitMs = isSeconds ? Number(retryAfter) * SECOND_MS : Date.parse(retryAfter) - now;
  return waitMs > 0 ? Math.min(waitMs, LONGEST_ASKED_WAIT_MS) : 0;
}

/** What follows an attempt, given the number of failed ones before it. */
export function afterAttempt(
  { status, problem, retryAfter = '' }: Answer,
  failures: number,
  now: Instant,
): Pick<MessageOutcome, 'next' | 'pauseUntil'> {
  if (problem === null) return { next: 'done' };
  const askedMs = askedWaitMs(retryAfter, now);
  const pauseUntil = askedMs > 0 && OVERLOADED.includes(status ?? 0) ? now + askedMs : undefined;
  const plannedMs = RETRY_AFTER_MS[failures];
  if (plannedMs === undefined) return { next: 'abandoned', pauseUntil };
  const waitMs = Math.max(askedMs, Math.round(plannedMs * (1 + JITTER * Math.random())));
  return { next: { retryAt: now + waitMs }, pauseUntil };
}
