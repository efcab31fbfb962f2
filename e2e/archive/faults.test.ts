import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parseConfig } from '@sightline/cli';
import { startHowen } from '@sightline/simulators/howen';
import { startZenitel } from '@sightline/simulators/zenitel';
import { expect, test } from 'vitest';
import { backup as backUp } from '../../cli/src/commands/backup.ts';
import { runDoctor } from '../../cli/src/doctor/run.ts';
import { sql } from '../../core/archive/src/database/sql.ts';
import { anEndpoint } from '../alarms/endpoints.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import { ApiClient, type Json } from '../harness/client.ts';
import { findPostgresProgram } from '../harness/postgres.ts';
import { TO_LOOPBACK } from '../harness/receiver.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { anEvent, startScripted } from '../harness/scripted.ts';
import { TEST_SECRET } from '../harness/sightline.ts';
import { SIGHTLINE, Site } from '../harness/site.ts';
import { STORES } from '../harness/stores.ts';
import { between, databases, drive, gapsOf, HOUR_MS, over, RANGE } from './rig.ts';

const { postgres, databaseFor } = databases();
const run = promisify(execFile);

const START = Date.now() - HOUR_MS;
const TODAY = between(START, START + 2 * HOUR_MS);
const KEPT = over(`eventCounts(${RANGE}, by: []) { nodes { count } }
  sightings(${RANGE}, area: { latitude: 48.002, longitude: 11, radiusMeters: 50 }) { totalCount }`);
const kept = (events: number, sightings: number) => ({
  data: { eventCounts: { nodes: [{ count: events }] }, sightings: { totalCount: sightings } },
});

type Scripted = Awaited<ReturnType<typeof startScripted>>;

async function send({ services }: Scripted, sourceId: string, eventCount: number) {
  const raw = 'x'.repeat(2000);
  await services.a!.ingest.events(
    Array.from({ length: eventCount }, (_, n) => anEvent(`e${n}`, { sourceId, raw })),
  );
  await Promise.all(drive(START, 5).map((fix) => services.a!.ingest.position(sourceId, fix)));
}

const metricsOf = async ({ url }: { url: string }) => (await fetch(`${url}/metrics`)).text();

async function configWith(keys: object, folder = temporaryFolder()) {
  const { account } = await closing(startZenitel({ devices: 1 }));
  const file = {
    secret: TEST_SECRET,
    auth: 'none',
    listen: { port: 0 },
    accounts: [{ id: 'a', ...account }],
    ...keys,
  };
  return { file, config: await parseConfig(structuredClone(file), folder) };
}

async function doctorOnArchive(keys: object) {
  let text = '';
  await runDoctor((await configWith(keys)).config, {
    output: { write: (part: string) => void (text += part) },
  });
  return /^.*Archive[^]*?(?=\n\n)/m.exec(text)![0].replaceAll(/\s+/g, ' ');
}

/** SQLite then refuses to grow, with the error that a full disk gives. */
function limitPages({ platform }: Scripted, isFull: boolean) {
  const pragma = isFull ? sql`PRAGMA max_page_count = 1` : sql`PRAGMA max_page_count = 1000000`;
  return platform.archive!.database.transaction('test', (transaction) => transaction.all(pragma));
}

async function expectOnlyTheArchiveDown(server: Scripted, cause: string) {
  const alarms = await server.subscribe('subscription { events { node { id } } }');
  const positions = await server.subscribe('subscription { positions { device { id } } }');
  await send(server, '2', 200);
  await expect.poll(() => alarms.items).toHaveLength(200);
  await expect.poll(() => positions.items).toContainEqual({ device: { id: 'a:2' } });
  await expect.poll(() => metricsOf(server)).toContain(`sightline_archive_up{cause="${cause}"} 0`);

  expect(await server.error(KEPT, TODAY)).toMatchObject({ code: 'STORE_UNAVAILABLE' });
  expect(
    (await server.query('{ events(first: 5) { edges { cursor } } }')).events.edges,
  ).toHaveLength(5);
  const longAgo = between(0, START);
  expect(await server.error(over(`events(${RANGE}) { edges { cursor } }`), longAgo)).toMatchObject({
    code: 'STORE_UNAVAILABLE',
  });
  expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
}

