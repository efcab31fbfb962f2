import { SECOND_MS, type DeviceRecord } from '@sightline/core';
import type { MutationAngelcamReportEventArgs } from '@sightline/schema';
import type { AngelcamClient } from '../client.ts';
import { cameraPath } from '../client/paths.ts';
import { askedWaitMs, isSuccess, refusalOf } from '../client/refusals.ts';
import { forgetEventPages } from '../history/events.ts';
import { optionalWireTime, wireCamera } from '../wire.ts';

/** The camera's hash is the only proof, and has a rate limit of its own. */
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

  const operation = 'the event';
  const url = client.urlOf('events/');
  const json = { hash, title: title ?? undefined, occurred_at: optionalWireTime(occurredAt) };
  const reply = await services.http.request({ operation, method: 'POST', url, json });
  if (reply.status === 429) {
    const retryAfterSeconds = Math.ceil(askedWaitMs(reply) / SECOND_MS);
    const message = `Angelcam takes 10 events a minute for a camera. Try again in ${retryAfterSeconds} s.`;
    throw services.error('VENDOR_THROTTLED', message, { retryAfterSeconds });
  }
  if (!isSuccess(reply)) throw refusalOf(services, operation, reply);
  await forgetEventPages(client, device);
}
