// What Angelcam calls a recording is a standing order to record. A camera can have several.
import { hasCode, HOUR_MS, type DeviceRecord, type Instant } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { readList } from '../client/pages.ts';
import { cameraPath } from '../client/paths.ts';
import { freshMs } from '../client/quota.ts';
import { readDirectoryEarly } from '../directory.ts';
import { factsOf, NO_CLOUD_RECORDING } from '../mapping/devices.ts';
import { wireRecording, wireSharedRecordings, type WireRecording } from '../wire.ts';

/** A recording, and the times outside which it is known to have no footage. Null is no bound. */
export interface RecordingBounds {
  id: string;
  from: Instant | null;
  to: Instant | null;
}

export type Recordings = [RecordingBounds, ...RecordingBounds[]];

const BOUNDS_KEPT_MS = HOUR_MS;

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
async function someConfigurationsOf(
  client: AngelcamClient,
  device: DeviceRecord,
): Promise<[WireRecording, ...WireRecording[]]> {
  const [first, ...others] = await configurationsOf(client, device);
  if (!first) throw client.services.error('UNSUPPORTED', NO_CLOUD_RECORDING);
  return [first, ...others];
}

/** The one that commands are for. A recording stays listed after its service has ended. */
export async function defaultRecordingId(
  client: AngelcamClient,
  device: DeviceRecord,
): Promise<string> {
  const recordings = await someConfigurationsOf(client, device);
  const active = recordings.find((recording) => recording.deactivated_at === null);
  return (active ?? recordings[0]).id;
}

/** The start only moves forward. The end stands only once the service has ended. */
function boundsOf(recording: WireRecording): RecordingBounds {
  const { id, recording_start: from, recording_end: end, deactivated_at: endedAt } = recording;
  return { id, from, to: endedAt === null ? null : end };
}

/** For a task, which has only one try. */
export async function currentRecordings(
  client: AngelcamClient,
  device: DeviceRecord,
): Promise<Recordings> {
  const [first, ...others] = await someConfigurationsOf(client, device);
  return [boundsOf(first), ...others.map(boundsOf)];
}

function groupOf({ sourceId }: DeviceRecord): string {
  return `recordings:${sourceId}`;
}

/** For viewers, who are many. The answer may be an hour old. */
export function knownRecordings(client: AngelcamClient, device: DeviceRecord): Promise<Recordings> {
  const request = { group: groupOf(device), key: null, ttlMs: BOUNDS_KEPT_MS };
  return client.services.cache.remember(request, () => currentRecordings(client, device));
}

/** For a 404 on a recording's path, which may mean that the recording is gone. */
export function forgetRecordings(
  { services }: AngelcamClient,
  device: DeviceRecord,
): Promise<void> {
  return services.cache.forget(groupOf(device));
}
