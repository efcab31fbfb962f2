import type { DeviceRecord } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { cameraPath, path } from '../client/paths.ts';

/** Has Angelcam mail a link to the clip. */
export async function shareClip(
  client: AngelcamClient,
  device: DeviceRecord,
  clipId: string,
  email: string,
): Promise<void> {
  await client.send({
    operation: 'sharing the clip',
    method: 'POST',
    path: cameraPath(device) + path`clips/${clipId}/share/`,
    json: { email },
  });
}
