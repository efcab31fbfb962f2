import type { Position } from '@sightline/schema';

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
