import type { EventType } from '@sightline/schema';
import type { EventCode } from '@sightline/vendor';

type Kind = [type: EventType, title: string];

/** The code under which older firmware sends every active-safety alarm, with a subtype in `tp`. */
const ACTIVE_SAFETY_CODE = '30';

/** Newer firmware gives each of these subtypes a code of its own. */
const ACTIVE_SAFETY: [code: number, subtype: number, ...Kind][] = [
  [101, 1, 'FORWARD_COLLISION_WARNING', 'Forward collision warning'],
  [102, 2, 'LANE_DEPARTURE', 'Lane departure'],
  [103, 3, 'TAILGATING', 'Too close to the vehicle ahead'],
  [104, 4, 'PEDESTRIAN_WARNING', 'Pedestrian collision warning'],
  [105, 5, 'LANE_DEPARTURE', 'Frequent lane changes'],
  [106, 6, 'TRAFFIC_VIOLATION', 'Road sign or marking violated'],
  [107, 7, 'HARSH_ACCELERATION', 'Harsh acceleration'],
  [108, 8, 'HARSH_BRAKING', 'Harsh braking'],
  [109, 16, 'OTHER', 'Road sign recognised'],
  [110, 17, 'FORWARD_COLLISION_WARNING', 'Closing on the vehicle ahead'],
  [111, 18, 'TAILGATING', 'Headway warning'],
  [112, 19, 'LANE_DEPARTURE', 'Lane departure to the left'],
  [113, 20, 'LANE_DEPARTURE', 'Lane departure to the right'],
  [114, 21, 'FORWARD_COLLISION_WARNING', 'Forward collision warning at low speed'],
  [115, 33, 'DROWSINESS', 'Driver fatigue'],
  [116, 34, 'PHONE_USE', 'Phone call'],
  [117, 35, 'SMOKING', 'Smoking'],
  [118, 36, 'DISTRACTION', 'Distracted driving'],
  [119, 37, 'OTHER', 'Abnormal driver behaviour'],
  [120, 49, 'OTHER', 'Driver changed'],
  [121, 65, 'DROWSINESS', 'Eyes closed'],
  [122, 66, 'DROWSINESS', 'Yawning'],
  [123, 67, 'CAMERA_OBSTRUCTED', 'Driver camera covered'],
  [124, 68, 'DISTRACTION', 'Looking around'],
  [125, 69, 'SEAT_BELT', 'Seat belt not fastened'],
  [126, 70, 'DRIVER_ABSENT', 'No driver'],
  [127, 71, 'EATING_OR_DRINKING', 'Drinking'],
  [128, 72, 'OTHER', 'Change of shift'],
  [129, 73, 'OTHER', 'Driver returned'],
  [130, 80, 'OTHER', 'Infrared-blocking sunglasses'],
  [131, 81, 'DRIVER_IDENTIFIED', 'Driver identified'],
  [132, 82, 'OTHER', 'Driver not recognised'],
  [133, 83, 'DRIVER_ABSENT', 'No face detected'],
];

const GENERAL: [code: number, ...Kind][] = [
  [0, 'OTHER', 'Unknown alarm'],
  [1, 'VIDEO_LOSS', 'Video lost'],
  [2, 'MOTION', 'Motion detected'],
  [3, 'CAMERA_OBSTRUCTED', 'Camera covered'],
  [4, 'INPUT', 'Input triggered'],
  [5, 'PANIC', 'Emergency'],
  [6, 'OTHER', 'Speed too low'],
  [7, 'SPEEDING', 'Speeding'],
  [8, 'TEMPERATURE', 'Temperature too low'],
  [9, 'TEMPERATURE', 'Temperature too high'],
  [10, 'OTHER', 'Humidity out of range'],
  [11, 'OTHER', 'Parked too long'],
  [12, 'OTHER', 'Vibration'],
  [13, 'OTHER', 'Geofence'],
  [14, 'OTHER', 'Route'],
  [15, 'DOOR', 'Unexpected door movement'],
  [16, 'STORAGE_FAULT', 'Storage fault'],
  [17, 'DROWSINESS', 'Fatigue driving'],
  [18, 'FUEL', 'Abnormal fuel level'],
  // Sources disagree on whether this is a forbidden start or the ignition going off.
  [19, 'OTHER', 'Ignition alarm'],
  [20, 'OTHER', 'Positioning module fault'],
  [21, 'TAMPERING', 'Front panel opened'],
  [22, 'OTHER', 'Card swiped'],
  [23, 'DRIVER_IDENTIFIED', 'iButton presented'],
  [24, 'HARSH_ACCELERATION', 'Rapid acceleration'],
  [25, 'HARSH_BRAKING', 'Rapid deceleration'],
  [26, 'OTHER', 'Low speed warning'],
  [27, 'SPEEDING', 'High speed warning'],
  [28, 'POWER_FAULT', 'Voltage out of range'],
  [29, 'OTHER', 'Passenger count'],
  [30, 'OTHER', 'Active safety alarm'],
  // The rest are from version 1.8 of the API.
  [31, 'IGNITION_ON', 'Ignition on'],
  [32, 'IDLING', 'Idling'],
  [33, 'OTHER', 'GPS antenna fault'],
  [34, 'OTHER', 'GPS antenna fault'],
  [37, 'TAMPERING', 'Towing'],
  [41, 'OTHER', 'Trip started'],
  [43, 'OTHER', 'Trip ended'],
  [45, 'VIDEO_LOSS', 'Video fault'],
  [200, 'GEOFENCE_ENTER', 'Entered a geofence'],
  [201, 'GEOFENCE_EXIT', 'Left a geofence'],
  [202, 'SPEEDING', 'Speeding in a geofence'],
  [203, 'SPEEDING', 'Speeding in a geofence'],
  [210, 'FUEL', 'Refuelling'],
  [211, 'FUEL', 'Fuel theft'],
  [212, 'HARSH_ACCELERATION', 'Harsh acceleration'],
  [213, 'HARSH_BRAKING', 'Harsh braking'],
  [214, 'HARSH_CORNERING', 'Harsh turn'],
];

