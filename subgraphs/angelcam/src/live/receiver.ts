import { DAY_MS, parseJson } from '@sightline/base';
import { webhookRefusal, type WebhookReply, type WebhookRequest } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { finishAuthorization, REDIRECT_PATH } from '../client/sign-in.ts';
import { wireWebhook } from '../wire.ts';
import type { Deliveries } from './deliveries.ts';
import { holdIncident } from './held-incidents.ts';
import type { Incidents } from './incidents.ts';
import { signedAt } from './signature.ts';
import { takeConnectorOnline, takeStatus } from './statuses.ts';

interface ReceiverParts {
  client: AngelcamClient;
  incidents: Incidents;
  deliveries: Deliveries;
}

/** Acknowledges a webhook once it is stored, whatever is left of the quota. */
export async function receiveWebhook(
  { client, incidents, deliveries }: ReceiverParts,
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
  const now = services.clock.now();
  const signed = key ? await signedAt(request, key, now) : 'invalid';
  if (typeof signed === 'string') {
    if (signed === 'untimely') await deliveries.noteFault(signed);
    const message = 'X-Angelcam-Signature is missing, expired, or not for this body and key.';
    return webhookRefusal(401, 'UNAUTHENTICATED', message);
  }

  const body = parseJson(request.body.toString());
  const news = services.wire.row(wireWebhook, body, 'webhook');
  if (!news) {
    // It is acknowledged, since sending it again would not help. A poll finds what it was about.
    await deliveries.noteFault('unreadable');
    return { status: 200, body: { stored: false } };
  }

  const sentAt = Math.abs(signed - now) > DAY_MS ? now : signed;
  if ('incident' in news) {
    const webhook = { ...news.incident, sentAt };
    const raw = { ...(body as object), signed_at_ms: signed };
    if (!(await incidents.announce(webhook, raw))) await holdIncident(client, webhook, raw);
  } else if ('cameraId' in news) {
    await takeStatus(client, [news.cameraId], news.isOnline ? 'ONLINE' : 'OFFLINE', sentAt);
  } else if (news.isOnline) await takeConnectorOnline(client, news.cameraIds);
  else await takeStatus(client, news.cameraIds, 'OFFLINE', sentAt);
  await deliveries.noteTaken();
  return { status: 200, body: { stored: true } };
}
