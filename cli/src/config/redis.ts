import { isIP } from 'node:net';
import { checkServerIdentity, rootCertificates, type ConnectionOptions } from 'node:tls';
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

/** The database that a URL names, as it is written. Empty if it names none. */
function databaseIn(url: string): string {
  const { pathname, searchParams } = new URL(url);
  return pathname.slice(1) || (searchParams.get('db') ?? '');
}

const redisUrl = z
  .url({ protocol: /^rediss?$/, error: URL_PROBLEM, abort: true })
  .refine(hasReadablePassword, 'has a % in its password: write it as %25, or use `password`')
  .refine(
    (url) => /^\d+\/?$/.test(databaseIn(url) || '0'),
    "may have only a database's number as its path, such as /3",
  );

function addresses(example: string): z.ZodOptional<z.ZodArray<z.ZodString>> {
  const address = z
    .string()
    .refine(
      (text) => /^[^/@\s]+:\d+$/.test(text) && URL.canParse(`redis://${text}`),
      `must be a host and a port, such as ${example}`,
    );
  return z.array(address).min(1, 'must list at least one').optional();
}

const redisKeys = z
  .strictObject({
    url: redisUrl.optional().describe('The server, where there is no Sentinel or cluster.'),
    cluster: addresses('redis-1:6379').describe(
      'Nodes of a Redis Cluster, each as HOST:PORT. Any one of them tells of the others.',
    ),
    sentinels: addresses('sentinel-1:26379').describe(
      'Each as HOST:PORT. They are asked where the master is.',
    ),
    masterName: configText.optional().describe('What the Sentinels call the master.'),
    username: configText.optional().describe("An ACL user. Default: Redis's `default`."),
    password: configText.optional().describe('The password as it is, not URL-encoded.'),
    sentinelUsername: configText.optional().describe('An ACL user of the Sentinels.'),
    sentinelPassword: configText.optional().describe('For Sentinels that ask for one.'),
    db: z
      .int()
      .min(0)
      .optional()
      .describe('The number of the database. Default: 0. A cluster has no other.'),
    tls: z
      .boolean()
      .default(false)
      .describe('TLS to Redis and the Sentinels. rediss:// and `caFile` also turn it on.'),
    caFile: configText.optional().describe('More certificates to trust, for a private CA.'),
  })
  .superRefine(({ url, cluster, sentinels, masterName, db }, check) => {
    const inUrl = url !== undefined && URL.canParse(url) ? databaseIn(url) : '';
    if ([url, cluster, sentinels].filter((each) => each !== undefined).length !== 1) {
      check.addIssue('needs either `url` or `sentinels` or `cluster`');
    } else if ((sentinels === undefined) !== (masterName === undefined)) {
      check.addIssue('needs `sentinels` and `masterName` together');
    } else if (cluster && db) {
      check.addIssue('cannot have `db` beside `cluster`, because a cluster has only database 0');
    } else if (inUrl && db !== undefined && Number.parseInt(inUrl) !== db) {
      check.addIssue(`names database ${inUrl} in \`url\` and ${db} in \`db\`: leave one out`);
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

/**
 * A managed cluster often tells of its nodes by IP address, and has a certificate for its public name
 * only. So a node's certificate may be for its own address or for a configured one.
 */
function trustingNames(hosts: string[]): ConnectionOptions['checkServerIdentity'] {
  return (host, certificate) =>
    hosts.some((each) => !checkServerIdentity(each, certificate))
      ? undefined
      : checkServerIdentity(host, certificate);
}

export function redisTargetOf(redis: RedisConfig): RedisTarget {
  const { url, cluster, sentinels, masterName, tls: wantsTls, caFile, ...login } = keysOf(redis);
  const isSecure = wantsTls || caFile !== undefined || /^rediss:/i.test(url ?? '');
  const tls = isSecure ? { ca: caFile && [...rootCertificates, caFile] } : undefined;
  if (url) {
    // Hosted servers often share an address, and need SNI to choose their certificate.
    const { host } = addressOf(url);
    const servername = isIP(host) ? undefined : host;
    return { url, options: { ...login, tls: tls && { ...tls, servername } } };
  }
  if (cluster) {
    const nodes = cluster.map((address) => addressOf(`redis://${address}`));
    const identity = { checkServerIdentity: trustingNames(nodes.map(({ host }) => host)) };
    return { cluster: nodes, options: { ...login, tls: tls && { ...tls, ...identity } } };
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
