import { setTimeout as sleep } from 'node:timers/promises';
import { Redis, type RedisOptions } from 'ioredis';
import { LEAST_CLUSTER_RIGHTS, USER } from './redis-rights.ts';
import type { Service } from './service.ts';
import { freePort, type Site } from './site.ts';

export interface ClusterNode {
  id: string;
  port: number;
  busPort: number;
  service: Service;
  /** With all rights. */
  admin: Redis;
}

interface ClusterOptions {
  /** The first masters get one each. */
  replicas: 0 | 1 | 2 | 3;
  args?: string[];
  /** The arguments of a node that speaks TLS on this port. */
  tlsAt?: (port: number) => string[];
  tls?: RedisOptions['tls'];
}

/** The first has the journal's slot. */
const SLOTS = [
  [5461, 10_922],
  [0, 5460],
  [10_923, 16_383],
] as const;
const SETTLE_WITHIN_MS = 60_000;

async function until(what: string, isSo: () => Promise<boolean>) {
  const giveUpAt = performance.now() + SETTLE_WITHIN_MS;
  while (!(await isSo().catch(() => false))) {
    if (performance.now() > giveUpAt) throw new Error(`The cluster never ${what}.`);
    await sleep(50);
  }
}

async function startNode(site: Site, { args = [], tlsAt, tls }: ClusterOptions) {
  const [busPort, tlsPort] = [await freePort(), await freePort()];
  const service = await site.redis([
    ...`--cluster-enabled yes --cluster-port ${busPort} --repl-diskless-sync-delay 0`.split(' '),
    '--user',
    USER.username,
    ...LEAST_CLUSTER_RIGHTS,
    ...(tlsAt ? [...tlsAt(tlsPort), '--tls-cluster', 'yes'] : []),
    ...args,
  ]);
  const port = tlsAt ? tlsPort : service.port;
  const admin = new Redis({ host: '127.0.0.1', port, tls, retryStrategy: () => 50 });
  admin.on('error', () => {});
  await site.add({ close: () => admin.disconnect() });
  return { id: await admin.cluster('MYID'), port, busPort, service, admin };
}

/** Three masters and their replicas. The product's user has only the rights that the docs give. */
export class RedisCluster {
  readonly nodes: ClusterNode[];

  static async start(site: Site, options: ClusterOptions) {
    const count = SLOTS.length + options.replicas;
    const nodes = await Promise.all(Array.from({ length: count }, () => startNode(site, options)));
    for (const [index, { admin }] of nodes.entries()) {
      await admin.cluster('SET-CONFIG-EPOCH', index + 1);
      if (SLOTS[index]) await admin.cluster('ADDSLOTSRANGE', ...SLOTS[index]);
    }
    for (const [index, { admin }] of nodes.entries()) {
      for (const { port, busPort } of nodes.slice(0, index)) {
        await admin.call('CLUSTER', 'MEET', '127.0.0.1', port, busPort);
      }
    }
    for (const [index, { admin }] of nodes.slice(SLOTS.length).entries()) {
      await until('met', async () => (await admin.cluster('REPLICATE', nodes[index]!.id)) === 'OK');
    }
    const cluster = new RedisCluster(nodes);
    await cluster.settled();
    return cluster;
  }

  private constructor(nodes: ClusterNode[]) {
    this.nodes = nodes;
  }

  /** The value of `redis` in a configuration. */
  get config() {
    return { cluster: this.nodes.map(({ port }) => `127.0.0.1:${port}`), ...USER };
  }

  get #running() {
    return this.nodes.filter(({ service }) => service.isRunning);
  }

  /** Waits until running masters serve every slot, all nodes agree on that, and replicas are in step. */
  settled() {
    const isRunning = (port: unknown) => this.#running.some((node) => node.port === port);
    return until('settled', async () => {
      const views = await Promise.all(
        this.#running.map(async ({ admin }) => {
          const state = `${await admin.cluster('INFO')}${await admin.info('replication')}`;
          const masters = (await admin.cluster('SLOTS')).map(([first, , master]) => [
            first,
            master?.[1],
          ]);
          const works = state.includes('cluster_state:ok') && !state.includes('link_status:down');
          return works && masters.every(([, port]) => isRunning(port)) && masters.join();
        }),
      );
      return views.every((view) => view && view === views[0]);
    });
  }

  async masterOf(key: string) {
    const { admin } = this.#running[0]!;
    const slot = await admin.cluster('KEYSLOT', key);
    const range = (await admin.cluster('SLOTS')).find(
      ([first, last]) => first <= slot && slot <= last,
    );
    return this.nodes.find(({ port }) => port === range?.[2]?.[1])!;
  }

  async replicaOf(master: ClusterNode) {
    for (const node of this.#running) {
      const info = await node.admin.info('replication');
      if (info.includes(`master_port:${master.port}\r`)) return node;
    }
    throw new Error('This master has no replica.');
  }

  /** Kills it once its replica has every write, because a failover may lose the writes that it lacks. */
  async crashMasterOf(key: string) {
    const master = await this.masterOf(key);
    const replica = await this.replicaOf(master);
    const offsetOf = async ({ admin }: ClusterNode) =>
      /master_repl_offset:(\d+)/.exec(await admin.info('replication'))?.[1];
    await master.admin.call('CLIENT', 'PAUSE', SETTLE_WITHIN_MS, 'WRITE');
    await until('replicated', async () => (await offsetOf(master)) === (await offsetOf(replica)));
    await master.service.stop();
    return master;
  }

  async restart({ service, admin }: ClusterNode) {
    await service.start();
    await admin.ping();
    await this.settled();
  }

  /** Moves a key's slot to another master, as `redis-cli --cluster reshard` does. `beforeEnd` runs once its keys have moved. */
  async migrate(key: string, beforeEnd?: () => Promise<unknown>) {
    const from = await this.masterOf(key);
    const ranges = await from.admin.cluster('SLOTS');
    const others = this.nodes.filter(
      (node) => node !== from && ranges.some(([, , master]) => master?.[1] === node.port),
    );
    const to = others[0]!;
    const slot = await from.admin.cluster('KEYSLOT', key);
    await to.admin.cluster('SETSLOT', slot, 'IMPORTING', from.id);
    await from.admin.cluster('SETSLOT', slot, 'MIGRATING', to.id);
    for (;;) {
      const keys = await from.admin.cluster('GETKEYSINSLOT', slot, 100);
      if (keys.length === 0) break;
      await from.admin.call('MIGRATE', '127.0.0.1', to.port, '', 0, 30_000, 'KEYS', ...keys);
    }
    await beforeEnd?.();
    for (const { admin } of new Set([to, from, ...others])) {
      await admin.cluster('SETSLOT', slot, 'NODE', to.id);
    }
    await this.settled();
  }
}
