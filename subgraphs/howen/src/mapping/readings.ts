import type { HowenReadings } from '../generated/resolvers.ts';
import type { Readings } from '../health.ts';
import { numberOf } from '../wire/fields.ts';
import { isBitSet } from './health.ts';

const INPUTS = Array.from({ length: 32 }, (_, index) => index + 1);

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
