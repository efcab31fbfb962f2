import {
  SECOND_MS,
  type SightlineError,
  type VendorReply,
  type VendorRequest,
} from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { z } from 'zod';
import { OAuth } from './client/login.ts';
import { REPORT_EVENT_PATH } from './client/paths.ts';
import { askedWaitMs, isSuccess, refusalOf } from './client/refusals.ts';
import type { AngelcamConfig } from './config.ts';

export interface Call extends Pick<VendorRequest, 'operation' | 'method' | 'query' | 'json'> {
  /** Below /v1/. It ends in a slash. */
  path: string;
}

/** One account's calls to the API, with its login and its space. */
export class AngelcamClient {
  readonly config: AngelcamConfig;
  readonly services: AccountServices;
  /** Null for an account with a personal access token. */
  readonly oauth: OAuth | null;

  constructor(config: AngelcamConfig, services: AccountServices) {
    this.config = config;
    this.services = services;
    this.oauth = config.oauth ? new OAuth(config.baseUrl, config.oauth, services) : null;
  }

  /** Deals with 401 and 429. Any other status is the caller's to judge. */
  async exchange(call: Call): Promise<VendorReply> {
    const reply = await this.#requestLoggedIn(call);
    if (reply.status === 429) throw await this.#throttled(call, askedWaitMs(reply));
    if (reply.status !== 401) return reply;
    throw this.services.error(
      'VENDOR_LOGIN_FAILED',
      this.oauth
        ? `Angelcam refused a new token too, for ${call.operation}. Check \`baseUrl\` and \`oauth\`.`
        : 'Angelcam refused the `personalAccessToken`. Make a new one in My Angelcam.',
    );
  }

  /** Anything but a success is thrown. */
  async send(call: Call): Promise<VendorReply> {
    const reply = await this.exchange(call);
    if (isSuccess(reply)) return reply;
    throw refusalOf(this.services, call.operation, reply);
  }

  async read<T>(schema: z.ZodType<T>, call: Call): Promise<T> {
    return this.services.wire.reply(schema, (await this.send(call)).json(), call.operation);
  }

  async #throttled(call: Call, waitMs: number): Promise<SightlineError> {
    if (call.path !== REPORT_EVENT_PATH) return this.services.budget.pause(waitMs);
    // That limit is one camera's or sensor's, so the account's other calls go on.
    const retryAfterSeconds = Math.ceil(waitMs / SECOND_MS);
    const message = `Angelcam takes 10 events a minute from a camera or sensor. Try again in ${retryAfterSeconds} s.`;
    return this.services.error('VENDOR_THROTTLED', message, { retryAfterSeconds });
  }

  #requestLoggedIn(call: Call): Promise<VendorReply> {
    if (!this.oauth) {
      return this.#request(call, `PersonalAccessToken ${this.config.personalAccessToken}`);
    }
    return this.oauth.login.use(
      ({ accessToken }) => this.#request(call, `Bearer ${accessToken}`),
      ({ status }) => status === 401,
      call.operation,
    );
  }

  #request({ path: apiPath, ...call }: Call, authorization: string): Promise<VendorReply> {
    const { baseUrl, spaceId } = this.config;
    return this.services.http.request({
      ...call,
      url: `${baseUrl}/v1/${apiPath}`,
      headers: { authorization, ...(spaceId ? { 'x-space-id': String(spaceId) } : {}) },
      readOnly: (call.method ?? 'GET') === 'GET',
    });
  }
}
