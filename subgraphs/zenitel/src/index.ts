import { urlOf } from '@sightline/base';
import type { VendorDefinition } from '@sightline/vendor';
import { basicCredentials } from './client/login.ts';
import { accountSchema, type ZenitelConfig } from './config.ts';
import { connect, type ZenitelConnection } from './connection.ts';
import { resolvers } from './resolvers.ts';

const EXAMPLE = `
host: recorder.example.com
mjpegPort: 8080
rtspPort: 554
username: viewer
password: \${ZENITEL_PASSWORD}
timeZone: Europe/Oslo
devices: # or the path of a CSV file with these columns
  - { id: 3f2504e0-4f89-41d3-9a0c-0305e82c3301, name: Main gate, protocol: rtsp }`;

export const vendor: VendorDefinition<ZenitelConfig, ZenitelConnection> = {
  name: 'zenitel',
  title: 'Zenitel',
  accountSchema,
  example: EXAMPLE,
  identityOf: ({ host, ports, username }) => ({
    serverUrl: urlOf({ host, port: ports.mjpeg ?? ports.rtsp ?? 0 }),
    otherUrls: ports.rtsp ? [urlOf({ host, port: ports.rtsp })] : [],
    user: username,
  }),
  secretsOf: (config) => [config.password, basicCredentials(config)],
  budgetOf: ({ requestGapMs, host, username }) => ({
    gapMs: requestGapMs,
    user: [host.toLowerCase(), username],
  }),
  connect,
  resolvers,
};
