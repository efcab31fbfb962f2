import { MINUTE_MS, type Instant } from '@sightline/base';
import type { AccountServices, Login } from '@sightline/vendor';
import type { TongjiAiConfig } from '../config.ts';
import { tokenReply } from '../wire.ts';
import { post } from './post.ts';

export interface Token {
  value: string;
  obtainedAt: Instant;
}

// The manual gives tokens no lifetime. Renewing them is how a revoked password gets noticed.
const TOKEN_KEPT_MS = 30 * MINUTE_MS;

/** Says how to get a token. Core stores it, and shares it between callers and replicas. */
export function createLogin(config: TongjiAiConfig, services: AccountServices): Login<Token> {
  const { tokenUrl, username, password } = config;
  const { wire, clock } = services;

  async function obtain(): Promise<Token> {
    const operation = 'login';
    const json = { name: username, password };
    const answer = await post(services, { operation, url: tokenUrl, json });
    if (!answer.success) {
      throw services.error(
        'VENDOR_LOGIN_FAILED',
        `TongjiAI refused the login (${answer.reason}). Check the account's \`username\` and \`password\`.`,
      );
    }
    const { token } = wire.reply(tokenReply, answer.body, operation);
    return { value: token, obtainedAt: clock.now() };
  }

  return services.login<Token>({
    // The password is part of the identity, so that a stored token does not mask a wrong one.
    identity: [tokenUrl, username, password],
    credentials: password,
    obtain,
    // Assumed: the manual names nothing that ends a token.
    secondLogin: 'harmless',
    isExpired: ({ obtainedAt }) => clock.now() - obtainedAt >= TOKEN_KEPT_MS,
    secretsOf: ({ value }) => [value],
  });
}
