import type { AccountServices, VendorReply, VendorRequest } from '@sightline/core';
import type { z } from 'zod';
import { OAuth } from './auth/oauth.ts';
import { askedWaitMs, isSuccess, refusalOf } from './client/refusals.ts';
import type { AngelcamConfig } from './config.ts';
import { wirePage } from './wire.ts';

export interface Call extends Pick<VendorRequest, 'operation' | 'method' | 'query' | 'json'> {
  /** Below /v1/. It ends in a slash. */
  path: string;
}

export interface Page<Row> {
  rows: { row: Row; raw: unknown }[];
  count: number | null;
  /** The call for the following page. */
  next: Call | null;
}

export const PAGE_SIZE = 100;
const MOST_PAGES = 1000;

/** Builds a path whose values cannot add a segment or a query to it. */
export function path(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  // No escape keeps a URL from reading ".." as a step up, so dots are escaped twice.
  const escape = (value: string | number): string =>
    encodeURIComponent(String(value).toWellFormed()).replace(/^\.\.?$/, '%252E');
  return String.raw(parts, ...values.map(escape));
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
    const reply = this.oauth
      ? await this.oauth.login.use(
          ({ accessToken }) => this.#request(call, `Bearer ${accessToken}`),
          ({ status }) => status === 401,
        )
      : await this.#request(call, `PersonalAccessToken ${this.config.personalAccessToken}`);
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

  async page<Row>(schema: z.ZodType<Row>, call: Call): Promise<Page<Row>> {
    const { count, next, results } = await this.read(wirePage, call);
    return {
      count,
      rows: this.services.wire.rows(schema, results, call.operation),
      next: next ? this.#following(call, next) : null,
    };
  }

  async list<Row>(schema: z.ZodType<Row>, first: Call): Promise<Row[]> {
    return (await this.pages(schema, first)).flat().map(({ row }) => row);
  }

  /** Every page, or a throw. */
  async pages<Row>(schema: z.ZodType<Row>, first: Call): Promise<Page<Row>['rows'][]> {
    const pages = [await this.page(schema, first)];
    for (let next = pages[0]?.next; next; next = pages.at(-1)?.next) {
      this.checkPageCount(pages.length, first);
      const page = await this.page(schema, next);
      // Offsets shift when a row is removed, and a row that still exists would then be missed.
      if ((page.count ?? 0) < (pages.at(-1)?.count ?? 0)) {
        const message = `Angelcam's ${first.operation} changed while it was read. Try again.`;
        throw this.services.error('VENDOR_UNAVAILABLE', message);
      }
      pages.push(page);
    }
    return pages.map(({ rows }) => rows);
  }

  checkPageCount(pagesRead: number, call: Call): void {
    if (pagesRead >= MOST_PAGES) throw this.#endless(call);
  }

  /** Only the link's query is used, so the token goes to no host that a reply names. */
  #following(call: Call, link: string): Call {
    const query = Object.fromEntries(new URLSearchParams(/\?([^#]*)/.exec(link)?.[1]));
    const isSame = Object.entries(query).every(
      ([name, value]) => String(call.query?.[name]) === value,
    );
    if (isSame) throw this.#endless(call);
    return { ...call, query };
  }

  #endless({ operation }: Call): Error {
    const message = `The pages of Angelcam's ${operation} do not end. Check the account's URLs.`;
    return this.services.error('VENDOR_BAD_RESPONSE', message);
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
