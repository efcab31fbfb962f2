import type { VendorDefinition } from '@sightline/core';
import { basicCredentials } from './client.ts';
import { accountSchema, type ZenitelConfig } from './config.ts';
import { connect, type ZenitelConnection } from './connection.ts';
import { resolvers } from './resolvers.ts';

export const vendor: VendorDefinition<ZenitelConfig, ZenitelConnection> = {
  name: 'zenitel',
  title: 'Zenitel',
  accountSchema,
  secretsOf: (config) => [config.password, basicCredentials(config)],
  budgetOf: ({ requestGapMs }) => ({ gapMs: requestGapMs }),
  connect,
  resolvers,
};
