import { badMedia } from '../failures.ts';
import { PART_TYPES } from '../formats.ts';
import type { Part } from '../part-names.ts';
import { webUrl } from '../upstream.ts';

/** `place` tells a part from the playlist's others, and stays the same when its URL gets a new token. */
type NameOf = (part: Part, place: string) => string;

/** What a tag's URI names, where that is no segment. */
const EXTENSION_BY_TAG = new Map([
  ['#EXT-X-MEDIA', 'm3u8'],
  ['#EXT-X-I-FRAME-STREAM-INF', 'm3u8'],
  ['#EXT-X-IMAGE-STREAM-INF', 'm3u8'],
  ['#EXT-X-RENDITION-REPORT', 'm3u8'],
  ['#EXT-X-DATERANGE', 'm3u8'],
  ['#EXT-X-KEY', 'key'],
  ['#EXT-X-SESSION-KEY', 'key'],
]);

/**
 * Any other tag is dropped, as it may hold a URL in a form that is not known: EXT-X-PREFETCH does,
 * and EXT-X-CONTENT-STEERING would send the player to the vendor's other hosts.
 */
const KNOWN_TAGS = new Set([
  '#EXTM3U',
  '#EXTINF',
  ...EXTENSION_BY_TAG.keys(),
  ...`ALLOW-CACHE BITRATE BYTERANGE DISCONTINUITY DISCONTINUITY-SEQUENCE ENDLIST GAP I-FRAMES-ONLY
    INDEPENDENT-SEGMENTS MAP MEDIA-SEQUENCE PART PART-INF PLAYLIST-TYPE PRELOAD-HINT PROGRAM-DATE-TIME
    SERVER-CONTROL SESSION-DATA SKIP START STREAM-INF TARGETDURATION VERSION`
    .split(/\s+/)
    .map((name) => `#EXT-X-${name}`),
]);

const ATTRIBUTE = /([:,]\s*)([A-Z0-9-]+)=(?:"([^"]*)"|([^,]*))/g;
/** URIs that hold a key or name it to a DRM system. Nothing fetches them. */
const NOT_FETCHED = /^(data|skd):/i;
const ANY_URL = /\w:\/\//;

class PlaylistRewriter {
  readonly #baseUrl: string;
  readonly #nameOf: NameOf;
  readonly #usualExtension: string;
  /** The different URLs that end in each file name. */
  readonly #namesakes = new Map<string, Map<string, number>>();
  #nextIsPlaylist = false;
  #sequence = 0;

  constructor(text: string, baseUrl: string, nameOf: NameOf) {
    this.#baseUrl = baseUrl;
    this.#nameOf = nameOf;
    this.#usualExtension = text.includes('#EXT-X-MAP:') ? 'mp4' : 'ts';
  }

  /** Null drops the line. */
  line(line: string): string | null {
    if (line.startsWith('#EXT')) return this.#tag(line);
    // A comment may hold an upstream URL.
    if (line === '' || line.startsWith('#')) return null;
    const extension = this.#nextIsPlaylist ? 'm3u8' : undefined;
    this.#nextIsPlaylist = false;
    return this.#uri(line, extension, String(this.#sequence++));
  }

  #tag(line: string): string | null {
    const [tag = '', value] = line.split(':', 2);
    if (tag === '#EXT-X-DEFINE') {
      throw badMedia('a playlist with variables, which cannot be relayed');
    }
    if (!KNOWN_TAGS.has(tag)) return null;
    // Its title is free text, not attributes.
    if (tag === '#EXTINF') return ANY_URL.test(line) ? line.replace(/,.*/, ',') : line;
    if (tag === '#EXT-X-STREAM-INF') this.#nextIsPlaylist = true;
    if (tag === '#EXT-X-MEDIA-SEQUENCE') this.#sequence = Number(value);
    return line.replaceAll(
      ATTRIBUTE,
      (whole, before: string, name: string, inQuotes?: string, bare?: string) => {
        if (!name.endsWith('URI')) return ANY_URL.test(whole) ? `${before}${name}=""` : whole;
        return `${before}${name}="${this.#uri(inQuotes ?? bare ?? '', EXTENSION_BY_TAG.get(tag))}"`;
      },
    );
  }

  #uri(uri: string, extension: string | undefined, place?: string): string {
    if (NOT_FETCHED.test(uri)) return uri;
    const url = webUrl(uri, this.#baseUrl);
    const part = { url: url.href, extension: extension ?? this.#extensionOf(url) };
    return this.#nameOf(part, place ?? this.#placeOf(url));
  }

  #placeOf({ pathname, href }: URL): string {
    const fileName = pathname.slice(pathname.lastIndexOf('/'));
    const namesakes = this.#namesakes.get(fileName) ?? new Map<string, number>();
    this.#namesakes.set(fileName, namesakes);
    if (!namesakes.has(href)) namesakes.set(href, namesakes.size);
    return `${fileName} ${namesakes.get(href)}`;
  }

  #extensionOf({ pathname }: URL): string {
    const own = pathname.slice(pathname.lastIndexOf('.') + 1).toLowerCase();
    return PART_TYPES.has(own) ? own : this.#usualExtension;
  }
}

/** Replaces every URI of an HLS playlist with the name that `nameOf` gives it. */
export function rewritePlaylist(text: string, baseUrl: string, nameOf: NameOf): string {
  // Trimming also takes a byte order mark off.
  if (!text.trimStart().startsWith('#EXTM3U')) throw badMedia('something that is no HLS playlist');
  const rewriter = new PlaylistRewriter(text, baseUrl, nameOf);
  const lines = text.split(/[\r\n]+/).flatMap((line) => rewriter.line(line.trim()) ?? []);
  return `${lines.join('\n')}\n`;
}