test('while PostgreSQL is down all that is live flows, and the archive catches up afterwards', async (context) => {
  const cluster = await postgres(context);
  const database = (await cluster.createDatabase()).replace('@', ':hunter2-password@');
  const archive = { database, backfillDays: 0 };
  const server = await (await startScripted({ archive })).connected();
  await send(server, '1', 10);
  await expect.poll(() => server.request(KEPT, TODAY)).toEqual(kept(10, 1));
  expect(await doctorOnArchive({ archive })).toContain('can be read and written, in format 2');

  await cluster.kill();
  try {
    await expectOnlyTheArchiveDown(server, 'the server refuses connections');
    expect(await doctorOnArchive({ archive })).toContain(
      'PostgreSQL cannot be used: the server refuses connections',
    );
    // A server also starts without it.
    await (await (await startScripted({ archive })).connected()).close();
  } finally {
    await cluster.start();
  }
  await expect.poll(() => server.request(KEPT, TODAY)).toEqual(kept(210, 2));
  expect(await metricsOf(server)).toContain('sightline_archive_up 1');
  expect([...server.logs, ...server.replies].join()).not.toContain('hunter2');
});

test('while the disk is full all that is live flows, and metrics and doctor say why', async () => {
  const folder = temporaryFolder();
  const server = await (await startScripted({ folder })).connected();
  await limitPages(server, true);
  await expectOnlyTheArchiveDown(server, 'its disk is full');
  const listen = { port: Number(new URL(server.url).port) };
  expect(await doctorOnArchive({ dataDir: folder, listen })).toContain('its disk is full');
});

test('events that the journal dropped before the archive had them are a gap', async (context) => {
  const cluster = await postgres(context);
  const archive = { database: await cluster.createDatabase(), backfillDays: 0 };
  const server = await (await startScripted({ archive, journal: { maxEvents: 50 } })).connected();
  const sinceLive = async () => {
    const { events } = await server.query(
      over(`events(${RANGE}) { coverage { gaps { to } } }`),
      TODAY,
    );
    return Date.parse(events.coverage.gaps.at(-1).to) + 1;
  };
  await expect.poll(() => gapsOf(server, between(Date.now(), Date.now()))).toEqual([]);
  const liveSince = await sinceLive();

  await cluster.kill();
  await send(server, '1', 80);
  await server.platform.journal.trim();
  const lostAt = Date.now();
  await cluster.start();
  await expect.poll(() => server.request(KEPT, TODAY)).toEqual(kept(50, 1));
  expect(await gapsOf(server, between(liveSince, lostAt))).toEqual(['events a NOT_RECORDED']);
});

test('a kill without Redis loses no alarm and doubles none', async () => {
  const howen = await closing(startHowen({ devices: 3, historyDays: 0 }));
  const site = await closing(new Site());
  // Without `backfillHours`, only the archive can bring back what the journal took with it.
  const server = await site.sightline('serve', {
    accounts: [{ id: 'depot', ...howen.account }],
    journal: { backfillHours: 0 },
    outgoingWebhooks: TO_LOOPBACK,
  });
  const api = new ApiClient(server.url);
  const ids: string[] = [];
  const raise = (count: number) => {
    for (const deviceId of howen.deviceIds()) {
      for (let n = 0; n < count; n++) {
        ids.push(`depot:${deviceId}:${howen.pushAlarm(deviceId, { code: 5 })}`);
      }
    }
  };
  await server.start();
  await expect.poll(() => howen.subscribers()).toBe(1);
  const { receiver } = await anEndpoint(api);
  // The kill finds webhooks under way, and more waiting.
  receiver.answer = () => {};
  raise(50);
  await expect.poll(() => receiver.deliveries.length).toBeGreaterThan(0);
  await expect
    .poll(async () => (await api.query('{ events { totalCount } }')).events.totalCount)
    .toBeGreaterThan(0);
  raise(100);
  await server.stop('SIGKILL');
  raise(50);

  const delivered = new Set<string>();
  receiver.answer = ({ data }) => delivered.add(data.id) && 200;
  await server.start();
  const listed = async () => {
    const { events } = await api.query(
      '{ events(first: 1000) { totalCount edges { node { id } } } }',
    );
    return [events.totalCount, events.edges.map(({ node }: Json) => node.id).sort()];
  };
  await expect.poll(listed, { interval: 200 }).toEqual([600, ids.sort()]);
  await expect.poll(() => [...delivered].sort(), { interval: 200 }).toEqual(ids);
});

