// The archive over the simulated vendors' own past.
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startVisionMax } from '@sightline/simulators/visionmax';
import { startZenitel } from '@sightline/simulators/zenitel';
import { Records } from '@sightline/store';
import { expect, test } from 'vitest';
import { aClient, clientFor } from '../harness/callers.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { launchSightline, startSightline, type TestSightline } from '../harness/sightline.ts';
import { requireTool } from '../harness/tools.ts';
import {
  between,
  databases,
  DAY_MS,
  drive,
  EVENT,
  GAPS,
  gapsOf,
  HOUR_MS,
  over,
  POSITION,
  RANGE,
  TRIP,
  untilBackfilled,
} from './rig.ts';

const { databaseFor } = databases();

const HISTORIES = over(`devices { nodes { id
  track(${RANGE}, first: 10000) { nodes ${POSITION} }
  trips(${RANGE}) { nodes ${TRIP} }
  events(${RANGE}, first: 1000) { nodes ${EVENT} } } }`);

const rowsOf = ({ devices }: Json, field: string): Json[] =>
  devices.nodes.flatMap((device: Json) => device[field]?.nodes ?? []);
const byId = (rows: Json[]) => rows.toSorted((a, b) => (a.id < b.id ? -1 : 1));
const sum = (rows: Json[], field: string) => rows.reduce((total, row) => total + row[field], 0);

