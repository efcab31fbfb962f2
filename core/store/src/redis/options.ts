import type { RedisOptions } from 'ioredis';

export function retryPauseMs(attempt: number): number {
  return Math.min(attempt * 100, 1000);
}

/** For every connection, to one server or to a node of a cluster. */
export const CONNECTION_OPTIONS = {
  lazyConnect: true,
  // Nothing is sent twice without the caller's knowledge.
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  autoResubscribe: false,
  connectTimeout: 5000,
  socketTimeout: 10_000,
} satisfies RedisOptions;
