// A made-up fleet in one city of 50 km across, which is the hard case for a search by place.
import {
  DAY_MS,
  HOUR_MS,
  identify,
  SECOND_MS,
  type EventRecord,
  type Instant,
} from '@sightline/base';
import type { EventType, Position } from '@sightline/schema';

export const ACCOUNT = { id: 'depot', vendor: 'HOWEN' } as const;
export const FIX_EVERY_MS = 30 * SECOND_MS;
export const SHIFT_MS = 10 * HOUR_MS;
export const CENTRE = { latitude: 48.14, longitude: 11.58 };

const HALF_WIDTH_METERS = 25_000;
const METERS_PER_DEGREE = 111_195;
const NARROWING = Math.cos((CENTRE.latitude * Math.PI) / 180);
const TYPES: EventType[] = [
  'SPEEDING',
  'HARSH_BRAKING',
  'DISTRACTION',
  'TAILGATING',
  'IDLING',
  'LANE_DEPARTURE',
  'HARSH_CORNERING',
  'PHONE_USE',
  'SEAT_BELT',
  'DROWSINESS',
  'VIDEO_LOSS',
  'PANIC',
];

export function randomFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Shifts begin within four hours of each other, and all lie in the last 0.7 of their day. */
export function shiftStart(dayEnd: Instant, vehicle: number): Instant {
  return dayEnd - 0.7 * DAY_MS + HOUR_MS + ((vehicle * 7) % (4 * 3600)) * SECOND_MS;
}

/** Drives for about an hour, stands for a quarter, and so on. Values are as fine as Howen's. */
export function* driveFrom(
  start: Instant,
  seed: number,
  everyMs = FIX_EVERY_MS,
): Generator<Position, never> {
  const random = randomFrom(seed);
  let [north, east] = [
    (random() - 0.5) * 2 * HALF_WIDTH_METERS,
    (random() - 0.5) * 2 * HALF_WIDTH_METERS,
  ];
  let [heading, altitude, stepsLeft, isDriving] = [random() * 360, 520, 0, false];
  for (let recordedAt = start; ; recordedAt += everyMs) {
    if (stepsLeft-- <= 0) {
      isDriving = !isDriving;
      stepsLeft = (isDriving ? 120 : 30) * (0.5 + random());
    }
    const speedKph = isDriving ? 15 + 60 * random() : 0;
    const isOutside = Math.max(Math.abs(north), Math.abs(east)) > HALF_WIDTH_METERS;
    if (isOutside) heading = (Math.atan2(-east, -north) * 180) / Math.PI + 360;
    else if (isDriving) heading += 360 + 90 * (random() - 0.5);
    heading %= 360;
    const meters = (speedKph * everyMs) / 3600;
    north += meters * Math.cos((heading * Math.PI) / 180) + 6 * (random() - 0.5);
    east += meters * Math.sin((heading * Math.PI) / 180) + 6 * (random() - 0.5);
    altitude += 6 * (random() - 0.5);
    yield {
      latitude: Math.round((CENTRE.latitude + north / METERS_PER_DEGREE) * 1e6) / 1e6,
      longitude: Math.round((CENTRE.longitude + east / METERS_PER_DEGREE / NARROWING) * 1e6) / 1e6,
      altitudeMeters: Math.round(altitude),
      speedKph: Math.round(speedKph * 100) / 100,
      headingDegrees: Math.floor(heading),
      ignition: true,
      recordedAt,
    };
  }
}

export function take<Item>(source: Iterator<Item, never>, count: number): Item[] {
  return Array.from({ length: count }, () => source.next().value);
}

/** Events at random fixes of a shift. The later types are ever rarer. */
export function eventsOn(
  sourceId: string,
  shift: Position[],
  count: number,
  seed: number,
): EventRecord[] {
  const random = randomFrom(seed);
  return Array.from({ length: count }, (_, index) => {
    const position = shift[Math.floor(random() * shift.length)] ?? null;
    const type =
      TYPES[Math.min(TYPES.length - 1, Math.floor(-1.5 * Math.log(1 - random())))] ?? 'OTHER';
    const key = `${seed.toString(16).padStart(8, '0')}-${index}-${Math.floor(random() * 2 ** 32).toString(16)}`;
    return identify(ACCOUNT, {
      sourceId,
      key,
      type,
      sourceType: String(TYPES.indexOf(type)),
      title: type,
      severity: (['MINOR', 'MODERATE', 'SEVERE'] as const)[Math.floor(random() * 3)] ?? null,
      occurredAt: position?.recordedAt ?? 0,
      endedAt: null,
      position,
      channel: 1,
      details: { speedKph: position?.speedKph },
      raw: { guid: key, deviceguid: sourceId, alarmtype: type, alarmvalue: 'ch:1; '.repeat(20) },
    });
  });
}
