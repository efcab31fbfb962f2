import type { DeviceRecord } from '@sightline/base';
import type { MutationAngelcamReportEventArgs } from '@sightline/schema';
import type { AngelcamClient } from '../client.ts';
import { cameraPath, REPORT_EVENT_PATH } from '../client/paths.ts';
import { forgetEventPages } from '../history/events.ts';
import { optionalWireTime, wireCamera } from '../wire.ts';

/** Angelcam knows the camera by its hash, a secret that the directory does not keep. */
export async function reportEvent(
  client: AngelcamClient,
  device: DeviceRecord,
  { title, occurredAt }: MutationAngelcamReportEventArgs,
): Promise<void> {
  const { services } = client;
  const camera = await client.read(wireCamera, { operation: 'camera', path: cameraPath(device) });
  const hash = camera.event_api_hash;
  if (!hash) throw services.error('UNSUPPORTED', 'Angelcam gives this camera no event hash.');
  services.secrets.addIssued(hash);

  await client.send({
    operation: 'the event',
    method: 'POST',
    path: REPORT_EVENT_PATH,
    json: { hash, title: title ?? undefined, occurred_at: optionalWireTime(occurredAt) },
  });
  await forgetEventPages(client, device);
  // The event may belong to a range that is cached as finished.
  if (occurredAt != null) await services.cache.forget(device.sourceId);
}
