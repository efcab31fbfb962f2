import type { Fix } from '../state/device.ts';

/** A JSON object as it goes over the wire. */
export type Shape = Record<string, unknown>;

const DIRECTIONS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

export function unixSeconds(timeMs: number): number {
  return Math.floor(timeMs / 1000);
}

/** All strings, the speed in metres a second, and the heading as a point of the compass. */
export function gps(fix: Fix): Shape {
  return {
    lng: fix.longitude.toFixed(6),
    lat: fix.latitude.toFixed(6),
    alt: (fix.altitudeMeters ?? 0).toFixed(1),
    speed: (fix.speedKph / 3.6).toFixed(1),
    direction: DIRECTIONS[Math.round(fix.headingDegrees / 45) % DIRECTIONS.length],
  };
}
