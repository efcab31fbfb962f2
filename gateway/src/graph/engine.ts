import type { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import type { Logger } from '@sightline/core';

/** `router` plans with native code and is the faster. `stitching` runs everywhere. */
export const ENGINES = ['auto', 'router', 'stitching'] as const;

export type Engine = (typeof ENGINES)[number];

/** Undefined leaves Hive with its default, which is stitching. */
export async function loadEngine(
  engine: Engine,
  logger: Logger,
): Promise<typeof unifiedGraphHandler | undefined> {
  if (engine === 'stitching') return undefined;
  try {
    await import('@graphql-hive/router-query-planner');
    return (await import('@graphql-hive/router-runtime')).unifiedGraphHandler;
  } catch (error) {
    if (engine === 'router')
      throw new Error(
        'The router engine has no build for this platform. Set `engine: stitching`.',
        { cause: error },
      );
    logger.info(
      'The router engine has no build for this platform, so queries run on the stitching engine',
    );
    return undefined;
  }
}
