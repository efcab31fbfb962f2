import { setTimeout as sleep } from 'node:timers/promises';
import { Postgres } from '../harness/postgres.ts';
import { TO_LOOPBACK } from '../harness/receiver.ts';
import { RedisCluster } from '../harness/redis-cluster.ts';
import type { Service } from '../harness/service.ts';
import { freePort, ownedBy, type Site } from '../harness/site.ts';
import { startBalancer } from './balancer.ts';
import type { Fault, PlanOptions } from './plan.ts';

/** `serve` is two whole servers. `split` is two gateways and two of each subgraph. */
export type Layout = 'serve' | 'split';

const MOST_STARTS = 30;
const START_AGAIN_MS = 500;
const SYNC_EACH_WRITE = ['--appendfsync', 'always'];
const QUICK_FAILOVER = ['--cluster-node-timeout', '3000'];
const JOURNAL = '{journal}';

/** As a supervisor does: a start fails while Redis is away. */
async function startAgain(service: Service, triesLeft = MOST_STARTS): Promise<unknown> {
  return service.start().catch(async (error: unknown) => {
    if (triesLeft === 0 || !service.output.includes('Redis')) throw error;
    await sleep(START_AGAIN_MS);
    return startAgain(service, triesLeft - 1);
  });
}

/** Two replicas of everything behind a load balancer, on PostgreSQL and a Redis that syncs each write. */
export async function deploy(
  site: Site,
  { layout, redis: topology }: { layout: Layout } & Pick<PlanOptions, 'redis'>,
  accounts: { vendor: string }[],
) {
  const redis =
    topology === 'cluster'
      ? await RedisCluster.start(site, {
          replicas: 3,
          args: [...SYNC_EACH_WRITE, ...QUICK_FAILOVER],
        })
      : await site.redis(SYNC_EACH_WRITE);
  const postgres = await site.add(Postgres.start());
  const archive = { database: await postgres.createDatabase() };
  const subgraphNames = ['fleet', ...accounts.map(({ vendor }) => vendor)];
  const ports: Record<string, number[]> = {};
  for (const name of ['gateway', ...subgraphNames]) {
    ports[name] = [await freePort(), await freePort()];
  }
  const { url } = await site.add(startBalancer(ports.gateway!));
  const urlsOf = (name: string) => ports[name]!.map((port) => `http://127.0.0.1:${port}/graphql`);
  const subgraphs = Object.fromEntries(subgraphNames.map((name) => [name, urlsOf(name)]));
  const config = {
    redis: redis instanceof RedisCluster ? redis.config : redis.url,
    archive,
    publicUrl: url,
    subgraphs,
    accounts,
    outgoingWebhooks: TO_LOOPBACK,
  };

  const pair = (command: string, name: string) =>
    Promise.all(ports[name]!.map((port) => site.sightline(command, config, port)));
  const front = await pair(layout === 'split' ? 'gateway' : 'serve', 'gateway');
  const parts: Record<string, Service[]> = { gateway: front };
  for (const name of subgraphNames) {
    parts[name] = layout === 'split' ? await pair(`subgraph ${name}`, name) : front;
  }
  const processes = new Set(Object.values(parts).flat());
  await Promise.all([...processes].map((service) => service.start()));

  const busy = new Map<object, Promise<unknown>>();
  const crashes: string[] = [];

  async function hurt(service: Service, { kind, lastsMs }: Fault) {
    if (!service.isRunning) crashes.push(service.output);
    if (kind === 'pause') {
      service.signal('SIGSTOP');
      await sleep(lastsMs);
      return service.signal('SIGCONT');
    }
    const code = await service.stop(kind === 'terminate' ? 'SIGTERM' : 'SIGKILL');
    if (kind === 'terminate' && code !== 0) crashes.push(service.output);
    await sleep(lastsMs);
    await startAgain(service);
  }

  async function hurtPostgres({ kind, lastsMs }: Fault) {
    if (kind === 'pause') postgres.signal('SIGSTOP');
    else await postgres.kill();
    await sleep(lastsMs);
    if (kind === 'pause') postgres.signal('SIGCONT');
    else await postgres.start();
  }

  async function hurtCluster(cluster: RedisCluster, { kind, lastsMs }: Fault) {
    if (kind === 'migrate') {
      for (const tag of [JOURNAL, ...accounts.map(({ vendor }) => `{account:${vendor}}`)]) {
        await cluster.migrate(tag, () => sleep(lastsMs / accounts.length));
      }
      return;
    }
    const crashed = await cluster.crashMasterOf(JOURNAL);
    await Promise.all([cluster.settled(), sleep(lastsMs)]);
    await cluster.restart(crashed);
  }

  function inTurn(victim: object, strike: () => Promise<unknown>) {
    const over = Promise.resolve(busy.get(victim)).then(strike);
    busy.set(victim, over);
    return over;
  }

  return {
    url,
    /** Resolves when the fault is over. Faults overlap, but one process suffers one at a time. */
    inflict(fault: Fault) {
      if (fault.target === 'postgres') return inTurn(postgres, () => hurtPostgres(fault));
      if (fault.target === 'redis') {
        return inTurn(redis, () =>
          redis instanceof RedisCluster ? hurtCluster(redis, fault) : hurt(redis, fault),
        );
      }
      const replicas = parts[fault.target]!;
      const owner = replicas.find((each) => each.isRunning && ownedBy(each).includes(fault.target));
      const service = owner ?? replicas[fault.replica]!;
      return inTurn(service, () => hurt(service, fault));
    },
    /** The output of each process that ended badly without being killed. */
    crashes: () => [
      ...crashes,
      ...[...processes].filter(({ isRunning }) => !isRunning).map(({ output }) => output),
    ],
  };
}
