import { badInput, deviceIdOf } from '@sightline/core';
import type { AngelcamCameraChanges } from '@sightline/schema';
import type { AngelcamClient, Call } from '../client.ts';
import { cameraPath, toDevice } from '../mapping/camera.ts';
import { wireCamera } from '../wire.ts';
import { cameraOf, checkOwned, clientOf, type AngelcamResolvers } from './context.ts';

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

export const cameraMutations: AngelcamResolvers['Mutation'] = {
  angelcamAddCamera: (_, args, context) =>
    saveCamera(clientOf(context, args), { method: 'POST', path: 'cameras/' }, args.input),

  async angelcamUpdateCamera(_, { deviceId, input }, context) {
    const camera = await cameraOf(context, deviceId);
    checkOwned(camera);
    return saveCamera(camera.client, { method: 'PUT', path: cameraPath(camera.device) }, input);
  },

  async angelcamRemoveCamera(_, { deviceId, confirm }, context) {
    const { client, device } = await cameraOf(context, deviceId);
    if (!confirm) throw badInput('Removing a camera cannot be undone. Pass `confirm: true`.');
    const operation = 'removing the camera';
    await client.send({ operation, method: 'DELETE', path: cameraPath(device) });
    await client.services.ingest.removeDevices([device.sourceId]);
    return device.id;
  },
};
