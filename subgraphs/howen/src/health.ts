import { asSightlineError, type DeviceRecord, type SightlineError } from '@sightline/base';
import type { HealthCheck } from '@sightline/schema';
import { BURST_MS } from '@sightline/vendor';
import type { Account } from './client.ts';
import { readLatestReports } from './client/statuses.ts';
import { pushedStates } from './live/kept-state.ts';
import { healthOf } from './mapping/health.ts';
import { mergeReadings, type Readings } from './mapping/readings.ts';
import { recentTime } from './mapping/wall-time.ts';
import type { ReportRow } from './wire/devices.ts';

/** One answer for each device. When a call fails, the devices of earlier calls keep theirs. */
async function readReports(
  account: Account,
  devices: readonly DeviceRecord[],
): Promise<(ReportRow | SightlineError | null)[]> {
  const answers = new Map<string, ReportRow | SightlineError>();
  let ending: SightlineError | null = null;
  try {
    for await (const { rows, failures = [] } of readLatestReports(account, devices)) {
      for (const [sourceId, report] of rows) answers.set(sourceId, report);
      for (const { sourceId, error } of failures) answers.set(sourceId, error);
    }
  } catch (error) {
    ending = asSightlineError(error);
  }
  return devices.map(({ sourceId }) => answers.get(sourceId) ?? ending);
}

/** One answer for each device. `health` and `readings` of the same devices share their call. */
export async function readReadings(
  account: Account,
  devices: readonly DeviceRecord[],
): Promise<(Readings | Error)[]> {
  const { config, services } = account;
  const sourceIds = devices.map(({ sourceId }) => sourceId);
  const reports = await services.cache.remember(
    {
      group: 'latest reports',
      key: sourceIds,
      ttlMs: BURST_MS,
      shortenTo: (answers) => (answers.some((each) => each instanceof Error) ? 0 : Infinity),
    },
    () => readReports(account, devices),
  );
  const pushed = await pushedStates(services).getMany(sourceIds);
  return reports.map((report, index) => {
    if (report instanceof Error) return report;
    const reportedAt = recentTime(config.timeZone, report?.createtime, services.clock.now());
    return mergeReadings(report, reportedAt, pushed[index] ?? null);
  });
}

export async function readHealth(
  account: Account,
  devices: readonly DeviceRecord[],
): Promise<(HealthCheck[] | Error)[]> {
  const all = await readReadings(account, devices);
  return all.map((readings, index) =>
    readings instanceof Error ? readings : healthOf(readings, devices[index]?.channels ?? []),
  );
}
