import { createHmac } from 'node:crypto';
import { SCOPES } from '@sightline/base';
import {
  errors,
  type ClientMetadata,
  type Configuration,
  type KoaContextWithOIDC,
  type ResourceServer,
} from 'oidc-provider';
import type { CallerRegistry } from '../auth/caller-registry.ts';
import { LONGEST_SIGN_IN_DAYS, type AuthConfig, type ClientConfig } from '../auth/config.ts';
import { AUDIENCE, type AuthServer } from '../auth/own-tokens.ts';
import { revocationListId } from '../auth/revocations.ts';
import { SIGNING_ALGORITHM, type KeyRing } from '../auth/signing-keys.ts';
import type { AllowedOrigins } from '../http/origins.ts';
import { RedisAdapter } from './adapter.ts';
import { errorPage, PAGE_HEADERS } from './pages.ts';

/** The resource indicator of the API. It is the default, so no client needs to name it. */
export const RESOURCE = 'urn:sightline:api';
export const SIGN_IN_PATH = '/oauth/sign-in/';
export const OPENID_SCOPES = ['openid', 'offline_access'];

const DAY_SECONDS = 86_400;
const CODE_SECONDS = 60;
/** For the login and consent pages together. */
const SIGN_IN_PAGES_SECONDS = 600;

function metadataOf({ id, secret, redirectUris, scopes }: ClientConfig): ClientMetadata {
  const hasUsers = redirectUris.length > 0;
  return {
    client_id: id,
    client_secret: secret,
    // The provider takes a secret by Basic or in the form alike.
    token_endpoint_auth_method: secret ? 'client_secret_basic' : 'none',
    grant_types: [
      ...(secret ? ['client_credentials'] : []),
      ...(hasUsers ? ['authorization_code', 'refresh_token'] : []),
    ],
    response_types: hasUsers ? ['code'] : [],
    redirect_uris: redirectUris,
    scope: [...OPENID_SCOPES, ...scopes].join(' '),
  };
}

/** A request that names no scope but OpenID's gets all the client's. The provider has no hook for that. */
function fillInScopes({ oidc: { params, route } }: KoaContextWithOIDC, scopes: string[]): void {
  if (!params || (route !== 'authorization' && params.grant_type !== 'client_credentials')) return;
  const asked = typeof params.scope === 'string' ? params.scope.split(' ') : [];
  if (asked.every((scope) => OPENID_SCOPES.includes(scope))) {
    params.scope = [...asked, ...scopes].join(' ');
  }
}

function featuresFor(callers: CallerRegistry): Configuration['features'] {
  const off = { enabled: false };
  return {
    clientCredentials: { enabled: true },
    revocation: {
      enabled: true,
      allowedPolicy: (_, client, token) => token.clientId === client.clientId,
    },
    resourceIndicators: {
      defaultResource: () => RESOURCE,
      useGrantedResource: () => true,
      getResourceServerInfo(context, resource, { clientId }): ResourceServer {
        if (resource !== RESOURCE) throw new errors.InvalidTarget(`the resource is ${RESOURCE}`);
        const scopes = callers.clients.get(clientId)?.scopes ?? [];
        fillInScopes(context, scopes);
        return { audience: AUDIENCE, scope: scopes.join(' '), accessTokenFormat: 'jwt' };
      },
    },
    devInteractions: off,
    dPoP: off,
    pushedAuthorizationRequests: off,
    rpInitiatedLogout: off,
    userinfo: off,
  };
}

export function configurationFor(
  authServer: AuthServer,
  auth: AuthConfig,
  { ring, basePath, origins }: { ring: KeyRing; basePath: string; origins: AllowedOrigins },
): Configuration {
  const { platform, callers } = authServer;
  return {
    adapter: (model) => new RedisAdapter(authServer, model),
    clients: [...callers.clients.values()].map(metadataOf),
    clientAuthMethods: ['client_secret_basic', 'client_secret_post', 'none'],
    responseTypes: ['code'],
    scopes: [...OPENID_SCOPES, ...SCOPES],
    features: featuresFor(callers),
    jwks: { keys: ring.privateKeys },
    enabledJWA: { idTokenSigningAlgValues: [SIGNING_ALGORITHM] },
    cookies: {
      keys: platform.settings.secrets.map((secret) =>
        createHmac('sha256', secret).update('oauth cookies').digest('hex'),
      ),
    },
    routes: {
      authorization: '/oauth/authorize',
      token: '/oauth/token',
      revocation: '/oauth/revoke',
      jwks: '/oauth/jwks',
      end_session: '/oauth/sign-out',
    },
    interactions: { url: (_, { uid }) => basePath + SIGN_IN_PATH + uid },
    ttl: {
      AccessToken: auth.accessTokenSeconds,
      ClientCredentials: auth.accessTokenSeconds,
      IdToken: auth.accessTokenSeconds,
      RefreshToken: Math.ceil(auth.refreshTokenDays * DAY_SECONDS),
      Grant: LONGEST_SIGN_IN_DAYS * DAY_SECONDS,
      AuthorizationCode: CODE_SECONDS,
      Interaction: SIGN_IN_PAGES_SECONDS,
      // The adapter keeps no session.
      Session: 1,
    },
    expiresWithSession: () => false,
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    findAccount: (_, name) =>
      callers.users.has(name) ? { accountId: name, claims: () => ({ sub: name }) } : undefined,
    extraTokenClaims: async (_, token) => ({
      revocations: await revocationListId(platform),
      ...(token.kind === 'AccessToken' && {
        grant: token.grantId,
        stamp: callers.passwordStampOf(token.accountId),
      }),
    }),
    clientBasedCORS: (_, origin, { redirectUris = [] }) =>
      origins.has(origin) || redirectUris.some((uri) => new URL(uri).origin === origin),
    renderError(context, { error, error_description }) {
      context.set(PAGE_HEADERS);
      context.body = errorPage(`The request was refused: ${error_description ?? error}.`);
    },
  };
}