test.for([
  ['SQLite', 'one process'],
  ['PostgreSQL', 'split'],
] as const)(
  "%s, %s: every vendor's past is read once, and then answers everything",
  async ([store, mode], context) => {
    if (mode === 'split') requireTool(context, 'redis-server');
    const quota = { perMinute: 6000, perDay: 100_000 };
    const vendors = {
      depot: await closing(startHowen({ devices: 1, historyDays: 2 })),
      // Its clock stands still, or a trip under way would differ from one reading to the next.
      vans: await closing(startVisionMax({ devices: 2, historyDays: 2, clock: new ManualClock() })),
      shops: await closing(startAngelcam({ devices: 2, sharedCameras: 0, quota })),
      gates: await closing(startZenitel({ devices: 1 })),
    };
    const accounts = Object.entries(vendors).map(([id, { account }]) => ({ id, ...account }));
    const now = Date.now();
    const past = between(now - 27 * HOUR_MS, now - 3 * HOUR_MS);
    const untilNow = between(now - 40 * HOUR_MS, now - 60_000);
    const plain = await launchSightline({ accounts });
    await plain.connected();
    const [fromVendors, untilNowFromVendors] = [
      await plain.query(HISTORIES, past),
      await plain.query(HISTORIES, untilNow),
    ];
    await plain.close();

    const clients = [aClient('all'), aClient('depot', ['read'], { accounts: ['depot'] })];
    const archive = { database: await databaseFor(context, store), backfillDays: 1.5 };
    const server = await startSightline({ accounts, archive, mode, auth: { clients } });
    const api = await clientFor(server.url, 'all');
    await untilBackfilled(api, untilNow);
    expect(await gapsOf(api, past)).toEqual(['fixes vans NOT_RECORDED']);
    await expect
      .poll(() => server.logs.filter((line) => line.includes('The backfill is complete')))
      .toHaveLength(3);

    // A device's own fields give the same rows as before, and ask no vendor.
    const historyCalls = () => [
      ...vendors.depot.requests.matching(/track|alarm/i),
      ...vendors.vans.requests.matching(/trips|events/i),
      ...vendors.shops.requests.matching(/events/),
    ];
    const callsBefore = historyCalls().length;
    expect(await api.query(HISTORIES, past)).toEqual(fromVendors);
    expect(historyCalls().slice(callsBefore)).toEqual([]);
    // Both ends of this range lie beyond the archive.
    const stitched = await api.query(HISTORIES, untilNow);
    for (const field of ['trips', 'events']) {
      expect(rowsOf(stitched, field)).toEqual(rowsOf(untilNowFromVendors, field));
    }
    expect(stitched.devices.nodes[0].track).toEqual(untilNowFromVendors.devices.nodes[0].track);

    const reports = over(`
    trips(${RANGE}, first: 1000) { totalCount nodes ${TRIP} edges { device { id } } }
    events(${RANGE}, first: 1000) { totalCount edges { node ${EVENT} } }
    eventCounts(${RANGE}, by: [DAY, DEVICE], timeZone: "Asia/Kolkata") { nodes { count device { accountId } } }
    activity(${RANGE}, timeZone: "America/St_Johns") { nodes { tripCount device { accountId } } }`);
    const all = await api.query(reports, past);
    const [trips, events] = [rowsOf(fromVendors, 'trips'), rowsOf(fromVendors, 'events')];
    expect(new Set(trips.map(({ derived }) => derived))).toEqual(new Set([true, false]));
    expect(new Set(events.map(({ id }) => id.split(':')[0]))).toEqual(
      new Set(['depot', 'vans', 'shops']),
    );
    expect(byId(all.trips.nodes)).toEqual(byId(trips));
    expect(byId(all.events.edges.map(({ node }: Json) => node))).toEqual(byId(events));
    expect([
      all.trips.totalCount,
      all.events.totalCount,
      sum(all.eventCounts.nodes, 'count'),
    ]).toEqual([trips.length, events.length, events.length]);
    expect(sum(all.activity.nodes, 'tripCount')).toBe(
      trips.filter(({ startedAt }) => new Date(startedAt) >= past.from).length,
    );

    // An event that the journal never held still has its vendor's fields.
    const oldest = all.events.edges.findLast(({ node }: Json) => node.id.startsWith('vans')).node;
    const one = 'query ($id: ID!) { event(id: $id) { id title media { url } } }';
    expect((await api.query(one, { id: oldest.id })).event).toEqual({
      id: oldest.id,
      title: oldest.title,
      media: expect.any(Array),
    });

    const fix = rowsOf(fromVendors, 'track').find(({ speedKph }) => speedKph > 20);
    const area = `area: { latitude: ${fix.latitude}, longitude: ${fix.longitude}, radiusMeters: 30 }`;
    const moment = between(
      Date.parse(fix.recordedAt) - 60_000,
      Date.parse(fix.recordedAt) + 60_000,
    );
    const { sightings } = await api.query(
      over(
        `sightings(${RANGE}, ${area}) { nodes { device { id } closestAt distanceMeters media(channel: 1) { url channel } } }`,
      ),
      moment,
    );
    expect(sightings.nodes[0]).toMatchObject({
      device: { id: `depot:${vendors.depot.deviceIds()[0]}` },
      closestAt: fix.recordedAt,
      distanceMeters: 0,
    });
    expect(sightings.nodes[0].media[0]).toEqual({
      url: expect.stringContaining('/media/depot/'),
      channel: 1,
    });

    const limited = await clientFor(server.url, 'depot');
    const own = await limited.query(reports, past);
    expect(own.events.totalCount).toBe(events.filter(({ id }) => id.startsWith('depot')).length);
    expect(own.trips.totalCount).toBe(trips.filter(({ id }) => id.startsWith('depot')).length);
    expect(await limited.query(one, { id: oldest.id })).toEqual({ event: null });
    expect(await gapsOf(limited, between(now - 3 * DAY_MS, now))).toEqual(
      ['trips', 'events', 'fixes'].map((kind) => `${kind} depot NOT_RECORDED`),
    );
    expect(limited.replies.join()).not.toMatch(/vans|shops|gates/);
  },
);

test("a day's trips and events of 50 of 2,000 Howen vehicles are answered whole, with no vendor call", async () => {
  const howen = await closing(startHowen({ devices: 2000, historyDays: 0 }));
  const now = Math.floor(Date.now() / 1000) * 1000;
  const sourceIds = howen.deviceIds().filter((_, index) => index % 40 === 0);
  for (const [index, id] of sourceIds.entries()) {
    const starts = [20, 9].map((hours) => now - hours * HOUR_MS + index * 1000);
    howen.addHistory(id, {
      fixes: starts
        .flatMap((start) => drive(start, 20))
        .map(({ recordedAt, latitude, longitude }) => ({
          atMs: recordedAt,
          latitude,
          longitude,
          speedKph: 60,
          ignition: true,
          mode: 1,
        })),
      alarms: starts.map((startedAtMs) => ({ code: 5, startedAtMs })),
    });
  }
  howen.configure({ requestGapMs: 0 });
  const server = await startSightline({
    accounts: [{ id: 'depot', ...howen.account, requestGapMs: 0 }],
    archive: { backfillDays: 1.2 },
  });
  await untilBackfilled(server, between(now - 2 * DAY_MS, now));

  howen.requests.clear();
  const filter = `{ ids: ${JSON.stringify(sourceIds.map((id) => `depot:${id}`))} }`;
  const answer = await server.query(
    over(`trips(${RANGE}, filter: ${filter}) { totalCount ${GAPS} }
      events(${RANGE}, filter: { devices: ${filter} }) { totalCount ${GAPS} }
      devices(filter: ${filter}) { nodes { trips(${RANGE}) { nodes { id } } events(${RANGE}) { nodes { id } } } }`),
    between(now - 26 * HOUR_MS, now - 2 * HOUR_MS),
  );
  const whole = { totalCount: 100, coverage: { isComplete: true, gaps: [] } };
  expect([answer.trips, answer.events]).toEqual([whole, whole]);
  expect([rowsOf(answer, 'trips').length, rowsOf(answer, 'events').length]).toEqual([100, 100]);
  expect(howen.requests.matching(/track|alarm/i)).toEqual([]);
});

