import type { Coordinates } from '../map/leaflet.ts';
import type { DeviceSummary } from './directory.ts';

/** The place that somebody has set for a device. The API's `location` is otherwise that of its position. */
export function fixedPlaceOf({ location, position }: DeviceSummary): Coordinates | undefined {
  const followsPosition =
    position?.latitude === location?.latitude && position?.longitude === location?.longitude;
  return location && !followsPosition ? location : undefined;
}
