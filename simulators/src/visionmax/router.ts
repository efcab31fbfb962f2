import type { ServerResponse } from 'node:http';
import { unescape } from 'node:querystring';
import { sendJson } from '../kit/http-server.ts';
import type { ReceivedRequest } from '../kit/request-log.ts';
import { Failure, GatewayRefusal, THROTTLED } from './assumed/failures.ts';
import { Call, type Handlers } from './call.ts';
import type { Cloud } from './cloud.ts';
import { OPERATIONS, type Operation } from './documented/operations.ts';
import { envelope } from './documented/replies.ts';
import { authHandlers } from './handlers/auth.ts';
import { directoryHandlers } from './handlers/directory.ts';
import { historyHandlers } from './handlers/history.ts';
import { taskHandlers } from './handlers/tasks.ts';
import { webhookHandlers } from './handlers/webhooks.ts';

const HANDLERS: Handlers = {
  ...authHandlers,
  ...directoryHandlers,
  ...historyHandlers,
  ...taskHandlers,
  ...webhookHandlers,
};

/** Fixed paths come first, so that /V2/vehicle/list is not taken for a vehicle's id. */
const ROUTES = (Object.keys(OPERATIONS) as Operation[])
  .sort((a, b) => Number(a.includes('{')) - Number(b.includes('{')))
  .map((operation) => {
    const [method, path = ''] = operation.split(' ');
    return { operation, method, pattern: new RegExp(`^${path.replace(/\{\w+\}/, '([^/]+)')}$`) };
  });

function route({ method, url }: ReceivedRequest): { operation: Operation; parameter: string } {
  const onPath = ROUTES.filter(({ pattern }) => pattern.test(url.pathname));
  if (onPath.length === 0) throw new Failure('notFound', 'No such path.');
  const match = onPath.find((each) => each.method === method);
  if (!match) throw new Failure('wrongMethod', `This path does not take ${method}.`);
  const [, parameter = ''] = match.pattern.exec(url.pathname) ?? [];
  return { operation: match.operation, parameter: unescape(parameter) };
}

function authorize(call: Call, operation: Operation): void {
  const required = OPERATIONS[operation];
  if (required === 'open') return;
  const portal = call.viewer === 'master' ? 'master' : 'fleet';
  if (required !== 'either' && required !== portal) {
    throw new Failure('forbidden', `A ${portal} token does not open the ${required} portal.`);
  }
  call.cloud.refusals.check(call.request, call.viewer);
}

async function dispatch(
  cloud: Cloud,
  request: ReceivedRequest,
  response: ServerResponse,
): Promise<void> {
  const { operation, parameter } = route(request);
  if (request.headers['x-api-key'] !== cloud.sessions.apiKey) throw new GatewayRefusal();
  const waitSeconds = cloud.throttle.admit();
  if (waitSeconds > 0) {
    if (cloud.throttle.statesWait) response.setHeader('retry-after', waitSeconds);
    sendJson(response, THROTTLED.status, THROTTLED.body);
    return;
  }
  const call = new Call(cloud, request, parameter);
  authorize(call, operation);
  const reply = (await HANDLERS[operation]?.(call)) ?? envelope();
  if (typeof reply === 'string') {
    response.setHeader('content-type', 'text/plain').end(reply);
  } else if (Buffer.isBuffer(reply)) {
    response.setHeader('content-type', 'application/vnd.ms-excel').end(reply);
  } else {
    sendJson(response, 200, reply);
  }
}

/** Checks the path, the key, the rate, the token and the portal, in that order, and answers. */
export async function answer(
  cloud: Cloud,
  request: ReceivedRequest,
  response: ServerResponse,
): Promise<void> {
  try {
    await dispatch(cloud, request, response);
  } catch (error) {
    if (error instanceof GatewayRefusal) return sendJson(response, 403, { message: 'Forbidden' });
    if (!(error instanceof Failure)) throw error;
    const { status, code, message } = error;
    sendJson(response, status, envelope({ result: false, code, message }));
  }
}
