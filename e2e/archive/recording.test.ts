// Recording and backfill over a vendor whose history the test writes, on a clock that the test moves.
import { SightlineError, type EventDraft, type HistoryQuery } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { cleanTrack, deriveTrips, withoutPlace } from '@sightline/trips';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { aDevice, anEvent, startScripted, type ScriptedOptions } from '../harness/scripted.ts';
import {
  between,
  DAY_MS,
  drive,
  GAPS,
  gapsOf,
  HOUR_MS,
  over,
  RANGE,
  untilBackfilled,
} from './rig.ts';

const NOW = Date.parse('2026-04-10T12:00:00Z');
const LAST_DAYS = between(NOW - 3 * DAY_MS, NOW + 30 * DAY_MS);

/** A vendor with a track and events, as Howen has. `refuses` makes the reads of some tracks fail. */
function aVendor() {
  const clock = new ManualClock(NOW);
  const vendor = {
    clock,
    devices: [aDevice('1'), aDevice('2')],
    fixes: {} as Record<string, Position[]>,
    events: [] as EventDraft[],
    trackReads: [] as (HistoryQuery & { sourceIds: string[] })[],
    refuses: (_sourceIds: string[], _query: HistoryQuery) => false,
    listReads: 0,
    beforeListing: Promise.resolve(),
  };
  const folder = temporaryFolder();
  const connect: ScriptedOptions['connect'] = ({ settings }) => {
    const track = cleanTrack({
      async *perBatch(devices, query) {
        const sourceIds = devices.map(({ sourceId }) => sourceId);
        if (vendor.refuses(sourceIds, query)) {
          throw new SightlineError('VENDOR_REFUSED', 'Not that.');
        }
        vendor.trackReads.push({ ...query, sourceIds });
        yield {
          rows: sourceIds.flatMap((sourceId) =>
            (vendor.fixes[sourceId] ?? []).map((position) => ({ sourceId, position })),
          ),
        };
      },
    });
    const events = {
      async *perBatch() {
        yield { rows: vendor.events };
      },
    };
    const directory = {
      everyMs: Infinity,
      async read() {
        vendor.listReads += 1;
        await vendor.beforeListing;
        return vendor.devices;
      },
    };
    const trips = deriveTrips(track, settings.trips, clock);
    return { directory, track, events, trips, derivesTrips: true };
  };
  async function start(more: ScriptedOptions = {}) {
    const options = { clock, folder, connect, archive: { backfillDays: 3 } };
    return (await startScripted({ ...options, ...more })).connected();
  }
  return Object.assign(vendor, { start });
}

const ACTIVITY = over(
  `activity(${RANGE}, timeZone: "Europe/Oslo") { nodes { deviceId day distanceMeters tripCount } }`,
);

async function activityOf(server: { query(query: string, variables: object): Promise<Json> }) {
  const { activity } = await server.query(ACTIVITY, LAST_DAYS);
  return activity.nodes.map(
    (row: Json) =>
      `${row.day} ${row.deviceId} ${Math.round(row.distanceMeters / 1000)} km ${row.tripCount}`,
  );
}

test('a backfill goes from the newest day back, and goes on after a restart', async () => {
  const vendor = aVendor();
  vendor.fixes = { 1: [...drive(NOW - 2.5 * DAY_MS, 30), ...drive(NOW - 5 * HOUR_MS, 20)] };
  vendor.refuses = (_, { from }) => from < NOW - 25 * HOUR_MS;
  const first = await vendor.start();
  await expect.poll(() => first.logs.join()).toContain("Could not read the vendor's history");
  expect(first.logs.join()).toContain('deviceHoursLeft');
  expect(await activityOf(first)).toEqual(['2026-04-10 a:1 20 km 1']);
  const { trips } = await first.query(over(`trips(${RANGE}) { ${GAPS} }`), LAST_DAYS);
  expect(trips.coverage.gaps).toEqual([
    {
      accountId: 'a',
      from: '2026-04-07T12:00:00Z',
      to: '2026-04-09T11:59:59.999Z',
      reason: 'PENDING',
    },
  ]);
  expect(await (await fetch(`${first.url}/metrics`)).text()).toMatch(
    /backfill_remaining_seconds\{account="a",kind="fixes"\} 3455/,
  );
  await first.close();

  vendor.refuses = () => false;
  vendor.trackReads = [];
  const second = await vendor.start();
  await untilBackfilled(second, LAST_DAYS);
  expect(await activityOf(second)).toEqual(['2026-04-08 a:1 30 km 1', '2026-04-10 a:1 20 km 1']);
  expect(vendor.trackReads.map(({ to }) => Math.round((NOW - to) / HOUR_MS))).toEqual(
    [24, 30, 36, 42, 48, 54, 60, 66].flatMap((hours) => [hours, hours]),
  );
});

