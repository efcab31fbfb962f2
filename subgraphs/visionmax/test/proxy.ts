import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { closing } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';

export interface Edits {
  /** May change the URL, and gives the body to send on. */
  request?(url: URL, body: string): string;
  /** May give a promise, to hold the reply back. */
  reply?(url: URL, reply: Json): Json;
}

/** Stands before the simulator, to be a vendor that differs from what both sides assume. */
export async function startProxy(target: string, edits: Edits) {
  async function forward(request: IncomingMessage) {
    const url = new URL(request.url ?? '', target);
    const received = (await buffer(request)).toString();
    const body = (edits.request?.(url, received) ?? received) || undefined;
    const headers = ['authorization', 'x-api-key', 'content-type'].map((name): [string, string] => [
      name,
      String(request.headers[name]),
    ]);
    const reply = await fetch(url, { method: request.method, headers, body });
    const text = await reply.text();
    if (!edits.reply || !text.startsWith('{')) return { status: reply.status, text };
    return { status: reply.status, text: JSON.stringify(await edits.reply(url, JSON.parse(text))) };
  }

  const server = createServer((request, response) => {
    forward(request).then(
      ({ status, text }) => response.writeHead(status).end(text),
      () => response.destroy(),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return closing({ url, close: () => server.close().closeAllConnections() });
}
