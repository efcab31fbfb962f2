import { accountResolvers } from './account.ts';
import { actionMutations } from './actions.ts';
import { cameraMutations } from './cameras.ts';
import type { AngelcamResolvers } from './context.ts';
import { deviceFields, eventFields } from './fields.ts';
import { notificationResolvers } from './notifications.ts';
import { playbackResolvers } from './playback.ts';

export const resolvers: AngelcamResolvers = {
  AngelcamDevice: deviceFields,
  AngelcamEvent: eventFields,
  Query: { ...accountResolvers.Query, ...notificationResolvers.Query, ...playbackResolvers.Query },
  Mutation: {
    ...accountResolvers.Mutation,
    ...notificationResolvers.Mutation,
    ...playbackResolvers.Mutation,
    ...actionMutations,
    ...cameraMutations,
  },
  Subscription: playbackResolvers.Subscription,
};
