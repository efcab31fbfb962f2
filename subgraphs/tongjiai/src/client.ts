import {
  MINUTE_MS,
  quoted,
  retryAfterMs,
  SECOND_MS,
  type AccountServices,
  type Instant,
  type Login,
  type VendorRequest,
} from '@sightline/core';
import type { TongjiAiConfig } from './config.ts';
import { outcome, presignReply, tokenReply } from './wire.ts';

interface Token {
  value: string;
  obtainedAt: Instant;
}

type Answer = { success: true; body: unknown } | { success: false; reason: string };

// The manual gives tokens no lifetime. Renewing them is how a revoked password gets noticed.
const TOKEN_KEPT_MS = 30 * MINUTE_MS;
const DEFAULT_PAUSE_MS = 30 * SECOND_MS;

/** The token API and the API that gives a clip's download link. */
export class ClipApi {
  readonly #config: TongjiAiConfig;
  readonly #services: AccountServices;
  readonly #login: Login<Token>;

  constructor(config: TongjiAiConfig, services: AccountServices) {
    const { tokenUrl, username, password } = config;
    this.#config = config;
    this.#services = services;
    this.#login = services.login<Token>({
      // With the password in it, a wrong one cannot hide behind a stored token.
      identity: [tokenUrl, username, password],
      credentials: password,
      obtain: () => this.#logIn(),
      // Assumed: the manual names nothing that ends a token.
      secondLogin: 'harmless',
      isExpired: ({ obtainedAt }) => services.clock.now() - obtainedAt >= TOKEN_KEPT_MS,
      secretsOf: ({ value }) => [value],
    });
  }

  /** Asks the vendor only when no token is stored. */
  async ensureLogin(): Promise<void> {
    await this.#login.token();
  }

  async presign(device: string, recFile: string): Promise<string> {
    const operation = 'clip link';
    // Nothing documented tells a stale token from another failure, so each gets one new token.
    const answer = await this.#login.use(
      ({ value }) =>
        this.#post({
          operation,
          url: this.#config.presignUrl,
          headers: { token: value },
          json: { device, recFile },
        }),
      ({ success }) => !success,
    );
    if (answer.success) {
      return this.#services.wire.reply(presignReply, answer.body, operation).presignedUrl;
    }
    throw this.#services.error(
      'VENDOR_REFUSED',
      `TongjiAI gave no link for clip ${quoted(recFile)} (${answer.reason}). Check that the clip still exists.`,
    );
  }

  async #logIn(): Promise<Token> {
    const { tokenUrl, username, password } = this.#config;
    const { wire, clock } = this.#services;
    const operation = 'login';
    const answer = await this.#post({
      operation,
      url: tokenUrl,
      json: { name: username, password },
    });
    if (answer.success) {
      return {
        value: wire.reply(tokenReply, answer.body, operation).token,
        obtainedAt: clock.now(),
      };
    }
    throw this.#services.error(
      'VENDOR_LOGIN_FAILED',
      `TongjiAI refused the login (${answer.reason}). Check the account's \`username\` and \`password\`.`,
    );
  }

  async #post(request: VendorRequest): Promise<Answer> {
    const { http, budget, wire, secrets } = this.#services;
    const reply = await http.request({ ...request, method: 'POST', readOnly: true });
    if (reply.status === 429) throw await budget.pause(retryAfterMs(reply) ?? DEFAULT_PAUSE_MS);
    if (reply.status === 401 || reply.status === 403) {
      return { success: false, reason: `HTTP ${reply.status}` };
    }
    const body = reply.json();
    const { success, message } = wire.reply(outcome, body, request.operation);
    if (success) return { success, body };
    return { success, reason: message ? quoted(secrets.redact(message)) : 'no reason given' };
  }
}
