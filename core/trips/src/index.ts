export { cleanTrack } from './clean-track.ts';
export { deriveTrips } from './derive.ts';
export type { TripChange } from './detector.ts';
export { hasPlace, pointsOf, withoutPlace, type Fix } from './fixes.ts';
export {
  EARTH_RADIUS_METERS,
  isReachable,
  metersAt,
  metersBetween,
  RADIANS_PER_DEGREE,
} from './geometry.ts';
export { LiveDetector, type TimeRange } from './live-detector.ts';
export { mapHistory } from './map-history.ts';
export { isComplete, readTrips, type DeviceHistory } from './read-trips.ts';
export { simplifyPath } from './simplify.ts';
