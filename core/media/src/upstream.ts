import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import { SightlineError, socketError, type VendorHttp } from '@sightline/base';
import got, { type PlainResponse } from 'got';
import { badMedia, statusFailure } from './failures.ts';
import type { OpenStream, Upstream } from './source.ts';

export interface UpstreamRequest {
  signal: AbortSignal;
  /** Default: the upstream's own URL. */
  url?: string;
  method?: 'GET' | 'HEAD';
  /** Unlike the upstream's own headers, these go to every origin. */
  headers?: Record<string, string>;
  decompress?: boolean;
}

export interface UpstreamReply {
  status: number;
  headers: IncomingHttpHeaders;
  /** After redirects. */
  url: string;
  /** Where permanent redirects led. Later requests must go there. */
  movedTo?: string;
  /** Must be read to its end or destroyed. */
  body: Readable;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const PERMANENT_REDIRECTS = new Set([301, 308]);
const MOST_REDIRECTS = 5;
/** A media server may hold its answer until the device has started to send. */
const ANSWER_TIMEOUTS = 1.5;
const IDLE_TIMEOUTS = 3;
const LONGEST_READ_MS = 60_000;

/** Resolves an address that a vendor gave, and refuses all but HTTP and HTTPS. */
export function webUrl(address: string, base?: string): URL {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new SightlineError(
    'VENDOR_BAD_RESPONSE',
    'The vendor gave a media address that is no HTTP or HTTPS URL.',
  );
}

/** Fails when the source falls silent. Time that a slow reader holds it back does not count. */
function boundIdle(source: Readable, idleMs: number, explain: (cause: unknown) => Error): Readable {
  let timer: NodeJS.Timeout | undefined;
  const body = new Readable({
    read() {
      clearTimeout(timer);
      timer = setTimeout(() => body.destroy(explain(socketError('ETIMEDOUT'))), idleMs);
      source.resume();
    },
    destroy(error, done) {
      clearTimeout(timer);
      source.destroy();
      done(error);
    },
  });
  source.pause();
  source.on('data', (chunk: Buffer) => {
    clearTimeout(timer);
    if (!body.push(chunk)) source.pause();
  });
  source.on('end', () => {
    clearTimeout(timer);
    body.push(null);
  });
  source.on('error', (error) => body.destroy(explain(error)));
  // A failure before anybody reads must not end the process. The reader still gets it.
  return body.on('error', () => {});
}

function send(
  http: VendorHttp,
  url: URL,
  request: UpstreamRequest,
  startsWithinMs = 0,
): Promise<UpstreamReply> {
  const { signal, method = 'GET', headers, decompress = false } = request;
  const explain = (cause: unknown): Error =>
    signal.aborted ? (signal.reason as Error) : http.networkFailure(cause);
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stream = got.stream(url, {
      method,
      headers: { 'user-agent': 'sightline', ...headers },
      agent: http.agents,
      signal,
      decompress,
      retry: { limit: 0 },
      followRedirect: false,
      throwHttpErrors: false,
    });
    const waitMs = Math.max(ANSWER_TIMEOUTS * http.timeoutMs, startsWithinMs);
    const timer = setTimeout(() => stream.destroy(socketError('ETIMEDOUT')), waitMs);
    stream.on('error', (error) => {
      clearTimeout(timer);
      reject(explain(error));
    });
    stream.once('response', (response: PlainResponse) => {
      clearTimeout(timer);
      const body = boundIdle(stream, IDLE_TIMEOUTS * http.timeoutMs, explain);
      resolve({ status: response.statusCode, headers: response.headers, url: url.href, body });
    });
  });
}

/** Follows redirects itself, because got would carry a vendor's own headers to other origins. */
export async function requestUpstream(
  http: VendorHttp,
  upstream: Upstream,
  request: UpstreamRequest,
): Promise<UpstreamReply> {
  const home = webUrl(upstream.url).origin;
  let url = webUrl(request.url ?? upstream.url);
  let movedTo: string | undefined;
  let isPermanent = true;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const headers = { ...request.headers, ...(url.origin === home ? upstream.headers : {}) };
    const reply = await send(http, url, { ...request, headers }, upstream.startsWithinMs);
    if (!REDIRECTS.has(reply.status) || !reply.headers.location) return { ...reply, movedTo };
    reply.body.destroy();
    url = webUrl(reply.headers.location, url.href);
    isPermanent &&= PERMANENT_REDIRECTS.has(reply.status);
    if (isPermanent) movedTo = url.href;
  }
  throw new SightlineError(
    'VENDOR_BAD_RESPONSE',
    `The vendor's media server redirected more than ${MOST_REDIRECTS} times.`,
  );
}

/** Reads a whole body that is expected to be small. `what` names it, with its article. */
export async function readWhole(body: Readable, what: string, mostMib: number): Promise<Buffer> {
  const timer = setTimeout(
    () => body.destroy(badMedia(`${what} that does not end`)),
    LONGEST_READ_MS,
  );
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > mostMib * 2 ** 20) throw badMedia(`${what} of more than ${mostMib} MiB`);
      chunks.push(chunk);
    }
  } finally {
    clearTimeout(timer);
  }
  return Buffer.concat(chunks);
}

/** Opens a `stream` source over HTTP. `explainStatus` may say what a vendor means by a refusal. */
export async function openUpstream(
  http: VendorHttp,
  upstream: Upstream,
  signal: AbortSignal,
  explainStatus?: (status: number, headers: IncomingHttpHeaders) => Error | undefined,
): Promise<OpenStream> {
  const reply = await requestUpstream(http, upstream, { signal });
  if (reply.status === 200) return { body: reply.body, contentType: reply.headers['content-type'] };
  reply.body.destroy();
  throw explainStatus?.(reply.status, reply.headers) ?? statusFailure(reply.status, reply.headers);
}
