import type { IncomingMessage, ServerResponse } from 'node:http';
import { isLoopbackHost, send } from '@sightline/base';
import type { Provider } from 'oidc-provider';
import type { AuthConfig } from '../auth/config.ts';
import type { AuthServer } from '../auth/own-tokens.ts';
import type { KeyRing } from '../auth/signing-keys.ts';
import { addressOf, isAddressedToLoopback } from '../http/address.ts';
import { AllowedOrigins } from '../http/origins.ts';
import { RequestError } from '../http/request-error.ts';
import { LoginAttempts } from '../limits/login-attempts.ts';
import { RequestRate } from '../limits/request-rate.ts';
import type { GatewaySettings } from '../settings.ts';
import { configurationFor, SIGN_IN_PATH } from './configuration.ts';
import { allowAnyLoopbackPort, createProvider } from './provider.ts';
import { SignInPages } from './sign-in.ts';

interface ProviderInstance {
  provider: Provider;
  handle: ReturnType<Provider['callback']>;
}

/** Answers /oauth/... and the discovery documents. */
export function createOauthServer(
  authServer: AuthServer,
  auth: AuthConfig,
  { limits, origins: listed, loopbackOrigins, proxyHops }: GatewaySettings,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const { platform, keys } = authServer;
  const publicUrl = new URL(platform.settings.publicUrl);
  const basePath = publicUrl.pathname.replace(/\/$/, '');
  const origins = new AllowedOrigins(listed, loopbackOrigins);
  const attempts = new LoginAttempts(platform, limits.loginAttempts);
  const pages = new SignInPages(authServer, attempts);
  const rate = new RequestRate(platform, {
    name: 'oauthRequestsPerMinute',
    perMinute: limits.oauthRequestsPerMinute,
  });

  // A provider's keys are fixed, so a rotation makes a new one. All its state is in Redis.
  const instances = new WeakMap<KeyRing, ProviderInstance>();
  function instanceFor(ring: KeyRing): ProviderInstance {
    let instance = instances.get(ring);
    if (!instance) {
      const configuration = configurationFor(authServer, auth, { ring, basePath, origins });
      const provider = createProvider(authServer, configuration, attempts);
      if (loopbackOrigins) allowAnyLoopbackPort(provider);
      instance = { provider, handle: provider.callback() };
      instances.set(ring, instance);
    }
    return instance;
  }

  /** The provider builds its URLs from the request's headers, so they are set from `publicUrl`. */
  function setForwardingHeaders(request: IncomingMessage, address: string): void {
    // This machine has several names, and a browser's cookies stay with the one that it used.
    const isLocal = isLoopbackHost(publicUrl.hostname) && isAddressedToLoopback(request);
    const hostname = isLocal ? request.headers.host?.replace(/:\d+$/, '') : publicUrl.hostname;
    Object.assign(request, { baseUrl: basePath });
    Object.assign(request.headers, {
      'x-forwarded-host': publicUrl.port ? `${hostname}:${publicUrl.port}` : hostname,
      'x-forwarded-proto': publicUrl.protocol.slice(0, -1),
      'x-forwarded-for': address,
    });
  }

  return async (request, response) => {
    try {
      const address = addressOf(request, proxyHops);
      await rate.take(address);
      const { provider, handle } = instanceFor(await keys.current());
      setForwardingHeaders(request, address);
      if (request.url?.startsWith(SIGN_IN_PATH)) {
        await pages.answer({ provider, request, response, address });
      } else await handle(request, response);
    } catch (error) {
      const requestError = RequestError.from(error);
      send(response, requestError.status, requestError.toOauthError(), requestError.headers);
    }
  };
}
