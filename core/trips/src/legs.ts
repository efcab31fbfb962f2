import { MINUTE_MS, SECOND_MS } from '@sightline/base';
import { MOST_SAMPLES, WINDOW_MS, type FixWindow } from './fix-window.ts';
import { hasPlace, type Fix } from './fixes.ts';
import { isReachable, kphBetween, metersAt, metersBetween } from './geometry.ts';
import {
  DRIFT_METERS,
  exceedsDrift,
  getsSomewhere,
  isSteady,
  isStrayExcursion,
  isUnderWay,
  keepsGoing,
  liesBetweenJumps,
  liesInDrift,
  NEAR_FIXES,
  reversalsAround,
  usualKph,
  WIDEST_DRIFT_METERS,
  zigzags,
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
   * A leg is `driven` if speeds, course or ignition leave no doubt, and `moved` if it got somewhere.
   * An `unclear` one neither starts nor prolongs a drive, but counts if the drive goes on after it.
   */
  verdict: 'driven' | 'moved' | 'unclear' | 'stood';
  /** How long the leg should be, by the reported speeds or else by its neighbours. */
  expectedMeters: number;
  /** It is much longer than that, so one of its ends may be a stray fix. */
  isTooLong: boolean;
  /** The way turns back at one of its ends, and no speed bears it out. */
  mayBeHop: boolean;
  /** The fixes from up to `WINDOW_MS` earlier on which the verdict rests, if it rests on any. */
  before: Side | null;
}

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
/** No leg at this speed is too fast, however slow its neighbours are. */
const TOWN_KPH = 50;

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
    mayBeHop: false,
    before: null,
  };
  if (!isReachable(start, end, meters)) {
    if (hasSpeeds) return { ...leg, isTooLong: true };
    const before = window.before(start, end, NEAR_FIXES);
    const expectedMeters = metersAt(usualKph(before, [end]), durationMs);
    return { ...leg, expectedMeters, isTooLong: true, before };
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

  if (reportsTravelling(start) || reportsTravelling(end)) return null;
  if (kphBetween(start, end, meters) < ROLLING_KPH) return 'stood';
  const stands =
    reportsStanding(start) &&
    reportsStanding(end) &&
    window.before(start, end, 3).every((fix) => metersBetween(fix, end) < STANDING_METERS);
  return stands ? 'stood' : null;
}

function judgeByPlaces(window: FixWindow, leg: Leg, hasSpeeds: boolean): Leg | undefined {
  const { start, end, meters } = leg;
  const before = window.before(start, end, NEAR_FIXES);
  leg.before = before;
  // Between seldom fixes, a vehicle can get from one red light to the next.
  if (!isSparse(leg) && isDriftAtStop(leg, before)) return leg;
  if (isSteady(before, [end])) return asSteady(leg, hasSpeeds);

  // Many devices fall silent once they are switched off, and the trip's end must not wait for them.
  const isOrdinary = meters <= DRIFT_METERS || (hasSpeeds && !leg.isTooLong);
  const isLast = (fix: Fix): boolean =>
    isOrdinary && start.ignition === true && fix.ignition === false;
  const after = window.after(end, NEAR_FIXES, isLast);
  if (!after) return undefined;
  if (!isSparse(leg) && isDriftAtStop(leg, after)) return leg;
  if (isSteady(before, after)) return asSteady(leg, hasSpeeds);

  if (!hasSpeeds) {
    const kph = usualKph(before, after);
    leg.expectedMeters = Math.min(meters, metersAt(kph, end.recordedAt - start.recordedAt));
    leg.isTooLong = isFasterThan(Math.max(kph + BURST_KPH, TOWN_KPH), start, end, meters);
  }
  if (isJump(leg)) return leg;
  const verdict = verdictOfPlaces(leg, hasSpeeds, [before, after], () => {
    const drivesOn = after.filter(reportsTravelling).length >= 2;
    const later = drivesOn ? after : window.after(end, MOST_SAMPLES, isLast);
    return later && [window.before(start, end, MOST_SAMPLES), later];
  });
  return verdict && { ...leg, ...verdict };
}

