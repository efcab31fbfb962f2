import { MINUTE_MS } from '@sightline/base';
import type { VendorDefinition } from '@sightline/vendor';
import { accountSchema, type VisionMaxConfig } from './config.ts';
import { connect, type VisionMaxConnection } from './connection.ts';
import { EVENT_CODES } from './mapping/event-codes.ts';
import { resolvers } from './resolvers.ts';

const EXAMPLE = `
apiKey: \${VISIONMAX_KEY}
email: api@example.com
password: \${VISIONMAX_PASSWORD}`;

export const vendor: VendorDefinition<VisionMaxConfig, VisionMaxConnection> = {
  name: 'visionmax',
  title: 'VisionMax',
  accountSchema,
  example: EXAMPLE,
  secretsOf: ({ apiKey, password }) => [apiKey, password],
  budgetOf: ({ requestsPerMinute: limit }) =>
    limit === undefined ? {} : { windows: [{ limit, windowMs: MINUTE_MS }] },
  connect,
  resolvers,
  eventCodes: EVENT_CODES,
};
