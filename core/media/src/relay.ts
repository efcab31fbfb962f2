import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  asSightlineError,
  currentScope,
  MINUTE_MS,
  sendProblem,
  SightlineError,
  SingleFlight,
  withScope,
  type Logger,
  type Secrets,
  type VendorHttp,
} from '@sightline/base';
import { LRUCache } from 'lru-cache';
import { Broadcast } from './broadcast.ts';
import { relayFile } from './file.ts';
import { framerFor } from './framers/by-format.ts';
import { ALLOWED_METHODS, COMMON_HEADERS, PREFLIGHT_HEADERS, STATUS_OF } from './headers.ts';
import { Playlists } from './hls.ts';
import type { MediaLinks, Ticket } from './links.ts';
import type { MediaSource } from './source.ts';
import { relayStream, writeStreamHead } from './stream.ts';
import { webUrl } from './upstream.ts';
import type { SourceOf, Viewing } from './viewing.ts';

interface Resolved {
  source: MediaSource;
  http: VendorHttp;
}

interface RelayParts {
  links: MediaLinks;
  logger: Logger;
  secrets: Secrets;
  /** Finds the device, and asks its vendor how to serve the target. */
  resolve(deviceId: string, target: unknown): Promise<Resolved>;
}

/** A viewer who takes no byte for this long has gone, or can ask again with a Range. */
const LONGEST_STALL_MS = 10 * MINUTE_MS;
const REMEMBERED_PLAYLISTS = { max: 5000, ttl: 30 * MINUTE_MS };

function isSegment({ part }: Ticket): boolean {
  return part !== null && part.extension !== 'm3u8';
}

/** Answers the requests for media links. */
export class MediaRelay {
  readonly #parts: RelayParts;
  readonly #playlists: Playlists;
  readonly #resolving = new SingleFlight();
  /** What each playlist last resolved to. Only its segments use this. */
  readonly #playlistSources = new LRUCache<string, Resolved>(REMEMBERED_PLAYLISTS);
  readonly #broadcasts = new Map<string, Broadcast>();
  readonly #responses = new Set<ServerResponse>();
  #closed = false;

  constructor(parts: RelayParts) {
    this.#parts = parts;
    this.#playlists = new Playlists(parts.links);
  }

  /** Never rejects. */
  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (this.#closed || response.destroyed) {
      response.destroy();
      return;
    }
    const over = new AbortController();
    this.#responses.add(response);
    response.once('close', () => {
      this.#responses.delete(response);
      over.abort();
    });

    // Viewers share this work, so it must not end with the request that happened to begin it.
    const scope = { priority: 'interactive' as const, requestId: currentScope().requestId };
    try {
      await withScope(scope, () => this.#answer(request, response, over.signal));
    } catch (error) {
      if (!over.signal.aborted) this.#fail(response, error);
    }
  }

  /** Drops every viewer, which closes every upstream. */
  close(): void {
    this.#closed = true;
    for (const response of this.#responses) response.destroy();
  }

  async #answer(
    request: IncomingMessage,
    response: ServerResponse,
    signal: AbortSignal,
  ): Promise<void> {
    response.setHeaders(COMMON_HEADERS);
    response.setTimeout(LONGEST_STALL_MS, () => response.destroy());
    if (request.method === 'OPTIONS') {
      response.writeHead(204, PREFLIGHT_HEADERS).end();
      return;
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('allow', ALLOWED_METHODS);
      return sendProblem(response, 405, 'BAD_USER_INPUT', 'Open a media link with GET or HEAD.');
    }

    const [path = '', search] = (request.url ?? '').split('?', 2);
    const verdict = this.#parts.links.open(path);
    if (verdict.state === 'changed') {
      const message =
        'This link was changed, or was not made by this server. Ask the API for a new one.';
      return sendProblem(response, 403, 'FORBIDDEN', message);
    }
    if (verdict.state === 'expired') {
      const message = `This link expired at ${new Date(verdict.expiresAt).toISOString()}. Ask the API for a new one.`;
      return sendProblem(response, 410, 'LINK_EXPIRED', message);
    }

    const { ticket } = verdict;
    const { source, http } = await this.#resolve(ticket);
    signal.throwIfAborted();
    await this.#serve(
      { request, response, query: new URLSearchParams(search), ticket, http, signal },
      source,
    );
  }

  async #resolve(ticket: Ticket): Promise<Resolved> {
    const { streamKey, deviceId, target } = ticket;
    const known = isSegment(ticket)
      ? this.#playlistSources.get(streamKey, { updateAgeOnGet: true })
      : undefined;
    if (known) return known;
    const resolved = await this.#resolving.run(streamKey, () =>
      this.#parts.resolve(deviceId, target),
    );
    if (resolved.source.kind === 'hls') this.#playlistSources.set(streamKey, resolved);
    return resolved;
  }

  async #serve(viewing: Viewing, source: MediaSource): Promise<void> {
    const { ticket, response } = viewing;
    if (ticket.part && source.kind !== 'hls') {
      throw new SightlineError(
        'NOT_FOUND',
        'This stream no longer has that part. Open its link again.',
      );
    }
    if (source.kind === 'redirect') {
      const isRtsp = ticket.format === 'RTSP' && /^rtsps?:\/\//.test(source.url);
      const location = isRtsp ? source.url : webUrl(source.url).href;
      response.writeHead(302, { location, 'content-length': 0 }).end();
      return;
    }
    if (source.kind === 'stream') return this.#serveStream(viewing, source);

    this.#parts.links.notePlaying(ticket);
    if (source.kind === 'file' || isSegment(ticket)) return relayFile(viewing, source);
    return this.#playlists.serve(viewing, source);
  }

  async #serveStream(viewing: Viewing, source: SourceOf<'stream'>): Promise<void> {
    if (viewing.request.method === 'HEAD') writeStreamHead(viewing);
    else if (source.shared) await this.#broadcastOf(viewing.ticket, source).watch(viewing);
    else await relayStream(viewing, source);
    viewing.response.end();
  }

  #broadcastOf({ streamKey, format }: Ticket, source: SourceOf<'stream'>): Broadcast {
    const broadcast =
      this.#broadcasts.get(streamKey) ??
      new Broadcast(source, framerFor(format), () => this.#broadcasts.delete(streamKey));
    this.#broadcasts.set(streamKey, broadcast);
    return broadcast;
  }

  #fail(response: ServerResponse, cause: unknown): void {
    const { logger, secrets } = this.#parts;
    const error = asSightlineError(cause);
    const { accountId, retryAfterSeconds } = error.details;
    logger[error.code === 'INTERNAL_SERVER_ERROR' ? 'error' : 'warn'](
      { error, accountId },
      'A media request failed',
    );
    if (response.headersSent) {
      // A clean end would pass for the end of the footage.
      response.destroy();
      return;
    }
    if (retryAfterSeconds !== undefined) {
      response.setHeader('retry-after', Math.ceil(retryAfterSeconds));
    }
    sendProblem(response, STATUS_OF[error.code], error.code, secrets.redact(error.message));
  }
}
