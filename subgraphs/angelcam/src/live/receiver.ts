import { parseJson, SECOND_MS, type Instant } from '@sightline/base';
import { webhookRefusal, type WebhookReply, type WebhookRequest } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { finishAuthorization, REDIRECT_PATH } from '../client/sign-in.ts';
import { readDirectoryEarly } from '../directory.ts';
import { forgetStreamUrls } from '../media/live.ts';
import { wireWebhook } from '../wire.ts';
import { queueIncident } from './incidents.ts';
import { signedAt } from './signature.ts';

/** A list that was read this soon after a webhook's own time does not count as newer. */
const CLOCK_SKEW_MS = 5 * SECOND_MS;

async function takeStatus(
  client: AngelcamClient,
  { sourceIds, isOnline }: { sourceIds: string[]; isOnline: boolean },
  sentAt: Instant,
): Promise<void> {
  const { ingest, devices, clock } = client.services;
  const state = isOnline ? 'ONLINE' : 'OFFLINE';
  // Dated by its signature, so that a late or repeated webhook cannot undo a newer one.
  const observedAt = Math.min(clock.now(), sentAt) + CLOCK_SKEW_MS;
  await ingest.statuses(sourceIds.map((sourceId) => ({ sourceId, state, observedAt })));
  // An offline camera is listed without its snapshot's URL.
  if (isOnline) await forgetStreamUrls(client);
  if (sourceIds.some((sourceId) => !devices.get(sourceId))) await readDirectoryEarly(client);
}

/** Makes no vendor call for a webhook, so it answers at once whatever is left of the quota. */
export async function receiveWebhook(
  client: AngelcamClient,
  request: WebhookRequest,
): Promise<WebhookReply> {
  const { config, services } = client;
  if (request.path === REDIRECT_PATH && request.method === 'GET') {
    return finishAuthorization(client, request.query);
  }
  if (request.path !== '' && request.path !== '/') {
    return webhookRefusal(404, 'NOT_FOUND', 'Angelcam sends nothing to this path.');
  }

  const key = config.webhookSecret;
  const sentAt = key ? await signedAt(request, key, services.clock.now()) : null;
  if (sentAt === null) {
    const message = 'X-Angelcam-Signature is missing, expired, or not for this body and key.';
    return webhookRefusal(401, 'UNAUTHENTICATED', message);
  }

  // What cannot be read is acknowledged too: sending it again would not help.
  const news = services.wire.row(wireWebhook, parseJson(request.body.toString()), 'webhook');
  if (news && 'incident' in news) await queueIncident(client, { ...news.incident, sentAt });
  else if (news) await takeStatus(client, news, sentAt);
  return { status: 200, body: { stored: news !== null } };
}
