import type { AccountServices, VendorReply, VendorRequest } from '@sightline/core';
import type { z } from 'zod';
import { OAuth } from './client/login.ts';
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

  urlOf(apiPath: string): string {
    return `${this.config.baseUrl}/v1/${apiPath}`;
  }

  /** Deals with 401 and 429. Any other status is the caller's to judge. */
  async exchange(call: Call): Promise<VendorReply> {
    const reply = await this.#requestLoggedIn(call);
    if (reply.status === 429) throw await this.services.budget.pause(askedWaitMs(reply));
    if (reply.status !== 401) return reply;
    throw this.services.error(
      'VENDOR_LOGIN_FAILED',
      this.oauth
        ? 'Angelcam refused a token that it had just issued. Check `baseUrl` and `oauth`.'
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

  #requestLoggedIn(call: Call): Promise<VendorReply> {
    if (!this.oauth) {
      return this.#request(call, `PersonalAccessToken ${this.config.personalAccessToken}`);
    }
    return this.oauth.login.use(
      ({ accessToken }) => this.#request(call, `Bearer ${accessToken}`),
      ({ status }) => status === 401,
    );
  }

  #request({ path: apiPath, ...call }: Call, authorization: string): Promise<VendorReply> {
    const { spaceId } = this.config;
    return this.services.http.request({
      ...call,
      url: this.urlOf(apiPath),
      headers: { authorization, ...(spaceId ? { 'x-space-id': String(spaceId) } : {}) },
      readOnly: (call.method ?? 'GET') === 'GET',
    });
  }
}
