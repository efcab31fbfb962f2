import { badInput, deviceIdOf, quoted, splitId } from '@sightline/core';
import type {
  AngelcamNotificationMethod,
  AngelcamNotificationMethodInput,
  AngelcamNotificationRule,
} from '@sightline/schema';
import { listMethods, listRules, saveMethod, saveRule } from '../client/notifications.ts';
import type { WireMethod, WireRule } from '../wire.ts';
import { clientOf, type AngelcamResolvers } from './context.ts';

function toMethod(method: WireMethod): AngelcamNotificationMethod {
  const { id, name, url, email } = method;
  const { http_method: httpMethod, arrow_client: connectorId } = method;
  return { id: String(id), name, url, email, httpMethod, connectorId };
}

function toRule(accountId: string, rule: WireRule): AngelcamNotificationRule {
  return {
    id: String(rule.id),
    methodId: String(rule.notification_method),
    messageType: rule.message_type,
    deviceIds: rule.allowed_cameras.map((sourceId) => deviceIdOf(accountId, sourceId)),
    connectorIds: rule.allowed_arrow_clients,
  };
}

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

function cameraNumber(accountId: string, deviceId: string): number {
  const parts = splitId(deviceId);
  if (parts.accountId === accountId) return numberOf(parts.rest);
  throw badInput(`${quoted(deviceId)} is no device of account ${accountId}.`);
}

export const notificationResolvers = {
  Query: {
    angelcamWebhookStatus: async (_, { accountId }, context) => {
      const problem = await context.connection(accountId).registration.problem();
      return { isRegistered: problem === null, problem };
    },
    angelcamNotificationMethods: async (_, args, context) =>
      (await listMethods(clientOf(context, args))).map(toMethod),
    angelcamNotificationRules: async (_, args, context) =>
      (await listRules(clientOf(context, args))).map((rule) => toRule(args.accountId, rule)),
  },

  Mutation: {
    async angelcamSaveNotificationMethod(_, args, context) {
      const client = clientOf(context, args);
      if (args.input.signingKey) client.services.secrets.addIssued(args.input.signingKey);
      return toMethod(await saveMethod(client, methodBody(args.input), args.id));
    },

    async angelcamSaveNotificationRule(_, { accountId, id, input }, context) {
      const client = clientOf(context, { accountId });
      const body = {
        notification_method: numberOf(input.methodId),
        message_type: input.messageType,
        allowed_cameras: input.deviceIds?.map((deviceId) => cameraNumber(accountId, deviceId)),
        allowed_arrow_clients: input.connectorIds ?? undefined,
      };
      return toRule(accountId, await saveRule(client, body, id));
    },
  },
} satisfies AngelcamResolvers;
