import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import type { Exchange } from './exchange.ts';

// Several ranges would come back as a multipart document. A server may ignore them and send all.
const ONE_RANGE = /^bytes=(?=\d|-\d)(\d*)-(\d*)$/;

/** What is passed on to an upstream. */
export function rangeHeaders(headers: IncomingHttpHeaders): Record<string, string> {
  const { range, 'if-range': condition } = headers;
  if (!range || !ONE_RANGE.test(range)) return {};
  return typeof condition === 'string' ? { range, 'if-range': condition } : { range };
}

/** Whether the request is for a part of the file that has these headers. */
export function wantsRange(request: IncomingHttpHeaders, file: OutgoingHttpHeaders): boolean {
  const { range, 'if-range': condition } = rangeHeaders(request);
  const isSameFile = !condition || condition === file.etag || condition === file['last-modified'];
  return range !== undefined && isSameFile;
}

/** Writes the head for all of a file or for the part that was asked, and says which bytes must follow. */
export function writeRangeHead(
  { request, response }: Exchange,
  size: number,
  fileHeaders: OutgoingHttpHeaders,
): { start: number; end: number } {
  const headers = { ...fileHeaders, 'accept-ranges': 'bytes' };
  if (!wantsRange(request.headers, headers)) {
    response.writeHead(200, { ...headers, 'content-length': size });
    return { start: 0, end: size };
  }
  const [, first, last] = ONE_RANGE.exec(request.headers.range ?? '') ?? [];
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(Number(last) + 1, size) : size;
  if (start >= end) {
    response.writeHead(416, { 'content-range': `bytes */${size}`, 'content-length': 0 });
    return { start: 0, end: 0 };
  }
  response.writeHead(206, {
    ...headers,
    'content-range': `bytes ${start}-${end - 1}/${size}`,
    'content-length': end - start,
  });
  return { start, end };
}

export function sendBytes(exchange: Exchange, bytes: Buffer, headers: OutgoingHttpHeaders): void {
  const { start, end } = writeRangeHead(exchange, bytes.length, headers);
  exchange.response.end(bytes.subarray(start, end));
}
