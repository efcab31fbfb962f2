// Each sample is an archive of one format, in both stores, and what the API answered from it. Never
// edit one. With RECORD_SAMPLE=1 this file writes the sample of the present format, if there is none.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Redis } from 'ioredis';
import { expect, test, type TestContext } from 'vitest';
import { ARCHIVE_FORMAT } from '../../core/archive/src/database/migrations.ts';
import {
  between,
  databases,
  DAY_MS,
  drive,
  EVENT,
  GAPS,
  HOUR_MS,
  over,
  RANGE,
  TRIP,
  untilBackfilled,
} from '../archive/rig.ts';
import { temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { findPostgresProgram, runSql } from '../harness/postgres.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { anEvent, startScripted, type ScriptedOptions } from '../harness/scripted.ts';
import { startSightline } from '../harness/sightline.ts';
import { STORES, type StoreName } from '../harness/stores.ts';

const { databaseFor } = databases();
const pathOf = (name: string) => join(import.meta.dirname, name);
const dumpPath = (format: number, store: StoreName) =>
  pathOf(`archive-${format}.${store === 'SQLite' ? 'sqlite' : 'sql'}.gz`);

const NOW = Date.parse('2026-04-10T12:00:00Z');
const DAY = between(NOW - DAY_MS, NOW - HOUR_MS);
const FIX = '{ latitude longitude altitudeMeters speedKph headingDegrees ignition recordedAt }';
const EVERYTHING = over(`
  trips(${RANGE}) { totalCount nodes ${TRIP} ${GAPS} }
  activity(${RANGE}, timeZone: "Europe/Oslo") { nodes { day distanceMeters drivingSeconds maxSpeedKph } }
  events(${RANGE}) { edges { node ${EVENT} } ${GAPS} }
  eventCounts(${RANGE}, by: [DAY, TYPE, DEVICE]) { nodes { day type deviceId count } }
  sightings(${RANGE}, area: { latitude: 48.02, longitude: 11, radiusMeters: 100 }) { nodes { from to } }
  device(id: "a:1") { track(${RANGE}) { nodes ${FIX} } }`);

/** Over Oslo's midnight. */
const FIXES = drive(Date.parse('2026-04-09T21:55:00Z'), 8);

/** Without `hasHistory`, the vendor has forgotten everything, so only the archive can answer. */
function start(folder: string, database: string, hasHistory: boolean) {
  const historyOf = <Row>(rows: Row[]) => ({
    async *perBatch() {
      yield { rows: hasHistory ? rows : [] };
    },
  });
  const events = FIXES.slice(0, 3).map((position, n) =>
    anEvent(`e${n}`, {
      occurredAt: position.recordedAt,
      position,
      type: n ? 'PANIC' : 'DOOR',
      severity: 'SEVERE',
    }),
  );
  const connect: ScriptedOptions['connect'] = () => ({
    track: historyOf(FIXES.map((position) => ({ sourceId: '1', position }))),
    events: historyOf(events),
    trips: historyOf([]),
    derivesTrips: true,
  });
  return startScripted({
    folder,
    connect,
    clock: new ManualClock(NOW),
    archive: { database, backfillDays: 2 },
  });
}

async function recordSample(context: TestContext) {
  for (const store of STORES) {
    const [folder, database] = [temporaryFolder(), await databaseFor(context, store)];
    const server = await start(folder, database, true);
    await untilBackfilled(server, between(NOW - 2 * DAY_MS, NOW));
    const answer = await server.query(EVERYTHING, DAY);
    await server.close();
    const dump =
      store === 'SQLite'
        ? readFileSync(join(folder, 'archive.sqlite'))
        : // Lines that begin with a backslash are for psql alone.
          execFileSync(findPostgresProgram('pg_dump')!, ['--inserts', '--no-owner', database])
            .toString()
            .replaceAll(/^(\\|--).*\n/gm, '');
    expect(answer.trips.totalCount).toBe(1);
    writeFileSync(dumpPath(ARCHIVE_FORMAT, store), gzipSync(dump));
    writeFileSync(pathOf(`archive-${ARCHIVE_FORMAT}.json`), JSON.stringify(answer, null, 1));
  }
}

if (process.env.RECORD_SAMPLE && !existsSync(pathOf(`archive-${ARCHIVE_FORMAT}.json`))) {
  test('records a sample', recordSample);
}

for (let format = 1; format <= ARCHIVE_FORMAT; format++) {
  test.for(STORES)(`an archive of format ${format} in %s opens whole`, async (store, context) => {
    const [folder, database] = [temporaryFolder(), await databaseFor(context, store)];
    const dump = gunzipSync(readFileSync(dumpPath(format, store)));
    if (store === 'SQLite') writeFileSync(join(folder, 'archive.sqlite'), dump);
    else await runSql(database, dump.toString());

    const server = await (await start(folder, database, false)).connected();
    const answer = JSON.parse(readFileSync(pathOf(`archive-${format}.json`), 'utf8'));
    expect(await server.query(EVERYTHING, DAY)).toMatchObject(answer);
  });
}

test('a new archive takes in what a Redis of format 1 holds, and its cursors still page', async (context) => {
  const { now, accounts, range, answer, commands }: Json = JSON.parse(
    readFileSync(pathOf('format-1.json'), 'utf8'),
  );
  const { url } = await startRedisServer(context);
  const redis = new Redis(url);
  for (const [name, ...args] of commands) await redis.call(name, ...args);
  const archive = { database: 'embedded', backfillDays: 0 };
  const server = await startSightline({
    accounts,
    redis: url,
    archive,
    clock: new ManualClock(now),
  });

  const van = answer.devices.nodes.find(({ track }: Json) => track);
  await expect.poll(() => server.platform.archive!.fixes.oldest(van.id)).not.toBeNull();
  const FEED =
    'query ($after: String) { events(after: $after) { edges { cursor node { id type occurredAt details raw } } } }';
  expect((await server.query(FEED)).events).toEqual(answer.events);

  // From here on, only the archive has them.
  await redis.del(
    ...(await redis.keys('*:track:*')),
    ...(await redis.keys('sightline:{journal}:*')),
  );
  redis.disconnect();
  const [newest, ...older] = answer.events.edges;
  expect(older).not.toEqual([]);
  expect((await server.query(FEED, { after: newest.cursor })).events.edges).toEqual(older);
  const { device } = await server.query(
    over(`device(id: "${van.id}") { track(${RANGE}) { nodes { latitude recordedAt } } }`),
    range,
  );
  expect(device.track).toEqual(van.track);
});
