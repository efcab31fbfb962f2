import { once } from 'node:events';
import { Readable } from 'node:stream';
import got, { type PlainResponse } from 'got';
import { createAgents } from './agents.ts';
import { Dialer } from './dialer.ts';
import { endpointOf } from './proxies.ts';

export interface FetchOptions {
  signal: AbortSignal;
  headers?: Headers;
  redirect?: 'manual';
}

const CONNECT_WITHIN_MS = 10_000;
const WITHOUT_BODY = [204, 205, 304];

/** A GET that honours the proxy variables, as Node's `fetch` does not. */
export async function fetchOutside(url: string, options: FetchOptions): Promise<Response> {
  const dialer = new Dialer({ timeoutMs: CONNECT_WITHIN_MS });
  if (dialer.isPlain(endpointOf(new URL(url)))) return fetch(url, options);

  const agent = createAgents(dialer);
  const body = got.stream(url, {
    agent,
    headers: { 'user-agent': 'sightline', ...Object.fromEntries(options.headers ?? []) },
    signal: options.signal,
    followRedirect: options.redirect !== 'manual',
    retry: { limit: 0 },
    throwHttpErrors: false,
  });
  body.once('close', () => {
    dialer.close();
    agent.http.destroy();
    agent.https.destroy();
  });
  const [response] = (await once(body, 'response')) as [PlainResponse];
  const status = response.statusCode;
  const headers = Object.entries(response.headers).map(([name, value]): [string, string] => [
    name,
    String(value),
  ]);
  if (!WITHOUT_BODY.includes(status)) {
    return new Response(Readable.toWeb(body) as ReadableStream, { status, headers });
  }
  body.destroy();
  return new Response(null, { status, headers });
}
