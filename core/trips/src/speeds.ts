import { SECOND_MS } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { kphBetween, metersAt, metersBetween } from './geometry.ts';

/** Below this speed a vehicle stands. */
export const ROLLING_KPH = 3;
/** A drifting receiver reports some speed too: seldom as much as the first, and never the second. */
const TRAVELLING_KPH = 8;
const DRIVING_KPH = 15;
/** The error of a good fix. */
export const NOISE_METERS = 15;
/** On a winding road, the straight line is at least this share of the way. */
const LEAST_DIRECTNESS = 0.25;

export function reportsStanding({ speedKph }: Position): boolean {
  return speedKph != null && speedKph < ROLLING_KPH;
}

export function reportsRolling({ speedKph }: Position): boolean {
  return speedKph != null && speedKph >= ROLLING_KPH;
}

export function reportsTravelling({ speedKph }: Position): boolean {
  return speedKph != null && speedKph >= TRAVELLING_KPH;
}

export function reportsDriving({ speedKph }: Position): boolean {
  return speedKph != null && speedKph >= DRIVING_KPH;
}

export function highestReportedKph(start: Position, end: Position): number {
  return Math.max(start.speedKph ?? 0, end.speedKph ?? 0);
}

/** How far the speed at a fix may be from the average of its leg: the longer the leg, the further. */
function leewayKph(start: Position, end: Position): number {
  return Math.min(70, 10 + (end.recordedAt - start.recordedAt) / (2 * SECOND_MS));
}

/** Whether the leg is longer than a vehicle gets at about this speed. */
export function isFasterThan(kph: number, start: Position, end: Position, meters: number): boolean {
  const durationMs = end.recordedAt - start.recordedAt;
  return meters > NOISE_METERS + metersAt(kph + leewayKph(start, end), durationMs);
}

/** Whether both fixes report driving, and the way between them bears that out. */
export function speedsConfirm(
  start: Position,
  end: Position,
  meters = metersBetween(start, end),
): boolean {
  if (!reportsDriving(start) || !reportsDriving(end)) return false;
  const lowestKph = Math.min(start.speedKph ?? 0, end.speedKph ?? 0);
  return (
    kphBetween(start, end, meters) >= LEAST_DIRECTNESS * lowestKph &&
    !isFasterThan(highestReportedKph(start, end), start, end, meters)
  );
}

/** The higher of the two reported speeds, leaving out one that the leg's length belies. */
export function credibleKph(start: Position, end: Position, meters: number): number | null {
  const limitKph = 1.1 * kphBetween(start, end, meters) + leewayKph(start, end);
  const credible = ({ speedKph }: Position): number =>
    speedKph != null && speedKph <= limitKph ? speedKph : -1;
  const kph = Math.max(credible(start), credible(end));
  return kph < 0 ? null : kph;
}