test("a late fix corrects its trip, its day and its device's own fields", async () => {
  const vendor = aVendor();
  const whole = drive(NOW - 6 * HOUR_MS, 120);
  vendor.fixes = { 1: [...whole.slice(0, 41), ...whole.slice(200)] };
  const server = await vendor.start();
  await untilBackfilled(server, LAST_DAYS);
  const ownTrips = async () => {
    const { device } = await server.query(
      over(`device(id: "a:1") { trips(${RANGE}) { nodes { id } } }`),
      between(NOW - DAY_MS, NOW - 3 * HOUR_MS),
    );
    return device.trips.nodes.length;
  };
  expect([await activityOf(server), await ownTrips()]).toEqual([['2026-04-10 a:1 40 km 2'], 2]);

  vendor.trackReads = [];
  await Promise.all(whole.toReversed().map((fix) => server.services.a!.ingest.position('1', fix)));
  await expect.poll(() => activityOf(server)).toEqual(['2026-04-10 a:1 120 km 1']);
  expect([await ownTrips(), vendor.trackReads]).toEqual([1, []]);
});

test('a report without a place ends a trip in the archive as it does at the vendor', async () => {
  const vendor = aVendor();
  const start = NOW - 6 * HOUR_MS;
  const off = [1, 2, 3, 4].map((step) =>
    withoutPlace({ ignition: false, recordedAt: start + (20 + step) * 30_000 }),
  );
  const onwards = drive(start + 3 * 60_000, 20).slice(20);
  vendor.fixes = { 1: [...drive(start, 10), ...off, ...onwards] };
  const server = await vendor.start();
  await untilBackfilled(server, LAST_DAYS);
  expect(await activityOf(server)).toEqual(['2026-04-10 a:1 20 km 2']);
});

test('what an outage missed is filled, and so are a new device and a drive that was never pushed', async () => {
  const vendor = aVendor();
  const first = await vendor.start();
  await untilBackfilled(first, LAST_DAYS);
  await first.close();

  vendor.clock.advance(5 * DAY_MS);
  vendor.fixes = { 1: drive(NOW + DAY_MS, 10), 3: drive(NOW - DAY_MS, 15) };
  vendor.events = [anEvent('missed', { occurredAt: NOW + DAY_MS })];
  vendor.devices.push(aDevice('3'));
  const server = await vendor.start();
  await expect
    .poll(() => activityOf(server))
    .toEqual(['2026-04-09 a:3 15 km 1', '2026-04-11 a:1 10 km 1']);
  await untilBackfilled(server, LAST_DAYS);
  expect((await server.query('{ events { edges { node { id } } } }')).events.edges).toEqual([
    { node: { id: 'a:1:missed' } },
  ]);

  // The vehicle was out of reach, and gave its fixes to the vendor only after that time had been read.
  const unheard = drive(vendor.clock.now() - 3 * HOUR_MS, 180);
  vendor.fixes[2] = unheard;
  for (const fix of [unheard[0]!, unheard.at(-1)!]) {
    await server.services.a!.ingest.position('2', fix);
  }
  vendor.clock.advance(HOUR_MS);
  await expect.poll(() => activityOf(server)).toContain('2026-04-15 a:2 180 km 1');
});

test('a device whose history the vendor refuses holds up no other, and stays a gap of its own', async () => {
  const vendor = aVendor();
  vendor.fixes = { 2: drive(NOW - 2.5 * DAY_MS, 10) };
  vendor.refuses = (sourceIds) => sourceIds.includes('1');
  const server = await vendor.start();
  const isComplete = async (id: string) =>
    (
      await server.query(
        over(`trips(${RANGE}, filter: { ids: ["${id}"] }) { ${GAPS} }`),
        between(NOW - 3 * DAY_MS, NOW),
      )
    ).trips.coverage.isComplete;
  await expect.poll(() => (vendor.clock.advance(2000), isComplete('a:2'))).toBe(true);
  expect(await isComplete('a:1')).toBe(false);
  expect(await activityOf(server)).toEqual(['2026-04-08 a:2 10 km 1']);
});

