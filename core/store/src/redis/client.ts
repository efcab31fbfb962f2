import { Cluster, type Redis } from 'ioredis';

export type RedisClient = Redis | Cluster;

export function isCluster(redis: RedisClient): redis is Cluster {
  return redis instanceof Cluster;
}

/** Pub/sub ignores the database, so each but the first has its number at the end of every channel. */
export function channelSuffixOf(redis: RedisClient): string {
  const db = isCluster(redis) ? 0 : redis.options.db;
  return db ? `:db${db}` : '';
}

/** On a cluster a message stays on its channel's shard, in order with that shard's writes. */
export function publishCommandOf(redis: RedisClient): 'publish' | 'spublish' {
  return isCluster(redis) ? 'spublish' : 'publish';
}
