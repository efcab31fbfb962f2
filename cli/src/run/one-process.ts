import { createExecutor } from '@sightline/core';
import type { Config } from '../config/parse.ts';
import { listen } from './door.ts';
import { openGateway, type Route, type Running } from './front.ts';
import { startPlatformFor, type RunOptions } from './platform.ts';
import { createSubgraphs } from './subgraphs.ts';
import { Teardown } from './teardown.ts';

/** The gateway and every subgraph that has an account, in this process. */
export function startServer(config: Config, options: RunOptions = {}): Promise<Running> {
  return Teardown.around(async (teardown) => {
    const door = teardown.use(await listen(config.listen));
    const platform = teardown.use(await startPlatformFor(config, door.url, options));
    const subgraphs = createSubgraphs(platform, config);
    teardown.add(() => Promise.all(subgraphs.map((subgraph) => subgraph.close())));

    const routes = subgraphs.map((subgraph): [string, Route] => [
      subgraph.name,
      { execute: createExecutor(platform, subgraph), forward: subgraph.handleHttp?.bind(subgraph) },
    ]);
    await openGateway(teardown, door, platform, config, new Map(routes));
    for (const subgraph of subgraphs) subgraph.start();
    return { url: door.url, platform };
  });
}
