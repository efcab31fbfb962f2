import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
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
  /** Takes no new connections, and gives the requests under way some time to finish. */
  close(): Promise<void>;
}

const DRAIN_MS = 10 * SECOND_MS;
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
  const draining = new Set<ServerResponse>();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    if (!service) {
      return send(response, 503, 'Starting.', { 'retry-after': '1', [STARTING_HEADER]: '1' });
    }
    if (!server.listening) response.shouldKeepAlive = false;
    // A media stream may never end, so a stop does not wait for one.
    if (!request.url?.startsWith('/media/')) {
      draining.add(response);
      response.once('close', () => draining.delete(response));
    }
    void service.handle(request, response);
  });
  server.on('upgrade', (request, wire, head) =>
    service?.upgrade ? service.upgrade(request, wire, head) : wire.destroy(),
  );

  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const problem = LISTEN_PROBLEMS[codeOf(cause)] ?? messageOf(cause);
    throw new Error(`Cannot listen on ${host}:${port}: ${problem}.`, { cause });
  }

  return {
    url: urlOf({ host, port: (server.address() as AddressInfo).port }),
    open: (opened) => void (service = opened),
    async close() {
      server.close();
      const signal = AbortSignal.timeout(DRAIN_MS);
      // A connection that stayed open would bring the next request, only to have it cut off.
      for (const response of draining) response.shouldKeepAlive = false;
      // The loop also meets the requests that arrive while it waits.
      for (const response of draining) await once(response, 'close', { signal }).catch(() => {});
      server.closeAllConnections();
    },
  };
}
