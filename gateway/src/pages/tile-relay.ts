import type { ServerResponse } from 'node:http';
import { fetchOutside, SECOND_MS, sendProblem } from '@sightline/base';
import type { TileSettings } from './console-settings.ts';

const TILE_PATH = /^\/tiles\/(light|dark)\/(\d{1,2})\/(\d{1,7})\/(\d{1,7})$/;
const TIMEOUT_MS = 10 * SECOND_MS;
const LARGEST_TILE_BYTES = 2 ** 20;
const MOST_AT_ONCE = 128;
/** An SVG tile that is opened as a page must run nothing on the gateway's origin. */
const TILE_POLICY = "sandbox; default-src 'none'";

async function readTile(body: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > LARGEST_TILE_BYTES) throw new RangeError('The tile is too large.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function relay(url: string, response: ServerResponse): Promise<void> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const { status, headers, body } = await fetchOutside(url, { signal, redirect: 'manual' });
  const type = headers.get('content-type') ?? '';
  if (status !== 200 || !body || !/^image\/[\w.+-]+(;[^,]*)?$/.test(type)) {
    await body?.cancel();
    const message = `The tile server answered ${status}, with no image.`;
    if (status === 404) return sendProblem(response, 404, 'NOT_FOUND', message);
    return sendProblem(response, 502, 'VENDOR_UNAVAILABLE', message);
  }
  const tile = await readTile(body);
  response.writeHead(200, {
    'content-type': type,
    'content-length': tile.length,
    'cache-control': headers.get('cache-control') ?? 'max-age=3600',
    'content-security-policy': TILE_POLICY,
    'x-content-type-options': 'nosniff',
  });
  response.end(tile);
}

/** Fetches tiles for browsers that cannot reach the tile server, or must not learn its URL. */
export class TileRelay {
  readonly #tiles: TileSettings;
  #underWay = 0;

  constructor(tiles: TileSettings) {
    this.#tiles = tiles;
  }

  /** What the console is told instead. The URLs are relative, so they hold under any name and path. */
  get settings(): TileSettings {
    const darkUrl = this.#tiles.darkUrl && 'tiles/dark/{z}/{x}/{y}';
    return { ...this.#tiles, url: 'tiles/light/{z}/{x}/{y}', darkUrl };
  }

  /** Answers and returns true if the path is a tile's. */
  async answer(path: string, response: ServerResponse): Promise<boolean> {
    const { url, darkUrl = url, maxZoom } = this.#tiles;
    const [, theme, ...numbers] = TILE_PATH.exec(path) ?? [];
    const [z = Infinity, x = 0, y = 0] = numbers.map(Number);
    if (z > maxZoom || Math.max(x, y) >= 2 ** z) return false;
    if (this.#underWay >= MOST_AT_ONCE) {
      sendProblem(response, 503, 'VENDOR_UNAVAILABLE', 'Too many tiles are being fetched.');
      return true;
    }

    // As in Leaflet, `{s}` is a subdomain and `{r}` marks a dense screen.
    const values: Partial<Record<string, string | number>> = { z, x, y, s: 'a', r: '' };
    const template = theme === 'dark' ? darkUrl : url;
    this.#underWay += 1;
    try {
      await relay(
        template.replaceAll(/\{(\w)\}/g, (text, name: string) => String(values[name] ?? text)),
        response,
      );
    } catch {
      // The cause may quote the URL, which may hold a key.
      const message = 'The tile server did not send a tile of at most 1 MB within 10 seconds.';
      sendProblem(response, 502, 'VENDOR_UNAVAILABLE', message);
    } finally {
      this.#underWay -= 1;
    }
    return true;
  }
}
