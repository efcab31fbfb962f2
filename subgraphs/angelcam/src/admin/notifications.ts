import { badInput, quoted, splitId } from '@sightline/base';
import type {
  AngelcamNotificationMethod,
  AngelcamNotificationMethodInput,
  AngelcamNotificationRule,
  AngelcamNotificationRuleInput,
} from '@sightline/schema';
import type { AngelcamClient } from '../client.ts';
import { saveMethod, saveRule } from '../client/operations.ts';
import { numberIn, parseNumber } from '../mapping/ids.ts';
import { toMethod, toRule } from '../mapping/notifications.ts';

function methodBody(input: AngelcamNotificationMethodInput): object {
  const { name, email, url } = input;
  if (Boolean(email) === Boolean(url)) throw badInput('Give either `email` or `url`.');
  if (email) return { type: 'email', name, email };
  return {
    type: 'http',
    name,
    url,
    http_method: input.httpMethod ?? 'POST',
    arrow_client: input.connectorId ?? null,
    signature_private_key: input.signingKey ?? undefined,
  };
}

function cameraNumber(accountId: string, deviceId: string): number {
  const parts = splitId(deviceId);
  if (parts.accountId === accountId) return parseNumber(parts.rest);
  throw badInput(`${quoted(deviceId)} is no device of account ${accountId}.`);
}

export async function saveNotificationMethod(
  client: AngelcamClient,
  input: AngelcamNotificationMethodInput,
  id: string | null | undefined,
): Promise<AngelcamNotificationMethod> {
  if (input.signingKey) client.services.secrets.addIssued(input.signingKey);
  const { accountId } = client.services;
  const number = id == null ? undefined : numberIn(id, accountId, 'notification-method');
  return toMethod(accountId, await saveMethod(client, methodBody(input), number));
}

export async function saveNotificationRule(
  client: AngelcamClient,
  input: AngelcamNotificationRuleInput,
  id: string | null | undefined,
): Promise<AngelcamNotificationRule> {
  const { accountId } = client.services;
  const body = {
    notification_method: numberIn(input.methodId, accountId, 'notification-method'),
    message_type: input.messageType,
    allowed_cameras: input.deviceIds?.map((deviceId) => cameraNumber(accountId, deviceId)),
    allowed_arrow_clients: input.connectorIds ?? undefined,
  };
  const number = id == null ? undefined : numberIn(id, accountId, 'notification-rule');
  return toRule(accountId, await saveRule(client, body, number));
}
