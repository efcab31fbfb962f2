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
  identityOf: ({ baseUrl, portal, email, fleetId }) => ({
    serverUrl: baseUrl,
    user: [portal, email.toLowerCase(), fleetId],
  }),
  secretsOf: ({ apiKey, password }) => [apiKey, password],
  budgetOf: ({ baseUrl, portal, email, requestsPerMinute: limit }) => ({
    windows: limit === undefined ? [] : [{ limit, windowMs: MINUTE_MS }],
    // Assumed: the vendor counts a user's calls together, whichever fleet they concern.
    user: [baseUrl, portal, email.toLowerCase()],
  }),
  connect,
  resolvers,
  eventCodes: EVENT_CODES,
};
