import type { DeviceRecord, Instant } from '@sightline/base';
import { withoutPlace, type Fix } from '@sightline/trips';
import { toPosition } from '@sightline/vendor';
import { isFields, numberOf, type Fields } from '../wire/fields.ts';

const NO_FIX_MODE = 0;
/** Base station and Wi-Fi. The manual's table for alarms gives these numbers to satellite systems too. */
const NETWORK_MODES = new Set<number | null>([5, 6]);

/** Reads a fix wherever Howen has one: pushes, tracks and the device list name its fields alike. */
export function positionOf(
  fix: Fields,
  recordedAt: Instant | null,
  ignition: boolean | null,
): Fix | null {
  const mode = numberOf(fix.mode);
  if (mode === NO_FIX_MODE) return null;
  return toPosition({
    latitude: numberOf(fix.latitude),
    longitude: numberOf(fix.longitude),
    altitudeMeters: numberOf(fix.altitude),
    speedKph: numberOf(fix.speed),
    headingDegrees: numberOf(fix.direct),
    ignition,
    recordedAt,
    isFromNetwork: NETWORK_MODES.has(mode),
    satellites: numberOf(fix.satellites),
    accuracyMeters: numberOf(fix.precision),
  });
}

/** As `positionOf`, for trips: a report without a position still tells the ignition's state. */
export function reportOf(fix: Fields, recordedAt: Instant, ignition: boolean | null): Fix {
  return positionOf(fix, recordedAt, ignition) ?? withoutPlace({ ignition, recordedAt });
}

/** 1 is on everywhere, although one table of the manual has it as off. */
export function ignitionOf(accState: unknown): boolean | null {
  const state = numberOf(accState);
  return state === 0 || state === 1 ? state === 1 : null;
}

/** Of a status push, or of the same as stored in an HTTP row. */
export function ignitionInState(state: Fields | null): boolean | null {
  return isFields(state?.basic) ? ignitionOf(state.basic.key) : null;
}

/** `deviceguid` is the id, or `id(name)`. Either may hold brackets, so the directory decides. */
export function sourceIdIn(
  deviceguid: string,
  devices: { get(sourceId: string): DeviceRecord | undefined },
): string {
  if (!deviceguid.endsWith(')') || devices.get(deviceguid)) return deviceguid;
  const candidates = [...deviceguid.matchAll(/\(/g)].map(({ index }) => deviceguid.slice(0, index));
  return candidates.find((id) => devices.get(id)) ?? candidates[0] ?? deviceguid;
}