test('the backfill reaches back from the start, also for a vendor that is reached hours later', async () => {
  const vendor = aVendor();
  const listed = Promise.withResolvers<void>();
  vendor.beforeListing = listed.promise;
  const starting = vendor.start();
  await expect.poll(() => vendor.listReads).toBe(1);
  vendor.clock.advance(5 * HOUR_MS);
  listed.resolve();
  const server = await starting;
  const range = between(NOW - 3 * DAY_MS, NOW - DAY_MS);
  await untilBackfilled(server, range);
  expect(await gapsOf(server, range)).toEqual([]);
});

test('the feed outlasts the journal, and old data expires by itself', async () => {
  const vendor = aVendor();
  const server = await vendor.start({
    archive: { backfillDays: 0, retentionDays: { events: 30 } },
  });
  await server.services.a!.ingest.events([anEvent('old', { occurredAt: NOW })]);
  const feed = async () =>
    (await server.query(over(`events(${RANGE}) { totalCount ${GAPS} }`), between(NOW, NOW))).events;
  await expect.poll(feed).toMatchObject({ totalCount: 1, coverage: { isComplete: true } });

  vendor.clock.advance(20 * DAY_MS);
  await server.platform.journal.trim();
  expect(await server.platform.journal.find(['a:1:old'])).toEqual([null]);
  expect(await feed()).toMatchObject({ totalCount: 1, coverage: { isComplete: true } });
  vendor.clock.advance(11 * DAY_MS);
  await expect
    .poll(feed)
    .toMatchObject({ totalCount: 0, coverage: { gaps: [{ reason: 'EXPIRED' }] } });
});

test.for(['archive', 'journal'])(
  "the feed's new filters and count work from the %s, also in a subscription",
  async (source, context) => {
    const redis = source === 'journal' ? (await startRedisServer(context)).url : undefined;
    const server = await aVendor().start({ redis, archive: { backfillDays: 0 } });
    const filter =
      '{ severities: [SEVERE], within: { south: 40, north: 50, west: 170, east: -170 } }';
    const heard = await server.subscribe(
      `subscription { events(filter: ${filter}) { node { id } } }`,
    );
    const events = Array.from({ length: 2400 }, (_, n) =>
      anEvent(`e${n}`, {
        occurredAt: NOW - 1000 * Math.floor(n / 7),
        severity: ([null, 'MINOR', 'SEVERE'] as const)[n % 3],
        position: n % 4 === 3 ? null : drive(NOW, 0, [179, -179, 0][n % 4])[0],
      }),
    );
    await server.services.a!.ingest.events(events);

    const ids: string[] = [];
    let after = null;
    for (let hasMore = true; hasMore;) {
      const { events: page }: Json = await server.query(
        `query ($after: String) { events(filter: ${filter}, first: 150, after: $after) { totalCount edges { node { id } } pageInfo { hasNextPage endCursor } } }`,
        { after },
      );
      expect(page.totalCount).toBe(400);
      ids.push(...page.edges.map(({ node }: Json) => node.id));
      [after, hasMore] = [page.pageInfo.endCursor, page.pageInfo.hasNextPage];
    }
    const expected = events
      .filter((_, n) => n % 3 === 2 && n % 4 < 2)
      .map(({ key }) => `a:1:${key}`);
    expect(ids.toSorted()).toEqual(expected.toSorted());
    await expect.poll(() => heard.items.map(({ node }) => node.id)).toEqual(expected);
    expect((await server.query('{ events { totalCount } }')).events.totalCount).toBe(2400);
  },
);

