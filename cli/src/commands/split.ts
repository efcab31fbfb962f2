import { urlOf } from '@sightline/base';
import { loadConfig, withPort } from '../config/parse.ts';
import { startGateway, startSubgraph } from '../run/split.ts';
import { warnIfExposed, warnIfUnreachable } from './exposure.ts';
import type { ServeFlags } from './serve.ts';
import { serveUntilSignal } from './serving.ts';

export async function gateway(flags: ServeFlags): Promise<void> {
  const config = await loadConfig(flags.config);
  // Subgraphs build their links from the configuration file, so `--port` must not change this URL.
  const publicUrl = config.publicUrl ?? urlOf(config.listen);
  const running = await serveUntilSignal('sightline-gateway', config, () =>
    startGateway(withPort({ ...config, publicUrl }, flags.port)),
  );
  console.log(`The gateway is ready at ${running.url}/graphql`);
  warnIfExposed(config);
  warnIfUnreachable(config);
}

export async function subgraph(name: string, flags: ServeFlags): Promise<void> {
  const config = await loadConfig(flags.config);
  const running = await serveUntilSignal(`sightline-${name}`, config, () =>
    startSubgraph(config, name, flags.port),
  );
  console.log(`The ${name} subgraph is ready at ${running.url}/graphql`);
}
