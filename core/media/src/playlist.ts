import { badMedia } from './failures.ts';
import { PART_TYPES } from './formats.ts';
import type { Part } from './part-names.ts';
import { webUrl } from './upstream.ts';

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

const ATTRIBUTE = /([:,]\s*)([A-Z0-9-]+)=(?:"([^"]*)"|([^,]*))/g;
/** URIs that hold a key or name it to a DRM system. Nothing fetches them. */
const NOT_FETCHED = /^(data|skd):/i;

class PlaylistRewriter {
  readonly #baseUrl: string;
  readonly #nameOf: (part: Part) => string;
  readonly #usualExtension: string;
  #nextIsPlaylist = false;

  constructor(text: string, baseUrl: string, nameOf: (part: Part) => string) {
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
    return this.#uri(line, extension);
  }

  #tag(line: string): string | null {
    const [tag = ''] = line.split(':', 1);
    if (tag === '#EXT-X-DEFINE') {
      throw badMedia('a playlist with variables, which cannot be relayed');
    }
    // Steering would send the player to the vendor's other hosts.
    if (tag === '#EXT-X-CONTENT-STEERING') return null;
    // Its title is free text, not attributes.
    if (tag === '#EXTINF') return line;
    if (tag === '#EXT-X-STREAM-INF') this.#nextIsPlaylist = true;
    return line.replaceAll(
      ATTRIBUTE,
      (whole, before: string, name: string, inQuotes?: string, bare?: string) => {
        if (!name.endsWith('URI')) return whole;
        return `${before}${name}="${this.#uri(inQuotes ?? bare ?? '', EXTENSION_BY_TAG.get(tag))}"`;
      },
    );
  }

  #uri(uri: string, extension: string | undefined): string {
    if (NOT_FETCHED.test(uri)) return uri;
    const url = webUrl(uri, this.#baseUrl);
    return this.#nameOf({ url: url.href, extension: extension ?? this.#extensionOf(url) });
  }

  #extensionOf({ pathname }: URL): string {
    const own = pathname.slice(pathname.lastIndexOf('.') + 1).toLowerCase();
    return PART_TYPES.has(own) ? own : this.#usualExtension;
  }
}

/** Replaces every URI of an HLS playlist with the name that `nameOf` gives it. */
export function rewritePlaylist(
  text: string,
  baseUrl: string,
  nameOf: (part: Part) => string,
): string {
  // Trimming also takes a byte order mark off.
  if (!text.trimStart().startsWith('#EXTM3U')) throw badMedia('something that is no HLS playlist');
  const rewriter = new PlaylistRewriter(text, baseUrl, nameOf);
  const lines = text.split(/[\r\n]+/).flatMap((line) => rewriter.line(line.trim()) ?? []);
  return `${lines.join('\n')}\n`;
}
