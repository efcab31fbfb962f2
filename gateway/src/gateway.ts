import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import {
  ANONYMOUS,
  answerProbe,
  parseAccountRoute,
  send,
  withScope,
  type Platform,
} from '@sightline/core';
import type { Engine } from './graph/engine.ts';
import { createGraph } from './graph/graph.ts';
import type { Executors } from './graph/transport.ts';
import { sendGraphiql, sendSandbox } from './pages/explorers.ts';
import { createSocketServer } from './sockets/server.ts';

type HttpHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface GatewayOptions {
  platform: Platform;
  engine: Engine;
  /** By subgraph name. */
  executors: Executors;
  /** By account id: what answers its /webhooks and /media. */
  accountHandlers: ReadonlyMap<string, HttpHandler>;
}

export interface Gateway {
  /** Never rejects. */
  handle: HttpHandler;
  upgrade(request: IncomingMessage, wire: Duplex, head: Buffer): void;
  /** Closes the WebSockets, so that their clients reconnect. Requests are still answered. */
  closeSockets(): Promise<void>;
  close(): Promise<void>;
}

function pathOf({ url = '' }: IncomingMessage): string {
  return url.split('?', 1)[0] ?? '';
}

export async function createGateway({
  platform,
  engine,
  executors,
  accountHandlers,
}: GatewayOptions): Promise<Gateway> {
  const graph = await createGraph(platform, executors, engine);
  const sockets = createSocketServer(platform, graph);

  async function route(
    request: IncomingMessage,
    response: ServerResponse,
    requestId: string,
  ): Promise<void> {
    const path = pathOf(request);
    if (path === '/graphql') {
      const wantsPage = request.method === 'GET' && request.headers.accept?.includes('text/html');
      return wantsPage
        ? sendGraphiql(response)
        : graph.handle(request, response, { caller: ANONYMOUS, requestId });
    }
    if (path === '/sandbox') return sendSandbox(response);
    if (path === '/') return void response.writeHead(302, { location: 'graphql' }).end();
    if (await answerProbe(platform, path, response)) return;

    const handler = accountHandlers.get(parseAccountRoute(request.url)?.accountId ?? '');
    if (handler) return handler(request, response);
    send(response, 404, {
      code: 'NOT_FOUND',
      message: 'There is nothing here. The API is at /graphql.',
    });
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
        platform.logger.error({ error, requestId }, 'A request failed');
        if (response.headersSent) response.destroy();
        else
          send(response, 500, {
            code: 'INTERNAL_SERVER_ERROR',
            message: "The server's log has the cause.",
          });
      }
    },
    upgrade(request, wire, head) {
      if (pathOf(request) === '/graphql') sockets.upgrade(request, wire, head);
      else wire.on('error', () => {}).end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n');
    },
    closeSockets: () => sockets.close(),
    close: () => graph.close(),
  };
}
