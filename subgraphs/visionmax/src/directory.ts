import type { DeviceRecord, Instant } from '@sightline/base';
import type { DeviceState } from '@sightline/schema';
import type { ListedDevice } from '@sightline/vendor';
import type { VisionMaxClient } from './client.ts';
import type { OperationName } from './client/operations.ts';
import { readList, type Rows } from './client/pages.ts';
import type { Connectivity } from './live/connectivity.ts';
import type { Feed } from './live/feed.ts';
import type { Fixes } from './live/fixes.ts';
import { deviceOf, listedState } from './mapping/devices.ts';
import type { Assumed } from './wire/assumed.ts';

interface DirectoryParts {
  client: VisionMaxClient;
  connectivity: Connectivity;
  fixes: Fixes;
  feed: Feed;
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
  return found ? listedState(found.raw) : 'UNKNOWN';
}

/** A timer may have ended a state while the list that tells of it was under way. */
async function withoutTimedOutStatus(
  { client, connectivity }: DirectoryParts,
  device: ListedDevice,
  askedAt: Instant,
): Promise<ListedDevice> {
  const { sourceId, status } = device;
  if (!status || status.state === client.services.devices.get(sourceId)?.status.state) {
    return device;
  }
  const hasTimedOut = await connectivity.hasTimedOutSince(sourceId, status.state, askedAt);
  return hasTimedOut ? { ...device, status: undefined } : device;
}

function heartbeatsIn(rows: Rows<Assumed<'device'>>): [sourceId: string, at: Instant][] {
  return rows.flatMap(({ row: { cid, last_heartbeat_timestamp: at }, raw }) =>
    at !== null && listedState(raw) === 'STANDBY' ? [[cid, at]] : [],
  );
}

export async function readDirectory(parts: DirectoryParts): Promise<ListedDevice[]> {
  const { client, connectivity, fixes, feed } = parts;
  const askedAt = client.services.clock.now();
  const rows = await readDevices(client);
  const devices = rows.map(({ row, raw }) => deviceOf(row, raw, client.spansFleets));

  const listed = new Set(devices.map(({ sourceId }) => sourceId));
  const known = client.services.devices.all().map(({ sourceId }) => sourceId);
  const gone = known.filter((sourceId) => !listed.has(sourceId));
  await Promise.all([connectivity.forget(gone), fixes.forget(gone)]);

  // A heartbeat whose notification was lost must not leave a sleeping device to time out. When
  // polling, no notification of the next one comes either, so it would set a timer that nothing stops.
  if (feed.isPolling) await fixes.keepPolled(devices);
  else await connectivity.noteHeartbeats(heartbeatsIn(rows));
  return Promise.all(devices.map((device) => withoutTimedOutStatus(parts, device, askedAt)));
}
