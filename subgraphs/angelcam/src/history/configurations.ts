// What Angelcam calls a recording is a standing order to record. A camera can have several.
import { hasCode, HOUR_MS, type DeviceRecord } from '@sightline/core';
import type { AngelcamClient } from '../client.ts';
import { readList } from '../client/pages.ts';
import { cameraPath } from '../client/paths.ts';
import { freshMs } from '../client/quota.ts';
import { readDirectoryEarly } from '../directory.ts';
import { factsOf, NO_CLOUD_RECORDING } from '../mapping/devices.ts';
import { wireRecording, wireSharedRecordings, type WireRecording } from '../wire.ts';

const IDS_KEPT_MS = HOUR_MS;

async function read(client: AngelcamClient, device: DeviceRecord): Promise<WireRecording[]> {
  const operation = 'recording list';
  if (!factsOf(device).isShared) {
    return readList(client, wireRecording, { operation, path: `${cameraPath(device)}recordings/` });
  }
  const call = { operation, path: `${cameraPath(device)}recording/` };
  const rows = await client.read(wireSharedRecordings, call);
  return client.services.wire
    .rows(wireRecording, rows.slice(0, 1), operation)
    .map(({ row }) => row);
}

/** Empty without Cloud Recording. */
export function configurationsOf(
  client: AngelcamClient,
  device: DeviceRecord,
): Promise<WireRecording[]> {
  const ttlMs = freshMs(client.config.quota);
  const request = { group: device.sourceId, key: 'configurations', ttlMs };
  return client.services.cache.remember(request, () =>
    read(client, device).catch(async (error: unknown) => {
      if (!hasCode(error, 'NOT_FOUND')) throw error;
      await readDirectoryEarly(client);
      return [];
    }),
  );
}

/** Throws UNSUPPORTED where the service has ended since the camera list was read. */
export async function recordingIdsOf(
  client: AngelcamClient,
  device: DeviceRecord,
): Promise<[string, ...string[]]> {
  const [first, ...others] = await client.services.cache.remember<string[]>(
    {
      group: device.sourceId,
      key: 'recording ids',
      ttlMs: IDS_KEPT_MS,
      shortenTo: (ids) => (ids.length === 0 ? 0 : Infinity),
    },
    async () => (await configurationsOf(client, device)).map(({ id }) => id),
  );
  if (first === undefined) throw client.services.error('UNSUPPORTED', NO_CLOUD_RECORDING);
  return [first, ...others];
}
