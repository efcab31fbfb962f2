import type { TestContext } from 'vitest';
import { closing } from './cleanup.ts';
import { Site } from './site.ts';
import { requireTool } from './tools.ts';

export { freePort } from './site.ts';

/** A real redis-server that keeps its data across `stop` and `start`. */
export async function startRedisServer(
  context: Pick<TestContext, 'skip'>,
  moreArgs: string[] = [],
) {
  requireTool(context, 'redis-server');
  const site = await closing(new Site());
  const redis = await site.redis(moreArgs);
  const { url, port, folder } = redis;
  const [start, stop] = [() => redis.start(), () => redis.stop()];
  return { url, port, folder, start, stop, close: () => site.close() };
}

/** For a test that runs beside others, where `closing` cannot tell whose turn it is. */
export function siteFor(context: TestContext) {
  requireTool(context, 'redis-server');
  const site = new Site();
  context.onTestFinished(() => site.close());
  return site;
}
