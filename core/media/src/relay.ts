import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  asSightlineError,
  currentScope,
  MINUTE_MS,
  SECOND_MS,
  sendProblem,
  SightlineError,
  SingleFlight,
  withScope,
  type Clock,
  type Logger,
  type Secrets,
  type Settings,
} from '@sightline/base';
import type { MediaFormat } from '@sightline/schema';
import type { Store } from '@sightline/store';
import { LRUCache } from 'lru-cache';
import type { Exchange, Resolved } from './exchange.ts';
import { relayFile } from './file.ts';
import { ALLOWED_METHODS, COMMON_HEADERS, PREFLIGHT_HEADERS, STATUS_OF } from './headers.ts';
import { ExpiringHls } from './hls/expiring.ts';
import { fetchPlaylist, withDirectives } from './hls/fetch.ts';
import { Playlists } from './hls/playlists.ts';
import { rewritePlaylist } from './hls/rewrite.ts';
import type { MediaLinks, OpenedLink } from './links.ts';
import { MediaStore } from './media-store.ts';
import { Overtime } from './overtime.ts';
import { PackagedHls } from './packaging/packaged-hls.ts';
import { Packagers } from './packaging/packagers.ts';
import type { SourceOf } from './source.ts';
import { Stills } from './stills/stills.ts';
import { Streams } from './streams.ts';
import { webUrl } from './upstream.ts';

interface RelayParts {
  links: MediaLinks;
  settings: Pick<Settings, 'secrets' | 'media'>;
  store: Store;
  clock: Clock;
  logger: Logger;
  secrets: Secrets;
  /** Finds the device, and asks its vendor how to serve the target. */
  resolve(deviceId: string, target: unknown, format: MediaFormat): Promise<Resolved>;
}

/** A viewer who takes no byte for this long has gone, or can ask again with a Range. */
const LONGEST_STALL_MS = 10 * MINUTE_MS;
const REMEMBERED_PLAYLISTS = { max: 5000, ttl: 30 * MINUTE_MS };

function isSegment({ part }: OpenedLink): boolean {
  return part !== null && part.extension !== 'm3u8';
}

/** Answers the requests for media links. */
export class MediaRelay {
  readonly #parts: RelayParts;
  readonly #playlists = new Playlists();
  readonly #streams = new Streams();
  readonly #overtime: Overtime;
  readonly #expiring: ExpiringHls;
  readonly #packagers: Packagers;
  readonly #packaged: PackagedHls;
  readonly #stills: Stills;
  readonly #resolving = new SingleFlight();
  /** What each playlist last resolved to. Only its segments use this. */
  readonly #playlistSources = new LRUCache<string, Resolved>(REMEMBERED_PLAYLISTS);
  readonly #responses = new Set<ServerResponse>();
  #closed = false;

  constructor(parts: RelayParts) {
    const { links, clock, logger, settings } = parts;
    const store = new MediaStore(parts.store, settings.secrets);
    const resolve = (link: OpenedLink): Promise<Resolved> => this.#resolve(link);
    const common = { links, store, clock, logger, resolve, streams: this.#streams };
    this.#parts = parts;
    links.on('revoked', () => this.#dropViewers());
    this.#overtime = new Overtime(store, clock);
    this.#expiring = new ExpiringHls(links, store, this.#playlists);
    this.#packagers = new Packagers({ ...common, mostRunning: settings.media.maxHlsStreams });
    this.#packaged = new PackagedHls({ ...common, packagers: this.#packagers });
    this.#stills = new Stills({ ...common, refreshMs: settings.media.stillSeconds * SECOND_MS });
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
  async close(): Promise<void> {
    this.#closed = true;
    this.#dropViewers();
    this.#stills.close();
    await this.#packagers.close();
  }

  #dropViewers(): void {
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
    const check = this.#parts.links.open(path);
    if (check.state === 'changed') {
      const message =
        'This link was changed, or was not made by this server. Ask the API for a new one.';
      return sendProblem(response, 403, 'FORBIDDEN', message);
    }
    if (check.state === 'revoked') {
      const message = 'This link was revoked. Ask the API for a new one.';
      return sendProblem(response, 410, 'LINK_EXPIRED', message);
    }
    const { link, state } = check;
    if (state === 'expired' || (state === 'overtime' && !(await this.#overtime.isPlaying(link)))) {
      const message = `This link expired at ${new Date(link.expiresAt).toISOString()}. Ask the API for a new one.`;
      return sendProblem(response, 410, 'LINK_EXPIRED', message);
    }

    const exchange = { request, response, query: new URLSearchParams(search), link, signal };
    if (link.madeFrom && link.format === 'JPEG') return this.#stills.serve(exchange);
    if (!link.madeFrom) return this.#relay(exchange, await this.#resolve(link));
    await this.#overtime.notePlaying(link);
    return this.#packaged.serve(exchange);
  }

  async #resolve(link: OpenedLink): Promise<Resolved> {
    const { sourceKey, deviceId, target, sourceFormat } = link;
    const known = isSegment(link)
      ? this.#playlistSources.get(sourceKey, { updateAgeOnGet: true })
      : undefined;
    if (known) return known;
    const resolved = await this.#resolving.run(sourceKey, () =>
      this.#parts.resolve(deviceId, target, sourceFormat),
    );
    if (resolved.source.kind === 'hls') this.#playlistSources.set(sourceKey, resolved);
    return resolved;
  }

  async #relay(exchange: Exchange, resolved: Resolved): Promise<void> {
    const { link, response, signal } = exchange;
    const { source, http } = resolved;
    signal.throwIfAborted();
    if (link.part && source.kind !== 'hls' && source.kind !== 'expiring hls') {
      throw new SightlineError(
        'NOT_FOUND',
        'This stream no longer has that part. Open its link again.',
      );
    }
    if (source.kind === 'redirect') {
      const isRtsp = link.format === 'RTSP' && /^rtsps?:\/\//.test(source.url);
      const location = isRtsp ? source.url : webUrl(source.url).href;
      response.writeHead(302, { location, 'content-length': 0 }).end();
      return;
    }
    if (source.kind === 'stream') return this.#streams.serve(exchange, { ...resolved, source });

    await this.#overtime.notePlaying(link);
    signal.throwIfAborted();
    if (source.kind === 'expiring hls') {
      return this.#expiring.serve(exchange, { ...resolved, source });
    }
    if (source.kind === 'file' || isSegment(link)) {
      return relayFile(exchange, http, source, link.part?.url);
    }
    return this.#relayPlaylist(exchange, { ...resolved, source });
  }

  #relayPlaylist(exchange: Exchange, { source, http }: Resolved<SourceOf<'hls'>>): Promise<void> {
    const { link, query } = exchange;
    const url = withDirectives(link.part?.url ?? source.url, query);
    return this.#playlists.serve(exchange, url, async (signal) => {
      const fetched = await fetchPlaylist(http, source, url, signal);
      return rewritePlaylist(fetched.text, fetched.url, (part) =>
        this.#parts.links.nameOf(link, part),
      );
    });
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
