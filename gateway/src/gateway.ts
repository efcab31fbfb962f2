import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { joiningTrace, parseAccountRoute, send, sendProblem, withScope } from '@sightline/base';
import { answerProbe, type Platform } from '@sightline/platform';
import { createAccess } from './auth/access.ts';
import type { Backend } from './graph/engines/engine.ts';
import { createGraph } from './graph/graph.ts';
import { createApiHandler } from './http/api.ts';
import { RequestError } from './http/request-error.ts';
import { RequestGuard } from './http/request-guard.ts';
import { createConsole } from './pages/console.ts';
import { sendGraphiql, sendSandbox } from './pages/explorers.ts';
import type { GatewaySettings } from './settings.ts';
import { createSocketServer, refuseUpgrade } from './sockets/server.ts';
import { SseServer } from './sse/server.ts';
import { SubscriptionHub } from './subscriptions/hub.ts';

type HttpHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface GatewayOptions {
  platform: Platform;
  settings: GatewaySettings;
  backend: Backend;
  /** By account id: what answers its /webhooks and /media. */
  accountHandlers: ReadonlyMap<string, HttpHandler>;
}

export interface Gateway {
  /** Never rejects. */
  handle: HttpHandler;
  upgrade(request: IncomingMessage, wire: Duplex, head: Buffer): void;
  /** Closes the WebSockets and event streams, so that their clients reconnect. Requests are still answered. */
  closeSockets(): Promise<void>;
  close(): Promise<void>;
}

const OAUTH_PATH = /^\/(oauth\/|\.well-known\/(openid-configuration|oauth-authorization-server)$)/;
/** An orchestrator asks for these by whatever name it has for the server. */
const HEALTH_PATHS = ['/healthz', '/readyz'];
const NOTHING_HERE = 'There is nothing here. The API is at /graphql.';

function pathOf({ url = '' }: IncomingMessage): string {
  return url.split('?', 1)[0] ?? '';
}

export async function createGateway({
  platform,
  settings,
  backend,
  accountHandlers,
}: GatewayOptions): Promise<Gateway> {
  // One after the other: on a starved CPU, loading an engine outlasts the timeout of a Redis command.
  const access = await createAccess(platform, settings);
  const graph = await createGraph(platform, backend, settings.limits);
  const guard = new RequestGuard(platform, settings, access);
  const hub = new SubscriptionHub(platform, graph);
  const sockets = createSocketServer({ platform, graph, hub }, guard);
  const streams = new SseServer(hub, guard, platform.logger);
  const answerApi = createApiHandler(graph, guard, streams);
  const answerConsole = createConsole(
    settings.console,
    platform.settings.publicUrl,
    access?.signIn.issuer,
  );

  async function route(
    request: IncomingMessage,
    response: ServerResponse,
    requestId: string,
  ): Promise<void> {
    // Webhooks and media links carry their own proof, and come from anywhere.
    const handler = accountHandlers.get(parseAccountRoute(request.url)?.accountId ?? '');
    if (handler) return handler(request, response);

    const path = pathOf(request);
    if (!HEALTH_PATHS.includes(path)) guard.checkHost(request);
    if (path === '/graphql') {
      const wantsPage = request.method === 'GET' && request.headers.accept?.includes('text/html');
      if (wantsPage) return sendGraphiql(response);
      return joiningTrace(request.headers, () => answerApi(request, response, requestId));
    }
    if (path === '/sandbox') return sendSandbox(response);
    if (path === '/auth.json') {
      return send(response, 200, { enabled: access !== undefined, ...access?.signIn });
    }
    if (access?.handleOauth && OAUTH_PATH.test(path)) return access.handleOauth(request, response);
    if (path === '/metrics') await guard.admitToMetrics(request, response);
    if (await answerProbe(platform, path, response)) return;
    if (await answerConsole(path, request, response)) return;
    sendProblem(response, 404, 'NOT_FOUND', NOTHING_HERE);
  }

  return {
    async handle(request, response) {
      const requestId = randomUUID();
      response.setHeader('x-request-id', requestId);
      try {
        await withScope({ priority: 'interactive', requestId }, () =>
          route(request, response, requestId),
        );
      } catch (error) {
        const requestError = RequestError.fromAny(error, platform.logger, requestId);
        if (response.headersSent) response.destroy();
        else requestError.send(response);
      }
    },
    upgrade(request, wire, head) {
      if (pathOf(request) === '/graphql') sockets.upgrade(request, wire, head);
      else refuseUpgrade(wire, new RequestError(404, 'NOT_FOUND', NOTHING_HERE));
    },
    closeSockets() {
      streams.close();
      return sockets.close();
    },
    close: () => graph.close(),
  };
}
