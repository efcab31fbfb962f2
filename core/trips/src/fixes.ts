import { isValidFix, type Chunk, type TrackPoint } from '@sightline/base';
import type { Position } from '@sightline/schema';

/** A device's report. One without a usable place lies at 0,0 or is coarse, and tells only the ignition. */
export interface Fix extends Position {
  /** Set if the place is only approximate, as one from a mobile network is. */
  isCoarse?: true;
}

/** A chunk of a cleaned track. */
export interface TrackChunk extends Chunk<TrackPoint> {
  /** The reports without a usable place. They are no part of the track, but can end a trip. */
  ignitionRows?: TrackPoint[];
}

const TIE_BREAKERS = [
  'ignition',
  'speedKph',
  'headingDegrees',
  'altitudeMeters',
  'latitude',
  'longitude',
] as const;

/** All that a chunk of a cleaned track tells, in no order. */
export function pointsOf({ rows, ignitionRows = [] }: TrackChunk): TrackPoint[] {
  return rows.concat(ignitionRows);
}

export function hasPlace(fix: Fix): boolean {
  return !fix.isCoarse && isValidFix(fix);
}

/** Whether it tells a place or the ignition's state. */
export function isInformative(fix: Fix): boolean {
  return hasPlace(fix) || (fix.ignition != null && Number.isFinite(fix.recordedAt));
}

export function withoutPlace({ ignition, recordedAt }: Pick<Fix, 'ignition' | 'recordedAt'>): Fix {
  return { latitude: 0, longitude: 0, ignition, recordedAt };
}

/** Orders by time. Of two fixes of one instant, the one to keep comes first, whichever arrived first. */
export function compareFixes(a: Fix, b: Fix): number {
  if (a.recordedAt !== b.recordedAt) return a.recordedAt - b.recordedAt;
  if (hasPlace(a) !== hasPlace(b)) return hasPlace(a) ? -1 : 1;
  for (const field of TIE_BREAKERS) {
    const [ofA, ofB] = [Number(a[field] ?? -Infinity), Number(b[field] ?? -Infinity)];
    if (ofA !== ofB) return ofA > ofB ? -1 : 1;
  }
  return 0;
}
