import { messageOf, type Logger } from '@sightline/base';
import type { RedisOptions } from 'ioredis';
import type { RedisClient } from './client.ts';
import { openCluster, type NodeAddress } from './open-cluster.ts';
import { openServer } from './open-server.ts';
import { problemBehind, RedisProblemError } from './problems.ts';
import { ShardSubscriber } from './shard-subscriber.ts';
import { ServerSubscriber, type Subscriber } from './subscriber.ts';

export interface RedisTarget {
  url?: string;
  /** Some nodes of a Redis Cluster. */
  cluster?: NodeAddress[];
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
  commands: RedisClient;
  subscriber: Subscriber;
  isEmbedded: boolean;
  close(): Promise<void>;
}

function cannotConnect(cause: unknown): Error {
  const problem = problemBehind(cause);
  if (problem) return new RedisProblemError(problem, { cause });
  const message = `Cannot connect to Redis: ${messageOf(cause)}. Check \`redis\` in the configuration.`;
  return new Error(message, { cause });
}

/** Without a target, starts a Redis inside this process. */
export async function connectRedis(
  target: RedisTarget | undefined,
  logger: Logger,
): Promise<RedisConnections> {
  const embedded = target
    ? undefined
    : (await import('../embedded/server.ts')).startEmbeddedRedis();
  const opened: RedisClient[] = [];
  let shards: ShardSubscriber | undefined;
  function close(): Promise<void> {
    shards?.close();
    for (const redis of opened) redis.disconnect();
    embedded?.close();
    return Promise.resolve();
  }

  try {
    if (target?.cluster) {
      const cluster = await openCluster(target.cluster, target.options, logger);
      opened.push(cluster);
      shards = new ShardSubscriber(cluster);
      return { commands: cluster, subscriber: shards, isEmbedded: false, close };
    }
    const server = target ?? { options: embedded?.options };
    const commands = await openServer(server, logger);
    opened.push(commands);
    const listening = await openServer(server, logger);
    opened.push(listening);
    return { commands, subscriber: new ServerSubscriber(listening), isEmbedded: !target, close };
  } catch (error) {
    await close();
    throw cannotConnect(error);
  }
}
