import { loadConfig } from '../config/parse.ts';
import { urlOf } from '../run/door.ts';
import { startGateway, startSubgraph } from '../run/split.ts';
import { closeOnSignal } from './lifetime.ts';

interface Options {
  config: string;
  port?: number;
}

export async function gateway(options: Options): Promise<void> {
  const config = await loadConfig(options.config);
  // Subgraphs know only the file, and make their links from it.
  const publicUrl = config.publicUrl ?? urlOf(config.listen);
  const running = await startGateway({
    ...config,
    publicUrl,
    listen: { ...config.listen, port: options.port ?? config.listen.port },
  });
  closeOnSignal(running);
  console.log(`The gateway is ready at ${running.url}/graphql`);
}

export async function subgraph(name: string, options: Options): Promise<void> {
  const running = await startSubgraph(await loadConfig(options.config), name, options.port);
  closeOnSignal(running);
  console.log(`The ${name} subgraph is ready at ${running.url}/graphql`);
}
