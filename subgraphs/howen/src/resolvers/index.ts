import { readFeed } from '../kept-state.ts';
import { explainDetails } from '../mapping/alarm-parameters.ts';
import { isFields } from '../wire/fields.ts';
import { adminMutations } from './admin.ts';
import type { HowenResolvers } from './context.ts';
import { deviceResolvers } from './device.ts';
import { pageQueries } from './pages.ts';
import { taskMutations } from './tasks.ts';

export const resolvers: Partial<HowenResolvers> = {
  HowenDevice: deviceResolvers,
  HowenEvent: {
    parameters: ({ sourceType, details }) =>
      isFields(details) ? explainDetails(sourceType, details) : [],
  },
  Query: {
    howenFeed: (_, { accountId }, context) => readFeed(context.connection(accountId).services),
    ...pageQueries,
  },
  Mutation: { ...taskMutations, ...adminMutations },
};
