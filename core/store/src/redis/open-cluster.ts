import type { Logger } from '@sightline/base';
import { Cluster, type ClusterOptions, type RedisOptions } from 'ioredis';
import { openServer } from './open-server.ts';
import { CONNECTION_OPTIONS, retryPauseMs } from './options.ts';

export interface NodeAddress {
  host: string;
  port: number;
}

const OPTIONS = {
  lazyConnect: true,
  clusterRetryStrategy: retryPauseMs,
  // It would wait without end for a cluster that is down. The checks at the start name that.
  enableReadyCheck: false,
  // A command whose connection has closed may have run, so only one that was redirected is sent again.
  retryDelayOnFailover: 0,
  retryDelayOnClusterDown: 0,
  // A command waits about two seconds for a slot that is migrating.
  maxRedirections: 40,
  retryDelayOnTryAgain: 100,
  // Without the queue, ioredis refuses commands while it opens its first connection to a node.
  enableOfflineQueue: true,
  commandTimeoutIncludesOfflineQueue: true,
  slotsRefreshTimeout: 3000,
  slotsRefreshInterval: 5000,
  // A certificate is for a node's name, and ioredis would connect to its IP address.
  dnsLookup: (host, found) => found(null, host),
} satisfies ClusterOptions;

/** Learns the other nodes from any of these, and follows failovers and migrations by itself. */
export async function openCluster(
  nodes: NodeAddress[],
  options: Pick<RedisOptions, 'username' | 'password' | 'tls'> | undefined,
  logger: Logger,
): Promise<Cluster> {
  const redisOptions = {
    ...CONNECTION_OPTIONS,
    commandTimeout: CONNECTION_OPTIONS.socketTimeout,
    enableReadyCheck: false,
    ...options,
  };
  const cluster = new Cluster(nodes, { ...OPTIONS, redisOptions });
  // The commands that wait on a connection fail with it.
  cluster.on('error', () => {});
  try {
    await cluster.connect();
    if (cluster.slots.length === 0) throw new Error('CLUSTERDOWN No slot is served');
    return cluster;
  } catch (error) {
    cluster.disconnect();
    // ioredis says only that no node is available. A plain connection tells why.
    const first = await openServer({ options: { ...nodes[0], ...options } }, logger);
    await first.cluster('SLOTS').finally(() => first.disconnect());
    throw error;
  }
}
