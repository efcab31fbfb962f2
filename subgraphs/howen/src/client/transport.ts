import type { IncomingHttpHeaders } from 'node:http';
import type { AccountServices } from '@sightline/core';
import type { HowenConfig } from '../config.ts';
import type { Fields } from '../wire/fields.ts';
import { envelope, type Envelope } from '../wire/replies.ts';
import { OPERATIONS, type Operation } from './operations.ts';
import { STATUS } from './refusals.ts';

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

function asForm(parameters: Fields): Record<string, string> {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  );
}

/** Sends one request. The reply's `status` is the caller's to judge. */
export async function post(
  { config, services }: Server,
  { operation, parameters, session, encoding = 'json' }: Post,
): Promise<{ reply: Envelope; headers: IncomingHttpHeaders }> {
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
  if (response.status === 429)
    return { reply: { status: STATUS.requestsTooFrequent, msg: null }, headers: response.headers };
  // At the login, a 404 more likely means a wrong `baseUrl`.
  if (response.status === 404 && operation !== OPERATIONS.logIn) {
    const message = `This Howen server has no operation for ${name} (HTTP 404). It may be too old.`;
    throw services.error('UNSUPPORTED', message);
  }
  return { reply: services.wire.reply(envelope, response.json(), name), headers: response.headers };
}
