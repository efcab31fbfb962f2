import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { ErrorCode } from '../errors.ts';

/** A string goes as plain text, anything else as JSON. */
export function send(
  response: ServerResponse,
  status: number,
  body: unknown,
  headers: OutgoingHttpHeaders = {},
): void {
  const isText = typeof body === 'string';
  const text = isText ? body : JSON.stringify(body);
  response.writeHead(status, {
    'content-type': isText ? 'text/plain; charset=utf-8' : 'application/json; charset=utf-8',
    'content-length': Buffer.byteLength(text),
    'x-content-type-options': 'nosniff',
    ...headers,
  });
  response.end(text);
}

/** How every route but /graphql and /oauth says no. */
export function sendProblem(
  response: ServerResponse,
  status: number,
  code: ErrorCode | 'LINK_EXPIRED',
  message: string,
): void {
  send(response, status, { code, message });
}

/** Null as soon as the body proves too large. The rest of it is thrown away as it comes. */
export function readBody(request: IncomingMessage, mostBytes: number): Promise<Buffer | null> {
  return new Promise((resolve, reject) => {
    let chunks: Buffer[] = [];
    let bytes = 0;
    if (Number(request.headers['content-length']) > mostBytes) resolve(null);
    request.on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      chunks.push(chunk);
      if (bytes <= mostBytes) return;
      chunks = [];
      resolve(null);
    });
    request.on('end', () => resolve(Buffer.concat(chunks))).on('error', reject);
  });
}

/** Null when the body was too large, which has then been answered. */
export async function readBodyOrRefuse(
  request: IncomingMessage,
  response: ServerResponse,
  mostBytes: number,
): Promise<Buffer | null> {
  const body = await readBody(request, mostBytes);
  if (!body) {
    sendProblem(response, 413, 'BAD_USER_INPUT', `The body may have ${mostBytes} bytes at most.`);
  }
  return body;
}

/** Splits /webhooks/ACCOUNT_ID/... and /media/ACCOUNT_ID/..., the routes that belong to an account. */
export function parseAccountRoute(
  url = '',
): { route: string; accountId: string; path: string; query: string } | null {
  const match = /^\/(webhooks|media)\/([A-Za-z0-9-]+)(\/[^?]*)?(?:\?(.*))?$/.exec(url);
  if (!match) return null;
  const [, route = '', accountId = '', path = '', query = ''] = match;
  return { route, accountId, path, query };
}
