import type { IncomingMessage } from 'node:http';
import { Server, type Socket } from 'socket.io';
import type { FaultKind } from '../kit/faults.ts';
import { startHttpServer, type HttpServerParts } from '../kit/http-server.ts';
import type { Dialect } from './dialects.ts';
import type { Member, Rooms } from './rooms.ts';

export interface Signalling {
  origin: string;
  openSockets(): number;
  cutSockets(): void;
  close(): Promise<void>;
}

const SPOILED_HANDSHAKES: [FaultKind, status: string, body: string][] = [
  ['nonsense', '200 OK', '<h1>It works!</h1>'],
  ['server-error', '500 Internal Server Error', 'Internal Server Error'],
  ['refuse-login', '403 Forbidden', '{"code":4,"message":"Forbidden"}'],
];

/** The socket.io server: it carries a dialect's events, logs them and acts out the faults. */
export async function startSignalling(
  parts: HttpServerParts,
  rooms: Rooms,
  dialect: Dialect,
): Promise<Signalling> {
  const { clock, faults, requests } = parts;
  const handlers = new Map(Object.entries(dialect.events));
  const http = await startHttpServer(parts, (_, response) => void response.writeHead(404).end());

  function record(method: string, path: string, { headers }: IncomingMessage, body = ''): string {
    const url = new URL(http.origin + path);
    requests.record({ method, url, headers, body: Buffer.from(body), receivedAtMs: clock.now() });
    return `${path} ${body}`;
  }

  function admits(handshake: IncomingMessage): boolean {
    const { socket } = handshake;
    const text = record('GET', handshake.url ?? '/', handshake);
    // Between an upgrade request and its answer, nobody else listens for errors.
    socket.on('error', () => socket.destroy());
    if (faults.strikes('hang', text)) return false;
    if (faults.strikes('down', text)) {
      socket.resetAndDestroy();
      return false;
    }
    const spoiled = SPOILED_HANDSHAKES.find(([kind]) => faults.strikes(kind, text));
    if (!spoiled) return true;
    const [, status, body] = spoiled;
    socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n${body}`);
    return false;
  }

  function serve(socket: Socket): void {
    // The fault to apply to the replies of the event that is being handled.
    let replyFault: FaultKind | undefined;
    const member: Member = {
      id: socket.id,
      send(event, ...args) {
        if (replyFault === undefined) socket.emit(event, ...args);
        else if (replyFault === 'wrong-shape') socket.emit(event, { unexpected: ['shape'] });
        else if (replyFault === 'nonsense') socket.conn.write('<h1>It works!</h1>');
      },
    };

    socket.onAny((name: unknown, ...args: unknown[]) => {
      const event = String(name);
      const room = rooms.roomOf(member);
      const query = room === undefined ? '' : `?room=${encodeURIComponent(room)}`;
      const text = record('EMIT', `/${event}${query}`, socket.request, JSON.stringify(args));
      const strikes = (kind: FaultKind): boolean => faults.strikes(kind, text);

      if (strikes('hang')) return;
      if (strikes('down') || strikes('server-error')) {
        socket.conn.close();
        return;
      }
      replyFault = (['nonsense', 'wrong-shape', 'lose-reply'] as const).find(strikes);
      handlers.get(event)?.(member, args[0]);
      if (replyFault === 'lose-reply') socket.conn.close();
      replyFault = undefined;
    });

    socket.on('disconnect', () => {
      const room = rooms.roomOf(member);
      rooms.leave(member);
      if (room !== undefined) dialect.onLeave?.(room, member.id);
    });
  }

  const io = new Server(http.server, {
    serveClient: false,
    allowRequest(handshake, proceed) {
      if (admits(handshake)) proceed(null, true);
    },
  });
  io.on('connection', serve);

  return {
    origin: http.origin,
    openSockets: () => io.sockets.sockets.size,
    cutSockets() {
      for (const socket of io.sockets.sockets.values()) socket.conn.close(true);
    },
    async close() {
      io.engine.close();
      await http.close();
    },
  };
}
