import { badInput } from '@sightline/base';
import type { BoundsInput, Coordinates } from '@sightline/schema';

function wrap(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

/** Checks a viewport, and brings it into -180 to 180. A map counts on as it is dragged around the world. */
export function normalizeBounds({ south, west, north, east }: BoundsInput): BoundsInput {
  if (Math.abs(south) > 90 || Math.abs(north) > 90) {
    throw badInput('`south` and `north` must be from -90 to 90.');
  }
  if (south > north) throw badInput('`south` is greater than `north`. Swap them.');
  if (east - west >= 360) return { south, west: -180, north, east: 180 };
  return { south, west: wrap(west), north, east: wrap(east) };
}

/** Takes normalised bounds. */
export function isWithin(
  { south, west, north, east }: BoundsInput,
  position: Coordinates | null,
): boolean {
  if (!position || position.latitude < south || position.latitude > north) return false;
  const { longitude } = position;
  return west <= east
    ? longitude >= west && longitude <= east
    : longitude >= west || longitude <= east;
}
