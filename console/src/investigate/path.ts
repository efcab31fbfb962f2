import type { Coordinates } from '../map/leaflet.ts';

export interface PathPoint extends Coordinates {
  atMs: number;
}

/** Where a vehicle was, on a straight line between two fixes. Before and after its path, it is at that end. */
export function placeAt(path: readonly PathPoint[], atMs: number): Coordinates | undefined {
  const index = path.findIndex((point) => point.atMs >= atMs);
  const [before, after] = [path[index - 1], path[index]];
  if (!before || !after) return after ?? path.at(-1);
  const share = (atMs - before.atMs) / (after.atMs - before.atMs);
  return {
    latitude: before.latitude + share * (after.latitude - before.latitude),
    longitude: before.longitude + share * (after.longitude - before.longitude),
  };
}
