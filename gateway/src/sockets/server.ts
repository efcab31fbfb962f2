import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { ANONYMOUS, type Platform } from '@sightline/core';
import { handleProtocols } from 'graphql-ws';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Graph } from '../graph/graph.ts';
import { createProtocol } from './connection.ts';
import { SubscriptionHub } from './hub.ts';

export interface SocketServer {
  upgrade(request: IncomingMessage, wire: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

const PING_EVERY_MS = 30_000;
const GOODBYE_MS = 1000;
/** "Service restart": graphql-ws clients reconnect. */
const RESTARTING = 1012;

export function createSocketServer(platform: Platform, graph: Graph): SocketServer {
  const speak = createProtocol({ platform, graph, hub: new SubscriptionHub(platform, graph) });
  const server = new WebSocketServer({ noServer: true, handleProtocols, maxPayload: 1024 * 1024 });

  const silent = new WeakSet<WebSocket>();
  const heartbeat = setInterval(() => {
    for (const socket of server.clients) {
      if (silent.has(socket)) socket.terminate();
      silent.add(socket);
      socket.ping();
    }
  }, PING_EVERY_MS).unref();

  async function sayGoodbye(socket: WebSocket): Promise<void> {
    socket.close(RESTARTING, 'The server is stopping');
    await once(socket, 'close', { signal: AbortSignal.timeout(GOODBYE_MS) }).catch(() =>
      socket.terminate(),
    );
  }

  return {
    upgrade(request, wire, head) {
      server.handleUpgrade(request, wire, head, (socket) => {
        socket.on('pong', () => silent.delete(socket));
        socket.on('error', (error) => platform.logger.debug({ error }, 'A WebSocket failed'));
        speak(socket, wire, ANONYMOUS);
      });
    },
    async close() {
      clearInterval(heartbeat);
      server.close();
      await Promise.all([...server.clients].map(sayGoodbye));
    },
  };
}
