import type { ServerResponse } from 'node:http';
import type { FaultScope } from '../../kit/faults.ts';
import type { ReceivedRequest } from '../../kit/request-log.ts';
import { Refusal, SUCCESS } from '../status.ts';
import type { World } from '../world/world.ts';
import { alarmOperations } from './alarms.ts';
import { commandOperations } from './commands.ts';
import { statusOperations } from './device-status.ts';
import { deviceOperations } from './devices.ts';
import { downloadOperations } from './downloads.ts';
import { LOGIN, loginOperations } from './login.ts';
import type { Operation } from './operation.ts';
import { Parameters } from './parameters.ts';
import { recordOperations } from './records.ts';
import { Throttle } from './throttle.ts';
import { trackOperations } from './tracks.ts';

const OPERATIONS = new Map(
  Object.entries({
    ...loginOperations,
    ...deviceOperations,
    ...statusOperations,
    ...trackOperations,
    ...alarmOperations,
    ...recordOperations,
    ...commandOperations,
    ...downloadOperations,
  }),
);

/** Every operation of the manual, and version 1.8's for PTZ and text. */
export const OPERATION_NAMES = [...OPERATIONS.keys()];

/** The HTTP API. Every answer of an operation is HTTP 200, labelled as HTML. */
export class Api {
  readonly #world: World;
  readonly #logins = new Throttle();
  readonly #calls = new Throttle();
  #refusals: { status: number; match: RegExp | undefined; left: number }[] = [];
  #held: { path: RegExp; replies: (() => void)[] } | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  refuse(status: number, { match, times = 1 }: FaultScope = {}): void {
    this.#refusals = [...this.#refusals, { status, match, left: times }].filter(({ left }) => left);
  }

  hold(path: RegExp): () => void {
    const replies: (() => void)[] = [];
    this.#held = { path, replies };
    return () => {
      this.#held = undefined;
      for (const send of replies.splice(0)) send();
    };
  }

  answer(request: ReceivedRequest, response: ServerResponse): void {
    const { missingOperations, proxyRetryAfterSeconds } = this.#world.behaviour;
    if (proxyRetryAfterSeconds !== null) {
      response.writeHead(429, { 'retry-after': String(proxyRetryAfterSeconds) }).end();
      return;
    }
    const name = /^\/vss\/(.+)\.action$/.exec(request.url.pathname)?.[1] ?? '';
    const operation = OPERATIONS.get(name);
    if (!operation || missingOperations.includes(name)) {
      response.writeHead(404, { 'content-type': 'text/html' }).end('<h1>HTTP Status 404</h1>');
      return;
    }
    const misuse = misuseOf(operation, request);
    if (misuse) {
      response.writeHead(misuse).end();
      return;
    }

    const reply = this.#carryOut(name, operation, request, response);
    const send = (): void => sendReply(request, response, reply);
    if (this.#held?.path.test(request.url.pathname)) this.#held.replies.push(send);
    else send();
  }

  #carryOut(
    name: string,
    operation: Operation,
    request: ReceivedRequest,
    response: ServerResponse,
  ): object {
    try {
      this.#admit(name, request);
      const parameters = parametersOf(request);
      if (name !== LOGIN) this.#world.sessions.use(parameters.optional('token'));
      const named = parameters.optional('deviceID').split(',');
      // Assumed: one forbidden device in a list gets the whole call refused.
      if (this.#world.behaviour.forbiddenDevices.some((id) => named.includes(id))) {
        throw new Refusal('noAuthority');
      }
      return { ...SUCCESS, data: operation.run(this.#world, parameters, response) ?? null };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { status: error.status, msg: error.message, data: null };
    }
  }

  #admit(name: string, { url, body, receivedAtMs }: ReceivedRequest): void {
    const text = `${url.pathname}${url.search} ${body.toString()}`;
    const staged = this.#refusals.find(({ match, left }) => left && (match?.test(text) ?? true));
    if (staged) {
      staged.left -= 1;
      throw new Refusal(staged.status);
    }

    const { loginLimit, requestLimit } = this.#world.behaviour;
    if (name === LOGIN) {
      const full = this.#logins.isFull(loginLimit, receivedAtMs);
      // A refused login counts too, so that retrying prolongs the wait.
      this.#logins.count(receivedAtMs);
      if (full) throw new Refusal('loginsTooFrequent');
    } else {
      if (this.#calls.isFull(requestLimit, receivedAtMs)) throw new Refusal('requestsTooFrequent');
      this.#calls.count(receivedAtMs);
    }
  }
}

/** With a `callback`, the reply is JSONP. */
function sendReply({ url }: ReceivedRequest, response: ServerResponse, reply: object): void {
  const json = JSON.stringify(reply);
  const callback = url.searchParams.get('callback') ?? '';
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
  response.end(/^\w{1,32}$/.test(callback) ? `${callback}(${json})` : json);
}

function hasType({ headers }: ReceivedRequest, type: string): boolean {
  return headers['content-type']?.startsWith(type) ?? false;
}

/** Assumed: the HTTP statuses with which Java frameworks refuse a method or a body type. */
function misuseOf({ only }: Operation, request: ReceivedRequest): number | undefined {
  const methods = only ? ['POST'] : ['GET', 'POST'];
  if (!methods.includes(request.method)) return 405;
  return only === 'json' && !hasType(request, 'application/json') ? 415 : undefined;
}

function parametersOf(request: ReceivedRequest): Parameters {
  const body = request.body.toString();
  if (request.method === 'POST' && hasType(request, 'application/json')) {
    try {
      return new Parameters(JSON.parse(body));
    } catch {
      throw new Refusal('illegalParameter');
    }
  }
  const form = hasType(request, 'application/x-www-form-urlencoded') ? body : '';
  return new Parameters(
    Object.fromEntries([...request.url.searchParams, ...new URLSearchParams(form)]),
  );
}
