import type { DeviceRecord } from '@sightline/base';
import type { HealthCheck } from '@sightline/schema';
import { BURST_MS } from '@sightline/vendor';
import type { Account } from './client.ts';
import { readLatestReports } from './client/statuses.ts';
import { pushedStates } from './live/kept-state.ts';
import { healthOf } from './mapping/health.ts';
import { mergeReadings, type Readings } from './mapping/readings.ts';
import { recentTime } from './mapping/wall-time.ts';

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
    return mergeReadings(report, reportedAt, pushed[index] ?? null);
  });
}

export async function readHealth(
  account: Account,
  devices: readonly DeviceRecord[],
): Promise<HealthCheck[][]> {
  const all = await readReadings(account, devices);
  return all.map((readings, index) => healthOf(readings, devices[index]?.channels ?? []));
}
