// Tells driving from drift and stray fixes by places alone: a vehicle that drives gets somewhere.
import type { Position } from '@sightline/schema';
import { kphBetween, mapLegs, median, medianPlace, metersBetween, turnsBack } from './geometry.ts';
import { NOISE_METERS, reportsStanding, reportsTravelling } from './speeds.ts';

/** The fixes on one side of a leg, nearest first. The first is the leg's own start or end. */
export type Side = [Position, ...Position[]];

/** A parked vehicle's fixes wander this far under an open sky. */
export const DRIFT_METERS = 50;
/** Among tall buildings, two of them may lie this far apart. */
export const WIDEST_DRIFT_METERS = 400;

/** Drift is judged by this many fixes on each side. */
export const NEAR_FIXES = 9;

const STEADY_LEGS = 4;
const STEADY_KPH = 10;
const JUMP_KPH = 130;
/** Fixes that hop about reverse at most of their turns, and a vehicle at few. */
const HOPPING_REVERSALS = 3;
/** Unless the receiver reports standing, an excursion with more jumps than this was driven. */
const MOST_STRAY_JUMPS = 5;

/** Whether the leg is one of four in a row that keep about the same speed and direction. */
export function isSteady(before: Side, after: Side): boolean {
  const way = before.slice(0, STEADY_LEGS).reverse().concat(after.slice(0, STEADY_LEGS));
  for (let first = 0; first + STEADY_LEGS < way.length; first++) {
    if (isSteadyFrom(way, first)) return true;
  }
  return false;
}

function isSteadyFrom(way: Position[], index: number): boolean {
  const first = way[index];
  if (!first) return false;
  let last = first;
  let wayMeters = 0;
  let lowestKph = Infinity;
  let highestKph = 0;
  for (const fix of way.slice(index + 1, index + 1 + STEADY_LEGS)) {
    const meters = metersBetween(last, fix);
    const kph = kphBetween(last, fix, meters);
    lowestKph = Math.min(lowestKph, kph);
    highestKph = Math.max(highestKph, kph);
    if (lowestKph < Math.max(STEADY_KPH, highestKph / 1.5)) return false;
    wayMeters += meters;
    last = fix;
  }
  return metersBetween(first, last) >= 0.9 * wayMeters;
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
  const restMeters = Math.max(metersBetween(before[0], after[0]) / 5, NOISE_METERS / 3);
  const restsPrecisely = (side: Side): boolean =>
    mapLegs(side, metersBetween).some(
      (_, index, legs) => index >= 3 && Math.max(...legs.slice(index - 3, index + 1)) < restMeters,
    );
  return restsPrecisely(before) || restsPrecisely(after);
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
  return reversalsOf(spaced(fixes, radiusMeters / 4)) >= HOPPING_REVERSALS;
}

/** How far apart these fixes may lie by drift. Zero if they do not hop about. */
export function driftMetersOf(fixes: Side): number {
  if (reversalsOf(fixes) < 2) return 0;
  return Math.min(WIDEST_DRIFT_METERS, 2.5 * median(mapLegs(fixes, metersBetween)));
}

/** Whether the way turns back at most of the four places nearest to the leg. */
export function zigzags(before: Side, after: Side): boolean {
  return reversalsAround(before, after, 1) >= HOPPING_REVERSALS;
}

/** Whether the way seldom turns back, near the leg and further off. */
export function keepsGoing(before: Side, after: Side): boolean {
  if (reversalsAround(before, after, 1) > 1) return false;
  const turns = before.length + after.length - 2;
  const reversals = reversalsAround(before, after, turns);
  const meters = furthestMeters(before, after);
  // A slowly wandering receiver does so too, but neither gets far nor begins or ends with a silence.
  const mayWind =
    meters > WIDEST_DRIFT_METERS || Math.min(before.length, after.length) < NEAR_FIXES;
  return mayWind
    ? reversals <= turns / 3
    : reversals < HOPPING_REVERSALS && meters > 2 * DRIFT_METERS;
}

