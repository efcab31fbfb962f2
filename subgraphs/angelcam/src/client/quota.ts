import { DAY_MS, MINUTE_MS, SECOND_MS } from '@sightline/base';
// How the quota becomes intervals. Nothing here asks the vendor.
import { BACKGROUND_SHARE, BURST_MS, type BudgetRules } from '@sightline/vendor';
import type { AngelcamConfig } from '../config.ts';

type Quota = AngelcamConfig['quota'];
export type Work = 'directory' | 'sweep' | 'incidents';
export type Mode = 'webhooks' | 'polling';

/** Of the background half. The last tenth is for logins, registration and following clips. */
const SHARES: Record<Mode, Record<Work, number>> = {
  webhooks: { directory: 0.2, sweep: 0.25, incidents: 0.45 },
  // Webhooks may still come while a check of the registration is refused.
  polling: { directory: 0.4, sweep: 0.45, incidents: 0.05 },
};

/** However large the quota is. With webhooks a poll only finds what they missed. */
export const SHORTEST_POLL_MS: Record<Mode, number> = {
  webhooks: 5 * MINUTE_MS,
  polling: 15 * SECOND_MS,
};

export function budgetOf({ quota }: AngelcamConfig): BudgetRules {
  return {
    windows: [
      { limit: quota.perMinute, windowMs: MINUTE_MS },
      { limit: quota.perDay, windowMs: DAY_MS },
    ],
    failsWhilePaused: true,
  };
}

function callsPerDay({ perMinute, perDay }: Quota): number {
  return Math.min(perDay, (perMinute * DAY_MS) / MINUTE_MS);
}

export function dailyCallsFor(work: Work, mode: Mode, quota: Quota): number {
  return callsPerDay(quota) * BACKGROUND_SHARE * SHARES[mode][work];
}

/** How long an answer about the present is reused: the quota's average gap, from 2 s to a minute. */
export function freshMs(quota: Quota): number {
  const averageGapMs = Math.round(DAY_MS / callsPerDay(quota));
  return Math.min(Math.max(averageGapMs, BURST_MS), MINUTE_MS);
}
