// Places are points in space, in meters from the Earth's centre. That leaves no special case at
// 180 degrees or at the poles, and over a leg the straight line stays within meters of the ground.
import { HOUR_MS, MINUTE_MS, type Instant } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { hasPlace } from '@sightline/trips';

export interface Point {
  x: number;
  y: number;
  z: number;
}

export interface Waypoint extends Point {
  at: Instant;
}

/** Where a device is taken to have moved in a straight line. A lone fix is both of its ends. */
export interface Leg {
  start: Waypoint;
  end: Waypoint;
}

export type Coordinates = Pick<Position, 'latitude' | 'longitude'>;

export const EARTH_RADIUS_METERS = 6_371_009;
const RADIANS_PER_DEGREE = Math.PI / 180;
/** After a longer silence, nobody knows which way the vehicle took. */
const LONGEST_DRIVE_MS = 5 * MINUTE_MS;
/** A parked vehicle reports seldom. It has stood still if it turns up this near and this soon. */
const PARKED_METERS = 100;
export const LONGEST_LEG_MS = HOUR_MS;
const TOP_METERS_PER_MS = 300 / 3600;

export function pointOf({ latitude, longitude }: Coordinates, at: Instant = 0): Waypoint {
  const [north, east] = [latitude * RADIANS_PER_DEGREE, longitude * RADIANS_PER_DEGREE];
  const fromAxis = EARTH_RADIUS_METERS * Math.cos(north);
  return {
    x: fromAxis * Math.cos(east),
    y: fromAxis * Math.sin(east),
    z: EARTH_RADIUS_METERS * Math.sin(north),
    at,
  };
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

export function pointAlong({ start, end }: Leg, share: number): Point {
  return {
    x: start.x + share * (end.x - start.x),
    y: start.y + share * (end.y - start.y),
    z: start.z + share * (end.z - start.z),
  };
}

function isReachable(start: Waypoint, end: Waypoint): boolean {
  return distance(start, end) <= PARKED_METERS + TOP_METERS_PER_MS * (end.at - start.at);
}

function isJoined(start: Waypoint, end: Waypoint): boolean {
  const durationMs = end.at - start.at;
  if (durationMs <= LONGEST_DRIVE_MS) return isReachable(start, end);
  return durationMs <= LONGEST_LEG_MS && distance(start, end) <= PARKED_METERS;
}

/** The legs of fixes in time order. A fix that is coarse or out of its neighbours' reach is left out. */
export function legsOf(fixes: readonly Position[]): Leg[] {
  const points = fixes.filter(hasPlace).map((fix) => pointOf(fix, fix.recordedAt));
  const credible = points.filter((point, index) => {
    const before = index > 0 ? points[index - 1] : undefined;
    const after = points[index + 1];
    if (!before && !after) return true;
    return (before && isReachable(before, point)) || (after && isReachable(point, after));
  });

  const legs: Leg[] = [];
  credible.forEach((start, index) => {
    const end = credible[index + 1];
    if (end && isJoined(start, end)) legs.push({ start, end });
    else if (legs.at(-1)?.end !== start) legs.push({ start, end: start });
  });
  return legs;
}
