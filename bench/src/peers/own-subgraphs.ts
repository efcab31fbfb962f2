import type { Caller } from '@sightline/base';
import { createSubgraphs, loadConfig, startPlatformFor } from '@sightline/cli';
import { createExecutor, type SubgraphExecutor } from '@sightline/graph';

export const READER: Caller = { id: 'bench', scopes: ['read'], accountIds: null, groups: null };

/** Our subgraphs, inside a peer's process. Returns the function that runs an operation on one. */
export async function startOwnSubgraphs(
  configPath: string,
): Promise<(name: string) => SubgraphExecutor> {
  const config = await loadConfig(configPath);
  const platform = await startPlatformFor(config, '', {});
  const subgraphs = createSubgraphs(platform, config);
  const executors = new Map(
    subgraphs.map((subgraph) => [subgraph.name, createExecutor(platform, subgraph)]),
  );
  for (const subgraph of subgraphs) subgraph.start();
  // They give their leases back, so that the next contestant need not wait.
  process.on(
    'SIGTERM',
    () =>
      void Promise.all(subgraphs.map((subgraph) => subgraph.close())).then(() => process.exit()),
  );
  return (name) => executors.get(name) ?? (() => Promise.reject(new Error(`No ${name} account.`)));
}
