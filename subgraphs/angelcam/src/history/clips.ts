import type { DeviceRecord } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { readList } from '../client/pages.ts';
import { cameraPath, path } from '../client/paths.ts';
import { freshMs } from '../client/quota.ts';
import { wireClip, type WireClip } from '../wire.ts';

export function readClip(
  client: AngelcamClient,
  device: DeviceRecord,
  clipId: string,
): Promise<WireClip> {
  const call = { operation: 'clip', path: cameraPath(device) + path`clips/${clipId}/` };
  return client.read(wireClip, call);
}

/** Whoever made them. */
export function listClips(client: AngelcamClient, device: DeviceRecord): Promise<WireClip[]> {
  const request = { group: device.sourceId, key: 'clips', ttlMs: freshMs(client.config.quota) };
  const query = { created_by: '*' };
  return client.services.cache.remember(request, () =>
    readList(client, wireClip, {
      operation: 'clip list',
      path: `${cameraPath(device)}clips/`,
      query,
    }),
  );
}
