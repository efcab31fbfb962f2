import { afterAll, type TestContext } from 'vitest';
import { Postgres } from './postgres.ts';
import { requireTool } from './tools.ts';

export const STORES = ['SQLite', 'PostgreSQL'] as const;

export type StoreName = (typeof STORES)[number];

/** Call it at the top of a file. Its tests share one cluster, which starts when the first needs it. */
export function sharedPostgres() {
  let starting: Promise<Postgres> | undefined;
  afterAll(async () => (await starting)?.close());
  return (context: Pick<TestContext, 'skip'>) => {
    requireTool(context, 'postgres');
    return (starting ??= Postgres.start());
  };
}