test.for(['with', 'without'])(
  "Angelcam's incidents are not archived a second time as history rows after a restart, %s their camera",
  async (form) => {
    const clock = new ManualClock();
    const quota = { perMinute: 6000, perDay: 100_000 };
    const shops = await closing(
      startAngelcam({ devices: 1, sharedCameras: 0, eventHistoryDays: 0, quota, clock }),
    );
    if (form === 'without') shops.forbid(/sensors/);
    const options = {
      accounts: [{ id: 'shops', ...shops.account }],
      folder: temporaryFolder(),
      clock,
    };
    const listed = async (server: TestSightline) =>
      (await server.query('{ events { edges { node { id title } } } }')).events.edges;

    const first = await (await launchSightline(options)).connected();
    await expect
      .poll(() => shops.notifications().rules.map((rule) => rule.message_type))
      .toContain('my_incident');
    // A poll that overtook a webhook would give the incident its row's id.
    const readUntil = new Records(first.platform.store, 'shops', 'events-read-until');
    await expect.poll(async () => (await readUntil.all()).size).toBe(1);
    for (const title of ['one', 'two', 'three']) {
      clock.advance(2000);
      await shops.raiseIncident(shops.cameras()[0]!.id, { title });
    }
    const before = await listed(first);
    expect(before.map(({ node }: Json) => node.id.includes('incident'))).toEqual([
      true,
      true,
      true,
    ]);
    await first.close();

    clock.advance(HOUR_MS);
    const second = await startSightline({ ...options, archive: { backfillDays: 1 } });
    await untilBackfilled(second, between(clock.now() - DAY_MS, clock.now()));
    // Both the backfill and Angelcam's own poll have now read the rows.
    await expect.poll(() => second.platform.journal.find([before[0].node.id])).not.toEqual([null]);
    expect(await listed(second)).toEqual(before);
  },
);

test("VisionMax's track outlives a restart without Redis, and a sighting of it has no footage yet", async () => {
  const vans = await closing(startVisionMax({ devices: 1, historyDays: 0 }));
  const options = {
    accounts: [{ id: 'vans', ...vans.account }],
    folder: temporaryFolder(),
    mode: 'router',
  } as const;
  const { cid } = vans.devices()[0]!;
  const start = Math.floor(Date.now() / 1000) * 1000 - HOUR_MS;
  const fixes = drive(start, 5);
  const question =
    over(`device(id: "vans:${cid}") { track(${RANGE}) { availableFrom nodes ${POSITION} } }
    sightings(${RANGE}, area: { latitude: 48.002, longitude: 11, radiusMeters: 50 }) { nodes { device { name } media { url } } }`);
  const range = between(start, start + 10 * 60_000);

  const first = await launchSightline({ ...options, accounts: [...options.accounts] });
  await expect.poll(() => vans.subscriptions().length).toBeGreaterThan(3);
  await first.connected();
  for (const { recordedAt, latitude, longitude } of fixes.toReversed()) {
    await vans.pushFix(cid, { atMs: recordedAt, latitude, longitude });
  }
  const { device } = await first.query(question, range);
  await first.close();

  const second = await (
    await startSightline({ ...options, accounts: [...options.accounts] })
  ).connected();
  expect(device.track.nodes).toHaveLength(fixes.length);
  await expect
    .poll(() => second.query(question, range))
    .toEqual({
      device,
      sightings: { nodes: [{ device: { name: expect.any(String) }, media: [] }] },
    });
});
