import { SECOND_MS } from '@sightline/base';
import { MOST_SAMPLES, WINDOW_MS, type FixWindow } from './fix-window.ts';
import { hasPlace, type Fix } from './fixes.ts';
import { isReachable, kphBetween, metersAt, metersBetween } from './geometry.ts';
import {
  DRIFT_METERS,
  exceedsDrift,
  getsSomewhere,
  isSteady,
  isStrayExcursion,
  liesBetweenJumps,
  liesInDrift,
  usualKph,
  WIDEST_DRIFT_METERS,
  type Side,
} from './persistence.ts';
import {
  highestReportedKph,
  isFasterThan,
  reportsDriving,
  reportsRolling,
  reportsStanding,
  reportsTravelling,
  ROLLING_KPH,
  speedsConfirm,
} from './speeds.ts';

/** The way from one fix to the next. */
export interface Leg {
  start: Fix;
  end: Fix;
  meters: number;
  /**
   * A leg is `driven` if speeds or a steady course leave no doubt, and `moved` if it got somewhere.
   * An `unclear` one neither starts nor prolongs a drive, but counts if the drive goes on after it.
   */
  verdict: 'driven' | 'moved' | 'unclear' | 'stood';
  /** How long the leg should be, by the reported speeds or else by its neighbours. */
  expectedMeters: number;
  /** It is much longer than that, so one of its ends may be a stray fix. */
  isTooLong: boolean;
  /** The verdict rests on fixes from up to `WINDOW_MS` earlier. */
  looksBack: boolean;
}

/** Drift is judged by this many fixes on each side. */
const NEAR_FIXES = 9;
/** A receiver that reports standing is believed while its fixes stay this close. */
const STANDING_METERS = 30;
/** Within this time, no vehicle gets much faster than it is before and after. */
const BRIEF_MS = 15 * SECOND_MS;
/** Brisk acceleration and braking, in metres a second squared. */
const ACCELERATION = 2;
/** A leg's average speed is taken to be at most this far above the lower of its two reported ones. */
const MOST_GAIN_KPH = 30;
/** Where no speed is reported, a leg may be this much faster than its neighbours. */
const BURST_KPH = 25;

export function isMovement({ verdict }: Leg): boolean {
  return verdict === 'driven' || verdict === 'moved';
}

/** Judges the leg to the window's current fix. Returns undefined while that takes later fixes. */
export function judgeLeg(window: FixWindow, start: Fix, end: Fix): Leg | undefined {
  const meters = metersBetween(start, end);
  const durationMs = end.recordedAt - start.recordedAt;
  const hasSpeeds =
    start.speedKph != null &&
    end.speedKph != null &&
    (reportsRolling(start) || reportsRolling(end));
  const leg: Leg = {
    start,
    end,
    meters,
    verdict: 'stood',
    expectedMeters: hasSpeeds ? metersAt(averageReportedKph(start, end), durationMs) : 0,
    isTooLong: hasSpeeds && isFasterThan(highestReportedKph(start, end), start, end, meters),
    looksBack: false,
  };
  if (!isReachable(start, end, meters)) {
    if (hasSpeeds) return { ...leg, isTooLong: true };
    const kph = usualKph(window.before(start, end, NEAR_FIXES), [end]);
    return { ...leg, expectedMeters: metersAt(kph, durationMs), isTooLong: true, looksBack: true };
  }

  const verdict = leg.isTooLong ? null : verdictOfSpeeds(window, leg);
  if (verdict === undefined) return undefined;
  if (verdict === null) return judgeByPlaces(window, leg, hasSpeeds);
  leg.verdict = verdict;
  return leg;
}

function averageReportedKph(start: Fix, end: Fix): number {
  const [first, second] = [start.speedKph ?? 0, end.speedKph ?? 0];
  const lower = Math.min(first, second);
  // A speed that is far above the other may be a spike.
  const isSpike = reportsDriving(start) && reportsDriving(end) && first + second > 3.5 * lower;
  return isSpike ? lower : Math.min((first + second) / 2, lower + MOST_GAIN_KPH);
}

