import { accountResolvers } from './resolvers/account.ts';
import { actionMutations } from './resolvers/actions.ts';
import { cameraMutations } from './resolvers/cameras.ts';
import type { AngelcamResolvers } from './resolvers/context.ts';
import { deviceFields, eventFields } from './resolvers/fields.ts';
import { notificationResolvers } from './resolvers/notifications.ts';
import { playbackResolvers } from './resolvers/playback.ts';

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
