import { configUrl } from '@sightline/base';
import { z } from 'zod';
import { authSchema } from './auth/config.ts';
import type { ConsoleSettings } from './pages/console-settings.ts';

const count = z.int().positive();

const origin = configUrl('http', 'https')
  .refine(
    (url) => new URL(url).href === `${new URL(url).origin}/` && !url.includes('*'),
    'must be an origin such as https://app.example.com, with no path or wildcard',
  )
  .transform((url) => new URL(url).origin);

/** The top-level keys of the configuration that say who may come in. */
export const accessShape = {
  auth: authSchema.describe('Who may call the API. `none` is accepted only on a loopback address.'),
  origins: z
    .array(origin)
    .default([])
    .describe("The web pages that may call the API, beside the server's own."),
  loopbackOrigins: z
    .boolean()
    .default(false)
    .describe(
      'For development: any page on localhost may call the API, and a redirect URI there without a port stands for every port.',
    ),
  proxyHops: z
    .int()
    .min(0)
    .default(0)
    .describe('How many reverse proxies in front add to X-Forwarded-For.'),
};

/** The keys of `limits` that the gateway enforces. */
export const gatewayLimitsShape = {
  bodyBytes: count.default(1_048_576).describe('The largest HTTP request body.'),
  frameBytes: count.default(1_048_576).describe('The largest WebSocket message.'),
  documentTokens: count
    .default(10_000)
    .describe('The most names, values, punctuation marks and comments in a document.'),
  depth: count.max(50).default(20).describe('How deeply fields, and variables, may be nested.'),
  aliases: count.default(250).describe('The most aliases in a document, with fragments spread.'),
  fields: count
    .default(2000)
    .describe('The most fields and fragment spreads in a document, with fragments spread.'),
  cost: count
    .default(1_000_000)
    .describe('The highest cost of an operation, which counts page sizes and vendor calls.'),
  entities: count
    .default(1000)
    .describe('The most representations that one operation may give to `_entities`.'),
  requestsPerMinute: count
    .default(30_000)
    .describe('The most operations of one caller in a minute, on all replicas together.'),
  socketsPerCaller: count
    .default(2000)
    .describe('The most WebSockets and event streams of one caller on one replica.'),
  subscriptionsPerCaller: count
    .default(10_000)
    .describe(
      'The most open operations on the WebSockets and event streams of one caller on one replica.',
    ),
  pendingSocketsPerAddress: count
    .default(2000)
    .describe('The most WebSockets from one address that have not yet shown a token.'),
  loginAttempts: count
    .default(10)
    .describe('Wrong passwords or secrets for one name from one address in 15 minutes.'),
  oauthRequestsPerMinute: count
    .default(1200)
    .describe('The most requests to /oauth from one address in a minute.'),
};

export type GatewayLimits = z.output<z.ZodObject<typeof gatewayLimitsShape>>;

export type GatewaySettings = z.output<z.ZodObject<typeof accessShape>> & {
  limits: GatewayLimits;
  console: ConsoleSettings;
};
