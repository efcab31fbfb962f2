import { BURST_MS, type DeviceRecord, type Instant } from '@sightline/core';
import type { Account } from './client.ts';
import { readLatestReports } from './client/statuses.ts';
import { pushedStates, type PushedState } from './live/kept-state.ts';
import { recentTime } from './mapping/wall-time.ts';
import { deviceState, type DeviceState, type ReportRow } from './wire/devices.ts';
import { parseFields } from './wire/fields.ts';

/** All that is known of a device's present state. */
export interface Readings {
  /** Only this has video loss, masking, inputs, fuel and temperatures. */
  report: ReportRow | null;
  reportedAt: Instant | null;
  /** Modules, disks and mileage: each from the report or the last push, whichever is newer. */
  state: DeviceState;
}

function merge(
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

/** One answer for each device. `health` and `readings` of the same devices share their call. */
export async function readReadings(
  account: Account,
  devices: readonly DeviceRecord[],
): Promise<Readings[]> {
  const { config, services } = account;
  const sourceIds = devices.map(({ sourceId }) => sourceId);
  const request = { group: 'latest reports', key: sourceIds, ttlMs: BURST_MS };
  const reports = new Map(
    await services.cache.remember(request, () => readLatestReports(account, devices)),
  );
  const pushed = await pushedStates(services).getMany(sourceIds);
  return sourceIds.map((sourceId, index) => {
    const report = reports.get(sourceId) ?? null;
    const reportedAt = recentTime(config.timeZone, report?.createtime, services.clock.now());
    return merge(report, reportedAt, pushed[index] ?? null);
  });
}
