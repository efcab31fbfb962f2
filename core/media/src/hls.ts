import type { Readable } from 'node:stream';
import { SECOND_MS, send, SightlineError, sleep, systemClock } from '@sightline/base';
import { badMedia, statusFailure } from './failures.ts';
import { FORMATS } from './formats.ts';
import type { MediaLinks } from './links.ts';
import { rewritePlaylist } from './playlist.ts';
import { requestUpstream, webUrl } from './upstream.ts';
import type { SourceOf, Viewing } from './viewing.ts';

const LARGEST_PLAYLIST_MIB = 4;
const LONGEST_FETCH_MS = 60 * SECOND_MS;
const RETRY_MS = 250;
/** With these a low-latency player asks the server to hold a reload until there is news. */
const DIRECTIVES = { _HLS_msn: /^\d{1,20}$/, _HLS_part: /^\d{1,20}$/, _HLS_skip: /^(YES|v2)$/ };

interface Fetch {
  playlist: Promise<string>;
  waiting: number;
  stop: AbortController;
}

function withDirectives(address: string, query: URLSearchParams): string {
  const url = webUrl(address);
  for (const [name, form] of Object.entries(DIRECTIVES)) {
    const value = query.get(name) ?? '';
    // `searchParams` would spell the rest of the query anew, which can break a signature.
    if (form.test(value)) url.search += `${url.search ? '&' : ''}${name}=${value}`;
  }
  return url.href;
}

async function readPlaylist(body: Readable): Promise<string> {
  const timer = setTimeout(
    () => body.destroy(badMedia('a playlist that does not end')),
    LONGEST_FETCH_MS,
  );
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > LARGEST_PLAYLIST_MIB * 2 ** 20) {
        throw badMedia(`a playlist of more than ${LARGEST_PLAYLIST_MIB} MiB`);
      }
      chunks.push(chunk);
    }
  } finally {
    clearTimeout(timer);
  }
  return Buffer.concat(chunks).toString();
}

/** Serves rewritten playlists. Equal fetches are made once, for as long as somebody waits. */
export class Playlists {
  readonly #links: MediaLinks;
  readonly #fetches = new Map<string, Fetch>();

  constructor(links: MediaLinks) {
    this.#links = links;
  }

  async serve(viewing: Viewing, source: SourceOf<'hls'>): Promise<void> {
    const { ticket, query, response, signal } = viewing;
    const url = withDirectives(ticket.part?.url ?? source.url, query);
    const key = `${ticket.streamKey} ${url}`;
    let fetch = this.#fetches.get(key);
    if (!fetch || fetch.stop.signal.aborted) {
      const stop = new AbortController();
      fetch = {
        playlist: this.#fetch({ ...viewing, signal: stop.signal }, source, url),
        waiting: 0,
        stop,
      };
      this.#fetches.set(key, fetch);
    }

    const joined = fetch;
    const leave = (): void => {
      if (--joined.waiting === 0) joined.stop.abort();
    };
    joined.waiting++;
    signal.addEventListener('abort', leave);
    try {
      send(response, 200, await joined.playlist, { 'content-type': FORMATS.HLS.contentType });
    } finally {
      signal.removeEventListener('abort', leave);
      if (this.#fetches.get(key) === joined) this.#fetches.delete(key);
    }
  }

  async #fetch(
    { http, ticket, signal }: Viewing,
    source: SourceOf<'hls'>,
    url: string,
  ): Promise<string> {
    const { startsWithinMs } = source;
    const startedAt = performance.now();
    for (;;) {
      const reply = await requestUpstream(http, source, { url, signal, decompress: true });
      if (reply.status === 200) {
        return rewritePlaylist(await readPlaylist(reply.body), reply.url, (part) =>
          this.#links.nameOf(ticket, part),
        );
      }
      reply.body.destroy();
      if (reply.status !== 404 || !startsWithinMs) throw statusFailure(reply.status, reply.headers);
      if (performance.now() - startedAt >= startsWithinMs) {
        const message = `The device did not start its stream within ${startsWithinMs / SECOND_MS} s. Check that it is online.`;
        throw new SightlineError('DEVICE_OFFLINE', message);
      }
      await sleep(systemClock, RETRY_MS, signal);
    }
  }
}