test('with `redis` and no `archive`, two replicas behave as before, and say where the journal ends', async (context) => {
  const vendor = aVendor();
  const redis = (await startRedisServer(context)).url;
  const replicas = [
    await vendor.start({ redis, archive: undefined }),
    await vendor.start({ redis, archive: undefined }),
  ];
  await replicas[0]!.services.a!.ingest.events([anEvent('first', { occurredAt: NOW })]);
  const month = between(NOW - 30 * DAY_MS, NOW + 30 * DAY_MS);
  const feeds = () =>
    Promise.all(
      replicas.map(
        async (each) =>
          (await each.query(over(`events(${RANGE}) { totalCount ${GAPS} }`), month)).events,
      ),
    );
  const feedWith = (to: string, reason: string) => ({
    totalCount: 1,
    coverage: {
      isComplete: false,
      gaps: [{ accountId: 'a', from: '2026-03-11T12:00:00Z', to, reason }],
    },
  });
  expect(await feeds()).toEqual(
    Array(2).fill(feedWith('2026-04-09T11:59:59.999Z', 'NOT_RECORDED')),
  );

  vendor.clock.advance(4 * DAY_MS);
  await replicas[1]!.services.a!.ingest.events([
    anEvent('second', { occurredAt: vendor.clock.now() }),
  ]);
  await replicas[1]!.platform.journal.trim();
  expect(await feeds()).toEqual(Array(2).fill(feedWith('2026-04-14T11:59:59.999Z', 'EXPIRED')));
  for (const field of ['trips', 'activity', 'eventCounts', 'sightings']) {
    const more =
      { eventCounts: 'by: []', sightings: 'area: { latitude: 1, longitude: 1, radiusMeters: 1 }' }[
        field
      ] ?? '';
    expect(
      await replicas[0]!.error(over(`${field}(${RANGE} ${more}) { __typename }`), LAST_DAYS),
    ).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining('`archive.database`'),
    });
  }
  expect([vendor.trackReads, replicas[0]!.platform.archive]).toEqual([[], null]);
});

test('a fixed device is sighted over the whole range, and bad input gets a clear error', async () => {
  const camera = aDevice('camera', {
    position: drive(NOW, 0)[0],
    unsupported: { TRACK: 'It is fixed.' },
  });
  const vendor = aVendor();
  vendor.devices = [camera];
  const server = await vendor.start({ archive: { backfillDays: 0 } });
  const range = between(NOW - 2 * DAY_MS, NOW - DAY_MS);
  const circle = (latitude: number, radius: number) =>
    `area: { latitude: ${latitude}, longitude: 11, radiusMeters: ${radius} }`;
  const { sightings } = await server.query(
    over(
      `sightings(${RANGE}, ${circle(48.001, 200)}) { nodes { device { id } from to distanceMeters } }`,
    ),
    range,
  );
  expect(sightings.nodes).toEqual([
    {
      device: { id: 'a:camera' },
      from: '2026-04-08T12:00:00Z',
      to: '2026-04-09T12:00:00Z',
      distanceMeters: 111.2,
    },
  ]);
  expect(await gapsOf(server, between(NOW + DAY_MS, NOW + 2 * DAY_MS))).toEqual([]);

  const REVERSED = 'from: $to, to: $from';
  for (const [field, words] of [
    [`trips(${REVERSED})`, '`from` is after `to`'],
    [`activity(${REVERSED})`, '`from` is after `to`'],
    [`eventCounts(${REVERSED}, by: [DAY])`, '`from` is after `to`'],
    [`sightings(${REVERSED}, ${circle(48, 1)})`, '`from` is after `to`'],
    [`activity(${RANGE}, timeZone: "Europe/Olso")`, '"Europe/Olso" is not a time zone'],
    [`eventCounts(${RANGE}, by: [TYPE], timeZone: "")`, 'is not a time zone'],
    [`sightings(${RANGE}, ${circle(48, 1e7)})`, 'at most 50000'],
    [`sightings(${RANGE}, ${circle(48, 0)})`, 'more than 0'],
    [`sightings(${RANGE}, ${circle(95, 1)})`, '`latitude` must be'],
    [`trips(${RANGE}, first: 1001)`, '`first` must be'],
    [`trips(${RANGE}, after: "nonsense")`, 'not a cursor'],
    [`events(${RANGE}, filter: { within: { south: 2, north: 1, west: 0, east: 0 } })`, 'Swap them'],
  ] as const) {
    expect(await server.error(over(`${field} { __typename }`), range)).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringContaining(words),
    });
  }
  // The widest range that can be written is no fault.
  const ever = { from: '0001-01-01T00:00:00Z', to: '9999-12-31T00:00:00Z' };
  const everything = await server.query(
    over(
      `activity(${RANGE}) { nodes { day } ${GAPS} } trips(${RANGE}) { totalCount } eventCounts(${RANGE}, by: []) { nodes { count } }`,
    ),
    ever,
  );
  expect(everything).toMatchObject({
    activity: { nodes: [] },
    trips: { totalCount: 0 },
    eventCounts: { nodes: [{ count: 0 }] },
  });
});
