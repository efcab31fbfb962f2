import { once } from 'node:events';
import { STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { handleProtocols } from 'graphql-ws';
import { WebSocketServer, type WebSocket } from 'ws';
import { RequestError } from '../http/request-error.ts';
import type { RequestGuard } from '../http/request-guard.ts';
import { MessageWriter } from '../subscriptions/writer.ts';
import { SocketAdmission, type Authenticate } from './admission.ts';
import { SERVICE_RESTART } from './close-codes.ts';
import { createProtocol } from './connection.ts';
import type { OperationParts } from './operations.ts';

export interface SocketServer {
  upgrade(request: IncomingMessage, wire: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

const PING_EVERY_MS = 30_000;
const CLOSE_WITHIN_MS = 1000;

export function refuseUpgrade(wire: Duplex, { status, message }: RequestError): void {
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: text/plain; charset=utf-8',
    `Content-Length: ${Buffer.byteLength(message)}`,
  ];
  wire.on('error', () => {}).end(`${head.join('\r\n')}\r\n\r\n${message}`, () => wire.destroy());
}

export function createSocketServer(parts: OperationParts, guard: RequestGuard): SocketServer {
  const { platform } = parts;
  const admission = new SocketAdmission(guard, platform.logger);
  const maxPayload = guard.settings.limits.frameBytes;
  const serveSocket = createProtocol(parts);
  const server = new WebSocketServer({ noServer: true, handleProtocols, maxPayload });

  const silent = new WeakSet<WebSocket>();
  const heartbeat = setInterval(() => {
    for (const socket of server.clients) {
      if (silent.has(socket)) {
        socket.terminate();
      } else {
        silent.add(socket);
        socket.ping();
      }
    }
  }, PING_EVERY_MS).unref();

  async function closeForRestart(socket: WebSocket): Promise<void> {
    socket.close(SERVICE_RESTART, 'The server is stopping');
    await once(socket, 'close', { signal: AbortSignal.timeout(CLOSE_WITHIN_MS) }).catch(() =>
      socket.terminate(),
    );
  }

  return {
    upgrade(request, wire, head) {
      let authenticate: Authenticate;
      try {
        authenticate = admission.admit(request);
      } catch (error) {
        return refuseUpgrade(wire, RequestError.fromAny(error, platform.logger));
      }
      server.handleUpgrade(request, wire, head, (socket) => {
        socket.on('pong', () => silent.delete(socket));
        socket.on('error', (error) => platform.logger.debug({ error }, 'A WebSocket failed'));
        serveSocket(socket, wire, authenticate);
      });
    },
    async close() {
      clearInterval(heartbeat);
      server.close();
      MessageWriter.flushAll();
      await Promise.all([...server.clients].map(closeForRestart));
    },
  };
}
