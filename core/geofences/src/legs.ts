import { MINUTE_MS } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { isReachable, metersAt, metersBetween } from '@sightline/trips';
import { unwrap } from './shape.ts';

/** The way from one fix that is believed to the next. */
export interface Leg {
  /** Null before a device's first fix. */
  start: Position | null;
  end: Position;
  /** The fixes are so close in time that the device is taken to have gone straight. */
  isStraight: boolean;
  /** The speeds that the device reported account for the distance. */
  isDriven: boolean;
  /** The device has moved for certain: the leg is driven, or longer than drift. */
  isMove: boolean;
}

/** The fixes of a parked receiver can hop this far. */
export const DRIFT_METERS = 200;
const SCATTER_METERS = 50;
/** A parked receiver reports speeds below this. */
const MOVING_KPH = 8;
const SPEED_TOLERANCE = 1.25;
/** After a longer time, a straight line would pass through places that the road does not. */
const LONGEST_STRAIGHT_MS = 2 * MINUTE_MS;
/** A turn by a right angle makes a way 1.41 times as long. */
const LONGEST_DETOUR = 1.5;

export function isMoving({ speedKph }: Position): boolean {
  return (speedKph ?? 0) >= MOVING_KPH;
}

export function legOf(start: Position | null, end: Position): Leg {
  if (!start) return { start, end, isStraight: false, isDriven: false, isMove: false };
  const meters = metersBetween(start, end);
  const durationMs = end.recordedAt - start.recordedAt;
  const isPossible = isReachable(start, end, meters);
  const meanKph = ((start.speedKph ?? 0) + (end.speedKph ?? 0)) / 2;
  const expectedMeters = metersAt(meanKph, durationMs);
  const isDriven =
    isPossible &&
    meanKph >= MOVING_KPH &&
    meters >= Math.min(expectedMeters / 2, SCATTER_METERS) &&
    meters <= expectedMeters * SPEED_TOLERANCE + SCATTER_METERS;
  return {
    start,
    end,
    isStraight: isPossible && durationMs <= LONGEST_STRAIGHT_MS,
    isDriven,
    isMove: isDriven || meters > DRIFT_METERS,
  };
}

/** Whether the middle fix, which no reported speed accounts for, lies off the way between the others. */
export function isJump(before: Position, fix: Position, after: Position): boolean {
  if (legOf(fix, after).isDriven && !legOf(before, after).isDriven) return false;
  const detour = metersBetween(before, fix) + metersBetween(fix, after);
  return detour > LONGEST_DETOUR * metersBetween(before, after);
}

/** The place and time at this share of the straight way. */
export function placeAlong(start: Position, end: Position, share: number): Position {
  const between = (from: number, to: number): number => from + share * (to - from);
  const longitude = between(start.longitude, unwrap(end.longitude, start.longitude));
  return {
    latitude: Number(between(start.latitude, end.latitude).toFixed(6)),
    longitude: Number(unwrap(longitude, 0).toFixed(6)),
    recordedAt: Math.round(between(start.recordedAt, end.recordedAt)),
  };
}
