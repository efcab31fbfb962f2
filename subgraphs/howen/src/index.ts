import type { VendorDefinition } from '@sightline/core';
import { md5 } from './client.ts';
import { accountSchema, type HowenConfig } from './config.ts';
import { connect, type HowenConnection } from './connection.ts';
import { EVENT_CODES } from './mapping/alarm-codes.ts';
import { resolvers } from './resolvers/index.ts';

export const vendor: VendorDefinition<HowenConfig, HowenConnection> = {
  name: 'howen',
  title: 'Howen',
  accountSchema,
  // The MD5 is all that a login needs.
  secretsOf: ({ password }) => [password, md5(password)],
  budgetOf: ({ requestGapMs }) => ({ gapMs: requestGapMs }),
  connect,
  resolvers,
  eventCodes: EVENT_CODES,
};