/** The plain cases, which need one later fix at most. Null for the others. */
function verdictOfSpeeds(
  window: FixWindow,
  { start, end, meters }: Leg,
): Leg['verdict'] | null | undefined {
  if (speedsConfirm(start, end, meters)) return 'driven';
  // The legs in which the vehicle stops or sets off belong to the drive.
  if (window.secondLast && speedsConfirm(window.secondLast, start)) return 'moved';
  if (reportsDriving(end)) {
    const next = window.findAhead(WINDOW_MS, hasPlace);
    if (next === undefined) return undefined;
    if (next && speedsConfirm(end, next)) return 'moved';
  }

  if (kphBetween(start, end, meters) < ROLLING_KPH) return 'stood';
  const stands =
    reportsStanding(start) &&
    reportsStanding(end) &&
    window.before(start, end, 3).every((fix) => metersBetween(fix, end) < STANDING_METERS);
  return stands ? 'stood' : null;
}

function judgeByPlaces(window: FixWindow, plain: Leg, hasSpeeds: boolean): Leg | undefined {
  const { start, end, meters } = plain;
  const leg = { ...plain, looksBack: true };
  const durationMs = end.recordedAt - start.recordedAt;
  const before = window.before(start, end, NEAR_FIXES);
  if (isDriftAtStop(leg, before)) return leg;
  const steady: Leg = { ...leg, verdict: 'driven' };
  if (!hasSpeeds) steady.expectedMeters = meters;
  if (isSteady(before, [end])) return steady;

  // Many devices fall silent once they are switched off, and the trip's end must not wait for them.
  const isOrdinary = meters <= DRIFT_METERS || (hasSpeeds && !leg.isTooLong);
  const isLast = (fix: Fix): boolean =>
    isOrdinary && start.ignition === true && fix.ignition === false;
  const after = window.after(end, NEAR_FIXES, isLast);
  if (!after) return undefined;
  if (isDriftAtStop(leg, after)) return leg;
  if (isSteady(before, after)) return steady;

  if (!hasSpeeds) {
    const kph = usualKph(before, after);
    leg.expectedMeters = metersAt(kph, durationMs);
    leg.isTooLong = isFasterThan(kph + BURST_KPH, start, end, meters);
  }
  if (isJump(leg)) return leg;
  const speedsAgree = hasSpeeds && meters <= 2 * leg.expectedMeters;
  const mayBeDriven = !leg.isTooLong && (speedsAgree || durationMs > BRIEF_MS);
  const doubtful: Leg = mayBeDriven ? { ...leg, verdict: 'unclear' } : leg;
  const persists =
    (mayBeDriven && speedsShowTravel(leg)) ||
    (durationMs > BRIEF_MS && exceedsDrift(before, after)) ||
    (getsSomewhere(before, after) && !liesInDrift(before, after));
  if (!persists || liesBetweenJumps(before, after)) return doubtful;

  if (meters > DRIFT_METERS) {
    const drivesOn = after.filter(reportsTravelling).length >= 2;
    const later = drivesOn ? after : window.after(end, MOST_SAMPLES, isLast);
    if (!later) return undefined;
    if (isStrayExcursion(window.before(start, end, MOST_SAMPLES), later)) return doubtful;
  }
  return { ...leg, verdict: 'moved' };
}

/** Slow traffic with seldom fixes looks like drift, except for its speeds. */
function speedsShowTravel({ start, end, meters }: Leg): boolean {
  const isSparse = end.recordedAt - start.recordedAt > BRIEF_MS;
  const speedsShow =
    (reportsTravelling(start) && reportsTravelling(end)) ||
    (isSparse && (reportsDriving(start) || reportsDriving(end)));
  return speedsShow && kphBetween(start, end, meters) >= highestReportedKph(start, end) / 4;
}

/** Whether a receiver whose speeds are seen to work reports too little speed for a short leg. */
function isDriftAtStop({ start, end, meters, expectedMeters }: Leg, side: Side): boolean {
  return (
    meters > 2 * expectedMeters &&
    meters <= WIDEST_DRIFT_METERS &&
    [start, end].every((fix) => fix.speedKph != null && !reportsDriving(fix)) &&
    side.filter(reportsDriving).length >= 2
  );
}

/** Whether the leg is too brief for the vehicle to have sped up and slowed down again unseen. */
function isJump({ start, end, meters, isTooLong }: Leg): boolean {
  const durationMs = end.recordedAt - start.recordedAt;
  if (isTooLong && durationMs <= BRIEF_MS) return true;
  const mostMeters = (ACCELERATION * (durationMs / SECOND_MS) ** 2) / 4;
  return reportsStanding(start) && reportsStanding(end) && meters > mostMeters;
}
