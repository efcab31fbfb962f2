import { createSubgraphServer, RemoteSubgraph } from '@sightline/core/remote';
import type { Config } from '../config/parse.ts';
import { ConfigError } from '../config/problems.ts';
import { listen, urlOf } from './door.ts';
import { openGateway, type Running } from './front.ts';
import { startPlatformFor, type RunOptions } from './platform.ts';
import { createSubgraph, subgraphNames } from './subgraphs.ts';
import { Teardown } from './teardown.ts';

function checkRedis({ redis }: Config): void {
  if (!redis)
    throw new ConfigError(
      'redis: is required here, because separate processes cannot share the embedded one',
    );
}

/** The gateway alone, reaching each subgraph over the network. */
export function startGateway(config: Config, options: RunOptions = {}): Promise<Running> {
  return Teardown.around(async (teardown) => {
    checkRedis(config);
    const { engine } = config;
    if (engine === 'joined')
      throw new ConfigError('engine: `joined` needs the subgraphs in one process');
    const missing = subgraphNames(config).filter((name) => !config.subgraphs[name]);
    if (missing.length > 0)
      throw new ConfigError(
        missing.map((name) => `subgraphs.${name}: is required by \`sightline gateway\``).join('\n'),
      );

    const door = teardown.use(await listen(config.listen));
    const platform = teardown.use(await startPlatformFor(config, door.url, options));
    const remotes = subgraphNames(config).map(
      (name) =>
        [
          name,
          teardown.use(new RemoteSubgraph(platform, name, config.subgraphs[name] ?? [])),
        ] as const,
    );
    await openGateway(teardown, door, platform, config, {
      backend: {
        engine,
        executors: new Map(remotes.map(([name, { execute }]) => [name, execute])),
      },
      forwarderOf: (name) => new Map(remotes).get(name)?.forward,
    });
    return { url: door.url, platform };
  });
}

/** One subgraph alone. `listen.port` is the gateway's, so it takes the port of its URL in `subgraphs`. */
export function startSubgraph(
  config: Config,
  name: string,
  port: number | undefined,
  options: RunOptions = {},
): Promise<Running> {
  return Teardown.around(async (teardown) => {
    checkRedis(config);
    const names = subgraphNames(config);
    if (!names.includes(name))
      throw new Error(
        `There is no subgraph ${name} with an account. The choices are ${names.join(', ')}.`,
      );
    const [url] = config.subgraphs[name] ?? [];
    const listedPort = url && new URL(url).port;
    if (port === undefined && !listedPort)
      throw new Error(`Pass --port, or give subgraphs.${name} a URL with a port.`);

    const door = teardown.use(
      await listen({ host: config.listen.host, port: port ?? Number(listedPort) }),
    );
    const platform = teardown.use(await startPlatformFor(config, urlOf(config.listen), options));
    const subgraph = teardown.use(createSubgraph(platform, config, name));
    const server = teardown.use(await createSubgraphServer(platform, subgraph));
    door.open(server);
    teardown.add(() => Promise.all([door.close(), Promise.resolve(server.cutStreams())]));
    subgraph.start();
    return { url: door.url, platform };
  });
}
