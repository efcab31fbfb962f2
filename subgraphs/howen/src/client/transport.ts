import type { IncomingHttpHeaders } from 'node:http';
import { currentScope, retryAfterMs, SECOND_MS } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { HowenConfig } from '../config.ts';
import type { Fields } from '../wire/fields.ts';
import { envelope, type Envelope } from '../wire/replies.ts';
import { OPERATIONS, type Operation } from './operations.ts';
import { refusalOf, STATUS } from './refusals.ts';

export interface Session {
  token: string;
  /** For the WebSocket. */
  pid: string;
  /** Some operations want the JSESSIONID cookie beside the token. */
  sessionId: string | null;
}

export type Encoding = 'json' | 'form';

/** One account's server. */
export interface Server {
  config: HowenConfig;
  services: AccountServices;
}

interface Post {
  operation: Operation;
  parameters: Fields;
  /** Only the login has none. */
  session?: Session;
  /** Default: JSON. */
  encoding?: Encoding;
}

interface Answer {
  reply: Envelope;
  headers: IncomingHttpHeaders;
}

/**
 * The longest gap between requests that a server is reported to want. One pause is then enough on
 * any of them, and two fit into an operation's time.
 */
const THROTTLE_PAUSE_MS = 8 * SECOND_MS;

function asForm(parameters: Fields): Record<string, string> {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  );
}

async function postOnce(
  { config, services }: Server,
  { operation, parameters, session, encoding = 'json' }: Post,
): Promise<Answer> {
  const { guard } = currentScope();
  const wasSent = guard?.maybeSent ?? false;
  const { name, path, readOnly } = operation;
  const body = session ? { ...parameters, token: session.token } : parameters;
  const response = await services.http.request({
    operation: name,
    url: `${config.baseUrl}${path}`,
    method: 'POST',
    headers: session?.sessionId ? { cookie: `JSESSIONID=${session.sessionId}` } : {},
    ...(encoding === 'json' ? { json: body } : { form: asForm(body) }),
    readOnly,
  });

  // A proxy in front of the server may throttle too.
  if (response.status === 429) {
    const { details } = await services.budget.pause(retryAfterMs(response) ?? THROTTLE_PAUSE_MS);
    const message = `Howen answered HTTP 429 for ${name}. If this keeps happening, raise the account's \`requestGapMs\`.`;
    throw services.error('VENDOR_THROTTLED', message, details);
  }
  // At the login, a 404 more likely means a wrong `baseUrl`.
  if (response.status === 404 && operation !== OPERATIONS.logIn) {
    const message = `This Howen server has no operation for ${name} (HTTP 404). It may be too old.`;
    throw services.error('UNSUPPORTED', message);
  }
  const reply = services.wire.reply(envelope, response.json(), name);
  if (reply.status !== STATUS.requestsTooFrequent) return { reply, headers: response.headers };

  // The server did not act, so a task may wait and go again.
  if (guard) guard.maybeSent = wasSent;
  const { details } = await services.budget.pause(THROTTLE_PAUSE_MS);
  throw refusalOf(services, operation, reply, details);
}

/** Sends a request, and again if it comes too soon. Any other `status` is the caller's to judge. */
export function post(server: Server, request: Post): Promise<Answer> {
  return server.services.budget.repeatIfThrottled(() => postOnce(server, request));
}
