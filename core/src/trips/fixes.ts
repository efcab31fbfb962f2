import type { Position } from '@sightline/schema';

/** A receiver without a fix reports 0,0. */
export function isValidFix({ latitude, longitude, recordedAt }: Position): boolean {
  const isOnEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return isOnEarth && (latitude !== 0 || longitude !== 0) && Number.isFinite(recordedAt);
}

const TIE_BREAKERS = [
  'ignition',
  'speedKph',
  'headingDegrees',
  'altitudeMeters',
  'latitude',
  'longitude',
] as const;

/** Orders by time. Of two fixes of one instant, the one to keep comes first, whichever arrived first. */
export function compareFixes(a: Position, b: Position): number {
  if (a.recordedAt !== b.recordedAt) return a.recordedAt - b.recordedAt;
  for (const field of TIE_BREAKERS) {
    const [ofA, ofB] = [Number(a[field] ?? -Infinity), Number(b[field] ?? -Infinity)];
    if (ofA !== ofB) return ofA > ofB ? -1 : 1;
  }
  return 0;
}
