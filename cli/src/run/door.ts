import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { send, STARTING_HEADER } from '@sightline/core';

export interface Service {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade?(request: IncomingMessage, wire: Duplex, head: Buffer): void;
}

/** A listening port. It opens first, because the port's number is part of what the rest is told. */
export interface Door {
  url: string;
  open(service: Service): void;
  /** Takes no new connections, and gives the requests under way some time to finish. */
  close(): Promise<void>;
}

const DRAIN_MS = 10_000;

const LISTEN_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EACCES: 'this user may not use that port',
  EADDRNOTAVAIL: 'this machine has no such address',
};

interface Address {
  host: string;
  port: number;
}

export function urlOf({ host, port }: Address): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export async function listen({ host, port }: Address): Promise<Door> {
  let service: Service | undefined;
  const draining = new Set<ServerResponse>();
  const server = createServer({ keepAliveTimeout: 65_000 }, (request, response) => {
    if (!service)
      return send(response, 503, 'Starting.', { 'retry-after': '1', [STARTING_HEADER]: '1' });
    if (!server.listening) response.shouldKeepAlive = false;
    // A media stream may never end, so a stop does not wait for one.
    if (!request.url?.startsWith('/media/'))
      draining.add(response.once('close', () => draining.delete(response)));
    void service.handle(request, response);
  });
  server.on('upgrade', (request, wire, head) =>
    service?.upgrade ? service.upgrade(request, wire, head) : wire.destroy(),
  );

  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot listen on ${host}:${port}: ${LISTEN_PROBLEMS[code] ?? message}.`, {
      cause,
    });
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
