import {
  createExecutor,
  createVendorSubgraph,
  type Platform,
  type Subgraph,
} from '@sightline/core';
import { createFleetSubgraph } from '@sightline/fleet';
import { createGateway } from '@sightline/gateway';
import type { Config } from '../config/parse.ts';
import { listen } from './door.ts';
import { startPlatformFor, type RunOptions } from './platform.ts';
import { Teardown } from './teardown.ts';

export interface Running {
  /** Where it listens, with no path. */
  url: string;
  platform: Platform;
  close(): Promise<void>;
}

function createSubgraphs(platform: Platform, { accounts }: Config): Subgraph[] {
  const vendors = [...new Set(accounts.map(({ vendor }) => vendor))];
  const vendorSubgraphs = vendors.map((vendor) => {
    const configs = accounts
      .filter((account) => account.vendor === vendor)
      .map(({ config }) => config);
    return createVendorSubgraph(platform, vendor, configs);
  });
  return [createFleetSubgraph(platform), ...vendorSubgraphs];
}

/** The gateway and every subgraph that has an account, in this process. */
export function startServer(config: Config, options: RunOptions = {}): Promise<Running> {
  return Teardown.around(async (teardown) => {
    const door = teardown.use(await listen(config.listen));
    const platform = teardown.use(await startPlatformFor(config, door.url, options));
    const subgraphs = createSubgraphs(platform, config);
    teardown.add(() => Promise.all(subgraphs.map((subgraph) => subgraph.close())));

    const handlers = config.accounts.flatMap(({ vendor, config: { id } }) => {
      const subgraph = subgraphs.find(({ name }) => name === vendor.name);
      return subgraph?.handleHttp ? [[id, subgraph.handleHttp.bind(subgraph)] as const] : [];
    });
    const executors = new Map(
      subgraphs.map((subgraph) => [subgraph.name, createExecutor(platform, subgraph)]),
    );
    const gateway = teardown.use(
      await createGateway({
        platform,
        settings: config,
        engine: config.engine,
        executors,
        accountHandlers: new Map(handlers),
      }),
    );

    door.open(gateway);
    teardown.add(() => Promise.all([door.close(), gateway.closeSockets()]));
    for (const subgraph of subgraphs) subgraph.start();
    return { url: door.url, platform };
  });
}
