import { messageOf, type Logger } from '@sightline/base';
import { Redis, type RedisOptions } from 'ioredis';
import { FORMAT_VERSION, sharedKey } from './keys.ts';

export interface RedisTarget {
  url?: string;
  options?: Pick<
    RedisOptions,
    | 'username'
    | 'password'
    | 'db'
    | 'tls'
    | 'sentinels'
    | 'name'
    | 'sentinelUsername'
    | 'sentinelPassword'
    | 'sentinelTLS'
    | 'enableTLSForSentinelMode'
  >;
}

export interface RedisConnections {
  commands: Redis;
  subscriber: Redis;
  isEmbedded: boolean;
  close(): Promise<void>;
}

function retryPauseMs(attempt: number): number {
  return Math.min(attempt * 100, 1000);
}

const OPTIONS = {
  lazyConnect: true,
  // While Redis is away a command fails at once, and nothing is sent twice behind our back.
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  autoResubscribe: false,
  connectTimeout: 5000,
  socketTimeout: 10_000,
  retryStrategy: retryPauseMs,
  sentinelCommandTimeout: 5000,
  // A master that has been replaced goes on taking writes until the Sentinels reach it.
  failoverDetector: true,
  // After a failover the old master is a replica.
  reconnectOnError: (error: Error) => error.message.startsWith('READONLY'),
} satisfies RedisOptions;

async function open(
  { url, options }: { url?: string; options?: RedisOptions },
  logger: Logger,
): Promise<Redis> {
  let state: 'starting' | 'up' | 'lost' = 'starting';
  let lastError: Error | undefined;
  // A start fails when no Sentinel answers in two rounds. Later they are asked until one does.
  const sentinelRetryStrategy = (attempt: number): number | null =>
    state === 'starting' && attempt > 1 ? null : retryPauseMs(attempt);
  const all = { ...OPTIONS, sentinelRetryStrategy, ...options };
  const redis = url ? new Redis(url, all) : new Redis(all);
  redis.on('error', (error: Error) => (lastError = error));
  redis.on('reconnecting', () => {
    if (state !== 'up') return;
    state = 'lost';
    logger.error({ error: lastError ?? 'The connection was closed.' }, 'Lost Redis; reconnecting');
  });
  redis.on('ready', () => {
    if (state === 'lost') logger.info('Redis is back');
    state = 'up';
    lastError = undefined;
  });
  try {
    await redis.connect();
    return redis;
  } catch (cause) {
    redis.disconnect();
    const reason = lastError?.message || messageOf(cause);
    throw new Error(`Cannot connect to Redis: ${reason}. Check \`redis\` in the configuration.`, {
      cause,
    });
  }
}

async function checkFormat(redis: Redis): Promise<void> {
  await redis.set(sharedKey('format'), FORMAT_VERSION, 'NX');
  const stored = await redis.get(sharedKey('format'));
  if (stored !== String(FORMAT_VERSION)) {
    throw new Error(
      `Redis holds data in format ${stored}, and this Sightline reads format ${FORMAT_VERSION}. Upgrade Sightline.`,
    );
  }
}

/** Without a target, starts a Redis inside this process. */
export async function connectRedis(
  target: RedisTarget | undefined,
  logger: Logger,
): Promise<RedisConnections> {
  const embedded = target
    ? undefined
    : (await import('../embedded/server.ts')).startEmbeddedRedis();
  const opened: Redis[] = [];
  async function connect(): Promise<Redis> {
    const redis = await open(target ?? { options: embedded?.options }, logger);
    opened.push(redis);
    return redis;
  }
  function close(): Promise<void> {
    for (const redis of opened) redis.disconnect();
    embedded?.close();
    return Promise.resolve();
  }

  try {
    const commands = await connect();
    await checkFormat(commands);
    return { commands, subscriber: await connect(), isEmbedded: !target, close };
  } catch (error) {
    await close();
    throw error;
  }
}
