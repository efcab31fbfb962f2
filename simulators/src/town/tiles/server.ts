import { createServer, type ServerResponse } from 'node:http';
import { listenOnLoopback } from '../../kit/listen.ts';
import { TOWN_NAME } from '../plan.ts';
import { PALETTES } from './palettes.ts';

const MAX_ZOOM = 20;
const TILE_PATH = /^\/(light|dark)\/(\d{1,2})\/(\d{1,7})\/(\d{1,7})\.svg$/;

export interface TileServer {
  /** For `console.tiles` in a configuration. */
  tiles: { url: string; darkUrl: string; attribution: string; maxZoom: number; relay: boolean };
  close(): Promise<void>;
}

async function answer(path: string, response: ServerResponse): Promise<void> {
  const [, theme, ...numbers] = TILE_PATH.exec(path) ?? [];
  const [zoom = Infinity, x = 0, y = 0] = numbers.map(Number);
  if (zoom > MAX_ZOOM || Math.max(x, y) >= 2 ** zoom) {
    response.writeHead(404).end();
    return;
  }
  // Loaded late, so that a demo whose map nobody opens does not pay for it.
  const { drawTile } = await import('./draw.ts');
  const svg = drawTile({ zoom, x, y }, theme === 'dark' ? PALETTES.dark : PALETTES.light);
  response.writeHead(200, { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' });
  response.end(svg);
}

/** Serves the town's street plan, light and dark, as any tile server would. */
export async function startTileServer(): Promise<TileServer> {
  const server = createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
    answer(request.url ?? '', response).catch(() => response.writeHead(500).end());
  });
  const listening = await listenOnLoopback(server);
  const urlOf = (theme: string): string =>
    `http://127.0.0.1:${listening.port}/${theme}/{z}/{x}/{y}.svg`;
  return {
    tiles: {
      url: urlOf('light'),
      darkUrl: urlOf('dark'),
      attribution: `${TOWN_NAME} is an invented town`,
      maxZoom: MAX_ZOOM,
      // A browser on another machine, or outside Compose's network, cannot reach this port.
      relay: true,
    },
    close: () => listening.close(),
  };
}
