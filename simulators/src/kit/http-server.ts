import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { SimulatorClock } from './clock.ts';
import type { Faults } from './faults.ts';
import { listenOnLoopback, type Listening } from './listen.ts';
import type { ReceivedRequest, RequestLog } from './request-log.ts';

export interface HttpServerParts {
  clock: SimulatorClock;
  faults: Faults;
  requests: RequestLog;
}

export type HttpHandler = (
  request: ReceivedRequest,
  response: ServerResponse,
) => void | Promise<void>;

export interface HttpServer extends Listening {
  /** Such as `http://127.0.0.1:4711`. */
  origin: string;
  /** For attaching a WebSocket server. */
  server: Server;
}

// Where it shares a busy process with its client, Node's five seconds can pass in one turn of the loop.
const KEEP_ALIVE_MS = 60_000;

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/** An HTTP server that logs each request and acts out the faults that need no knowledge of a vendor. */
export async function startHttpServer(
  { clock, faults, requests }: HttpServerParts,
  handler: HttpHandler,
): Promise<HttpServer> {
  async function answer(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const request: ReceivedRequest = {
      method: incoming.method ?? 'GET',
      url: new URL(`http://127.0.0.1:${incoming.socket.localPort}${incoming.url}`),
      headers: incoming.headers,
      body: await buffer(incoming),
      receivedAtMs: clock.now(),
    };
    requests.record(request);

    const text = `${incoming.url} ${request.body.toString()}`;
    if (faults.strikes('hang', text)) return;
    if (faults.strikes('down', text)) {
      incoming.socket.resetAndDestroy();
    } else if (faults.strikes('nonsense', text)) {
      response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>It works!</h1>');
    } else if (faults.strikes('wrong-shape', text)) {
      sendJson(response, 200, { unexpected: ['shape'] });
    } else if (faults.strikes('server-error', text)) {
      response.writeHead(500).end('Internal Server Error');
    } else {
      if (faults.strikes('lose-reply', text)) incoming.socket.resetAndDestroy();
      await handler(request, response);
    }
  }

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (incoming, response) => {
    answer(incoming, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end(`The simulator failed: ${String(error)}`);
    });
  });
  const listening = await listenOnLoopback(server);
  return { ...listening, server, origin: `http://127.0.0.1:${listening.port}` };
}
