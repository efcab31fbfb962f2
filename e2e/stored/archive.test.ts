// Each sample is an archive of one format, in both stores, and what the API answered from it. Never
// edit one. With RECORD_SAMPLE=1 this file writes the sample of the present format, if there is none.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Redis } from 'ioredis';
import { expect, test, type TestContext } from 'vitest';
import { ARCHIVE_FORMAT } from '../../core/archive/src/database/migrations.ts';
import { REPLAY } from '../alarms/endpoints.ts';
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
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import type { ApiClient, Json } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { findPostgresProgram, runSql } from '../harness/postgres.ts';
import { Receiver, TO_LOOPBACK } from '../harness/receiver.ts';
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

/** What users write, since format 2. */
const USER_DATA = over(`
  devices { nodes { id name sourceName groups location { latitude longitude } } }
  events(${RANGE}, filter: { reviewStates: [RESOLVED] }) {
    totalCount nodes { id review { state assignee note changedBy changedAt } } }
  geofences { id name geometry radiusMeters groups minDwellSeconds }
  webhookEndpoints { id url filter enabled waiting attempts { eventId sentAt status } }`);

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
    outgoingWebhooks: TO_LOOPBACK,
  });
}

/** The webhook fails once. Its retry is never due, because the clock stands. */
async function writeUserData(server: ApiClient) {
  const receiver = await closing(Receiver.start());
  receiver.answer = () => 500;
  const { saved } = await server.query(`mutation {
    updateDevices(input: [
      { id: "a:1", name: "Vän ①", groups: ["north", "vans"] }
      { id: "a:2", location: { latitude: 59.9, longitude: 10.7 } }]) { id }
    reviewEvents(ids: ["a:1:e1"], state: RESOLVED, assignee: "night shift", note: "A test.") { id }
    circle: saveGeofence(input: { name: "Depot", groups: ["vans"], minDwellSeconds: 60,
      circle: { latitude: 48.02, longitude: 11, radiusMeters: 600 } }) { id }
    saved: saveWebhookEndpoint(input: { url: "${receiver.url}?key=k", filter: { types: [DOOR] } }) {
      endpoint { id } } }`);
  await server.query(REPLAY, { id: saved.endpoint.id, ...DAY });
  await expect
    .poll(async () => (await server.query(USER_DATA, DAY)).webhookEndpoints)
    .toMatchObject([{ waiting: 1, attempts: [{ status: 500 }] }]);
}

async function recordSample(context: TestContext) {
  // Its ids are random, so each store has its own.
  const userData: Json = {};
  for (const store of STORES) {
    const [folder, database] = [temporaryFolder(), await databaseFor(context, store)];
    const server = await start(folder, database, true);
    await untilBackfilled(server, between(NOW - 2 * DAY_MS, NOW));
    await writeUserData(server);
    const answer = await server.query(EVERYTHING, DAY);
    userData[store] = await server.query(USER_DATA, DAY);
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
    writeFileSync(
      pathOf(`archive-${ARCHIVE_FORMAT}.json`),
      JSON.stringify({ ...answer, userData }, null, 1),
    );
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
    const { userData, ...answer } = JSON.parse(
      readFileSync(pathOf(`archive-${format}.json`), 'utf8'),
    );
    expect(await server.query(EVERYTHING, DAY)).toMatchObject(answer);
    const nothing = { events: { totalCount: 0 }, geofences: [], webhookEndpoints: [] };
    expect(await server.query(USER_DATA, DAY)).toMatchObject(userData?.[store] ?? nothing);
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
