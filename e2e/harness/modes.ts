import type { Clock } from '@sightline/base';
import { startServer, type Config, type Running } from '@sightline/cli';
import { startGateway, startSubgraph } from '@sightline/cli/split';
import { describe } from 'vitest';
import { RedisCluster } from './redis-cluster.ts';
import { freePort, Site } from './site.ts';
import { requireTool } from './tools.ts';

/** `router` and `stitching` are one process too, on that engine in place of the default. */
export const MODES = ['one process', 'router', 'stitching', 'split'] as const;

export type Mode = (typeof MODES)[number];

export const DEFAULT_MODE = (process.env.TEST_MODE ?? 'one process') as Mode;

export interface Started extends Running {
  /** Only where fleet has a port of its own. */
  fleetUrl?: string;
}

interface RunOptions {
  clock?: Clock;
  log: { write(line: string): void };
}

/** Split mode needs redis-server. Without it this warns, or throws under CI=true. */
export function canRun(mode: Mode): boolean {
  return mode !== 'split' || Boolean(requireTool({ skip: () => '' as never }, 'redis-server'));
}

/** A suite for each mode. The tests of a mode that cannot run here are reported as skipped. */
export function describeEachMode(defineTests: (mode: Mode) => void): void {
  for (const mode of MODES) {
    describe.skipIf(!canRun(mode))(`in the mode ${mode}`, () => defineTests(mode));
  }
}

/** Each part has its own port and connections to Redis. They share only this process. */
async function startSplit(given: Config, options: RunOptions): Promise<Started> {
  const site = new Site();
  try {
    const redis = given.redis ?? (await site.redis()).url;
    const names = new Set(['fleet', ...given.accounts.map(({ vendor }) => vendor.name)]);
    const subgraphs: Config['subgraphs'] = {};
    for (const name of names) subgraphs[name] = [`http://127.0.0.1:${await freePort()}/graphql`];
    const listen = { ...given.listen, port: await freePort() };
    const config = { ...given, redis, subgraphs, listen };

    const gateway = await site.add(startGateway(config, options));
    const [fleet] = await Promise.all(
      [...names].map((name) => site.add(startSubgraph(config, name, undefined, options))),
    );
    return {
      ...gateway,
      fleetUrl: fleet?.url,
      close: () => gateway.close().then(() => site.close()),
    };
  } catch (error) {
    await site.close();
    throw error;
  }
}

/** With TEST_REDIS=cluster, each server that would get a Redis of its own gets a Redis Cluster. */
export async function startIn(mode: Mode, config: Config, options: RunOptions): Promise<Started> {
  if (process.env.TEST_REDIS === 'cluster' && !config.redis) {
    return startOnCluster(mode, config, options);
  }
  if (mode === 'split') return startSplit(config, options);
  return startServer(mode === 'one process' ? config : { ...config, engine: mode }, options);
}

async function startOnCluster(mode: Mode, config: Config, options: RunOptions): Promise<Started> {
  const site = new Site();
  try {
    const redis = { ...(await RedisCluster.start(site, { replicas: 0 })).config, tls: false };
    const database = config.archive.database ?? (mode === 'split' ? undefined : 'embedded');
    const archive = { ...config.archive, database };
    const started = await site.add(startIn(mode, { ...config, redis, archive }, options));
    return { ...started, close: () => site.close() };
  } catch (error) {
    await site.close();
    throw error;
  }
}
