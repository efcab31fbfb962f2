import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { exportJWK, generateKeyPair } from 'jose';
import { Provider, type Configuration } from 'oidc-provider';
import { closing } from '../harness/cleanup.ts';

const CLIENT_ID = 'sightline-console';
const AUDIENCE = 'sightline';
const RESOURCE = `urn:${AUDIENCE}`;
const API_SCOPES = 'sightline:read sightline:write sightline:admin';

interface ProviderOptions {
  accessTokenSeconds: number;
  issuesRefreshTokens: boolean;
}

async function configure(consoleUrl: string, options: ProviderOptions): Promise<Configuration> {
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  return {
    clients: [
      {
        client_id: CLIENT_ID,
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [`${consoleUrl}/`],
      },
    ],
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: ['the-key-of-the-cookies'] },
    extraParams: ['audience'],
    features: {
      // Its own pages load a font from the internet.
      devInteractions: { enabled: false },
      revocation: { enabled: true, allowedPolicy: () => true },
      resourceIndicators: {
        enabled: true,
        // A console that does not name the audience gets no token for the API.
        defaultResource: ({ oidc }) => (oidc.params?.audience === AUDIENCE ? RESOURCE : undefined),
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({
          audience: AUDIENCE,
          scope: API_SCOPES,
          accessTokenFormat: 'jwt',
        }),
      },
    },
    clientBasedCORS: (_, origin) => origin === consoleUrl,
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    extraTokenClaims: () => ({ sightline_accounts: ['a'] }),
    issueRefreshToken: () => options.issuesRefreshTokens,
    renderError: (context, error) => void (context.body = error),
    ttl: {
      AccessToken: options.accessTokenSeconds,
      Grant: 600,
      IdToken: 600,
      Interaction: 600,
      RefreshToken: 600,
      Session: 600,
    },
  };
}

/** Stands in for the login and consent pages: the user is `ada`, and allows everything. */
async function admit(provider: Provider, request: IncomingMessage, response: ServerResponse) {
  const grant = new provider.Grant({ accountId: 'ada', clientId: CLIENT_ID });
  grant.addOIDCScope('openid');
  grant.addResourceScope(RESOURCE, API_SCOPES);
  await provider.interactionFinished(request, response, {
    login: { accountId: 'ada' },
    consent: { grantId: await grant.save() },
  });
}

/** An OpenID provider on loopback. Its tokens see the account `a`. */
export async function startProvider() {
  const server = await closing(createServer().listen(0, '127.0.0.1'));
  if (!server.listening) await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    /** For `auth.issuer`. */
    issuer: {
      url,
      audience: AUDIENCE,
      scopePrefix: 'sightline:',
      accountsClaim: 'sightline_accounts',
      consoleClientId: CLIENT_ID,
    },
    /** Begins to answer. Each side needs the other's address, so this comes after both listen. */
    serve: async (consoleUrl: string, options: ProviderOptions) => {
      const provider = new Provider(url, await configure(consoleUrl, options));
      const answer = provider.callback();
      server.on('request', (request, response) => {
        if (request.url?.startsWith('/interaction/')) void admit(provider, request, response);
        else void answer(request, response);
      });
    },
  };
}
