import { parseJson } from '@sightline/base';
import {
  webhookRefusal,
  type AccountServices,
  type WebhookReply,
  type WebhookRequest,
} from '@sightline/vendor';
import { delivery } from '../wire/notifications.ts';
import type { Notification } from './hooks.ts';
import type { Signatures } from './signatures.ts';

/** Anything else makes the vendor send a notification again, hourly and up to 12 times. */
const TAKEN: WebhookReply = { status: 200, body: { status: 'success' } };

/** Answers only once a notification is stored. Storing one twice changes nothing. */
export function createReceiver(
  { clock, wire }: AccountServices,
  signatures: Signatures,
  take: (notification: Notification) => Promise<void>,
): (request: WebhookRequest) => Promise<WebhookReply> {
  return async ({ method, body }) => {
    const arrivedAt = clock.now();
    if (method !== 'POST') {
      return webhookRefusal(405, 'BAD_USER_INPUT', 'A notification is a POST.');
    }
    const posted = delivery.safeParse(parseJson(body.toString())).data;
    if (!posted) return webhookRefusal(400, 'BAD_USER_INPUT', 'The body must be a JSON object.');
    // This only asks whether the URL answers, so it needs no proof.
    if (posted.type === 'Subscription') return TAKEN;

    const { hookName, message, signature, kid } = posted;
    if (!message || !signature || !kid || !(await signatures.isGenuine(message, signature, kid))) {
      wire.skip('refused signature', 'It is missing, wrong or of an unknown key.');
      return webhookRefusal(
        401,
        'UNAUTHENTICATED',
        'The signature is missing, wrong or of an unknown key.',
      );
    }

    await take({ hook: hookName ?? '', raw: parseJson(message), arrivedAt });
    return TAKEN;
  };
}
