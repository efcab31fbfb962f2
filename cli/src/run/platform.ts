import {
  createLogger,
  Proxies,
  Secrets,
  systemClock,
  type Clock,
  type DestinationStream,
} from '@sightline/base';
import { startPlatform, type Platform } from '@sightline/platform';
import type { Vendor } from '@sightline/schema';
import type { ConfiguredIdentity } from '@sightline/vendor';
import { archivePasswordsOf, archiveTargetOf } from '../config/archive.ts';
import type { Config } from '../config/parse.ts';
import { redisPasswordsOf, redisTargetOf } from '../config/redis.ts';

export interface RunOptions {
  clock?: Clock;
  /** Default: standard error. */
  log?: DestinationStream;
  /** For a process that runs resolvers. Others leave the archive alone. */
  opensArchive?: boolean;
  /** For doctor. */
  onlyInspects?: boolean;
}

/** A server is the same with TLS or without, and however its URL is spelled. */
function serverOf(url: string): string {
  const { hostname, port, pathname } = new URL(url);
  const host = hostname.replace(/\.$/, '').replace(/^(localhost|\[::1\])$/, '127.0.0.1');
  return `${host}:${port.replace(/^(80|443)$/, '')}${pathname.replace(/\/+$/, '')}`;
}

function identityNamesOf(identity: ConfiguredIdentity | undefined): unknown[] | undefined {
  if (!identity) return undefined;
  const { serverUrl, otherUrls = [], user } = identity;
  return [serverUrl, ...otherUrls].map((url) => [serverOf(url), user]);
}

export function startPlatformFor(
  config: Config,
  listenUrl: string,
  {
    clock = systemClock,
    log = process.stderr,
    opensArchive = false,
    onlyInspects,
  }: RunOptions = {},
): Promise<Platform> {
  const { secret, previousSecrets, dataDir, limits, journal, history, trips, media, tasks } =
    config;
  const secrets = new Secrets();
  const passwords = [
    ...redisPasswordsOf(config.redis),
    ...archivePasswordsOf(config),
    ...new Proxies().secrets,
  ];
  const target = opensArchive ? archiveTargetOf(config) : undefined;
  for (const each of [secret, ...previousSecrets, ...passwords]) secrets.addConfigured(each);
  return startPlatform({
    clock,
    secrets,
    onlyInspects,
    logger: createLogger(config.logLevel, secrets, log),
    redis: config.redis ? redisTargetOf(config.redis) : undefined,
    archive: target && { target, rules: { ...config.archive, trips } },
    accounts: config.accounts.map(({ config: account, vendor }) => ({
      id: account.id,
      identityNames: identityNamesOf(vendor.identityOf?.(account)),
      vendor: vendor.name.toUpperCase() as Vendor,
    })),
    settings: {
      publicUrl: config.publicUrl ?? listenUrl,
      secrets: [secret, ...previousSecrets],
      dataDir,
      limits,
      journal,
      history,
      trips,
      media,
      tasks,
      outgoingWebhooks: config.outgoingWebhooks,
    },
  });
}
