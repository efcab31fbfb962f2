import { REFUSALS } from './recorder.ts';
import { INTERLEAVED_MARK } from './rtp.ts';

const MAX_REQUEST_BYTES = 64 * 1024;
const REQUEST_LINE = /^([A-Z_]+) (\S+) RTSP\/1\.0$/;

const STATUS_LINE = /^RTSP\/1\.0 \d{3} /;

/** Stands for the method of a player's answer to a request of the recorder's. */
export const ANSWER = 'ANSWER';

const REASONS = {
  ...REFUSALS,
  200: 'OK',
  454: 'Session Not Found',
  455: 'Method Not Valid in This State',
  461: 'Unsupported Transport',
  500: 'Internal Server Error',
  501: 'Not Implemented',
} as const;

export interface RtspRequest {
  method: string;
  uri: string;
  /** The URI's path and query, exactly as they were sent. */
  target: string;
  /** With names in lower case. */
  headers: Record<string, string>;
}

export interface RtspReply {
  status: keyof typeof REASONS;
  headers?: Record<string, string>;
  body?: string;
}

export function formatReply({ status, headers, body = '' }: RtspReply, cseq?: string): string {
  const lines = [`RTSP/1.0 ${status} ${REASONS[status]}`];
  if (cseq) lines.push(`CSeq: ${cseq}`);
  for (const [name, value] of Object.entries(headers ?? {})) lines.push(`${name}: ${value}`);
  if (body) lines.push(`Content-Length: ${Buffer.byteLength(body)}`);
  return [...lines, '', body].join('\r\n');
}

function parseHead(head: string): RtspRequest | undefined {
  const [requestLine = '', ...headerLines] = head.split('\r\n');
  if (STATUS_LINE.test(requestLine)) return { method: ANSWER, uri: '*', target: '', headers: {} };
  const [, method, uri] = REQUEST_LINE.exec(requestLine) ?? [];
  const target = uri === '*' ? '' : /^rtsp:\/\/[^/@]+(\/.*|)$/.exec(uri ?? '')?.[1];
  if (!method || !uri || target === undefined) return undefined;

  const headers: Record<string, string> = {};
  for (const line of headerLines) {
    const [, name, value = ''] = /^([\w-]+):(.*)$/.exec(line) ?? [];
    if (!name) return undefined;
    headers[name.toLowerCase()] = value.trim();
  }
  return { method, uri, target, headers };
}

/** Finds the requests in a connection's bytes. Bodies and the client's RTCP are skipped. */
export class RequestReader {
  #unread = Buffer.alloc(0);

  /** Nothing that follows `malformed` can be trusted. */
  *read(chunk: Buffer): Generator<RtspRequest | 'malformed'> {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    while (this.#unread.length >= 4) {
      if (this.#unread[0] === INTERLEAVED_MARK) {
        if (this.#skip(4 + this.#unread.readUInt16BE(2))) continue;
        return;
      }
      const headEnd = this.#unread.indexOf('\r\n\r\n');
      if (headEnd < 0) {
        if (this.#unread.length > MAX_REQUEST_BYTES) yield 'malformed';
        return;
      }
      const request = parseHead(this.#unread.toString('utf8', 0, headEnd));
      const bodyBytes = request?.headers['content-length'] ?? '0';
      if (!request || !/^\d+$/.test(bodyBytes) || Number(bodyBytes) > MAX_REQUEST_BYTES) {
        yield 'malformed';
        return;
      }
      if (!this.#skip(headEnd + 4 + Number(bodyBytes))) return;
      yield request;
    }
  }

  #skip(bytes: number): boolean {
    if (this.#unread.length < bytes) return false;
    this.#unread = this.#unread.subarray(bytes);
    return true;
  }
}
