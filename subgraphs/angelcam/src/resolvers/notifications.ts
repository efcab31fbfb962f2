import { saveNotificationMethod, saveNotificationRule } from '../admin/notifications.ts';
import { listMethods, listRules } from '../client/operations.ts';
import { toMethod, toRule } from '../mapping/notifications.ts';
import { clientOf, type AngelcamResolvers } from './context.ts';

export const notificationResolvers = {
  Query: {
    angelcamWebhookStatus: async (_, { accountId }, context) => {
      const problem = await context.connection(accountId).registration.problem();
      return { isRegistered: problem === null, problem };
    },
    angelcamNotificationMethods: async (_, args, context) =>
      (await listMethods(clientOf(context, args))).map((method) =>
        toMethod(args.accountId, method),
      ),
    angelcamNotificationRules: async (_, args, context) =>
      (await listRules(clientOf(context, args))).map((rule) => toRule(args.accountId, rule)),
  },

  Mutation: {
    angelcamSaveNotificationMethod: (_, args, context) =>
      saveNotificationMethod(clientOf(context, args), args.input, args.id),
    angelcamSaveNotificationRule: (_, args, context) =>
      saveNotificationRule(clientOf(context, args), args.input, args.id),
  },
} satisfies AngelcamResolvers;
