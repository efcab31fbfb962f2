import type { VendorDefinition } from '@sightline/vendor';
import { accountSchema, type TongjiAiConfig } from './config.ts';
import { connect } from './connection.ts';
import { resolvers } from './resolvers.ts';

const EXAMPLE = `
socketUrl: https://signal.example.com
tokenUrl: https://api.example.com/token
presignUrl: https://api.example.com/getPresignedUrl
username: api
password: \${TONGJIAI_PASSWORD}
timeZone: Asia/Shanghai # of the clip names
devices: [{ id: tj01, name: Helmet 1 }]`;

export const vendor: VendorDefinition<TongjiAiConfig> = {
  name: 'tongjiai',
  title: 'TongjiAI',
  accountSchema,
  example: EXAMPLE,
  identityOf: ({ socketUrl, username }) => ({ serverUrl: socketUrl, user: username }),
  secretsOf: ({ password }) => [password],
  budgetOf: ({ requestGapMs, tokenUrl, username }) => ({
    gapMs: requestGapMs,
    user: [tokenUrl, username],
  }),
  connect,
  resolvers,
};
