import type { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import type { Logger } from '@sightline/base';
import type { SubgraphExecutor } from '@sightline/graph';

/**
 * `joined` needs every subgraph in this process, and is the fastest. The others are Hive's: `router`
 * plans with native code, and `stitching` runs everywhere. `auto` is the first of them that can run.
 */
export const ENGINES = ['auto', 'joined', 'router', 'stitching'] as const;

export interface FederatedBackend {
  engine: 'auto' | 'router' | 'stitching';
  /** By subgraph name. */
  executors: ReadonlyMap<string, SubgraphExecutor>;
}

/** What runs the operations. */
export type Backend = FederatedBackend | { engine: 'joined'; execute: SubgraphExecutor };

/** Undefined leaves Hive with its default, which is stitching. */
export async function loadPlanner(
  engine: FederatedBackend['engine'],
  logger: Logger,
): Promise<typeof unifiedGraphHandler | undefined> {
  if (engine === 'stitching') return undefined;
  try {
    await import('@graphql-hive/router-query-planner');
    return (await import('@graphql-hive/router-runtime')).unifiedGraphHandler;
  } catch (error) {
    if (engine === 'router') {
      throw new Error(
        'The router engine has no build for this platform. Set `engine: stitching`.',
        { cause: error },
      );
    }
    logger.info(
      'The router engine has no build for this platform, so queries run on the stitching engine',
    );
    return undefined;
  }
}
