import { createHash } from 'node:crypto';
import {
  backoffMs,
  currentScope,
  MINUTE_MS,
  quoted,
  SECOND_MS,
  type AccountServices,
  type Login,
  type SightlineError,
  type VendorReply,
} from '@sightline/core';
import { OPERATIONS, type Operation } from './client/operations.ts';
import { REFUSALS, STATUS } from './client/refusals.ts';
import type { HowenConfig } from './config.ts';
import { envelope, loginData, type Envelope } from './wire/replies.ts';

export interface Session {
  token: string;
  /** For the WebSocket. */
  pid: string;
  /** Some operations want the JSESSIONID cookie beside the token. */
  sessionId: string | null;
}

export type Parameters = Record<string, unknown>;
export type Encoding = 'json' | 'form';

/** What every part of this subgraph works with. */
export interface Account {
  config: HowenConfig;
  services: AccountServices;
  client: HowenClient;
}

/** The longest gap between requests that a server is reported to want. */
const THROTTLE_PAUSE_MS = 8 * SECOND_MS;

export function md5(text: string): string {
  return createHash('md5').update(text).digest('hex');
}

function isRejection({ status }: Envelope): boolean {
  return status === STATUS.notLoggedIn || status === STATUS.badToken;
}

function asForm(parameters: Parameters): Record<string, string> {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  );
}

/** Calls one account's HTTP API under its one login. */
export class HowenClient {
  readonly #config: HowenConfig;
  readonly #services: AccountServices;
  readonly #login: Login<Session>;
  #throttledLogins = 0;

  constructor(config: HowenConfig, services: AccountServices) {
    this.#config = config;
    this.#services = services;
    this.#login = services.login<Session>({
      identity: [config.baseUrl, config.username],
      credentials: config.password,
      obtain: () => this.#logIn(),
      secretsOf: ({ token, pid, sessionId }) => [token, pid, sessionId],
    });
  }

  /** The protocol in which the server is to give its download URLs. */
  get scheme(): string {
    return new URL(this.#config.baseUrl).protocol.slice(0, -1);
  }

  session(): Promise<Session> {
    return this.#login.token();
  }

  /** The reply's `data`. Any status but success is thrown. */
  async call(operation: Operation, parameters: Parameters): Promise<unknown> {
    return this.#dataOf(operation, await this.exchange(operation, parameters));
  }

  /** As `call`, but gives `nothing` for the failure that stands for an empty result. */
  async search(operation: Operation, parameters: Parameters, nothing: unknown): Promise<unknown> {
    const reply = await this.exchange(operation, parameters);
    return reply.status === STATUS.empty ? nothing : this.#dataOf(operation, reply);
  }

  /** The whole reply. Only a failure of the login or of the pace is thrown. */
  async exchange(
    operation: Operation,
    parameters: Parameters,
    encoding: Encoding = 'json',
  ): Promise<Envelope> {
    const { guard } = currentScope();
    const wasSent = guard?.maybeSent ?? false;
    const reply = await this.#login.use(
      async (session) =>
        this.#read(operation, await this.#post(operation, parameters, session, encoding)),
      isRejection,
    );
    if (reply.status !== STATUS.requestsTooFrequent) return reply;
    // The server did not act, so a task may wait and go again.
    if (guard) guard.maybeSent = wasSent;
    throw await this.#slowDown(operation, reply);
  }

  /** Ends the stored session, if there is one. Whatever needs one next logs in again. */
  logOut(): Promise<void> {
    return this.#login.replace(async (session) => {
      if (!session) return null;
      const { logOut } = OPERATIONS;
      const { username } = this.#config;
      const reply = this.#read(logOut, await this.#post(logOut, { username }, session));
      if (reply.status === STATUS.requestsTooFrequent) throw await this.#slowDown(logOut, reply);
      if (!isRejection(reply)) this.#dataOf(logOut, reply);
      return null;
    });
  }

  async #logIn(): Promise<Session> {
    const { logIn } = OPERATIONS;
    const { username, password } = this.#config;
    const response = await this.#post(logIn, { username, password: md5(password) }, null);
    const reply = this.#read(logIn, response);
    if (reply.status !== STATUS.success) throw await this.#loginFailure(reply);

    this.#throttledLogins = 0;
    const { token, pid } = this.#services.wire.reply(loginData, reply.data, logIn.name);
    const cookies = response.headers['set-cookie']?.join('; ') ?? '';
    return { token, pid, sessionId: /\bJSESSIONID=([\w.-]+)/.exec(cookies)?.[1] ?? null };
  }

  async #loginFailure(reply: Envelope): Promise<SightlineError> {
    const { logIn } = OPERATIONS;
    if (reply.status === STATUS.requestsTooFrequent) return this.#slowDown(logIn, reply);
    const refusal = this.#refusal(logIn, reply);
    if (reply.status === STATUS.serverError) return refusal;
    if (reply.status !== STATUS.loginsTooFrequent)
      return this.#services.error('VENDOR_LOGIN_FAILED', refusal.message);

    // Each further try seems to prolong the ban.
    const holdMs = backoffMs(++this.#throttledLogins, MINUTE_MS, 10 * MINUTE_MS);
    return this.#refusal(logIn, reply, Math.ceil(holdMs / SECOND_MS));
  }

  #post(
    { name, path, readOnly }: Operation,
    parameters: Parameters,
    session: Session | null,
    encoding: Encoding = 'json',
  ): Promise<VendorReply> {
    const body = session ? { ...parameters, token: session.token } : parameters;
    return this.#services.http.request({
      operation: name,
      url: `${this.#config.baseUrl}${path}`,
      method: 'POST',
      headers: session?.sessionId ? { cookie: `JSESSIONID=${session.sessionId}` } : {},
      ...(encoding === 'json' ? { json: body } : { form: asForm(body) }),
      readOnly,
    });
  }

  #read(operation: Operation, response: VendorReply): Envelope {
    const { name } = operation;
    // A proxy in front of the server may throttle too.
    if (response.status === 429) return { status: STATUS.requestsTooFrequent, msg: null };
    if (response.status === 404 && operation !== OPERATIONS.logIn) {
      const message = `This Howen server has no operation for ${name} (HTTP 404). It may be too old.`;
      throw this.#services.error('UNSUPPORTED', message);
    }
    return this.#services.wire.reply(envelope, response.json(), name);
  }

  #dataOf(operation: Operation, reply: Envelope): unknown {
    if (reply.status !== STATUS.success) throw this.#refusal(operation, reply);
    return reply.data;
  }

  async #slowDown(operation: Operation, reply: Envelope): Promise<SightlineError> {
    await this.#services.budget.pause(THROTTLE_PAUSE_MS);
    return this.#refusal(operation, reply, THROTTLE_PAUSE_MS / SECOND_MS);
  }

  #refusal(
    { name }: Operation,
    { status, msg }: Envelope,
    retryAfterSeconds?: number,
  ): SightlineError {
    const ownWords = `It says ${quoted(this.#services.secrets.redact(msg ?? 'nothing more'))}`;
    const [code, reason] = REFUSALS.get(status) ?? ['VENDOR_REFUSED', ownWords];
    const message = `Howen answered ${status} for ${name}. ${reason}.`;
    return this.#services.error(code, message, { retryAfterSeconds });
  }
}
