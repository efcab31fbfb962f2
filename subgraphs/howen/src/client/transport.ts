import type { IncomingHttpHeaders } from 'node:http';
import { retryAfterMs, type SightlineError, type VendorReply } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { HowenConfig } from '../config.ts';
import type { Fields } from '../wire/fields.ts';
import { envelope, type Envelope } from '../wire/replies.ts';
import { OPERATIONS, type Operation } from './operations.ts';
import { THROTTLE_PAUSE_MS } from './refusals.ts';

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

async function proxyThrottling(
  services: AccountServices,
  name: string,
  response: VendorReply,
): Promise<SightlineError> {
  const { details } = await services.budget.pause(retryAfterMs(response) ?? THROTTLE_PAUSE_MS);
  const message = `Howen answered HTTP 429 for ${name}. If this keeps happening, raise the account's \`requestGapMs\`.`;
  return services.error('VENDOR_THROTTLED', message, {
    retryAfterSeconds: details.retryAfterSeconds,
  });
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
  if (response.status === 429) throw await proxyThrottling(services, name, response);
  // At the login, a 404 more likely means a wrong `baseUrl`.
  if (response.status === 404 && operation !== OPERATIONS.logIn) {
    const message = `This Howen server has no operation for ${name} (HTTP 404). It may be too old.`;
    throw services.error('UNSUPPORTED', message);
  }
  return { reply: services.wire.reply(envelope, response.json(), name), headers: response.headers };
}
