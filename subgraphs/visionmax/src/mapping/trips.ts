import type { TripDraft } from '@sightline/base';
import type { Assumed } from '../wire/assumed.ts';
import { toUnixTime } from '../wire/values.ts';
import { positionOf } from './positions.ts';
import { withoutSignatures } from './raw.ts';

/** Assumed: `mileage` is in kilometres, and `max_speed` in kilometres an hour. */
export function tripOf(row: Assumed<'trip'>, raw: unknown): TripDraft {
  const { start_timestamp: startedAt, end_timestamp: endedAt } = row;
  return {
    sourceId: row.device_cid,
    // A notification names no trip id, only the start.
    key: String(toUnixTime(startedAt)),
    derived: false,
    startedAt,
    endedAt,
    distanceMeters: row.mileage === null ? null : Math.round(row.mileage * 1000),
    maxSpeedKph: row.max_speed,
    start: positionOf(row.start_gps, startedAt),
    end: positionOf(row.last_gps, endedAt),
    driverName: row.driver_name,
    raw: withoutSignatures(raw),
  };
}
