import type { Platform, SubgraphExecutor } from '@sightline/core';
import { createGateway } from '@sightline/gateway';
import type { Config } from '../config/parse.ts';
import type { Door, Service } from './door.ts';
import type { Teardown } from './teardown.ts';

export interface Running {
  /** Where it listens, with no path. */
  url: string;
  platform: Platform;
  close(): Promise<void>;
}

/** How the gateway reaches one subgraph. */
export interface Route {
  execute: SubgraphExecutor;
  /** For /webhooks and /media. */
  forward: Service['handle'] | undefined;
}

/** Puts the gateway behind the door. It is then the first thing to be closed. */
export async function openGateway(
  teardown: Teardown,
  door: Door,
  platform: Platform,
  config: Config,
  routes: Map<string, Route>,
): Promise<void> {
  const handlers = config.accounts.flatMap(({ vendor, config: { id } }) => {
    const forward = routes.get(vendor.name)?.forward;
    return forward ? [[id, forward] as const] : [];
  });
  const gateway = teardown.use(
    await createGateway({
      platform,
      settings: config,
      engine: config.engine,
      executors: new Map([...routes].map(([name, { execute }]) => [name, execute])),
      accountHandlers: new Map(handlers),
    }),
  );
  door.open(gateway);
  teardown.add(() => Promise.all([door.close(), gateway.closeSockets()]));
}
