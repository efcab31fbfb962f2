import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { digest, MINUTE_MS, type VendorHttp } from '@sightline/base';
import { LRUCache } from 'lru-cache';
import { writePaced, type Exchange } from './exchange.ts';
import { badMedia, documentInsteadOfMedia, statusFailure } from './failures.ts';
import {
  DOWNLOAD_TYPES,
  FORMATS,
  isDocument,
  mediaTypeOr,
  PART_TYPES,
  UNKNOWN_TYPE,
} from './formats.ts';
import { rangeHeaders, wantsRange, writeRangeHead } from './ranges.ts';
import type { Upstream } from './source.ts';
import { requestUpstream, type UpstreamReply } from './upstream.ts';

const PASSED_ON = ['content-encoding', 'content-length', 'content-range', 'etag', 'last-modified'];
// A presigned URL is signed for GET alone, and small servers know no HEAD.
const HEAD_REFUSALS = new Set([400, 403, 404, 405, 501]);
const LARGEST_COUNTED_GIB = 4;

/** The sizes of files whose server tells none. A player asks for many ranges in a row. */
const countedSizes = new LRUCache<string, number>({ max: 1000, ttl: 10 * MINUTE_MS });

function pick(headers: IncomingHttpHeaders, names: string[]): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => names.includes(name)));
}

async function fetchFile(
  { request, signal }: Exchange,
  http: VendorHttp,
  upstream: Upstream,
  url: string,
): Promise<UpstreamReply> {
  const wanted = { url, headers: rangeHeaders(request.headers), signal };
  if (request.method === 'HEAD') {
    const reply = await requestUpstream(http, upstream, { ...wanted, method: 'HEAD' });
    if (!HEAD_REFUSALS.has(reply.status)) return reply;
    reply.body.destroy();
  }
  return requestUpstream(http, upstream, wanted);
}

function typeHeaders({ link }: Exchange, upstreamType: string | undefined): OutgoingHttpHeaders {
  // Servers mislabel segments and keys freely, so there the extension decides.
  if (link.part) return { 'content-type': PART_TYPES.get(link.part.extension) ?? UNKNOWN_TYPE };
  if (isDocument(upstreamType)) throw documentInsteadOfMedia();
  if (link.format !== 'OTHER') {
    return { 'content-type': mediaTypeOr(FORMATS[link.format].contentType, upstreamType) };
  }
  const contentType = DOWNLOAD_TYPES.get(link.extension ?? '') ?? UNKNOWN_TYPE;
  return { 'content-type': contentType, 'content-disposition': 'attachment' };
}

async function countBytes(body: Readable): Promise<number> {
  let size = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LARGEST_COUNTED_GIB * 2 ** 30) {
      throw badMedia(`a file of more than ${LARGEST_COUNTED_GIB} GiB, without its size`);
    }
  }
  return size;
}

async function copy(exchange: Exchange, body: Readable, start = 0, end = Infinity): Promise<void> {
  if (exchange.request.method === 'HEAD' || start >= end) return;
  let at = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    const wanted = chunk.subarray(Math.max(0, start - at), end - at);
    if (wanted.length > 0) await writePaced(exchange, wanted);
    at += chunk.length;
    if (at >= end) return;
  }
  if (end !== Infinity) throw badMedia('a file that is shorter than it was');
}

/** Relays a file, or something that a playlist names. If its server ignores Range, the part is cut out here. */
export async function relayFile(
  exchange: Exchange,
  http: VendorHttp,
  upstream: Upstream,
  url = upstream.url,
): Promise<void> {
  const { request, response } = exchange;
  const { status, headers, body } = await fetchFile(exchange, http, upstream, url);
  try {
    if (status === 416) {
      response
        .writeHead(status, { ...pick(headers, ['content-range']), 'content-length': 0 })
        .end();
      return;
    }
    if (status !== 200 && status !== 206) throw statusFailure(status, headers);
    const head = { ...pick(headers, PASSED_ON), ...typeHeaders(exchange, headers['content-type']) };

    const wasIgnored =
      status === 200 && request.method === 'GET' && wantsRange(request.headers, head);
    if (!wasIgnored || headers['content-encoding']) {
      response.writeHead(status, { ...head, 'accept-ranges': 'bytes' });
      await copy(exchange, body);
    } else {
      const size = headers['content-length'] ?? countedSizes.get(digest(url));
      if (size === undefined) {
        // A range's answer must state the whole size, so the file is read once only to learn it.
        countedSizes.set(digest(url), await countBytes(body));
        return await relayFile(exchange, http, upstream, url);
      }
      const { start, end } = writeRangeHead(exchange, Number(size), head);
      await copy(exchange, body, start, end);
    }
    response.end();
  } finally {
    body.destroy();
  }
}
