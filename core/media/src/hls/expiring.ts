import { digest, hasCode, MINUTE_MS, SightlineError, SingleFlight } from '@sightline/base';
import { LRUCache } from 'lru-cache';
import type { Exchange, Resolved } from '../exchange.ts';
import { relayFile } from '../file.ts';
import type { MediaLinks, OpenedLink } from '../links.ts';
import type { MediaStore } from '../media-store.ts';
import type { SourceOf } from '../source.ts';
import { fetchPlaylist, type FetchedPlaylist } from './fetch.ts';
import type { Playlists } from './playlists.ts';
import { renumber, type Numbering } from './renumber.ts';
import { rewritePlaylist } from './rewrite.ts';

/**
 * Names a part by the way to it, which no token changes: the first playlist, and then its place in
 * each playlist. The first is empty for a live stream, and the vendor's first URL for a playback.
 */
type Route = string[];

interface Fetching extends Resolved<SourceOf<'expiring hls'>> {
  link: OpenedLink;
  signal: AbortSignal;
}

/** What the replicas know of one playlist. */
interface Known {
  url?: string;
  numbering?: Numbering;
}

const LIVE = '';
/** Low-latency players would ask by the vendor's numbers, which may have been shifted. */
const LOW_LATENCY_TAGS = /^#EXT-X-(PART|PRELOAD-HINT|RENDITION-REPORT|SERVER-CONTROL).*/gm;
const KNOWN_FOR_MS = 10 * MINUTE_MS;

function isRefusal(error: unknown): boolean {
  return hasCode(error, 'VENDOR_REFUSED', 'NOT_FOUND');
}

/** Relays HLS whose tokens are replaced in mid-play, so that viewers see neither tokens nor renewals. */
export class ExpiringHls {
  readonly #links: MediaLinks;
  readonly #store: MediaStore;
  readonly #playlists: Playlists;
  /** The latest URL of each part, by stream and route. */
  readonly #urls = new LRUCache<string, string>({
    maxSize: 16 * 1024 * 1024,
    sizeCalculation: (url) => url.length + 100,
  });
  readonly #renewals = new SingleFlight();

  constructor(links: MediaLinks, store: MediaStore, playlists: Playlists) {
    this.#links = links;
    this.#store = store;
    this.#playlists = playlists;
  }

  async serve(exchange: Exchange, resolved: Resolved<SourceOf<'expiring hls'>>): Promise<void> {
    const { link, response, signal } = exchange;
    const { source, http } = resolved;
    if (!link.part && !source.shared) {
      // The player reloads where it was sent, and so stays with the stream that was started for it.
      const url = JSON.stringify([await source.address(false)]);
      const location = this.#links.nameOf(link, { url, extension: 'm3u8' });
      response.writeHead(302, { location, 'content-length': 0 }).end();
      return;
    }

    const route = link.part ? (JSON.parse(link.part.url) as Route) : [LIVE];
    if (link.part && link.part.extension !== 'm3u8') {
      const fetching = { ...resolved, link, signal };
      return this.#withUrl(fetching, route, (url) => relayFile(exchange, http, { url }));
    }
    return this.#playlists.serve(exchange, digest(route), (shared) =>
      this.#load({ ...resolved, link, signal: shared }, route),
    );
  }

  /** Gives the rewritten playlist, and notes the present URL of all that it names. */
  async #load(fetching: Fetching, route: Route): Promise<string> {
    const { link, http, signal } = fetching;
    const name = `playlist:${digest(route)}`;
    const known = (await this.#store.read<Known>(link, name)) ?? {};
    const fetch = (url: string): Promise<FetchedPlaylist> =>
      fetchPlaylist(http, { url }, url, signal).then((fetched) => ({
        ...fetched,
        movedTo: fetched.movedTo ?? url,
      }));

    // After any failure the vendor's API is asked, which also knows whether the device is offline.
    const fetched =
      (known.url ? await fetch(known.url).catch(() => signal.throwIfAborted()) : undefined) ??
      (await this.#withUrl(fetching, route, fetch));
    const renumbered = renumber(fetched.text, known.numbering);
    const now: Known = { url: fetched.movedTo, numbering: renumbered?.numbering };
    await this.#store.write(link, name, now, KNOWN_FOR_MS);

    const playlist = (renumbered?.playlist ?? fetched.text).replaceAll(LOW_LATENCY_TAGS, '');
    return rewritePlaylist(playlist, fetched.url, (part, place) => {
      const url = JSON.stringify([...route, place]);
      this.#urls.set(`${link.streamKey} ${digest([...route, place])}`, part.url);
      return this.#links.nameOf(link, { url, extension: part.extension });
    });
  }

  /** Uses a part's latest URL, and after a refusal a new one. */
  async #withUrl<T>(
    fetching: Fetching,
    route: Route,
    use: (url: string) => Promise<T>,
  ): Promise<T> {
    const { link, source } = fetching;
    const [first = LIVE] = route;
    if (route.length === 1 && first !== LIVE) return use(first);

    const key = `${link.streamKey} ${digest(route)}`;
    const url = route.length === 1 ? await source.address(false) : this.#urls.get(key);
    try {
      if (url) return await use(url);
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
    if (route.length === 1) return use(await this.#renewals.run(key, () => source.address(true)));

    this.#urls.delete(key);
    await this.#load(fetching, route.slice(0, -1));
    const renewed = this.#urls.get(key);
    if (renewed) return use(renewed);
    throw new SightlineError(
      'NOT_FOUND',
      'The stream has moved past this part. Load its playlist again.',
    );
  }
}
