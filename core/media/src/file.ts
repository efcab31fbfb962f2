import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import { documentInsteadOfMedia, statusFailure } from './failures.ts';
import { FORMATS, isDocument, mediaTypeOr, PART_TYPES, UNKNOWN_TYPE } from './formats.ts';
import type { Upstream } from './source.ts';
import { requestUpstream, type UpstreamReply } from './upstream.ts';
import { writePaced, type Viewing } from './viewing.ts';

// Several ranges would come back as a multipart document. A server may ignore them and send all.
const ONE_RANGE = /^bytes=(\d+-\d*|-\d+)$/;
const PASSED_ON = [
  'accept-ranges',
  'content-encoding',
  'content-length',
  'content-range',
  'etag',
  'last-modified',
];
// A presigned URL is signed for GET alone, and small servers know no HEAD.
const HEAD_REFUSALS = new Set([400, 403, 404, 405, 501]);

function rangeHeaders({
  range,
  'if-range': condition,
}: IncomingHttpHeaders): Record<string, string> {
  if (!range || !ONE_RANGE.test(range)) return {};
  return typeof condition === 'string' ? { range, 'if-range': condition } : { range };
}

function pick(headers: IncomingHttpHeaders, names: string[]): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => names.includes(name)));
}

async function fetchFile(
  { request, ticket, http, signal }: Viewing,
  upstream: Upstream,
): Promise<UpstreamReply> {
  const wanted = { url: ticket.part?.url, headers: rangeHeaders(request.headers), signal };
  if (request.method === 'HEAD') {
    const reply = await requestUpstream(http, upstream, { ...wanted, method: 'HEAD' });
    if (!HEAD_REFUSALS.has(reply.status)) return reply;
    reply.body.destroy();
  }
  return requestUpstream(http, upstream, wanted);
}

function contentTypeFor({ ticket }: Viewing, upstreamType: string | undefined): string {
  // Servers mislabel segments and keys freely, so there the extension decides.
  if (ticket.part) return PART_TYPES.get(ticket.part.extension) ?? UNKNOWN_TYPE;
  if (isDocument(upstreamType)) throw documentInsteadOfMedia();
  return mediaTypeOr(FORMATS[ticket.format].contentType, upstreamType);
}

/** Relays a file, or the part of a playlist that the ticket names. */
export async function relayFile(viewing: Viewing, upstream: Upstream): Promise<void> {
  const { request, response } = viewing;
  const { status, headers, body } = await fetchFile(viewing, upstream);
  try {
    if (status === 416) {
      response
        .writeHead(status, { ...pick(headers, ['content-range']), 'content-length': 0 })
        .end();
      return;
    }
    if (status !== 200 && status !== 206) throw statusFailure(status, headers);
    const contentType = contentTypeFor(viewing, headers['content-type']);
    response.writeHead(status, { ...pick(headers, PASSED_ON), 'content-type': contentType });
    if (request.method !== 'HEAD') {
      for await (const chunk of body) await writePaced(viewing, chunk as Buffer);
    }
    response.end();
  } finally {
    body.destroy();
  }
}
