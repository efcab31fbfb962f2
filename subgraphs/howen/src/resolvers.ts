import { isGeofenceEvent } from '@sightline/vendor';
import { readFeed } from './live/kept-state.ts';
import { explainDetails } from './mapping/alarm-parameters.ts';
import { adminMutations } from './resolvers/admin.ts';
import type { HowenResolvers } from './resolvers/context.ts';
import { deviceResolvers } from './resolvers/device.ts';
import { pageQueries } from './resolvers/pages.ts';
import { taskMutations } from './resolvers/tasks.ts';
import { isFields } from './wire/fields.ts';

export const resolvers: Partial<HowenResolvers> = {
  HowenDevice: deviceResolvers,
  HowenEvent: {
    parameters: (event) =>
      isFields(event.details) && !isGeofenceEvent(event)
        ? explainDetails(event.sourceType, event.details)
        : [],
  },
  Query: {
    howenFeed: (_, { accountId }, context) => readFeed(context.connection(accountId).services),
    ...pageQueries,
  },
  Mutation: { ...taskMutations, ...adminMutations },
};
