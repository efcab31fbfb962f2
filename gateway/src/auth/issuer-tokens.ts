import { fetchOutside, normalizeGroups, SCOPES, SECOND_MS, type Caller } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import {
  createRemoteJWKSet,
  customFetch,
  errors,
  jwtVerify,
  type JWTPayload,
  type JWTVerifyGetKey,
} from 'jose';
import { z } from 'zod';
import { RequestError } from '../http/request-error.ts';
import { isSafeForKeys, type IssuerConfig } from './config.ts';
import { invalidToken, asTokenError, type ReadToken } from './verified-token.ts';

const TIMEOUT_MS = 5000;
const RETRY_SECONDS = 5;
/** Allows for an `nbf` from a fast clock. `TokenVerifier` still enforces `exp` exactly. */
const CLOCK_TOLERANCE_SECONDS = 30;
const ALGORITHMS = 'RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 ES512 EdDSA Ed25519'.split(' ');

const discoverySchema = z.object({
  issuer: z.string(),
  jwks_uri: z.string().refine(isSafeForKeys, 'must start with https://'),
});

async function discover(url: string): Promise<JWTVerifyGetKey> {
  const response = await fetchOutside(`${url}/.well-known/openid-configuration`, {
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok) throw new Error(`Discovery answered with the status ${response.status}.`);
  const { issuer, jwks_uri } = discoverySchema.parse(await response.json());
  if (issuer !== url && issuer !== `${url}/`) {
    throw new Error(`The provider calls itself ${issuer}. Set auth.issuer.url to that.`);
  }
  return createRemoteJWKSet(new URL(jwks_uri), {
    timeoutDuration: TIMEOUT_MS,
    [customFetch]: fetchOutside,
  });
}

function isTokensFault(error: unknown): boolean {
  return (
    error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys
  );
}

function issuerUnavailable(): RequestError {
  const message = 'The OpenID provider cannot be reached, so the token cannot be checked.';
  return new RequestError(503, 'ISSUER_UNAVAILABLE', message, { retryAfterSeconds: RETRY_SECONDS });
}

/** Runs discovery at the first token, so that Sightline can start while the provider is down. */
function keysOf({ clock, logger }: Platform, url: string): JWTVerifyGetKey {
  let discovery: Promise<JWTVerifyGetKey> | undefined;
  let retryAtMs = 0;
  return async (header, token) => {
    if (clock.now() < retryAtMs) throw issuerUnavailable();
    try {
      discovery ??= discover(url);
      const findKey = await discovery;
      return await findKey(header, token);
    } catch (error) {
      if (isTokensFault(error)) throw error;
      discovery = undefined;
      retryAtMs = clock.now() + RETRY_SECONDS * SECOND_MS;
      logger.error({ error }, 'Could not read the keys of auth.issuer');
      throw issuerUnavailable();
    }
  };
}

function valueAt(payload: JWTPayload, path: string[]): unknown {
  let value: unknown = payload;
  for (const key of path) {
    value = typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
  }
  return value;
}

/** Reads a claim that is an array or space-separated. Its name may hold dots, as a URL does. */
function listIn(payload: JWTPayload, claim: string, { hasSpaces = false } = {}): unknown[] {
  const value = payload[claim] ?? valueAt(payload, claim.split('.'));
  if (typeof value === 'string') return hasSpaces ? [value] : value.split(' ');
  return Array.isArray(value) ? value : [];
}

function callerOf(platform: Platform, issuer: IssuerConfig, payload: JWTPayload): Caller {
  if (typeof payload.sub !== 'string') throw invalidToken('The token names no subject.');
  const scopes = listIn(payload, issuer.scopesClaim);
  const accounts = issuer.accountsClaim ? listIn(payload, issuer.accountsClaim) : ['*'];
  // Some providers send a list of one as a string, and "North depot" must not grant "North".
  const groups = issuer.groupsClaim
    ? listIn(payload, issuer.groupsClaim, { hasSpaces: true })
    : ['*'];
  return {
    // The prefix keeps a provider's subject from colliding with a caller id of Sightline's.
    id: `oidc:${payload.sub}`,
    scopes: SCOPES.filter((scope) => scopes.includes(issuer.scopePrefix + scope)),
    accountIds: accounts.includes('*')
      ? null
      : [...platform.accounts.keys()].filter((id) => accounts.includes(id)),
    groups: groups.includes('*')
      ? null
      : normalizeGroups(groups.filter((name) => typeof name === 'string')),
  };
}

/** Reads the JWTs of an existing OpenID provider. */
export function issuerTokens(platform: Platform, issuer: IssuerConfig): ReadToken {
  const findKey = keysOf(platform, issuer.url);
  return async (token) => {
    try {
      const { payload } = await jwtVerify<{ exp: number }>(token, findKey, {
        algorithms: ALGORITHMS,
        issuer: [issuer.url, `${issuer.url}/`],
        audience: issuer.audience,
        requiredClaims: ['exp'],
        clockTolerance: CLOCK_TOLERANCE_SECONDS,
        currentDate: new Date(platform.clock.now()),
      });
      const caller = callerOf(platform, issuer, payload);
      return { caller, expiresAtMs: payload.exp * SECOND_MS, revocableBy: [] };
    } catch (error) {
      throw asTokenError(error);
    }
  };
}