type Refinement = [code: number | string, detail: string, value: number, ...Kind];

/** Where one of an alarm's details says more than its code. */
const REFINED: Refinement[] = [
  [4, 'num', 0, 'TAMPERING', 'Recorder box opened'],
  [4, 'num', 1, 'PANIC', 'Panic button'],
  [4, 'num', 2, 'DOOR', 'Front door opened'],
  [4, 'num', 3, 'DOOR', 'Middle door opened'],
  [4, 'num', 4, 'DOOR', 'Back door opened'],
  [4, 'num', 14, 'DOOR', 'Front door closed'],
  [4, 'num', 15, 'DOOR', 'Middle door closed'],
  [4, 'num', 16, 'DOOR', 'Back door closed'],
  [12, 'dt', 4, 'COLLISION', 'Impact'],
  [12, 'dt', 5, 'OTHER', 'Tilt'],
  [13, 'st', 0, 'GEOFENCE_ENTER', 'Entered a geofence'],
  [13, 'st', 1, 'GEOFENCE_EXIT', 'Left a geofence'],
  [13, 'st', 2, 'SPEEDING', 'Speeding in a geofence'],
  [14, 'st', 0, 'GEOFENCE_ENTER', 'Joined a route'],
  [14, 'st', 1, 'GEOFENCE_EXIT', 'Left a route'],
  [14, 'st', 2, 'SPEEDING', 'Speeding on a route'],
  [22, 'tp', 1, 'DRIVER_IDENTIFIED', "Driver's card swiped"],
  [28, 'dt', 1, 'POWER_FAULT', 'Voltage too low'],
  [28, 'dt', 2, 'POWER_FAULT', 'Voltage too high'],
  ...ACTIVE_SAFETY.map(([, subtype, ...kind]): Refinement => [
    ACTIVE_SAFETY_CODE,
    'tp',
    subtype,
    ...kind,
  ]),
];

function refinedCode(code: number | string, detail: string, value: number | string | null): string {
  return `${code}, ${detail} ${value}`;
}

const KINDS = new Map<string, Kind>([
  ...GENERAL.map(([code, ...kind]) => [String(code), kind] as const),
  ...ACTIVE_SAFETY.map(([code, , ...kind]) => [String(code), kind] as const),
  ...REFINED.map(
    ([code, detail, value, ...kind]) => [refinedCode(code, detail, value), kind] as const,
  ),
]);

const DECIDING_DETAILS = new Map(REFINED.map(([code, detail]) => [String(code), detail]));

export function isActiveSafety(code: string): boolean {
  return code === ACTIVE_SAFETY_CODE || ACTIVE_SAFETY.some(([own]) => String(own) === code);
}

/** Null for a subtype that the manual lacks. */
export function activeSafetyTitle(subtype: string): string | null {
  const [, title = null] = KINDS.get(refinedCode(ACTIVE_SAFETY_CODE, 'tp', subtype)) ?? [];
  return title;
}

export function kindOf(code: string, detailOf: (name: string) => string | null): Kind {
  const detail = DECIDING_DETAILS.get(code);
  const refined =
    detail === undefined ? undefined : KINDS.get(refinedCode(code, detail, detailOf(detail)));
  return refined ?? KINDS.get(code) ?? ['OTHER', `Alarm ${code}`];
}

export const EVENT_CODES: EventCode[] = [...KINDS]
  .map(([code, [type, title]]) => ({ code, title, type }))
  .sort((a, b) => a.code.localeCompare(b.code, 'en', { numeric: true }));
