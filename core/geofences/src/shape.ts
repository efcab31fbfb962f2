import type { Position } from '@sightline/schema';
import { EARTH_RADIUS_METERS, RADIANS_PER_DEGREE } from '@sightline/trips';

export const METERS_PER_DEGREE = EARTH_RADIUS_METERS * RADIANS_PER_DEGREE;

/** A device that is inside must get this far beyond the border to have left. GPS drifts less. */
export const MARGIN_METERS = 30;

/** In degrees, with longitude as x. It may reach beyond 180 degrees on either side. */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** Where a straight leg first and last meets a border, from 0 at its start to 1 at its end. */
export interface Crossings {
  first: number;
  last: number;
}

/** The ground that a geofence covers, with its border. */
export interface Shape {
  /** Together they hold the shape and its margin. */
  readonly boxes: readonly Box[];
  /** 0 inside. Far from the shape it is only an estimate. */
  metersOutside(place: Position): number;
  crossings(start: Position, end: Position): Crossings | null;
}

/** The longitude of the same meridian that is nearest to `reference`. */
export function unwrap(longitude: number, reference: number): number {
  return longitude + 360 * Math.round((reference - longitude) / 360);
}

/** Grows a box by this distance on every side. */
export function widen({ minX, minY, maxX, maxY }: Box, meters: number): Box {
  const north = meters / METERS_PER_DEGREE;
  const highest = Math.min(90, Math.max(-minY, maxY) + north);
  const east = Math.min(180, north / Math.cos(highest * RADIANS_PER_DEGREE));
  return {
    minX: minX - east,
    minY: Math.max(-90, minY - north),
    maxX: maxX + east,
    maxY: Math.min(90, maxY + north),
  };
}

/** The box of the straight way from one place to another, the short way round. */
export function boxAlong(start: Position, end: Position): Box {
  const endX = unwrap(end.longitude, start.longitude);
  return {
    minX: Math.min(start.longitude, endX),
    minY: Math.min(start.latitude, end.latitude),
    maxX: Math.max(start.longitude, endX),
    maxY: Math.max(start.latitude, end.latitude),
  };
}

export function spanOf(shares: readonly number[]): Crossings | null {
  return shares.length > 0 ? { first: Math.min(...shares), last: Math.max(...shares) } : null;
}