test.for(STORES)(
  '%s: a backup of a running server is restored as docs/archive.md says',
  async (store, context) => {
    const [folder, restoredFolder] = [temporaryFolder(), temporaryFolder()];
    const database = await databaseFor(context, store);
    const server = await (
      await startScripted({ folder, archive: { database, backfillDays: 0 } })
    ).connected();
    await send(server, '1', 300);
    await expect.poll(() => server.request(KEPT, TODAY)).toEqual(kept(300, 1));

    const backup = join(folder, 'backup');
    const restored = await databaseFor(context, store);
    if (store === 'SQLite') {
      const config = join(folder, 'sightline.yaml');
      writeFileSync(config, JSON.stringify((await configWith({ dataDir: folder })).file));
      await run(SIGHTLINE[0]!, [SIGHTLINE[1]!, 'backup', backup, '--config', config]);
      await expect(backUp(backup, { config })).rejects.toThrow('exists already');
      expect(
        [backup, join(folder, 'archive.sqlite')].map((path) => statSync(path).mode & 0o777),
      ).toEqual([0o600, 0o600]);
      copyFileSync(backup, join(restoredFolder, 'archive.sqlite'));
    } else {
      await run(findPostgresProgram('pg_dump')!, ['--format=custom', `--file=${backup}`, database]);
      await run(findPostgresProgram('pg_restore')!, ['--no-owner', `--dbname=${restored}`, backup]);
    }
    await send(server, '2', 5);
    await server.close();

    const again = await (
      await startScripted({
        folder: restoredFolder,
        archive: { database: restored, backfillDays: 0 },
      })
    ).connected();
    expect(await again.request(KEPT, TODAY)).toEqual(kept(300, 1));
    await send(again, '2', 7);
    await expect.poll(() => again.request(KEPT, TODAY)).toEqual(kept(307, 2));
  },
);

test('a replica with another archive refuses to start, and so does one with wrong settings', async (context) => {
  const redis = (await startRedisServer(context)).url;
  const [folder, archive] = [temporaryFolder(), { database: 'embedded' }];
  await (await startScripted({ redis, archive, folder })).close();
  await expect(startScripted({ redis, archive })).rejects.toThrow(
    'This Redis is in use with another archive',
  );
  await (await startScripted({ redis, archive, folder })).close();
  await expect(startScripted({ archive, mode: 'split' })).rejects.toThrow(
    'cannot share the embedded one',
  );

  const database = (await postgres(context)).urlOf('absent');
  await expect(startScripted({ archive: { database } })).rejects.toThrow(
    'archive.database: database "absent" does not exist',
  );
});

test.for([
  ['mysql://127.0.0.1:1/a', 'must be `embedded`, or a URL that starts with postgres://'],
  ['postgres://me:se/cret@127.0.0.1:1/a', 'is not a valid URL'],
  ['postgres://me:100%@127.0.0.1:1/a', 'is not a valid URL'],
])('the database %s is refused', async ([database, words]) => {
  await expect(configWith({ archive: { database } })).rejects.toThrow(`archive.database: ${words}`);
});

test('a data folder that cannot hold the archive stops only the archive', async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'damaged'));
  writeFileSync(join(folder, 'damaged', 'archive.sqlite'), 'This is no database. '.repeat(100));
  const server = await (await startScripted({ folder: join(folder, 'damaged') })).connected();
  await expectOnlyTheArchiveDown(server, 'its file is damaged');
});
