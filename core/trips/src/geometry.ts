import type { Position } from '@sightline/schema';

export const EARTH_RADIUS_METERS = 6_371_009;
export const RADIANS_PER_DEGREE = Math.PI / 180;

const TOP_SPEED_KPH = 300;
/** How far apart two fixes of one moment and place may lie. */
const SCATTER_METERS = 50;
/** Over so short a way, taking the earth as flat is cheaper and errs by less than a millimetre. */
const FLAT_DEGREES = 0.02;

/** Along the great circle. */
export function metersBetween(a: Position, b: Position): number {
  const northDegrees = b.latitude - a.latitude;
  const eastDegrees = b.longitude - a.longitude;
  if (Math.abs(northDegrees) + Math.abs(eastDegrees) < FLAT_DEGREES) {
    const across = eastDegrees * Math.cos((a.latitude + northDegrees / 2) * RADIANS_PER_DEGREE);
    return Math.sqrt(northDegrees ** 2 + across ** 2) * RADIANS_PER_DEGREE * EARTH_RADIUS_METERS;
  }

  const north = Math.sin((northDegrees * RADIANS_PER_DEGREE) / 2);
  const east = Math.sin((eastDegrees * RADIANS_PER_DEGREE) / 2);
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
export function isReachable(a: Position, b: Position, meters?: number): boolean {
  const reach = SCATTER_METERS + metersAt(TOP_SPEED_KPH, Math.abs(b.recordedAt - a.recordedAt));
  // This sum is never less than the distance, and settles most cases without trigonometry.
  const degrees = Math.abs(b.latitude - a.latitude) + Math.abs(b.longitude - a.longitude);
  if (degrees * RADIANS_PER_DEGREE * EARTH_RADIUS_METERS <= reach) return true;
  return (meters ?? metersBetween(a, b)) <= reach;
}

/** The average speed along the straight line from one fix to a later one. */
export function kphBetween(a: Position, b: Position, meters = metersBetween(a, b)): number {
  return (meters * 3600) / (b.recordedAt - a.recordedAt);
}

/** Degrees east from one fix to another, the short way round. */
function degreesEast(a: Position, b: Position): number {
  return ((b.longitude - a.longitude + 540) % 360) - 180;
}

/** Whether the way through three fixes turns by more than a right angle, with some degrees to spare. */
export function turnsBack(a: Position, b: Position, c: Position): boolean {
  const narrowing = Math.cos(b.latitude * RADIANS_PER_DEGREE);
  const [inEast, inNorth] = [degreesEast(a, b) * narrowing, b.latitude - a.latitude];
  const [outEast, outNorth] = [degreesEast(b, c) * narrowing, c.latitude - b.latitude];
  const product = inEast * outEast + inNorth * outNorth;
  const squares = (inEast ** 2 + inNorth ** 2) * (outEast ** 2 + outNorth ** 2);
  return product < -0.1 * Math.sqrt(squares);
}

/** The lower one, of an even number of values. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0;
}

/** The median place of some fixes near `origin`. A minority of strays does not move it. */
export function medianPlace(origin: Position, fixes: Position[]): Position {
  return {
    latitude: median(fixes.map(({ latitude }) => latitude)),
    longitude: origin.longitude + median(fixes.map((fix) => degreesEast(origin, fix))),
    recordedAt: origin.recordedAt,
  };
}

/** One figure for each two neighbouring fixes. */
export function mapLegs(
  fixes: Position[],
  measure: (start: Position, end: Position) => number,
): number[] {
  return fixes.slice(1).map((end, index) => measure(fixes[index] ?? end, end));
}
