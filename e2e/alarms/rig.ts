import type { EventDraft } from '@sightline/base';
import { afterAll, beforeAll, describe, vi } from 'vitest';
import { sql } from '../../core/archive/src/database/sql.ts';
import { aClient, ALL_SCOPES, clientFor } from '../harness/callers.ts';
import type { ApiClient } from '../harness/client.ts';
import type { Mode } from '../harness/modes.ts';
import { runSql } from '../harness/postgres.ts';
import { TO_LOOPBACK } from '../harness/receiver.ts';
import { aDevice, anEvent, startScripted, type ScriptedOptions } from '../harness/scripted.ts';
import { Site } from '../harness/site.ts';
import { sharedPostgres } from '../harness/stores.ts';
import { requireTool } from '../harness/tools.ts';

export const postgres = sharedPostgres();

export type Scripted = Awaited<ReturnType<typeof startScripted>>;

export interface Deployment {
  servers: Scripted[];
  /** The rows that users have written, as the archive holds them. */
  storedRows(): Promise<unknown[]>;
  /** Callers of the first replica. */
  anna: ApiClient;
  onlyB: ApiClient;
  onlyNorth: ApiClient;
  /** A caller of the last replica. */
  ben: ApiClient;
  /** What the vendor's history has for account `a`. */
  history: EventDraft[];
}

const DEPLOYMENTS: [name: string, modes: Mode[]][] = [
  ['SQLite', ['one process']],
  ['PostgreSQL, on a replica of each of two engines', ['router', 'stitching']],
  ['PostgreSQL, split', ['split']],
];

const NO_SKIP = { skip: () => '' as never };

/** Announces an event of a device such as `a:1`, and gives its id. */
export async function raise(server: Scripted, deviceId: string, key: string, more = {}) {
  const [accountId, sourceId] = deviceId.split(':') as [string, string];
  const occurredAt = server.platform.clock.now();
  await server.services[accountId]!.ingest.events([
    anEvent(key, { sourceId, occurredAt, ...more }),
  ]);
  return `${deviceId}:${key}`;
}

async function deploy(site: Site, modes: Mode[]): Promise<Deployment> {
  const history: EventDraft[] = [];
  const options: ScriptedOptions = {
    devices: { a: [aDevice('1'), aDevice('2')], b: [aDevice('1')] },
    connect: () => ({
      events: {
        async *perDevice() {
          yield { rows: history };
        },
      },
    }),
    auth: {
      clients: [
        aClient('anna'),
        aClient('ben'),
        aClient('only-b', ALL_SCOPES, { accounts: ['b'] }),
        aClient('only-north', ALL_SCOPES, { groups: ['north'] }),
      ],
    },
    outgoingWebhooks: { ...TO_LOOPBACK, timeoutSeconds: 120 },
    publicUrl: 'http://127.0.0.1',
  };
  const database = modes[0] !== 'one process' && (await (await postgres(NO_SKIP)).createDatabase());
  if (database) {
    options.archive = { database, backfillDays: 0 };
    options.redis = (await site.redis()).url;
  }
  const servers: Scripted[] = [];
  for (const mode of modes) servers.push(await site.add(startScripted({ ...options, mode })));
  const callerOf = (at: number, id: string) => site.add(clientFor(servers.at(at)!.url, id));
  const anna = await callerOf(0, 'anna');
  await untilListed(anna);
  return {
    servers,
    storedRows: () =>
      database
        ? runSql(database, 'SELECT * FROM user_rows')
        : servers[0]!.platform.archive!.database.all(sql`SELECT * FROM user_rows`),
    history,
    anna,
    onlyNorth: await callerOf(0, 'only-north'),
    onlyB: await callerOf(0, 'only-b'),
    ben: await callerOf(-1, 'ben'),
  };
}

async function untilListed(api: ApiClient) {
  const count = async () => (await api.query('{ devices { totalCount } }')).devices.totalCount;
  await vi.waitUntil(async () => (await count()) === 3, { timeout: 30_000, interval: 20 });
}

/** The tests of each deployment share it, so each uses events of its own. */
export function describeEachDeployment(defineTests: (deployment: Deployment) => void) {
  for (const [name, modes] of DEPLOYMENTS) {
    const canRun =
      name === 'SQLite' ||
      (requireTool(NO_SKIP, 'postgres') && requireTool(NO_SKIP, 'redis-server'));
    describe.skipIf(!canRun)(name, () => {
      const [site, deployment] = [new Site(), {} as Deployment];
      beforeAll(async () => void Object.assign(deployment, await deploy(site, modes)));
      afterAll(() => site.close());
      defineTests(deployment);
    });
  }
}
