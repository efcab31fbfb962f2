import { badInput, quoted, splitId } from '@sightline/base';
import type {
  AngelcamNotificationMethod,
  AngelcamNotificationMethodInput,
  AngelcamNotificationRule,
  AngelcamNotificationRuleInput,
} from '@sightline/schema';
import type { AngelcamClient } from '../client.ts';
import { saveMethod, saveRule } from '../client/operations.ts';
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

function numberOf(id: string): number {
  if (/^\d{1,15}$/.test(id)) return Number(id);
  throw badInput(`${quoted(id)} is not one of Angelcam's ids, which are numbers.`);
}

function optionalNumberOf(id: string | null | undefined): number | undefined {
  return id == null ? undefined : numberOf(id);
}

function cameraNumber(accountId: string, deviceId: string): number {
  const parts = splitId(deviceId);
  if (parts.accountId === accountId) return numberOf(parts.rest);
  throw badInput(`${quoted(deviceId)} is no device of account ${accountId}.`);
}

export async function saveNotificationMethod(
  client: AngelcamClient,
  input: AngelcamNotificationMethodInput,
  id: string | null | undefined,
): Promise<AngelcamNotificationMethod> {
  if (input.signingKey) client.services.secrets.addIssued(input.signingKey);
  return toMethod(await saveMethod(client, methodBody(input), optionalNumberOf(id)));
}

export async function saveNotificationRule(
  client: AngelcamClient,
  input: AngelcamNotificationRuleInput,
  id: string | null | undefined,
): Promise<AngelcamNotificationRule> {
  const { accountId } = client.services;
  const body = {
    notification_method: numberOf(input.methodId),
    message_type: input.messageType,
    allowed_cameras: input.deviceIds?.map((deviceId) => cameraNumber(accountId, deviceId)),
    allowed_arrow_clients: input.connectorIds ?? undefined,
  };
  return toRule(accountId, await saveRule(client, body, optionalNumberOf(id)));
}
