import { setTimeout as sleep } from 'node:timers/promises';
import type { Service } from '../harness/service.ts';
import { freePort, ownedBy, type Site } from '../harness/site.ts';
import { startBalancer } from './balancer.ts';
import type { Fault } from './plan.ts';

/** `serve` is two whole servers. `split` is two gateways and two of each subgraph. */
export type Layout = 'serve' | 'split';

const MOST_STARTS = 30;
const START_AGAIN_MS = 500;

/** As a supervisor does: a start fails while Redis is away. */
async function startAgain(service: Service, triesLeft = MOST_STARTS): Promise<unknown> {
  return service.start().catch(async (error: unknown) => {
    if (triesLeft === 0 || !service.output.includes('Redis')) throw error;
    await sleep(START_AGAIN_MS);
    return startAgain(service, triesLeft - 1);
  });
}

/** Two replicas of everything behind a load balancer, on a Redis that syncs each write. */
export async function deploy(site: Site, layout: Layout, accounts: { vendor: string }[]) {
  const redis = await site.redis(['--appendfsync', 'always']);
  const subgraphNames = ['fleet', ...accounts.map(({ vendor }) => vendor)];
  const ports: Record<string, number[]> = {};
  for (const name of ['gateway', ...subgraphNames]) {
    ports[name] = [await freePort(), await freePort()];
  }
  const { url } = await site.add(startBalancer(ports.gateway!));
  const urlsOf = (name: string) => ports[name]!.map((port) => `http://127.0.0.1:${port}/graphql`);
  const subgraphs = Object.fromEntries(subgraphNames.map((name) => [name, urlsOf(name)]));
  const config = { redis: redis.url, publicUrl: url, subgraphs, accounts };

  const pair = (command: string, name: string) =>
    Promise.all(ports[name]!.map((port) => site.sightline(command, config, port)));
  const front = await pair(layout === 'split' ? 'gateway' : 'serve', 'gateway');
  const parts: Record<string, Service[]> = { gateway: front, redis: [redis, redis] };
  for (const name of subgraphNames) {
    parts[name] = layout === 'split' ? await pair(`subgraph ${name}`, name) : front;
  }
  const processes = new Set(Object.values(parts).flat());
  processes.delete(redis);
  await Promise.all([...processes].map((service) => service.start()));

  const busy = new Map<Service, Promise<unknown>>();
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

  return {
    url,
    /** Resolves when the fault is over. Faults overlap, but one process suffers one at a time. */
    inflict(fault: Fault) {
      const replicas = parts[fault.target]!;
      const owner = replicas.find((each) => each.isRunning && ownedBy(each).includes(fault.target));
      const service = owner ?? replicas[fault.replica]!;
      const over = Promise.resolve(busy.get(service)).then(() => hurt(service, fault));
      busy.set(service, over);
      return over;
    },
    /** The output of each process that ended badly without being killed. */
    crashes: () => [
      ...crashes,
      ...[...processes].filter(({ isRunning }) => !isRunning).map(({ output }) => output),
    ],
  };
}
