import type { DeviceRecord, ListedDevice } from '@sightline/core';
import type { DeviceState } from '@sightline/schema';
import type { VisionMaxClient } from './client.ts';
import type { OperationName } from './client/operations.ts';
import { readList, type Rows } from './client/pages.ts';
import type { Connectivity } from './live/connectivity.ts';
import type { Fixes } from './live/fixes.ts';
import type { Registration } from './live/registration.ts';
import { deviceOf } from './mapping/devices.ts';
import type { Assumed } from './wire/assumed.ts';

interface DirectoryParts {
  client: VisionMaxClient;
  connectivity: Connectivity;
  fixes: Fixes;
  registration: Registration;
}

export function deviceListOf({ spansFleets }: VisionMaxClient): OperationName {
  return spansFleets ? 'MASTER_DEVICE_LIST' : 'DEVICE_LIST';
}

/** Assumed: the list comes whole. If its total says otherwise, the rest is asked for by offset. */
function readDevices(client: VisionMaxClient, cid?: string): Promise<Rows<Assumed<'device'>>> {
  return readList(client, {
    operation: deviceListOf(client),
    row: client.shapes.device,
    callAt: (offset) => ({
      query: client.names.write('deviceQuery', { cid, offset: offset || undefined }),
    }),
  });
}

export async function askState(
  client: VisionMaxClient,
  { sourceId }: DeviceRecord,
): Promise<DeviceState> {
  const found = (await readDevices(client, sourceId)).find(({ row }) => row.cid === sourceId);
  return (found && deviceOf(found.row, found.raw, false).status?.state) ?? 'UNKNOWN';
}

export async function readDirectory(parts: DirectoryParts): Promise<ListedDevice[]> {
  const { client, connectivity, fixes, registration } = parts;
  const rows = await readDevices(client);
  const devices = rows.map(({ row, raw }) => deviceOf(row, raw, client.spansFleets));

  const listed = new Set(devices.map(({ sourceId }) => sourceId));
  const known = client.services.devices.all().map(({ sourceId }) => sourceId);
  const gone = known.filter((sourceId) => !listed.has(sourceId));
  await Promise.all([connectivity.forget(gone), fixes.forget(gone)]);

  // A heartbeat whose notification was lost must not leave a sleeping device to time out.
  await connectivity.noteHeartbeats(
    rows.flatMap(({ row: { cid, last_heartbeat_timestamp: at } }, index) =>
      at !== null && devices[index]?.status?.state === 'STANDBY' ? [[cid, at] as const] : [],
    ),
  );
  if (registration.isPolling) await fixes.keepPolled(devices);
  return devices;
}
