import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { send } from '@sightline/base';
import { LRUCache } from 'lru-cache';
import { contentSecurityPolicy, type ConsoleSettings } from './console-settings.ts';
import { TileRelay } from './tile-relay.ts';

const BUILT = new URL('../../../console/dist/', import.meta.url);
/** No slash and no leading dot, so a name cannot leave the folder. */
const ASSET_PATH = /^\/assets\/\w[\w.-]*$/;
/** Matches an Accept-Encoding that lists gzip with a weight above 0. */
const TAKES_GZIP = /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/;
const MOST_CACHED_ASSETS = 100;

const TEXT_TYPES: Record<string, string | undefined> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};
const BINARY_TYPES: Record<string, string | undefined> = {
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

interface Asset {
  type: string;
  plain: Buffer;
  gzipped: Buffer | undefined;
}

/** Answers and returns true if the path is the console's. */
export type ConsoleHandler = (
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
) => Promise<boolean>;

function readBuilt(path: string): Promise<Buffer | undefined> {
  return readFile(new URL(path, BUILT)).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENAMETOOLONG') return undefined;
    throw error;
  });
}

async function readAsset(path: string): Promise<Asset | undefined> {
  const textType = TEXT_TYPES[extname(path)];
  const type = textType ?? BINARY_TYPES[extname(path)];
  const plain = type && (await readBuilt(`.${path}`));
  if (!type || !plain) return undefined;
  return { type, plain, gzipped: textType ? await promisify(gzip)(plain) : undefined };
}

function sendAsset(request: IncomingMessage, response: ServerResponse, asset: Asset): void {
  const takesGzip = TAKES_GZIP.test(request.headers['accept-encoding'] ?? '');
  const gzipped = takesGzip ? asset.gzipped : undefined;
  const body = gzipped ?? asset.plain;
  response.writeHead(200, {
    'content-type': asset.type,
    'content-length': body.length,
    // An asset's name holds a hash of its content, so it can be cached for good.
    'cache-control': 'public, max-age=31536000, immutable',
    'x-content-type-options': 'nosniff',
    vary: 'accept-encoding',
    ...(gzipped && { 'content-encoding': 'gzip' }),
  });
  response.end(body);
}

async function sendPage(response: ServerResponse, policy: string): Promise<void> {
  const page = await readBuilt('index.html');
  if (!page) {
    return send(
      response,
      503,
      'The console is not built: run `npm run build`. The API is at /graphql.\n',
    );
  }
  send(response, 200, page.toString(), {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': policy,
    'cache-control': 'no-cache',
    'referrer-policy': 'strict-origin',
  });
}

export function createConsole(
  settings: ConsoleSettings,
  publicUrl: string,
  issuer: string | undefined,
): ConsoleHandler {
  const policy = contentSecurityPolicy(settings, publicUrl, issuer);
  const relay = settings.tiles?.relay ? new TileRelay(settings.tiles) : undefined;
  const assets = new LRUCache<string, Asset>({ max: MOST_CACHED_ASSETS });

  return async (path, request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return false;
    if (path === '/') {
      await sendPage(response, policy);
    } else if (path === '/console.json') {
      const { tiles, openStreetMap } = settings;
      const openStreetMapUrl = openStreetMap.offered ? openStreetMap.url : undefined;
      send(response, 200, { tiles: relay?.settings ?? tiles, openStreetMapUrl });
    } else if (relay && path.startsWith('/tiles/')) {
      return relay.answer(path, response);
    } else {
      const asset = assets.get(path) ?? (ASSET_PATH.test(path) && (await readAsset(path)));
      if (!asset) return false;
      assets.set(path, asset);
      sendAsset(request, response, asset);
    }
    return true;
  };
}
