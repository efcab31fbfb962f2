import type { VendorDefinition } from '@sightline/vendor';
import { md5 } from './client/login.ts';
import { accountSchema, type HowenConfig } from './config.ts';
import { connect, type HowenConnection } from './connection.ts';
import { EVENT_CODES } from './mapping/event-codes.ts';
import { resolvers } from './resolvers.ts';

const EXAMPLE = `
baseUrl: http://vss.example.com:9966
username: api
password: \${HOWEN_PASSWORD}
timeZone: Asia/Shanghai # of the server, whose times carry no offset`;

export const vendor: VendorDefinition<HowenConfig, HowenConnection> = {
  name: 'howen',
  title: 'Howen',
  accountSchema,
  example: EXAMPLE,
  identityOf: ({ baseUrl, username }) => ({ serverUrl: baseUrl, user: username }),
  // The MD5 is all that a login needs.
  secretsOf: ({ password }) => [password, md5(password)],
  budgetOf: ({ baseUrl, username, requestGapMs }) => ({
    gapMs: requestGapMs,
    user: ['howen', new URL(baseUrl).host, username],
  }),
  connect,
  resolvers,
  eventCodes: EVENT_CODES,
};
