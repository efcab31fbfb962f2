import type { EventType } from '@sightline/schema';
import type { EventCode } from '@sightline/vendor';

/** By the vendor's id, which alone decides: its names are neither stable nor unique. */
const EVENT_TYPES: [id: number, type: EventType, title: string][] = [
  [1, 'COLLISION', 'Impact'],
  [2, 'OTHER', 'Parking'],
  [3, 'SPEEDING', 'Speeding'],
  [4, 'PANIC', 'Event button pressed'],
  [5, 'IGNITION_ON', 'Start-up'],
  [6, 'HARSH_ACCELERATION', 'Harsh acceleration'],
  [7, 'HARSH_BRAKING', 'Harsh braking'],
  [8, 'HARSH_CORNERING', 'Harsh cornering'],
  [9, 'IDLING', 'Idling'],
  // Assumed from its counterpart: the manual calls it only "Geofence".
  [10, 'GEOFENCE_EXIT', 'Geofence left'],
  [11, 'GEOFENCE_ENTER', 'Geofence entered'],
  [12, 'COLLISION', 'Impact while parked'],
  [13, 'IGNITION_OFF', 'Engine off'],
  [14, 'POWER_FAULT', 'Battery low'],
  [15, 'POWER_FAULT', 'Power outage'],
  [19, 'HARSH_CORNERING', 'Harsh cornering'],
  [20, 'HARSH_ACCELERATION', 'Harsh acceleration'],
  [21, 'DROWSINESS', 'Eyes closed'],
  [22, 'DISTRACTION', 'Distraction'],
  [27, 'OTHER', 'Requested video'],
  [28, 'OTHER', 'Requested snapshot'],
  [29, 'OTHER', 'Requested burst of snapshots'],
  [30, 'FORWARD_COLLISION_WARNING', 'Forward collision warning'],
  [31, 'TAILGATING', 'Tailgating'],
  [32, 'LANE_DEPARTURE', 'Lane departure'],
  [33, 'OTHER', 'Stop and go'],
  [34, 'PHONE_USE', 'Phone use'],
  [35, 'DROWSINESS', 'Yawning'],
  [36, 'DRIVER_IDENTIFIED', 'Face recognised'],
  [37, 'DRIVER_IDENTIFIED', 'Clocked in by NFC'],
  [39, 'SEAT_BELT', 'Seat belt unfastened'],
  [40, 'TAMPERING', 'Camera tampered with'],
  [41, 'MOTION', 'Motion'],
  [47, 'SPEEDING', 'Speeding at a speed camera'],
  [48, 'ROLLING_STOP', 'Rolling stop'],
  [49, 'TRAFFIC_VIOLATION', 'Railroad crossing violation'],
  [50, 'SPEEDING', 'Speeding in a school zone'],
  [51, 'SPEEDING', 'Speeding past a speed sign'],
  [52, 'BLIND_SPOT', 'Blind spot warning'],
  [53, 'OTHER', 'Driver assistance failed'],
  [54, 'OTHER', 'Driver monitoring off'],
  [55, 'OTHER', 'Driver assistance recovered'],
  [56, 'OTHER', 'Driver monitoring recovered'],
  [60, 'OTHER', 'Idling ended'],
  [61, 'TAMPERING', 'I/O cover removed'],
  [62, 'OTHER', 'I/O cover put back'],
  [63, 'PEDESTRIAN_WARNING', 'Pedestrian collision warning'],
  [69, 'OTHER', 'Custom event'],
  [71, 'CAMERA_OBSTRUCTED', 'Lens covered'],
  [73, 'SMOKING', 'Smoking'],
];

export const EVENT_CODES: EventCode[] = EVENT_TYPES.map(([id, type, title]) => ({
  code: String(id),
  type,
  title,
}));

/** The ids of the types for which the vendor sends no notification. */
const WITHOUT_HOOK = new Set([2, 3, 9, 28, 29, 35, 36, 41, 49, 50, 51, 52, 60, 62, 63, 69]);

export function hasHook(code: string): boolean {
  return EVENT_TYPES.some(([id]) => String(id) === code && !WITHOUT_HOOK.has(id));
}

/** The vendor's ids for these types. Null for all: OTHER includes ids that the table lacks. */
export function codesOf(types: EventType[] | null | undefined): string[] | null {
  if (!types || types.includes('OTHER')) return null;
  return EVENT_CODES.filter(({ type }) => types.includes(type)).map(({ code }) => code);
}
