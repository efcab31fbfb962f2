import { randomBytes } from 'node:crypto';
import { hashPassword } from '@sightline/gateway';
import { fetchToken } from './api-client.ts';

const CLIENT_ID = 'demo-backend';
const APP_CLIENT_ID = 'demo-app';
/** Having no port, each stands for every port. */
const LOOPBACK_ORIGINS = ['http://localhost', 'http://127.0.0.1', 'http://[::1]'];
const REDIRECT_PATHS = ['/', '/callback'];

export interface DemoAuth {
  /** For `auth` in the configuration. */
  config: object;
  /** What a newcomer needs to try each flow. */
  describe(url: string): Promise<string>;
}

/** Two clients and two users, with credentials that are new at each start. */
export async function createDemoAuth(origins: string[]): Promise<DemoAuth> {
  const secret = randomBytes(16).toString('hex');
  const password = randomBytes(6).toString('hex');
  const passwordHash = await hashPassword(password);
  const scopes = ['read', 'write', 'admin'];
  const redirectUris = [...LOOPBACK_ORIGINS, ...origins].flatMap((origin) =>
    // Some libraries give the origin alone.
    ['', ...REDIRECT_PATHS].map((path) => origin.replace(/\/$/, '') + path),
  );
  return {
    config: {
      clients: [
        { id: CLIENT_ID, secret, scopes },
        { id: APP_CLIENT_ID, name: 'Your app', redirectUris, scopes },
      ],
      users: [
        { name: 'operator', passwordHash, scopes },
        { name: 'viewer', passwordHash, scopes: ['read'], accounts: ['depot'] },
      ],
    },
    describe: async (url) => `Authentication is on.

People sign in at ${url}/, which is the public client \`console\` (authorization code with PKCE).
Your own web app is the public client \`${APP_CLIENT_ID}\`. It may redirect to ${REDIRECT_PATHS.join(' or ')} on any port of localhost.

  Users            operator (everything), viewer (reads the account depot)
  Password         ${password}
  Discovery        ${url}/.well-known/openid-configuration

A program gets a token with its client credentials, and sends it with each request:

  curl ${url}/oauth/token -u ${CLIENT_ID}:${secret} -d grant_type=client_credentials
  curl ${url}/graphql -H "Authorization: Bearer $TOKEN" -H 'Content-Type: application/json' -d '{"query":"{ devices { totalCount } }"}'

GraphiQL and Sandbox ask for a token. This one lasts an hour:

  TOKEN=${await fetchToken(url, { id: CLIENT_ID, secret })}`,
  };
}
