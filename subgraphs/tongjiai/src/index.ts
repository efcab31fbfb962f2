import type { VendorDefinition } from '@sightline/core';
import { accountSchema, type Config } from './config.ts';
import { connect } from './connection.ts';
import { resolvers } from './resolvers.ts';

export const vendor: VendorDefinition<Config> = {
  name: 'tongjiai',
  title: 'TongjiAI',
  accountSchema,
  secretsOf: ({ password }) => [password],
  budgetOf: ({ requestGapMs }) => ({ gapMs: requestGapMs }),
  connect,
  resolvers,
};
