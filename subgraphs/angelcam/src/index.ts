import type { VendorDefinition } from '@sightline/core';
import { accountSchema, type AngelcamConfig } from './config.ts';
import { connect, type AngelcamConnection } from './connection.ts';
import { EVENT_CODES } from './mapping/events.ts';
import { budgetOf } from './quota.ts';
import { resolvers } from './resolvers/index.ts';

const EXAMPLE = `
personalAccessToken: \${ANGELCAM_TOKEN}`;

export const vendor: VendorDefinition<AngelcamConfig, AngelcamConnection> = {
  name: 'angelcam',
  title: 'Angelcam',
  accountSchema,
  example: EXAMPLE,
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
