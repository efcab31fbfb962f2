import type { VendorDefinition } from '@sightline/vendor';
import { budgetOf } from './client/quota.ts';
import { accountSchema, type AngelcamConfig } from './config.ts';
import { connect, type AngelcamConnection } from './connection.ts';
import { EVENT_CODES } from './mapping/event-codes.ts';
import { resolvers } from './resolvers.ts';

const EXAMPLE = `
personalAccessToken: \${ANGELCAM_TOKEN}`;

export const vendor: VendorDefinition<AngelcamConfig, AngelcamConnection> = {
  name: 'angelcam',
  title: 'Angelcam',
  accountSchema,
  example: EXAMPLE,
  identityOf: ({ baseUrl, spaceId }) => ({ serverUrl: baseUrl, user: spaceId }),
  secretsOf: ({ personalAccessToken, webhookSecret, oauth }) => [
    personalAccessToken,
    webhookSecret,
    oauth?.clientSecret,
    oauth?.refreshToken,
  ],
  budgetOf,
  connect,
  resolvers,
  eventCodes: EVENT_CODES,
};
