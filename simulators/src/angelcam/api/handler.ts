import { sendJson, type HttpHandler } from '../../kit/http-server.ts';
import type { ReceivedRequest } from '../../kit/request-log.ts';
import { SPACE_IDS, type World } from '../model/world.ts';
import { ALL_SCOPES } from '../oauth/scopes.ts';
import { tokenRoutes } from '../oauth/token-routes.ts';
import { forbidden, refusal } from '../wire/errors.ts';
import { router, type Exchange, type Routes } from '../wire/router.ts';
import { accountOperations } from './account.ts';
import type { Operation, Operations } from './call.ts';
import { cameraOperations } from './cameras.ts';
import { clipOperations } from './clips.ts';
import { eventOperations, eventSubmissionRoutes } from './events.ts';
import { incidentOperations } from './incidents.ts';
import { notificationOperations } from './notifications.ts';
import { recordingOperations } from './recordings.ts';
import { sensorOperations } from './sensors.ts';

const OPERATIONS: Operations = {
  ...accountOperations,
  ...cameraOperations,
  ...recordingOperations,
  ...clipOperations,
  ...eventOperations,
  ...sensorOperations,
  ...incidentOperations,
  ...notificationOperations,
};

function authenticate(world: World, request: ReceivedRequest): readonly string[] {
  const [scheme, token = ''] = request.headers.authorization?.split(' ') ?? [];
  let scopes: readonly string[] | undefined;
  if (scheme === 'Bearer') scopes = world.tokens.scopesOf(token);
  const { personalAccessToken, secondAccessToken } = world.credentials;
  if (
    scheme === 'PersonalAccessToken' &&
    [personalAccessToken, secondAccessToken].includes(token)
  ) {
    scopes = ALL_SCOPES;
  }
  const text = `${request.url.pathname}${request.url.search} ${request.body.toString()}`;
  if (scopes && !world.faults.strikes('refuse-login', text)) return scopes;
  // The guide shows this sentence for an expired token too.
  throw refusal(401, 'not_authenticated', 'Authentication credentials were not provided.');
}

/** Assumed: a space that the user is not in gives 403. */
function spaceOf(request: ReceivedRequest): number {
  const spaceId = Number(request.headers['x-space-id'] ?? SPACE_IDS.default);
  if (!Object.values(SPACE_IDS).includes(spaceId)) throw forbidden();
  return spaceId;
}

function perform(world: World, operation: Operation, { request, response, path }: Exchange): void {
  const scopes = authenticate(world, request);
  if (!operation.scopes.every((scope) => scopes.includes(scope))) throw forbidden();
  const spaceId = spaceOf(request);
  world.quota.spend();
  if (world.forbiddenPaths?.test(request.url.pathname)) throw forbidden();
  const body = operation.answer({ world, request, path, spaceId });
  if (body) sendJson(response, operation.status ?? 200, body);
  else response.writeHead(204).end();
}

/** Stands for api.angelcam.com. */
export function apiHandler(world: World): HttpHandler {
  const routes: Routes = { ...tokenRoutes(world, 'api'), ...eventSubmissionRoutes(world) };
  for (const [key, operation] of Object.entries(OPERATIONS)) {
    routes[key.replace(' /', ' /v1/')] = (exchange) => perform(world, operation, exchange);
  }
  return router(routes);
}