/** Whether the place changes by more than noise around the leg, and the way leaves a parking place. */
export function isUnderWay(before: Side, after: Side): boolean {
  const [[start, earlier = start], [end, later = end]] = [before, after];
  const meters = Math.max(metersBetween(start, end), metersBetween(earlier, later));
  return meters > NOISE_METERS && furthestMeters(before, after) > DRIFT_METERS;
}

function furthestMeters(before: Side, after: Side): number {
  return Math.max(...[...before, ...after].map((fix) => metersBetween(after[0], fix)));
}

/** How often the way turns back at the leg's ends, and at up to `further` places on each side. */
export function reversalsAround(before: Side, after: Side, further: number): number {
  const leastMeters = Math.max(NOISE_METERS, metersBetween(before[0], after[0]) / 5);
  const [back, ahead] = [spaced(before, leastMeters), spaced(after, leastMeters)];
  const way = [...back.slice(0, further + 2).reverse(), ...ahead.slice(0, further + 2)];
  return reversalsOf(spaced(way, leastMeters));
}

/** Leaves out each fix that is close to the last one kept, because its direction is only noise. */
function spaced(fixes: Position[], leastMeters: number): Position[] {
  const kept: Position[] = [];
  for (const fix of fixes) {
    const last = kept.at(-1);
    if (!last || metersBetween(last, fix) >= leastMeters) kept.push(fix);
  }
  return kept;
}

function reversalsOf(way: Position[]): number {
  return way.filter((fix, index) => {
    const [previous, next] = [way[index - 1], way[index + 1]];
    return previous && next && turnsBack(previous, fix, next);
  }).length;
}

/**
 * Whether the leg is part of a few jumps that leave a place of rest and come back to it.
 * `mayBeDriven` says that its speed is one that the vehicle could have had.
 */
export function isStrayExcursion(before: Side, after: Side, mayBeDriven: boolean): boolean {
  const driftMeters = Math.max(DRIFT_METERS, driftMetersOf(before));
  const returns = excursionEnds(before[0], after, driftMeters);
  // A way that may have been driven must come back more exactly.
  const nearMeters = metersBetween(before[0], after[0]) / (mayBeDriven ? 4 : 2);
  return excursionEnds(after[0], before, driftMeters).some((left) =>
    returns.some(
      (back) =>
        (mayBeDriven ? left.isAtRest && back.isAtRest : left.isAtRest || back.isAtRest) &&
        left.travellingFixes + back.travellingFixes < 2 &&
        ((left.stands && back.stands) ||
          (left.jumps + back.jumps < MOST_STRAY_JUMPS &&
            !(mayBeDriven && (left.passesOn || back.passesOn)))) &&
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
  /** The way goes on through one of its fixes, which a vehicle's does and a stray's seldom does. */
  passesOn: boolean;
}

/** `other` is the end of the leg that is not on this side. */
function excursionEnds(other: Position, side: Side, driftMeters: number): ExcursionEnd[] {
  const restMeters = Math.min(metersBetween(other, side[0]) / 2, WIDEST_DRIFT_METERS);
  const way = { jumps: 0, travellingFixes: 0, stands: true, passesOn: false };
  return side.map((fix, index) => {
    const [previous = other, next = fix] = [side[index - 1], side[index + 1]];
    const meters = metersBetween(fix, next);
    const end = { fix, isAtRest: meters < restMeters, ...way };
    if (!end.isAtRest) way.jumps++;
    if (reportsTravelling(fix)) way.travellingFixes++;
    way.stands &&= reportsStanding(fix);
    way.passesOn ||=
      Math.min(meters, metersBetween(previous, fix)) > Math.min(driftMeters, restMeters / 2) &&
      Math.abs(kphBetween(fix, next, meters)) < JUMP_KPH &&
      !turnsBack(previous, fix, next);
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
