import type { Instant } from '../model.ts';
import { HOUR_MS, MINUTE_MS } from '../time/clock.ts';
import type { TimeZone } from '../time/zone.ts';
import type { Verdict } from './plan.ts';

export interface ZoneSetting {
  /** Its key in the configuration. */
  key: string;
  zone: TimeZone;
}

const FURTHEST_AHEAD_MS = 10 * MINUTE_MS;
/** Less than the half hour by which zones differ. */
const FRESH_MS = 20 * MINUTE_MS;
/** How old the newest fix of an online device is taken to be, at most. */
const REPORT_GAP_MS = 5 * MINUTE_MS;

/** In minutes east of Greenwich: every half hour, and the zones of Nepal, Eucla and Chatham. */
const OFFSETS = [...Array.from({ length: 53 }, (_, step) => step * 30 - 720), 345, 525, 765, 825];

function offsetName(minutes: number): string {
  const clockTime = new Date(Math.abs(minutes) * MINUTE_MS).toISOString().slice(11, 16);
  return `${minutes < 0 ? '-' : '+'}${clockTime}`;
}

export function spanName(spanMs: number): string {
  const size = Math.abs(spanMs);
  if (size < MINUTE_MS) return `${Math.round(size / 1000)} s`;
  if (size > 48 * HOUR_MS) return `${Math.round(size / (24 * HOUR_MS))} days`;
  const minutes = Math.round(size / MINUTE_MS);
  const hours = Math.floor(minutes / 60);
  return [hours && `${hours} h`, minutes % 60 && `${minutes % 60} min`].filter(Boolean).join(' ');
}

/** The offset under which the fix would be a fresh one. */
function fittingOffset(aheadMs: number, configuredMs: number): number | undefined {
  return OFFSETS.find((minutes) => {
    const ageMs = minutes * MINUTE_MS - configuredMs - aheadMs;
    return ageMs >= -2 * MINUTE_MS && ageMs <= REPORT_GAP_MS;
  });
}

export function isFresh(recordedAt: Instant, nowMs: Instant): boolean {
  return recordedAt >= nowMs - FRESH_MS && !isAhead(recordedAt, nowMs);
}

export function isAhead(instant: Instant, nowMs: Instant): boolean {
  return instant > nowMs + FURTHEST_AHEAD_MS;
}

/** Holds the fixes of online devices against the clock. `setting` is the zone they were read in. */
export function judgeFixTimes(times: Instant[], nowMs: Instant, setting?: ZoneSetting): Verdict {
  if (times.length === 0) {
    return { outcome: 'skipped', detail: 'No online device has a fix to hold against the clock.' };
  }
  // One device with a wrong clock must not speak for the account.
  const fresh = times.filter((time) => isFresh(time, nowMs));
  const agrees = fresh.length > 0 && fresh.length >= times.filter((t) => isAhead(t, nowMs)).length;
  const newest = (agrees ? fresh : times).reduce((a, b) => Math.max(a, b));
  const aheadMs = newest - nowMs;
  const side = aheadMs > 0 ? 'ahead of' : 'behind';
  const detail = `The newest fix of an online device is ${spanName(aheadMs)} ${side} this machine's clock.`;
  if (agrees) return { outcome: 'ok', detail };

  const minutes = setting && fittingOffset(aheadMs, setting.zone.offsetMs(nowMs));
  if (setting && minutes !== undefined) {
    const offset = offsetName(minutes);
    return {
      outcome: 'failed',
      detail: `${detail} The vendor's times seem to be at UTC${offset}, and are read as ${setting.zone.name}.`,
      fix: `Set \`${setting.key}\` to the name of the server's zone, which is at UTC${offset} now. "${offset}" works too, but ignores summer time.`,
    };
  }
  const suspects = `${setting ? `\`${setting.key}\` and ` : ''}this machine's clock`;
  return aheadMs > 0
    ? { outcome: 'failed', detail, fix: `Check ${suspects}. Fixes from the future are dropped.` }
    : { outcome: 'warning', detail, fix: `If a vehicle is moving now, check ${suspects}.` };
}
