import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { Server, type AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises';
import { SECOND_MS, send, urlOf, type ListenAddress } from '@sightline/base';
import { codeOf, messageOf } from '@sightline/base/system-errors';
import { STARTING_HEADER } from '@sightline/platform';

export interface Service {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade?(request: IncomingMessage, wire: Duplex, head: Buffer): void;
}

/** A listening port. It opens first, because the port's number is part of what the rest is told. */
export interface HttpListener {
  url: string;
  open(service: Service): void;
  /**
   * Sends clients away without cutting any off. It fails /readyz and serves on for `noticeMs`. Then
   * it stops listening, and each connection ends with its next answer.
   */
  drain: (noticeMs: number) => Promise<void>;
  /** Takes no new connections, and gives the requests under way some time to finish. */
  close(): Promise<void>;
}

const FINISH_WITHIN_MS = 10 * SECOND_MS;
/** A connection that brings no request for this long is idle, and can be closed without a race. */
const IDLE_AFTER_MS = SECOND_MS;
/** Longer than a proxy's usual minute, so that the proxy is the one to close an idle connection. */
const KEEP_ALIVE_MS = 65 * SECOND_MS;

const LISTEN_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EACCES: 'this user may not use that port',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: '`listen.host` is no address or known name',
};

export async function listen({ host, port }: ListenAddress): Promise<HttpListener> {
  let service: Service | undefined;
  let isStopping = false;
  const unfinished = new Set<ServerResponse>();
  const connections = new Set<Duplex>();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    if (!service) {
      return send(response, 503, 'Starting.', { 'retry-after': '1', [STARTING_HEADER]: '1' });
    }
    if (!server.listening) response.shouldKeepAlive = false;
    if (isStopping && request.url?.split('?', 1)[0] === '/readyz') {
      return send(response, 503, 'Stopping.');
    }
    // A media stream may never end, so a stop does not wait for one.
    if (!request.url?.startsWith('/media/')) {
      unfinished.add(response);
      response.once('close', () => unfinished.delete(response));
    }
    void service.handle(request, response);
  });
  server.on('connection', (wire) => {
    connections.add(wire.once('close', () => connections.delete(wire)));
  });
  server.on('upgrade', (request, wire, head) => {
    connections.delete(wire);
    if (service?.upgrade) service.upgrade(request, wire, head);
    else wire.destroy();
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const problem = LISTEN_PROBLEMS[codeOf(cause)] ?? messageOf(cause);
    throw new Error(`Cannot listen on ${host}:${port}: ${problem}.`, { cause });
  }

  return {
    url: urlOf({ host, port: (server.address() as AddressInfo).port }),
    open: (opened) => void (service = opened),
    async drain(noticeMs) {
      isStopping = true;
      await delay(noticeMs);
      // HTTP's own `close` would also cut each connection that is between two requests.
      Server.prototype.close.call(server);
      for (const response of unfinished) response.shouldKeepAlive = false;
      const signal = AbortSignal.timeout(IDLE_AFTER_MS);
      for (const wire of connections) await once(wire, 'close', { signal }).catch(() => {});
      // Requests that have come while the process was busy are read first.
      await nextTurn();
    },
    async close() {
      server.close();
      const signal = AbortSignal.timeout(FINISH_WITHIN_MS);
      // A connection that stayed open would bring the next request, only to have it cut off.
      for (const response of unfinished) response.shouldKeepAlive = false;
      // The loop also meets the requests that arrive while it waits.
      for (const response of unfinished) await once(response, 'close', { signal }).catch(() => {});
      server.closeAllConnections();
    },
  };
}
