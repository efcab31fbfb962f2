import type { IncomingMessage, ServerResponse } from 'node:http';
import { ANONYMOUS, type Caller } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { bearerToken, type Access } from '../auth/access.ts';
import { insufficientScope, type VerifiedToken } from '../auth/verified-token.ts';
import { ConcurrencyLimit } from '../limits/concurrency-limit.ts';
import { RequestRate } from '../limits/request-rate.ts';
import type { GatewaySettings } from '../settings.ts';
import { checkIsLocal, EXPIRY_HEADER, AllowedOrigins } from './origins.ts';
import { RequestError } from './request-error.ts';

/** An open operation keeps its text and variables, so a large one counts as several. */
const CHARACTERS_PER_OPERATION = 10_000;

/** Who is behind an HTTP request. */
export interface Session {
  caller: Caller;
  /** Undefined under `auth: none`. */
  token?: { text: string; verified: VerifiedToken };
}

function weightOf(operation: object): number {
  try {
    return Math.ceil(JSON.stringify(operation).length / CHARACTERS_PER_OPERATION);
  } catch {
    throw new RequestError(
      400,
      'BAD_USER_INPUT',
      'The operation is nested too deeply (limits.depth).',
    );
  }
}

/** Checks the host, token and limits of HTTP and WebSocket requests. Failures throw a `RequestError`. */
export class RequestGuard {
  readonly settings: GatewaySettings;
  /** Undefined under `auth: none`. */
  readonly access: Access | undefined;
  readonly origins: AllowedOrigins;
  readonly #rate: RequestRate;
  readonly #connections: ConcurrencyLimit;
  readonly #operations: ConcurrencyLimit;
  readonly #expiryTexts = new WeakMap<VerifiedToken, string>();

  constructor(platform: Platform, settings: GatewaySettings, access: Access | undefined) {
    this.settings = settings;
    this.access = access;
    const own = access ? [new URL(platform.settings.publicUrl).origin] : [];
    this.origins = new AllowedOrigins([...own, ...settings.origins], settings.loopbackOrigins);
    this.#rate = new RequestRate(platform, {
      name: 'requestsPerMinute',
      perMinute: settings.limits.requestsPerMinute,
    });
    const { socketsPerCaller, subscriptionsPerCaller } = settings.limits;
    this.#connections = new ConcurrencyLimit(
      socketsPerCaller,
      `You may have ${socketsPerCaller} sockets and event streams open (limits.socketsPerCaller).`,
    );
    this.#operations = new ConcurrencyLimit(
      subscriptionsPerCaller,
      `You may have ${subscriptionsPerCaller} operations open (limits.subscriptionsPerCaller). End one first.`,
    );
  }

  checkHost(request: IncomingMessage): void {
    if (!this.access) checkIsLocal(request);
  }

  /** Counts one operation. */
  count(caller: Caller): Promise<void> {
    return this.#rate.take(caller.id);
  }

  /** Counts a WebSocket or an event stream, until the returned function is called. */
  takeConnection(caller: Caller): () => void {
    return this.#connections.take(caller.id);
  }

  /** Counts an operation on one of those, until the returned function is called. */
  takeOperation(caller: Caller, operation: object): () => void {
    return this.#operations.take(caller.id, weightOf(operation));
  }

  async admit(request: IncomingMessage, response: ServerResponse): Promise<Session> {
    if (!this.access) return { caller: ANONYMOUS };
    const text = bearerToken(request.headers.authorization);
    const verified = await this.access.verifier.check(text);
    response.setHeader(EXPIRY_HEADER, this.#expiryText(verified));
    await this.count(verified.caller);
    return { caller: verified.caller, token: { text, verified } };
  }

  /** Metrics name every account, so the caller must be allowed to see them all. */
  async admitToMetrics(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { auth } = this.settings;
    if (auth === 'none' || auth.publicMetrics) return;
    const { scopes, accountIds, groups } = (await this.admit(request, response)).caller;
    if (!scopes.includes('read') || accountIds !== null || groups !== null) {
      throw insufficientScope('/metrics needs the `read` scope for all accounts and devices.');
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
