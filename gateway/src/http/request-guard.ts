import type { IncomingMessage, ServerResponse } from 'node:http';
import { ANONYMOUS, type Caller } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { bearerToken, type Access } from '../auth/access.ts';
import { insufficientScope, type VerifiedToken } from '../auth/verified-token.ts';
import { RequestRate } from '../limits/request-rate.ts';
import type { GatewaySettings } from '../settings.ts';
import { checkIsLocal, EXPIRY_HEADER, AllowedOrigins } from './origins.ts';

/** Checks the host, token and rate of HTTP and WebSocket requests. Failures throw a `RequestError`. */
export class RequestGuard {
  readonly settings: GatewaySettings;
  /** Undefined under `auth: none`. */
  readonly access: Access | undefined;
  readonly origins: AllowedOrigins;
  readonly #rate: RequestRate;
  readonly #expiryTexts = new WeakMap<VerifiedToken, string>();

  constructor(platform: Platform, settings: GatewaySettings, access: Access | undefined) {
    this.settings = settings;
    this.access = access;
    const own = access ? [new URL(platform.settings.publicUrl).origin] : [];
    this.origins = new AllowedOrigins([...own, ...settings.origins]);
    this.#rate = new RequestRate(platform, {
      name: 'requestsPerMinute',
      perMinute: settings.limits.requestsPerMinute,
    });
  }

  checkHost(request: IncomingMessage): void {
    if (!this.access) checkIsLocal(request);
  }

  /** Counts one operation. */
  count(caller: Caller): Promise<void> {
    return this.#rate.take(caller.id);
  }

  async admit(request: IncomingMessage, response: ServerResponse): Promise<Caller> {
    if (!this.access) return ANONYMOUS;
    const verified = await this.access.verifier.check(bearerToken(request.headers.authorization));
    response.setHeader(EXPIRY_HEADER, this.#expiryText(verified));
    await this.count(verified.caller);
    return verified.caller;
  }

  /** Metrics name every account, so the caller must be allowed to see them all. */
  async admitToMetrics(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { auth } = this.settings;
    if (auth === 'none' || auth.publicMetrics) return;
    const { scopes, accountIds } = await this.admit(request, response);
    if (!scopes.includes('read') || accountIds !== null) {
      throw insufficientScope('/metrics needs the `read` scope for all accounts.');
    }
  }

  #expiryText(verified: VerifiedToken): string {
    let text = this.#expiryTexts.get(verified);
    if (text === undefined) {
      text = new Date(verified.expiresAtMs).toISOString().replace('.000Z', 'Z');
      this.#expiryTexts.set(verified, text);
    }
    return text;
  }
}