/** Weighs a leg that is neither steady nor a jump. `widen` gives more fixes, once they have come. */
function verdictOfPlaces(
  leg: Leg,
  hasSpeeds: boolean,
  [before, after]: [Side, Side],
  widen: () => [Side, Side] | undefined,
): Pick<Leg, 'verdict' | 'mayBeHop'> | undefined {
  const speedsAgree = hasSpeeds && leg.meters <= 2 * leg.expectedMeters;
  const isMoving = isUnderWay(before, after);
  if (!speedsAgree && !isMoving) return { verdict: 'stood', mayBeHop: false };

  const mayBeHop = !speedsAgree && reversalsAround(before, after, 0) > 0;
  const isPrecise = isMoving && exceedsDrift(before, after);
  // In a minute, a vehicle can get round a block from one stop to the next.
  const isQuickHop = mayBeHop && leg.end.recordedAt - leg.start.recordedAt < MINUTE_MS;
  if (isQuickHop && !isPrecise && isDriftAtStop(leg, [...before, ...after])) {
    return { verdict: 'stood', mayBeHop };
  }

  const mayBeDriven =
    !leg.isTooLong && (speedsAgree || isPrecise || isSparse(leg) || !zigzags(before, after));
  const doubtful = { verdict: mayBeDriven ? 'unclear' : 'stood', mayBeHop } as const;
  const ignitionAgrees = mayBeDriven && adjoinsIgnitionChange(before, after);
  const isSmooth = isMoving && keepsGoing(before, after);
  const persists =
    isPrecise ||
    (mayBeDriven && speedsShowTravel(leg)) ||
    (ignitionAgrees && isMoving && !mayBeHop) ||
    ((isSmooth || getsSomewhere(before, after)) && !liesInDrift(before, after));
  if (!persists || liesBetweenJumps(before, after)) return doubtful;

  if (leg.meters > DRIFT_METERS && !ignitionAgrees) {
    const sides = widen();
    if (!sides) return undefined;
    if (isStrayExcursion(...sides, mayBeDriven)) return doubtful;
  }
  const isDriven = isPrecise && (ignitionAgrees || (mayBeDriven && isSmooth && !mayBeHop));
  return { verdict: isDriven ? 'driven' : 'moved', mayBeHop };
}

function asSteady(leg: Leg, hasSpeeds: boolean): Leg {
  leg.verdict = 'driven';
  if (!hasSpeeds) leg.expectedMeters = leg.meters;
  return leg;
}

function isSparse({ start, end }: Leg): boolean {
  return end.recordedAt - start.recordedAt > BRIEF_MS;
}

/** Whether the engine was just started or is about to be stopped. Speeds are better evidence. */
function adjoinsIgnitionChange(before: Side, after: Side): boolean {
  const changes = (side: Side): boolean =>
    side[0].ignition === true && side.some(({ ignition }) => ignition === false);
  return after[0].speedKph == null && (changes(before) || changes(after));
}

/** Slow traffic with seldom fixes looks like drift, except for its speeds. */
function speedsShowTravel(leg: Leg): boolean {
  const { start, end, meters } = leg;
  const speedsShow =
    (reportsTravelling(start) && reportsTravelling(end)) ||
    (isSparse(leg) && (reportsDriving(start) || reportsDriving(end)));
  return speedsShow && kphBetween(start, end, meters) >= highestReportedKph(start, end) / 4;
}

/** Whether a receiver whose speeds are seen to work reports too little speed for a short leg. */
function isDriftAtStop({ start, end, meters }: Leg, side: Side): boolean {
  return (
    [start, end].every((fix) => fix.speedKph != null && !reportsTravelling(fix)) &&
    meters <= WIDEST_DRIFT_METERS &&
    kphBetween(start, end, meters) > 2 * averageReportedKph(start, end) &&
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
