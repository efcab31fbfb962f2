import { isIP } from 'node:net';
import { rootCertificates } from 'node:tls';
import { configText } from '@sightline/base';
import type { RedisTarget } from '@sightline/store';
import { z } from 'zod';

const URL_PROBLEM = 'must be a URL that starts with redis:// or rediss://';

function passwordIn(url: string): string {
  return decodeURIComponent(new URL(url).password);
}

function hasReadablePassword(url: string): boolean {
  try {
    passwordIn(url);
    return true;
  } catch {
    return false;
  }
}

const redisUrl = z
  .url({ protocol: /^rediss?$/, error: URL_PROBLEM, abort: true })
  .refine(hasReadablePassword, 'has a % in its password: write it as %25, or use `password`');

const sentinel = z
  .string()
  .refine(
    (address) => /^[^/@\s]+:\d+$/.test(address) && URL.canParse(`redis://${address}`),
    'must be a host and a port, such as sentinel-1:26379',
  );

const redisKeys = z
  .strictObject({
    url: redisUrl.optional().describe('The server, where there is no Sentinel.'),
    sentinels: z
      .array(sentinel)
      .min(1, 'must list at least one')
      .optional()
      .describe('Each as HOST:PORT. They are asked where the master is.'),
    masterName: configText.optional().describe('What the Sentinels call the master.'),
    username: configText.optional().describe("An ACL user. Default: Redis's `default`."),
    password: configText.optional().describe('As it is, with no escaping.'),
    sentinelUsername: configText.optional().describe('An ACL user of the Sentinels.'),
    sentinelPassword: configText.optional().describe('For Sentinels that ask for one.'),
    db: z.int().min(0).optional().describe('The number of the database. Default: 0.'),
    tls: z
      .boolean()
      .default(false)
      .describe('TLS to Redis and the Sentinels. rediss:// and `caFile` also turn it on.'),
    caFile: configText.optional().describe('More certificates to trust, for a private CA.'),
  })
  .superRefine(({ url, sentinels, masterName }, check) => {
    if ((url === undefined) === (sentinels === undefined)) {
      check.addIssue('needs either `url` or `sentinels`');
    } else if ((sentinels === undefined) !== (masterName === undefined)) {
      check.addIssue('needs `sentinels` and `masterName` together');
    }
  });

export const redisSchema = z.union([redisUrl, redisKeys], `${URL_PROBLEM}, or a group of keys`);

/** Once the configuration has been read, `caFile` holds the certificates and not their path. */
export type RedisConfig = z.output<typeof redisSchema>;

function keysOf(redis: RedisConfig): z.output<typeof redisKeys> {
  return typeof redis === 'string' ? { url: redis, tls: false } : redis;
}

function addressOf(url: string): { host: string; port: number } {
  const { hostname, port } = new URL(url);
  return { host: hostname.replace(/^\[(.*)\]$/, '$1'), port: Number(port) };
}

export function redisPasswordsOf(redis: RedisConfig | undefined): string[] {
  if (!redis) return [];
  const { url, password, sentinelPassword } = keysOf(redis);
  return [url && passwordIn(url), password, sentinelPassword].flatMap((each) => each || []);
}

export function redisTargetOf(redis: RedisConfig): RedisTarget {
  const { url, sentinels, masterName, tls: wantsTls, caFile, ...login } = keysOf(redis);
  const isSecure = wantsTls || caFile !== undefined || /^rediss:/i.test(url ?? '');
  const tls = isSecure ? { ca: caFile && [...rootCertificates, caFile] } : undefined;
  if (url) {
    // Hosted servers often share an address, and need SNI to choose their certificate.
    const { host } = addressOf(url);
    const servername = isIP(host) ? undefined : host;
    return { url, options: { ...login, tls: tls && { ...tls, servername } } };
  }
  return {
    options: {
      ...login,
      sentinels: sentinels?.map((address) => addressOf(`redis://${address}`)),
      name: masterName,
      tls,
      sentinelTLS: tls,
      enableTLSForSentinelMode: isSecure,
    },
  };
}
