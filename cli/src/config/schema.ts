import {
  configText,
  configUrl,
  isLoopbackHost,
  tuningShape,
  vendorLimitsShape,
} from '@sightline/base';
import { accessShape, consoleShape, ENGINES, gatewayLimitsShape } from '@sightline/gateway';
import { z } from 'zod';
import { VENDORS } from '../vendors.ts';
import { archiveSchema } from './archive.ts';
import { redisSchema } from './redis.ts';

const NO_ACCOUNT = 'must list at least one account';

const serviceUrl = configUrl('http', 'https');

const secret = z
  .string()
  .min(32, 'must have 32 characters or more; `openssl rand -hex 32` makes one');

export function defaultListenHost(): string {
  return process.env.SIGHTLINE_LISTEN_HOST || '127.0.0.1';
}

/** The file, less what each vendor says about its accounts. */
export const configSchema = z
  .strictObject({
    listen: z
      .strictObject({
        host: configText
          .default(defaultListenHost)
          .describe(
            'The address to listen on. SIGHTLINE_LISTEN_HOST, which the image sets, changes the default.',
          ),
        port: z.int().min(0).max(65_535).default(4000).describe('The port. --port overrides it.'),
      })
      .prefault({}),
    drainSeconds: z
      .number()
      .min(0)
      .max(300)
      .default(2)
      .describe('After SIGTERM, how long /readyz fails while requests are still served.'),
    publicUrl: serviceUrl
      .refine((url) => !/[?#]/.test(url), 'must have no ? or #, because paths are added to it')
      .optional()
      .describe(
        'Where clients and vendors reach Sightline, for media links, sign-in and webhooks. Default: the listen address.',
      ),
    redis: redisSchema
      .optional()
      .describe('A URL, or a group of keys. Leave out for the embedded one.'),
    archive: archiveSchema,
    dataDir: configText
      .default('.sightline')
      .describe(
        "The folder for the embedded archive, and for vendors' tokens when there is no `redis`. It must be writable.",
      ),
    secret: secret.describe(
      'Encrypts stored tokens, signing keys, webhook endpoints and media links. At least 32 characters.',
    ),
    previousSecrets: z
      .array(secret)
      .default([])
      .describe('Earlier values of `secret`, which still decrypt.'),
    subgraphs: z
      .partialRecord(
        z.enum(['fleet', ...VENDORS.keys()]),
        z.union(
          [serviceUrl.transform((url) => [url]), z.array(serviceUrl).min(1)],
          'must be a URL or a list of URLs',
        ),
      )
      .default({})
      .describe(
        "For `sightline gateway`: each subgraph's URL by its name, or a list of its replicas' URLs.",
      ),
    ...accessShape,
    ...consoleShape,
    engine: z.enum(ENGINES).default('auto').describe("The gateway's query engine."),
    logLevel: z
      .enum(['debug', 'info', 'warn', 'error', 'silent'])
      .default('info')
      .describe('The lowest level that is logged.'),
    limits: z.strictObject({ ...gatewayLimitsShape, ...vendorLimitsShape }).prefault({}),
    ...tuningShape,
    accounts: z
      .array(z.unknown(), { error: ({ input }) => (input ? undefined : NO_ACCOUNT) })
      .min(1, NO_ACCOUNT),
  })
  .superRefine(({ auth, listen }, check) => {
    if (auth !== 'none' || isLoopbackHost(listen.host)) return;
    const message = `\`none\` is accepted only on a loopback address, and listen.host is ${listen.host}. List clients or users under \`auth\``;
    check.addIssue({ code: 'custom', path: ['auth'], message });
  });
