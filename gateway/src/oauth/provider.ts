import { createHash, timingSafeEqual } from 'node:crypto';
import { hasCode } from '@sightline/base';
import { errors, Provider, type Configuration, type KoaContextWithOIDC } from 'oidc-provider';
import { readClaims, type AuthServer } from '../auth/own-tokens.ts';
import { revoke } from '../auth/revocations.ts';
import { isLoopbackPage } from '../http/origins.ts';
import { RequestError } from '../http/request-error.ts';
import type { LoginAttempts } from '../limits/login-attempts.ts';

function isSameSecret(given: string, expected: string): boolean {
  const hash = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(hash(given), hash(expected));
}

function limitSecretGuesses(provider: Provider, attempts: LoginAttempts): void {
  provider.Client.prototype.compareClientSecret = async function (given) {
    const context = Provider.ctx;
    const isRight = this.clientSecret !== undefined && isSameSecret(given, this.clientSecret);
    try {
      return await attempts.trySecret(this.clientId, context?.ip ?? '', isRight);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      context?.set('retry-after', String(error.details.retryAfterSeconds));
      const refused = new errors.TemporarilyUnavailable(error.message);
      throw Object.assign(refused, { status: error.status, statusCode: error.status });
    }
  };
}

/** A development server takes whichever port is free. The provider allows for that only in native apps. */
export function allowAnyLoopbackPort(provider: Provider): void {
  provider.Client.prototype.redirectUriAllowed = function (uri) {
    const forms = [uri];
    if (isLoopbackPage(uri)) forms.push(Object.assign(new URL(uri), { port: '' }).href);
    return forms.some((form) => this.redirectUris?.includes(form));
  };
}

function askToTryAgain(context: KoaContextWithOIDC, requestError: RequestError): void {
  context.status = requestError.status;
  context.set('retry-after', String(requestError.details.retryAfterSeconds));
  context.body = requestError.toOauthError();
}

/** The provider authenticates the client and then declines to revoke a JWT. This takes over from there. */
async function revokeAccessToken(
  authServer: AuthServer,
  context: KoaContextWithOIDC,
): Promise<void> {
  const { params, client } = context.oidc;
  try {
    const { jti, client_id } = await readClaims(authServer, String(params?.token));
    if (client_id === client?.clientId) await revoke(authServer.platform, jti);
  } catch (error) {
    // By RFC 7009, a token that is not valid counts as revoked.
    const requestError = RequestError.from(error);
    if (requestError.code === 'STORE_UNAVAILABLE') return askToTryAgain(context, requestError);
  }
  context.status = 200;
  context.body = '';
}

export function createProvider(
  authServer: AuthServer,
  configuration: Configuration,
  attempts: LoginAttempts,
): Provider {
  const { settings, logger } = authServer.platform;
  const provider = new Provider(settings.publicUrl, configuration);
  // The gateway sets the forwarding headers itself.
  provider.proxy = true;
  limitSecretGuesses(provider, attempts);

  const revokingJwt = new WeakSet<object>();
  provider.on('revocation.error', (context, error) => {
    if (error.error === 'unsupported_token_type') revokingJwt.add(context);
  });
  provider.use(async (context, next) => {
    await next();
    if (revokingJwt.has(context)) {
      await revokeAccessToken(authServer, context as KoaContextWithOIDC);
    }
  });

  provider.on('server_error', (context, error) => {
    logger.error({ error }, 'An OAuth request failed');
    if (hasCode(error, 'STORE_UNAVAILABLE') && context.status === 500) context.status = 503;
  });
  // Koa's default handler would print to the console.
  provider.onerror = (error) => logger.warn({ error }, 'An OAuth request failed');
  return provider;
}
