import { deviceIdOf, type DeviceRecord } from '@sightline/base';
import type { AngelcamCameraChanges, AngelcamNewCamera } from '@sightline/schema';
import type { AngelcamClient, Call } from '../client.ts';
import { cameraPath } from '../client/paths.ts';
import { toDevice } from '../mapping/devices.ts';
import { wireCamera } from '../wire.ts';

/** Gives the device's id, once the directory has the change. */
async function saveCamera(
  client: AngelcamClient,
  call: Pick<Call, 'method' | 'path'>,
  input: AngelcamCameraChanges,
): Promise<string> {
  const { wire, ingest, secrets, accountId } = client.services;
  // It usually holds the camera's password, and a refusal might repeat it.
  if (input.url?.includes('@')) secrets.addIssued(input.url);
  const json = {
    name: input.name ?? undefined,
    type: input.codec?.toLowerCase(),
    connection_type: input.connection?.toLowerCase(),
    url: input.url ?? undefined,
    enable_status_checks: input.statusChecks ?? undefined,
    enable_periodical_snapshots: input.dailySnapshots ?? undefined,
    tags: input.tags ?? undefined,
  };
  const raw = (await client.send({ ...call, operation: 'saving the camera', json })).json();
  const camera = wire.reply(wireCamera, raw, 'camera');
  await ingest.putDevices([toDevice(camera, raw, false)]);
  return deviceIdOf(accountId, camera.id);
}

export function addCamera(client: AngelcamClient, camera: AngelcamNewCamera): Promise<string> {
  return saveCamera(client, { method: 'POST', path: 'cameras/' }, camera);
}

export function updateCamera(
  client: AngelcamClient,
  device: DeviceRecord,
  changes: AngelcamCameraChanges,
): Promise<string> {
  return saveCamera(client, { method: 'PUT', path: cameraPath(device) }, changes);
}

export async function removeCamera(client: AngelcamClient, device: DeviceRecord): Promise<void> {
  await client.send({
    operation: 'removing the camera',
    method: 'DELETE',
    path: cameraPath(device),
  });
  await client.services.ingest.removeDevices([device.sourceId]);
}
