// Tells driving from drift and stray fixes by places alone: a vehicle that drives gets somewhere.
import type { Position } from '@sightline/schema';
import { kphBetween, mapLegs, median, medianPlace, metersBetween, turnsBack } from './geometry.ts';
import { reportsStanding, reportsTravelling } from './speeds.ts';

/** The fixes on one side of a leg, nearest first. The first is the leg's own start or end. */
export type Side = [Position, ...Position[]];

/** A parked vehicle's fixes wander this far under an open sky. */
export const DRIFT_METERS = 50;
/** Among tall buildings, two of them may lie this far apart. */
export const WIDEST_DRIFT_METERS = 400;

const STEADY_LEGS = 4;
const STEADY_KPH = 10;
const JUMP_KPH = 130;
/** Fixes that hop about reverse at most of their turns, and a vehicle at few. */
const HOPPING_REVERSALS = 3;
/** Unless the receiver reports standing, an excursion with more jumps than this was driven. */
const MOST_STRAY_JUMPS = 5;

/** Whether the leg is one of four in a row that keep about the same speed and direction. */
export function isSteady(before: Side, after: Side): boolean {
  const way = [...before.slice(0, STEADY_LEGS).reverse(), ...after.slice(0, STEADY_LEGS)];
  const lengths = mapLegs(way, metersBetween);
  const speeds = lengths.map((meters, index) => {
    const [start, end] = [way[index], way[index + 1]];
    return start && end ? kphBetween(start, end, meters) : 0;
  });
  return way.some((first, index) => {
    const last = way[index + STEADY_LEGS];
    if (!last) return false;
    const run = speeds.slice(index, index + STEADY_LEGS);
    return (
      Math.min(...run) >= Math.max(STEADY_KPH, Math.max(...run) / 1.5) &&
      metersBetween(first, last) >= 0.9 * sum(lengths.slice(index, index + STEADY_LEGS))
    );
  });
}

/** Whether the vehicle is elsewhere after the leg than before it, by more than drift explains. */
export function getsSomewhere(before: Side, after: Side): boolean {
  const [[start], [end]] = [before, after];
  if (metersBetween(start, end) > WIDEST_DRIFT_METERS) return true;
  const way = [...before.toReversed(), ...after];
  const gainedMeters = metersBetween(medianPlace(start, before), medianPlace(end, after));
  const wayMeters = sum(mapLegs(way, metersBetween));
  if (gainedMeters >= Math.max(DRIFT_METERS, wayMeters / 4)) return true;

  // A winding way may gain little, but much of it lies further out than drift does.
  const centre = medianPlace(start, way);
  const outside = way.filter((fix) => metersBetween(centre, fix) > 0.7 * WIDEST_DRIFT_METERS);
  return outside.length > way.length / 4;
}

/** Whether the receiver, at a rest nearby, wanders far too little to explain the leg. */
export function exceedsDrift(before: Side, after: Side): boolean {
  const meters = metersBetween(before[0], after[0]);
  const restsPrecisely = (side: Side): boolean =>
    mapLegs(side, metersBetween).some(
      (_, index, legs) => index >= 2 && Math.max(...legs.slice(index - 2, index + 1)) < meters / 8,
    );
  return meters > DRIFT_METERS && (restsPrecisely(before) || restsPrecisely(after));
}

/** Whether a short leg has jumps close by on both sides, as one among stray fixes has. */
export function liesBetweenJumps(before: Side, after: Side): boolean {
  const hasJump = (side: Side): boolean =>
    mapLegs(side.slice(0, MOST_STRAY_JUMPS), kphBetween).some((kph) => Math.abs(kph) > JUMP_KPH);
  return (
    metersBetween(before[0], after[0]) <= WIDEST_DRIFT_METERS && hasJump(before) && hasJump(after)
  );
}

/** Whether the fixes on one side hop about a centre, and the leg lies among them. */
export function liesInDrift(before: Side, after: Side): boolean {
  const leg = [before[0], after[0]];
  return hopsAround(before, leg) || hopsAround(after, leg);
}

function hopsAround(fixes: Side, leg: Position[]): boolean {
  const centre = medianPlace(fixes[0], fixes);
  const radiusMeters = median(fixes.map((fix) => metersBetween(centre, fix)));
  if (radiusMeters > WIDEST_DRIFT_METERS / 2) return false;
  if (leg.some((fix) => metersBetween(centre, fix) > 2.5 * radiusMeters)) return false;
  const reversals = fixes.filter((fix, index) => {
    const [previous, next] = [fixes[index - 1], fixes[index + 1]];
    return previous && next && turnsBack(previous, fix, next);
  });
  return reversals.length >= HOPPING_REVERSALS;
}

/** Whether the leg is part of a few jumps that leave a place of rest and come back to it. */
export function isStrayExcursion(before: Side, after: Side): boolean {
  const nearMeters = metersBetween(before[0], after[0]) / 2;
  const returns = excursionEnds(after, nearMeters);
  return excursionEnds(before, nearMeters).some((left) =>
    returns.some(
      (back) =>
        (left.isAtRest || back.isAtRest) &&
        left.travellingFixes + back.travellingFixes < 2 &&
        (left.jumps + back.jumps < MOST_STRAY_JUMPS || (left.stands && back.stands)) &&
        metersBetween(left.fix, back.fix) < nearMeters,
    ),
  );
}

/** A fix at which an excursion may begin or end, and what lies between it and the leg. */
interface ExcursionEnd {
  fix: Position;
  isAtRest: boolean;
  jumps: number;
  travellingFixes: number;
  /** Every fix on the way reports standing. */
  stands: boolean;
}

function excursionEnds(side: Side, nearMeters: number): ExcursionEnd[] {
  const way = { jumps: 0, travellingFixes: 0, stands: true };
  return side.map((fix, index) => {
    const next = side[index + 1];
    const isAtRest = !next || metersBetween(fix, next) < Math.min(nearMeters, WIDEST_DRIFT_METERS);
    const end = { fix, isAtRest, ...way };
    if (!isAtRest) way.jumps++;
    if (reportsTravelling(fix)) way.travellingFixes++;
    way.stands &&= reportsStanding(fix);
    return end;
  });
}

/** The usual speed of the legs around this one. */
export function usualKph(before: Side, after: Side): number {
  return median(mapLegs([...before.toReversed(), ...after], kphBetween));
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
