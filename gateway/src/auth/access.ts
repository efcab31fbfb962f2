import type { IncomingMessage, ServerResponse } from 'node:http';
import { SCOPES } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import type { GatewaySettings } from '../settings.ts';
import { CallerRegistry } from './caller-registry.ts';
import { CONSOLE_CLIENT_ID, type AuthConfig, type IssuerConfig } from './config.ts';
import { issuerTokens } from './issuer-tokens.ts';
import { readOwnToken } from './own-tokens.ts';
import { SigningKeys } from './signing-keys.ts';
import { TokenVerifier } from './token-verifier.ts';
import { missingToken } from './verified-token.ts';

/** What /auth.json tells the console. */
interface SignIn {
  issuer: string;
  /** Null when nobody can sign in to the console. */
  clientId: string | null;
  scope: string;
  /** For a provider that wants it in the authorization request. */
  audience?: string;
}

/** Verifies callers when authentication is on. */
export interface Access {
  verifier: TokenVerifier;
  signIn: SignIn;
  /** Sightline's own authorization server. */
  handleOauth?: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
}

export function bearerToken(authorization: unknown): string {
  const token = typeof authorization === 'string' && /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (!token) throw missingToken();
  return token;
}

function trustIssuer(platform: Platform, issuer: IssuerConfig): Access {
  const scopes = SCOPES.map((scope) => issuer.scopePrefix + scope);
  return {
    verifier: new TokenVerifier(platform, issuerTokens(platform, issuer)),
    signIn: {
      issuer: issuer.url,
      clientId: issuer.consoleClientId ?? null,
      scope: ['openid', 'offline_access', ...scopes].join(' '),
      audience: issuer.audience,
    },
  };
}

async function issueOwnTokens(
  platform: Platform,
  auth: AuthConfig,
  settings: GatewaySettings,
): Promise<Access> {
  for (const { secret } of auth.clients) if (secret) platform.secrets.addConfigured(secret);
  for (const { passwordHash } of auth.users) platform.secrets.addConfigured(passwordHash);

  const { publicUrl } = platform.settings;
  const callers = new CallerRegistry(auth, publicUrl);
  const authServer = { platform, callers, keys: new SigningKeys(platform) };
  // oidc-provider is large, so only a server that issues tokens loads it.
  const [{ createOauthServer }] = await Promise.all([
    import('../oauth/server.ts'),
    authServer.keys.current(),
  ]);
  const consoleClient = callers.clients.get(CONSOLE_CLIENT_ID);
  return {
    verifier: new TokenVerifier(platform, (token) => readOwnToken(authServer, token)),
    signIn: {
      issuer: publicUrl,
      clientId: consoleClient?.id ?? null,
      scope: ['openid', ...(consoleClient?.scopes ?? [])].join(' '),
    },
    handleOauth: createOauthServer(authServer, auth, settings),
  };
}

/** Undefined under `auth: none`. */
export async function createAccess(
  platform: Platform,
  settings: GatewaySettings,
): Promise<Access | undefined> {
  const { auth } = settings;
  if (auth === 'none') return undefined;
  return auth.issuer
    ? trustIssuer(platform, auth.issuer)
    : issueOwnTokens(platform, auth, settings);
}
