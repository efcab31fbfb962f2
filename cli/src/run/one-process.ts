import type { Backend } from '@sightline/gateway';
import { createExecutor, joinSubgraphs, type Subgraph } from '@sightline/graph';
import { prepareToServe, type Platform } from '@sightline/platform';
import { checkTokenFolder } from '@sightline/vendor';
import type { Config } from '../config/parse.ts';
import { openGateway, type Running } from './gateway.ts';
import { listen } from './http-listener.ts';
import { startPlatformFor, type RunOptions } from './platform.ts';
import { createSubgraphs } from './subgraphs.ts';
import { Teardown } from './teardown.ts';

function backendFor(platform: Platform, subgraphs: Subgraph[], { engine }: Config): Backend {
  if (engine === 'auto' || engine === 'joined') {
    return {
      engine: 'joined',
      execute: createExecutor(platform, joinSubgraphs(platform, subgraphs)),
    };
  }
  return {
    engine,
    executors: new Map(subgraphs.map((each) => [each.name, createExecutor(platform, each)])),
  };
}

/** The gateway and every subgraph that has an account, in this process. */
export function startServer(config: Config, options: RunOptions = {}): Promise<Running> {
  return Teardown.around(async (teardown) => {
    const listener = teardown.use(await listen(config.listen));
    if (!config.redis) await checkTokenFolder(config.dataDir);
    const platform = teardown.use(
      await startPlatformFor(config, listener.url, { ...options, opensArchive: true }),
    );
    await prepareToServe(platform);
    const subgraphs = createSubgraphs(platform, config);
    teardown.add(() => Promise.all(subgraphs.map((subgraph) => subgraph.close())));

    await openGateway(teardown, listener, platform, config, {
      backend: backendFor(platform, subgraphs, config),
      forwarderOf(name) {
        const subgraph = subgraphs.find((each) => each.name === name);
        return subgraph?.handleHttp?.bind(subgraph);
      },
    });
    for (const subgraph of subgraphs) subgraph.start();
    return { url: listener.url, platform, drain: listener.drain };
  });
}
