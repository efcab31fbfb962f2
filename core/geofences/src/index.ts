export { Detector, type DetectorState, type Transition } from './detector.ts';
export { GeofenceIndex } from './geofence-index.ts';
export { Geofence, type GeofenceRecord } from './geofence.ts';
export { cornerCount, parseGeometry } from './geojson.ts';
export { DRIFT_METERS } from './legs.ts';
export { VisitFinder, type FoundVisit } from './visit-finder.ts';
