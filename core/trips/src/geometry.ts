import type { Position } from '@sightline/schema';

export const EARTH_RADIUS_METERS = 6_371_009;
export const RADIANS_PER_DEGREE = Math.PI / 180;

const TOP_SPEED_KPH = 300;
/** How far apart two fixes of one moment and place may lie. */
const SCATTER_METERS = 50;

/** Along the great circle. */
export function metersBetween(a: Position, b: Position): number {
  const north = Math.sin(((b.latitude - a.latitude) * RADIANS_PER_DEGREE) / 2);
  const east = Math.sin(((b.longitude - a.longitude) * RADIANS_PER_DEGREE) / 2);
  const narrowing =
    Math.cos(a.latitude * RADIANS_PER_DEGREE) * Math.cos(b.latitude * RADIANS_PER_DEGREE);
  return (
    2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, Math.sqrt(north ** 2 + narrowing * east ** 2)))
  );
}

export function metersAt(speedKph: number, durationMs: number): number {
  return (speedKph * durationMs) / 3600;
}

/** Whether a vehicle could have been at both. */
export function isReachable(a: Position, b: Position, meters = metersBetween(a, b)): boolean {
  return meters <= SCATTER_METERS + metersAt(TOP_SPEED_KPH, Math.abs(b.recordedAt - a.recordedAt));
}
