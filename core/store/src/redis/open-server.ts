import { messageOf, type Logger } from '@sightline/base';
import { Redis, type RedisOptions } from 'ioredis';
import { CONNECTION_OPTIONS, retryPauseMs } from './options.ts';

const OPTIONS = {
  ...CONNECTION_OPTIONS,
  // While Redis is away a command fails at once.
  enableOfflineQueue: false,
  retryStrategy: retryPauseMs,
  sentinelCommandTimeout: 5000,
  // A master that has been replaced goes on taking writes until the Sentinels reach it.
  failoverDetector: true,
  // After a failover the old master is a replica.
  reconnectOnError: (error: Error) => error.message.startsWith('READONLY'),
} satisfies RedisOptions;

function isReplyTo(
  command: string,
  error: (Error & { command?: { name: string } }) | undefined,
): boolean {
  return error?.name === 'ReplyError' && error.command?.name === command;
}

/** One connection to a server, or to the master that Sentinels name. It reconnects by itself. */
export async function openServer(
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
  redis.on('error', (error: Error) => {
    if (!isReplyTo('select', lastError)) lastError = error;
    // ioredis would go on in database 0.
    if (isReplyTo('select', error)) redis.stream.destroy();
  });
  redis.on('reconnecting', () => {
    if (state !== 'up') return;
    state = 'lost';
    logger.error({ error: lastError ?? 'The connection was closed.' }, 'Lost Redis; reconnecting');
  });
  redis.on('ready', () => {
    if (!redis.stream.writable) return;
    if (state === 'lost') logger.info('Redis is back');
    state = 'up';
    lastError = undefined;
  });
  try {
    await redis.connect();
    if (lastError) throw lastError;
    return redis;
  } catch (error) {
    redis.disconnect();
    // ioredis asks INFO whether Redis is still loading, and some services have taken INFO away.
    if (isReplyTo('info', lastError)) {
      return openServer({ url, options: { ...options, enableReadyCheck: false } }, logger);
    }
    throw lastError?.message ? lastError : new Error(messageOf(error), { cause: error });
  }
}
