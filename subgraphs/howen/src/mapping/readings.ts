import type { Instant } from '@sightline/base';
import type { HowenReadings } from '@sightline/schema';
import type { PushedState } from '../live/kept-state.ts';
import { deviceState, type DeviceState, type ReportRow } from '../wire/devices.ts';
import { numberOf, parseFields } from '../wire/fields.ts';

const INPUTS = Array.from({ length: 32 }, (_, index) => index + 1);

/** Bit 0 of a mask is channel or input 1. */
export function isBitSet(mask: number, number: number): boolean {
  return Math.floor(mask / 2 ** (number - 1)) % 2 !== 0;
}

/** All that is known of a device's present state. */
export interface Readings {
  /** Only this has video loss, masking, inputs, fuel and temperatures. */
  report: ReportRow | null;
  reportedAt: Instant | null;
  /** Modules, disks and mileage: each from the report or the last push, whichever is newer. */
  state: DeviceState;
}

export function mergeReadings(
  report: ReportRow | null,
  reportedAt: Instant | null,
  pushed: PushedState | null,
): Readings {
  const reported = deviceState.parse(parseFields(report?.stateJson) ?? {});
  const heard = deviceState.parse(pushed ?? {});
  const isPushNewer = (pushed?.at ?? 0) > (reportedAt ?? 0);
  const [newer, older] = isPushNewer ? [heard, reported] : [reported, heard];
  const state = {
    module: newer.module ?? older.module,
    storage: newer.storage ?? older.storage,
    mileage: newer.mileage ?? older.mileage,
  };
  return { report, reportedAt: reportedAt ?? pushed?.at ?? null, state };
}

/** Null for a device that has never reported. */
export function presentReadings({ report, reportedAt, state }: Readings): HowenReadings | null {
  if (reportedAt === null) return null;
  const inputMask = numberOf(report?.ioState);
  const sensors = report?.tempeAndHumidity;
  return {
    reportedAt,
    todayMeters: state.mileage?.todayDay,
    totalMeters: state.mileage?.total,
    activeInputs: inputMask === null ? null : INPUTS.filter((input) => isBitSet(inputMask, input)),
    fuelVolume: numberOf(report?.oilVolume),
    temperaturesAndHumidity: Array.isArray(sensors) ? sensors.map(numberOf) : null,
    satellites: numberOf(report?.satellites),
  };
}
