import { urlOf } from '@sightline/base';
import { createDirectory, createFleetSubgraph } from '@sightline/fleet';
import { createSubgraphServer, RemoteSubgraph, type SubgraphExecutor } from '@sightline/graph';
import { prepareToServe, type Platform } from '@sightline/platform';
import type { Config } from '../config/parse.ts';
import { openGateway, type Running } from './gateway.ts';
import { listen } from './http-listener.ts';
import { startPlatformFor, type RunOptions } from './platform.ts';
import { createVendor, subgraphNames } from './subgraphs.ts';
import { Teardown } from './teardown.ts';

function checkStores({ redis, archive }: Config): void {
  if (!redis) {
    throw new Error(
      'redis: is required here, because separate processes cannot share the embedded one',
    );
  }
  if (archive.database === 'embedded') {
    throw new Error(
      'archive.database: separate processes cannot share the embedded one, so give a PostgreSQL URL',
    );
  }
}

function checkSubgraphName(config: Config, name: string): void {
  const names = subgraphNames(config);
  if (names.includes(name)) return;
  throw new Error(
    `There is no subgraph ${name} with an account. The choices are ${names.join(', ')}.`,
  );
}

function listedPortOf({ subgraphs }: Config, name: string): number {
  const [url] = subgraphs[name] ?? [];
  const port = url && new URL(url).port;
  if (!port) throw new Error(`Pass --port, or give subgraphs.${name} a URL with a port.`);
  return Number(port);
}

/** Fleet's way to the vendors' subgraphs, which it asks for the footage of sightings. */
function connectTo(
  teardown: Teardown,
  platform: Platform,
  config: Config,
): Map<string, SubgraphExecutor> {
  const executors = new Map<string, SubgraphExecutor>();
  for (const [name, urls] of Object.entries(config.subgraphs)) {
    if (name === 'fleet' || !urls) continue;
    executors.set(name, teardown.use(new RemoteSubgraph(platform, name, urls)).execute);
  }
  return executors;
}

/** The gateway alone, reaching each subgraph over the network. */
export function startGateway(config: Config, options: RunOptions = {}): Promise<Running> {
  return Teardown.around(async (teardown) => {
    checkStores(config);
    const { engine } = config;
    if (engine === 'joined') throw new Error('engine: `joined` needs the subgraphs in one process');
    const missing = subgraphNames(config).filter((name) => !config.subgraphs[name]);
    if (missing.length > 0) {
      throw new Error(
        missing.map((name) => `subgraphs.${name}: is required by \`sightline gateway\``).join('\n'),
      );
    }

    const listener = teardown.use(await listen(config.listen));
    const platform = teardown.use(
      await startPlatformFor(config, listener.url, { ...options, opensArchive: engine === 'auto' }),
    );
    const remotes = new Map<string, RemoteSubgraph>();
    for (const name of subgraphNames(config)) {
      const urls = config.subgraphs[name] ?? [];
      remotes.set(name, teardown.use(new RemoteSubgraph(platform, name, urls)));
    }
    const executors = new Map([...remotes].map(([name, { execute }]) => [name, execute]));
    await openGateway(teardown, listener, platform, config, {
      // A named engine runs everything, and its gateway mirrors no devices.
      backend: {
        engine,
        executors,
        local: engine === 'auto' ? createDirectory(platform) : undefined,
      },
      forwarderOf: (name) => remotes.get(name)?.forward,
    });
    return { url: listener.url, platform, drain: listener.drain };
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
    checkStores(config);
    checkSubgraphName(config, name);
    const address = { host: config.listen.host, port: port ?? listedPortOf(config, name) };

    const listener = teardown.use(await listen(address));
    const platform = teardown.use(
      await startPlatformFor(config, urlOf(config.listen), { ...options, opensArchive: true }),
    );
    await prepareToServe(platform);
    const subgraph = teardown.use(
      name === 'fleet'
        ? createFleetSubgraph(platform, connectTo(teardown, platform, config))
        : createVendor(platform, config, name),
    );
    const server = teardown.use(await createSubgraphServer(platform, subgraph));
    listener.open(server);
    teardown.add(() => Promise.all([listener.close(), Promise.resolve(server.cutStreams())]));
    subgraph.start();
    return { url: listener.url, platform, drain: listener.drain };
  });
}
