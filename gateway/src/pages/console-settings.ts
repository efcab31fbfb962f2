import { configText, isLoopbackHost } from '@sightline/base';
import { z } from 'zod';

// These patterns are strict, because both values end up in the Content-Security-Policy header.
const TILE_URL = /^https?:\/\/(\{s\}\.)?[\w.-]+(:\d+)?\/\S*$/;
const MEDIA_ORIGIN = /^https?:(\/\/(\*\.)?[\w.-]+(:(\d+|\*))?)?$/;
const PLACEHOLDERS = ['{z}', '{x}', '{y}'];

const tileUrl = z
  .string()
  .refine(
    (url) => TILE_URL.test(url) && PLACEHOLDERS.every((name) => url.includes(name)),
    'must be a template such as https://tiles.example.com/{z}/{x}/{y}.png',
  );

const tiles = z.strictObject({
  url: tileUrl.describe(
    'The URL of a tile image. Without `relay`, anyone who can reach the console can read it.',
  ),
  darkUrl: tileUrl.optional().describe('The same for the dark theme. Default: `url`.'),
  attribution: configText.describe('The credit that the map shows, as plain text.'),
  maxZoom: z.int().min(0).max(22).default(18).describe('The highest zoom that has tiles.'),
  relay: z
    .boolean()
    .default(false)
    .describe('Whether the gateway fetches the tiles, for a server that browsers cannot reach.'),
});

export type TileSettings = z.output<typeof tiles>;

const openStreetMap = z.strictObject({
  offered: z
    .boolean()
    .default(true)
    .describe(
      'Whether the maps offer the layer. A browser fetches it only once its user chooses it.',
    ),
  url: tileUrl
    .default('https://tile.openstreetmap.org/{z}/{x}/{y}.png')
    .describe('Where its tiles are, for a mirror of your own.'),
});

/** The top-level key of the configuration that concerns the console. */
export const consoleShape = {
  console: z
    .strictObject({
      tiles: tiles.optional().describe('A tile server for the maps. Default: a built-in outline.'),
      openStreetMap: openStreetMap.prefault({}).describe("OpenStreetMap's streets as a layer."),
      mediaOrigins: z
        .array(z.string().regex(MEDIA_ORIGIN, 'must be an origin such as https://*.example.com'))
        .optional()
        .describe(
          'Where media links may redirect the console. Default: any HTTPS origin, and on loopback 127.0.0.1.',
        ),
    })
    .prefault({})
    .describe('The web console at /.'),
};

export type ConsoleSettings = z.output<typeof consoleShape.console>;

/** Code, styles and fonts come only from the gateway. Media also comes from where a link redirects. */
export function contentSecurityPolicy(
  { tiles: tileServer, openStreetMap: streets, mediaOrigins }: ConsoleSettings,
  publicUrl: string,
  issuer: string | undefined,
): string {
  const { origin, hostname } = new URL(publicUrl);
  const anywhere = isLoopbackHost(hostname) ? ['https:', 'http://127.0.0.1:*'] : ['https:'];
  const media = ["'self'", origin, ...(mediaOrigins ?? anywhere)];
  const ownUrls = tileServer?.relay ? [] : [tileServer?.url, tileServer?.darkUrl];
  const tileOrigins = [...ownUrls, streets.offered ? streets.url : undefined].map((url) =>
    url?.replace('{s}', '*').split('/', 3).join('/'),
  );
  const sources = {
    'default-src': ["'none'"],
    'script-src': ["'self'"],
    'style-src': ["'self'"],
    'font-src': ["'self'"],
    'img-src': [...media, 'data:', ...tileOrigins],
    'media-src': [...media, 'blob:'],
    'connect-src': [...media, issuer && new URL(issuer).origin],
    'base-uri': ["'none'"],
    'form-action': ["'none'"],
    'frame-ancestors': ["'none'"],
  };
  return Object.entries(sources)
    .map(([directive, list]) => [directive, ...new Set(list)].filter(Boolean).join(' '))
    .join('; ');
}
