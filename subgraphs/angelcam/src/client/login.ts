import {
  digest,
  hasCode,
  MINUTE_MS,
  parseJson,
  quoted,
  SECOND_MS,
  type Instant,
  type SightlineError,
  type VendorReply,
} from '@sightline/base';
import { type AccountServices, type Login } from '@sightline/vendor';
import { loginUrlOf, type OAuthConfig } from '../config.ts';
import { wireOAuthRefusal, wireToken } from '../wire.ts';
import { askedWaitMs, isSuccess } from './refusals.ts';

/** The OpenAPI file has passwords exchanged on the first and codes on the second; a guide the reverse. */
type Issuer = 'api' | 'sign-in site';

interface Token {
  accessToken: string;
  refreshToken: string;
  renewAt: Instant | null;
  issuer: Issuer;
  /** Names the `refreshToken` that the configuration held when this was issued. */
  seed: string;
}

const RENEW_AHEAD_MS = MINUTE_MS;
const HOW_TO_CONNECT =
  'Connect the account with `angelcamAuthorize` or `angelcamConnectWithPassword`, or configure a new `oauth.refreshToken`.';

function errorCodeOf({ text }: VendorReply): string | undefined {
  return wireOAuthRefusal.safeParse(parseJson(text)).data?.error;
}

/** Whether the host has no token endpoint, or none for this grant. It has then spent nothing. */
function isWrongHost(reply: VendorReply): boolean {
  const code = errorCodeOf(reply);
  return (
    !isSuccess(reply) &&
    (code === undefined || code === 'unsupported_grant_type' || code === 'unauthorized_client')
  );
}

/** The OAuth grants. Core's `Login` stores the token, and sees that one caller refreshes it. */
export class OAuth {
  readonly login: Login<Token>;
  readonly #config: OAuthConfig;
  readonly #services: AccountServices;
  readonly #loginUrl: string;
  readonly #tokenUrls: Record<Issuer, string>;
  readonly #seed: string;

  constructor(baseUrl: string, config: OAuthConfig, services: AccountServices) {
    this.#config = config;
    this.#services = services;
    this.#seed = digest(config.refreshToken ?? null);
    this.#loginUrl = loginUrlOf(baseUrl, config);
    const apiTokenUrl = config.tokenUrl ?? `${baseUrl}/oauth/token`;
    this.#tokenUrls = {
      api: `${apiTokenUrl}/`,
      'sign-in site': `${this.#loginUrl}/oauth/token/`,
    };
    this.login = services.login<Token>({
      identity: [baseUrl, config.clientId],
      credentials: [config.clientSecret, config.refreshToken, this.#tokenUrls],
      obtain: (previous) => this.#renew(previous),
      secondLogin: 'revokes',
      isExpired: ({ renewAt }) => renewAt !== null && renewAt <= services.clock.now(),
      secretsOf: ({ accessToken, refreshToken }) => [accessToken, refreshToken],
    });
  }

  authorizeUrl(redirectUri: string, state: string): string {
    const query = new URLSearchParams({
      response_type: 'code',
      client_id: this.#config.clientId,
      redirect_uri: redirectUri,
      scope: this.#config.scopes.join(' '),
      state,
    });
    return `${this.#loginUrl}/oauth/authorize/?${query.toString()}`;
  }

  connectWithCode(code: string, redirectUri: string): Promise<void> {
    const form = { grant_type: 'authorization_code', code, redirect_uri: redirectUri };
    const refused = 'Angelcam refused the code. Start again with `angelcamAuthorize`.';
    return this.login.replace(() => this.#grant('sign-in site', form, refused));
  }

  connectWithPassword(username: string, password: string): Promise<void> {
    const scope = this.#config.scopes.join(' ');
    const form = { grant_type: 'password', username, password, scope };
    const refused = 'Angelcam refused this user name and password.';
    return this.login.replace(() => this.#grant('api', form, refused));
  }

  /** The token is kept unless Angelcam confirms, so that a failure can be tried again. */
  revoke(): Promise<void> {
    return this.login.replace(async (token) => {
      if (!token) return null;
      const url = new URL('../token-revoke/', this.#tokenUrls[token.issuer]);
      const reply = await this.#post('token revocation', url, { token: token.refreshToken });
      if (!isSuccess(reply)) throw this.#refusal(reply);
      return null;
    });
  }

  async #renew(previous: Token | null): Promise<Token> {
    const { refreshToken: configured } = this.#config;
    if (previous) {
      try {
        return await this.#refresh(previous.issuer, previous.refreshToken);
      } catch (error) {
        const isVoid = hasCode(error, 'VENDOR_LOGIN_FAILED') && error.details.final;
        const hasNewSeed = configured !== undefined && previous.seed !== this.#seed;
        if (!isVoid || !hasNewSeed) throw error;
      }
    }
    if (configured) return this.#refresh('api', configured);
    const message = `There is no Angelcam token yet. ${HOW_TO_CONNECT}`;
    throw this.#services.error('VENDOR_LOGIN_FAILED', message, { final: true });
  }

  #refresh(issuer: Issuer, refreshToken: string): Promise<Token> {
    const form = { grant_type: 'refresh_token', refresh_token: refreshToken };
    return this.#grant(issuer, form, `The Angelcam refresh token is void. ${HOW_TO_CONNECT}`);
  }

  async #grant(expected: Issuer, form: Record<string, string>, refused: string): Promise<Token> {
    const { wire, clock } = this.#services;
    const other = expected === 'api' ? 'sign-in site' : 'api';
    let issuer = expected;
    let reply = await this.#post('token', this.#tokenUrls[issuer], form);
    if (isWrongHost(reply) && this.#tokenUrls[other] !== this.#tokenUrls[expected]) {
      issuer = other;
      reply = await this.#post('token', this.#tokenUrls[issuer], form);
    }
    if (!isSuccess(reply)) throw this.#refusal(reply, refused);
    const token = wire.reply(wireToken, reply.json(), 'token');
    const lifeMs = (token.expires_in ?? 0) * SECOND_MS;
    const usedForMs = lifeMs - Math.min(RENEW_AHEAD_MS, lifeMs / 2);
    return {
      accessToken: token.access_token,
      refreshToken: token.refresh_token,
      renewAt: lifeMs > 0 ? clock.now() + usedForMs : null,
      issuer,
      seed: this.#seed,
    };
  }

  async #post(
    operation: string,
    url: string | URL,
    fields: Record<string, string>,
  ): Promise<VendorReply> {
    const { clientId, clientSecret } = this.#config;
    const secret: Record<string, string> = clientSecret ? { client_secret: clientSecret } : {};
    const form = { ...fields, client_id: clientId, ...secret };
    const reply = await this.#services.http.request({ operation, url, method: 'POST', form });
    if (reply.status === 429) throw await this.#services.budget.pause(askedWaitMs(reply));
    return reply;
  }

  /** Only the error's code is repeated: its description could echo a password. */
  #refusal(reply: VendorReply, whenInvalidGrant?: string): SightlineError {
    const code = errorCodeOf(reply);
    if (code === 'invalid_grant' && whenInvalidGrant) {
      return this.#services.error('VENDOR_LOGIN_FAILED', whenInvalidGrant, { final: true });
    }
    const answer = code ? quoted(code, 40) : `HTTP ${reply.status}`;
    const keys = isWrongHost(reply)
      ? '`oauth.tokenUrl` and `oauth.loginUrl`'
      : 'the keys under `oauth`';
    const message = `Angelcam's OAuth server answered ${answer}. Check ${keys}.`;
    return this.#services.error('VENDOR_LOGIN_FAILED', message);
  }
}
