// How the quota is divided. Nothing here asks the vendor.
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@sightline/base';
import { BURST_MS, type BudgetRules } from '@sightline/vendor';
import type { AngelcamConfig } from '../config.ts';

type Quota = AngelcamConfig['quota'];
export type Mode = 'webhooks' | 'polling';

const DEFAULT_PER_DAY = 1000;

/** The part of the quota that regular reads use. Both stay under the half that core allows. */
const POLLING_SHARE: Record<Mode, number> = { webhooks: 0.3, polling: 0.45 };
/** Kept from viewers: the regular reads, and with webhooks the look-ups that some of them need. */
const ALARM_SHARE: Record<Mode, number> = { webhooks: 0.35, polling: 0.46 };

function windowsOf({ perMinute, perHour, perDay }: Quota): { limit: number; windowMs: number }[] {
  const dailyLimit = perDay ?? (perHour ? undefined : DEFAULT_PER_DAY);
  return [
    { limit: perMinute, windowMs: MINUTE_MS },
    ...(perHour ? [{ limit: perHour, windowMs: HOUR_MS }] : []),
    ...(dailyLimit ? [{ limit: dailyLimit, windowMs: DAY_MS }] : []),
  ];
}

/** What the strictest window allows. */
function callsPerDay(quota: Quota): number {
  return Math.min(...windowsOf(quota).map(({ limit, windowMs }) => (limit * DAY_MS) / windowMs));
}

export function budgetOf(config: AngelcamConfig): BudgetRules {
  const { id, baseUrl, personalAccessToken, webhookSecret, quota } = config;
  const alarmsPerDay = callsPerDay(quota) * ALARM_SHARE[webhookSecret ? 'webhooks' : 'polling'];
  return {
    windows: windowsOf(quota).map(({ limit, windowMs }) => ({
      limit,
      windowMs,
      alarmShare: (alarmsPerDay * windowMs) / DAY_MS / limit,
    })),
    // Only Angelcam can say whose an OAuth login is, or that two tokens are one user's.
    user: [baseUrl, personalAccessToken ?? id],
    failsWhilePaused: true,
  };
}

export function pollsPerDay(quota: Quota, mode: Mode): number {
  return callsPerDay(quota) * POLLING_SHARE[mode];
}

/** How many polls may come at once, and still leave most of a minute and of a day to other calls. */
export function pollBurst(quota: Quota): number {
  return Math.min(quota.perMinute / 4, callsPerDay(quota) / 100);
}

/** How long an answer about the present is reused: the quota's average gap, from 2 s to a minute. */
export function freshMs(quota: Quota): number {
  const averageGapMs = Math.round(DAY_MS / callsPerDay(quota));
  return Math.min(Math.max(averageGapMs, BURST_MS), MINUTE_MS);
}
