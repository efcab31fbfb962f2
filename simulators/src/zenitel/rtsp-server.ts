import { createServer, type Socket } from 'node:net';
import type { HttpServerParts } from '../kit/http-server.ts';
import { listenOnLoopback, type Listening } from '../kit/listen.ts';
import { RtspConnection } from './rtsp-connection.ts';
import {
  ANSWER,
  formatReply,
  RequestReader,
  type RtspReply,
  type RtspRequest,
} from './rtsp-messages.ts';
import type { RtspParts } from './rtsp-session.ts';

const WRONG_SHAPE: RtspReply = {
  status: 200,
  headers: { 'Content-Type': 'application/json' },
  body: '{"unexpected":["shape"]}',
};

/** The RTSP port: it logs each request and acts out the faults. */
export function startRtspServer(parts: HttpServerParts & RtspParts): Promise<Listening> {
  const { clock, faults, requests, recorder } = parts;

  function respond(socket: Socket, connection: RtspConnection, request: RtspRequest): void {
    const { method, target, headers } = request;
    const url = new URL(`rtsp://127.0.0.1:${socket.localPort}${target}`);
    requests.record({ method, url, headers, body: Buffer.alloc(0), receivedAtMs: clock.now() });
    if (method === ANSWER) return;

    const text = `${target} ${method}`;
    if (faults.strikes('hang', text)) return;
    if (faults.strikes('down', text)) {
      socket.resetAndDestroy();
    } else if (faults.strikes('nonsense', text)) {
      socket.write('HTTP/1.1 200 OK\r\nContent-Length: 18\r\n\r\n<h1>It works!</h1>');
    } else if (faults.strikes('wrong-shape', text)) {
      socket.write(formatReply(WRONG_SHAPE, headers.cseq));
    } else if (faults.strikes('server-error', text)) {
      socket.write(formatReply({ status: 500 }, headers.cseq));
    } else {
      const reply = connection.answer(request);
      if (faults.strikes('lose-reply', text)) socket.resetAndDestroy();
      else socket.write(formatReply(reply, headers.cseq));
    }
  }

  function serve(socket: Socket): void {
    const reader = new RequestReader();
    const connection = new RtspConnection(parts, socket);
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk: Buffer) => {
      if (!socket.writable) return;
      for (const request of reader.read(chunk)) {
        if (request === 'malformed') socket.end(formatReply({ status: 400 }));
        else respond(socket, connection, request);
        if (!socket.writable) return;
      }
    });
  }

  const server = createServer({ noDelay: true }, (socket) => {
    if (recorder.restrictsAddresses) socket.destroy();
    else serve(socket);
  });
  return listenOnLoopback(server);
}
