import { inBatches, type Chunk, type DeviceRecord } from '@sightline/base';
import type { Account } from '../client.ts';
import type { Access } from '../mapping/access.ts';
import { sourceIdIn } from '../mapping/fixes.ts';
import { onlineRow, reportRow, type ReportRow } from '../wire/devices.ts';
import { list } from '../wire/replies.ts';
import { IDS_PER_CALL } from './batches.ts';
import { OPERATIONS, type Operation } from './operations.ts';

async function readList(
  { client, services }: Account,
  operation: Operation,
  deviceID: string,
): Promise<unknown[]> {
  return services.wire.reply(
    list,
    await client.search(operation, { deviceID }, []),
    operation.name,
  );
}

export async function readAccess({ client, services }: Account, sourceId: string): Promise<Access> {
  const { onlineStatus } = OPERATIONS;
  const data = await client.call(onlineStatus, { deviceID: sourceId });
  return {
    sourceId,
    accessMode: services.wire.reply(onlineRow, data, onlineStatus.name).accessMode,
  };
}

/** Null if the server does not name the devices. Nothing promises the order, so none is guessed. */
export async function readAccesses(
  account: Account,
  devices: readonly DeviceRecord[],
): Promise<Access[] | null> {
  const { onlineStatuses } = OPERATIONS;
  const accesses: Access[] = [];
  for (const batch of inBatches(devices, IDS_PER_CALL)) {
    const ids = batch.map(({ sourceId }) => sourceId).join(',');
    const values = await readList(account, onlineStatuses, ids);
    for (const { row } of account.services.wire.rows(onlineRow, values, onlineStatuses.name)) {
      if (row.deviceID === null) return null;
      accesses.push({ ...row, sourceId: row.deviceID });
    }
  }
  return accesses;
}

/** Each device's last fix with its state. A device that has never reported has none. */
export function readLatestReports(
  account: Account,
  devices: readonly DeviceRecord[],
): AsyncGenerator<Chunk<[sourceId: string, report: ReportRow]>> {
  const { latestReports } = OPERATIONS;
  const { wire, devices: directory } = account.services;
  return account.batches.read(latestReports, devices, async function* (deviceID) {
    const values = await readList(account, latestReports, deviceID);
    const reports = wire.rows(reportRow, values, latestReports.name);
    yield {
      rows: reports.map(({ row }): [string, ReportRow] => [
        sourceIdIn(row.deviceguid, directory),
        row,
      ]),
    };
  });
}
