import type { Json } from '@sightline/e2e/client';
import { describe, expect, test } from 'vitest';
import {
  accountState,
  deviceFields,
  eventMessage,
  feed,
  HOUR,
  iso,
  jobsAtRest,
  MINUTE,
  post,
  range,
  SECOND,
  serve,
  START,
  startRig,
  startVendor,
  stateOf,
  stepUntil,
  until,
  type Rig,
} from './rig.ts';

const DAY = 24 * HOUR;
const TRIPS = `subscription { tripUpdates { trip { id endedAt distanceMeters driverName } } }`;

async function allPages({ api, cid }: Rig, field: string, args: string) {
  const pages: Json[] = [];
  for (let after = ''; ;) {
    const fields = `page: ${field}(${args} ${after}) { nodes { id } problem pageInfo { hasNextPage endCursor } }`;
    const { page } = await deviceFields(api, cid, fields);
    pages.push(page);
    if (!page.pageInfo.hasNextPage) return pages;
    after = `, after: "${page.pageInfo.endCursor}"`;
  }
}

const idsIn = (pages: Json[]) => pages.flatMap(({ nodes }) => nodes.map(({ id }: Json) => id));

describe('what is acknowledged is kept', () => {
  test('an hour-old Impact and a fix that come before the first device list', async () => {
    const parts = await startVendor();
    const { vendor, cids } = parts;
    await vendor.setConnectivity(cids[0], 'offline');
    vendor.faults.add('server-error', { match: /^\/V2\/devices/ });
    const api = await serve(parts);
    const events = await api.subscribe('subscription { events { node { type occurredAt } } }');
    const impact = eventMessage(cids[0], { event_type: 1, timestamp: (START - HOUR) / SECOND });
    expect((await post(api, await vendor.sign('EVENT_TRIGGERED', impact))).status).toBe(200);
    expect((await post(api, await vendor.sign('GPS_UPDATE', eventMessage(cids[0])))).status).toBe(
      200,
    );

    parts.clock.advance(5 * MINUTE);
    vendor.faults.clear();
    await stepUntil(
      parts,
      10 * SECOND,
      async () => (await accountState(api)).state === 'CONNECTED',
    );
    await expect
      .poll(() => events.items)
      .toEqual([{ node: { type: 'COLLISION', occurredAt: iso(START - HOUR) } }]);
    const fields = `status { state } track(${range(START, START)}) { nodes { latitude } }`;
    expect(await deviceFields(api, cids[0], fields)).toEqual({
      status: { state: 'OFFLINE' },
      track: { nodes: [{ latitude: 25.047111 }] },
    });
  });

  test("a new camera's Impact, absurd times, and a fix that is sent again an hour later", async () => {
    const { api, vendor, cid } = await startRig();
    const added = await vendor.addDevice();
    await vendor.pushEvent(added.cid, { type: 1 });
    await expect.poll(() => feed(api, 'deviceId')).toEqual([{ deviceId: `vans:${added.cid}` }]);

    const times = [0, -1, null, 'soon', START * 1000, 3_500_000_000, START - MINUTE];
    for (const timestamp of times) {
      const impact = eventMessage(cid, { event_type: 1, ticket: `at ${timestamp}`, timestamp });
      await post(api, await vendor.sign('EVENT_TRIGGERED', impact));
    }
    const events = await feed(api, 'deviceId occurredAt raw position { recordedAt }');
    const dated = events
      .filter(({ deviceId }: Json) => deviceId === `vans:${cid}`)
      .map(({ raw, occurredAt, position }: Json) => [
        raw.timestamp,
        [occurredAt, position.recordedAt],
      ]);
    const expected = (time: unknown) => iso(time === START - MINUTE ? time : START);
    expect(new Map(dated)).toEqual(new Map(times.map((at) => [at, [expected(at), expected(at)]])));

    const track = `track(${range(START - 2 * HOUR, START - 30 * MINUTE)}) { nodes { recordedAt } }`;
    expect((await deviceFields(api, cid, track)).track.nodes).toEqual([]);
    await vendor.pushFix(cid, { atMs: START - HOUR });
    expect((await deviceFields(api, cid, track)).track.nodes).toEqual([
      { recordedAt: iso(START - HOUR) },
    ]);
  });
});

describe('timers go by arrival', () => {
  async function startWatching() {
    const rig = await startRig();
    rig.vendor.faults.add('server-error', { match: /^\/V2\/devices(\?| )/ });
    const { items } = await rig.api.subscribe(
      'subscription { statusChanges { device { sourceId } status { state } } }',
    );
    const statesOf = (cid: string) =>
      items.filter(({ device }) => device.sourceId === cid).map(({ status }) => status.state);
    return { ...rig, statesOf };
  }

  test('heartbeats 1,200 s apart, the second delivered 1 s late, are STANDBY throughout', async () => {
    const { vendor, clock, cids, statesOf } = await startWatching();
    await vendor.setConnectivity(cids[0], 'standby');
    clock.advance(1170 * SECOND);
    // This camera's timer runs out as the heartbeat is due, and so shows that the timers have run.
    await vendor.pushFix(cids[1]);
    clock.advance(30 * SECOND);
    vendor.delayNotifications(SECOND);
    const delivered = vendor.pushHeartbeat(cids[0]);
    await until(() => statesOf(cids[1]).includes('STANDBY'));
    clock.advance(SECOND);
    await delivered;

    vendor.delayNotifications(0);
    clock.advance(10 * MINUTE);
    await vendor.pushFix(cids[1]);
    clock.advance(30 * SECOND);
    await expect.poll(() => statesOf(cids[1])).toEqual(['STANDBY', 'ONLINE', 'STANDBY']);
    expect(statesOf(cids[0])).toEqual(['STANDBY']);
  });

  test('a fix every 5 s, each dated 35 s ago, is ONLINE, and an hour-old one is not', async () => {
    const { api, vendor, clock, cid, cids, statesOf } = await startWatching();
    await vendor.setConnectivity(cid, 'standby');
    await vendor.pushFix(cids[1]);
    for (let count = 0; count < 12; count++) {
      clock.advance(5 * SECOND);
      await vendor.pushFix(cid, { atMs: clock.now() - 35 * SECOND });
      if (count === 6) await until(() => statesOf(cids[1]).includes('STANDBY'));
    }
    expect(statesOf(cid)).toEqual(['STANDBY', 'ONLINE']);
    clock.advance(30 * SECOND);
    await expect.poll(() => statesOf(cid)).toEqual(['STANDBY', 'ONLINE', 'STANDBY']);

    await vendor.setConnectivity(cids[2], 'standby');
    const resent = eventMessage(cids[2], { timestamp: (clock.now() - HOUR) / SECOND });
    await post(api, await vendor.sign('GPS_UPDATE', resent));
    expect(await stateOf(api, cids[2])).toBe('STANDBY');
  });
});

describe('a guess is never final', () => {
  test('TRIP_FINISHED an hour late, before the record has an end, is corrected and keeps its driver', async () => {
    const rig = await startRig();
    const { api, vendor, clock, cid } = rig;
    const { items } = await api.subscribe(TRIPS);
    const tripId = await vendor.startTrip(cid, START - 2 * HOUR);
    const end = { endMs: START - HOUR, distanceMeters: 42_000, recordedAfterMs: 20 * MINUTE };
    const [{ notification }] = await vendor.finishTrip(tripId, end);
    clock.advance(MINUTE);
    await post(api, notification);
    await stepUntil(rig, MINUTE, () => items.length >= 3);

    // A repeat that cannot be looked up must not bring a guess back.
    vendor.faults.add('server-error', { match: /V2\/trip\?/, times: 1 });
    expect((await post(api, notification)).status).toBe(200);
    await vendor.startTrip(cid);
    const trip = { id: items[0].trip.id, driverName: 'Driver 1', distanceMeters: null };
    await expect
      .poll(() => items.map((item) => item.trip))
      .toMatchObject([
        { ...trip, endedAt: null },
        { ...trip, endedAt: iso(START) },
        { ...trip, endedAt: iso(START - HOUR), distanceMeters: 42_000 },
        { endedAt: null },
      ]);
  });

  test('without webhooks, an end that the vendor records an hour late is announced', async () => {
    const rig = await startRig({}, { webhooks: false });
    const { api, vendor, cid } = rig;
    const { items } = await api.subscribe(TRIPS);
    const tripId = await vendor.startTrip(cid);
    await stepUntil(rig, 15 * SECOND, () => items.length === 1);
    const endMs = rig.clock.now();
    await vendor.finishTrip(tripId, { distanceMeters: 900, recordedAfterMs: HOUR });
    await stepUntil(rig, 5 * MINUTE, () => items.length === 2);
    expect(items[1].trip).toMatchObject({ endedAt: iso(endMs), distanceMeters: 900 });
  });
});

describe('a read that is too large', () => {
  test("a week of one camera's events among 30,000 gives rows and a cursor", async () => {
    // It is the calls that are to run out, however slow the machine is.
    const limits = { operationSeconds: 300 };
    const rig = await startRig({ devices: 200, historyDays: 7 }, {}, { limits });
    const pages = await allPages(rig, 'events', `${range(START - 7 * DAY, START)}, first: 1000`);
    expect(pages).toHaveLength(2);
    expect(pages[0].nodes.length).toBeGreaterThan(90);
    expect([idsIn(pages).length, new Set(idsIn(pages)).size]).toEqual([168, 168]);

    rig.vendor.requests.clear();
    const ids = JSON.stringify(rig.cids.slice(0, 3).map((cid) => `vans:${cid}`));
    const { devices } = await rig.api.query(`{ devices(filter: { ids: ${ids} }) { nodes {
      trips(${range(START - DAY, START)}) { nodes { id } } } } }`);
    expect(devices.nodes.filter(({ trips }: Json) => trips.nodes.length > 0)).toHaveLength(3);
    expect(rig.vendor.requests.matching(/V2\/trips/), "not the fleet's list").toHaveLength(3);
  });

  test('recordings go on from their cursor', async () => {
    const rig = await startRig({ devices: 100, historyDays: 1 });
    const args = `${range(START - 10 * HOUR, START)}, channel: 2, first: 1000`;
    const whole = await allPages(rig, 'recordings', args);
    const limits = { vendorCallsPerOperation: 5 };
    const api = await (await serve(rig, { webhooks: false }, { limits })).connected();
    const short = await allPages({ ...rig, api }, 'recordings', args);
    expect([whole.length, short.length > 2, idsIn(whole).length > 3]).toEqual([1, true, true]);
    expect(idsIn(short)).toEqual(idsIn(whole));
  });
});

describe('one refused part fails alone', () => {
  test('a fleet among several, whose alarms and trips follow once it answers', async () => {
    const rig = await startRig({ portal: 'master', fleets: 2, devices: 2 }, { webhooks: false });
    const { api, vendor, cids } = rig;
    const trips = await api.subscribe('subscription { tripUpdates { device { sourceId } } }');
    const driven = () => trips.items.map(({ device }) => device.sourceId);
    vendor.refuse({ fleetId: 12 });
    for (const cid of cids) {
      vendor.addEvent(cid, { type: 1 });
      await vendor.finishTrip(await vendor.startTrip(cid));
    }
    await stepUntil(
      rig,
      MINUTE,
      async () => (await accountState(api)).feedDelaySeconds > 20 * 60 && driven().length > 0,
    );
    await expect.poll(() => feed(api, 'deviceId')).toEqual([{ deviceId: `vans:${cids[1]}` }]);
    expect(driven()).toEqual([cids[1]]);
    expect(await accountState(api)).toMatchObject({
      state: 'CONNECTED',
      problem: expect.stringContaining('Permission denied'),
    });

    const lately = `(${range(START, START + MINUTE)}) { nodes { id } }`;
    const { data, errors } = await api.request(
      `{ devices { nodes { sourceId events${lately} trips${lately} } } }`,
    );
    const nodeOf = (cid: string) =>
      data.devices.nodes.find(({ sourceId }: Json) => sourceId === cid);
    expect(nodeOf(cids[0])).toMatchObject({ events: null, trips: null });
    expect(nodeOf(cids[1])).toMatchObject({ events: { nodes: [{}] }, trips: { nodes: [{}] } });
    expect(errors?.map(({ extensions }) => extensions.code)).toEqual(
      Array(2).fill('VENDOR_REFUSED'),
    );

    vendor.refuse();
    await stepUntil(rig, 15 * SECOND, async () => (await accountState(api)).problem === null);
    expect(await feed(api)).toHaveLength(2);
    await expect.poll(driven).toEqual([cids[1], cids[0]]);
  });

  test("a list of recordings, one camera's vehicle, and one hook", async () => {
    const parts = await startVendor({ devices: 41 });
    const { vendor, cids } = parts;
    const refused = `GetTimeline|vehicle/device/${cids[0]}|subscribe .*TRIP_STARTED`;
    vendor.refuse({ match: new RegExp(refused) });
    const api = await serve(parts);
    await expect
      .poll(() => accountState(api))
      .toEqual({
        state: 'CONNECTED',
        problem: expect.stringContaining('polls instead'),
        feedDelaySeconds: 0,
      });
    expect(vendor.subscriptions()).toHaveLength(6);

    vendor.addEvent(cids[1], { type: 7 });
    const recordings = `recordings(${range(START - HOUR, START)}) { nodes { id } problem }`;
    expect((await deviceFields(api, cids[1], recordings)).recordings).toMatchObject({
      nodes: [{}],
      problem: expect.stringContaining('refused timeline'),
    });
    const { data, errors } = await api.request(`{ devices(filter: {
      ids: ["vans:${cids[0]}", "vans:${cids[1]}"] }) { nodes { ... on VisionMaxDevice { vehicle { vin } } } } }`);
    expect(data.devices.nodes.filter(({ vehicle }: Json) => vehicle)).toHaveLength(1);
    expect(errors).toHaveLength(1);
  });
});

describe('saying when the feed is behind', () => {
  test('without webhooks, the delay is the time since the last read, and late events are found', async () => {
    const rig = await startRig({}, { webhooks: false, pollSeconds: 600 });
    const { api, vendor, clock, cid } = rig;
    await until(() => clock.waitsMs.filter((waitMs) => waitMs === 10 * MINUTE).length >= 4);
    clock.advance(9 * MINUTE);
    expect(await accountState(api)).toEqual({
      state: 'CONNECTED',
      problem: null,
      feedDelaySeconds: 540,
    });

    vendor.refuse({ match: /V2\/events/ });
    clock.advance(3 * HOUR - 9 * MINUTE);
    await expect
      .poll(async () => (await accountState(api)).problem)
      .toMatch(/refused event list.*3\.0 hours late.*webhooks/);
    vendor.refuse();
    await stepUntil(rig, SECOND, async () => (await accountState(api)).problem === null);

    vendor.addEvent(cid, { type: 1, fix: { atMs: START + HOUR } });
    await stepUntil(rig, 5 * MINUTE, async () => (await feed(api)).length > 0);
    expect(await feed(api, 'occurredAt')).toEqual([{ occurredAt: iso(START + HOUR) }]);
  });

  test('webhooks that are registered but never arrive are a problem, until one does', async () => {
    const rig = await startRig();
    const { api, vendor, clock, cid } = rig;
    await jobsAtRest(clock);
    await until(() => clock.waitsMs.includes(10 * MINUTE));
    clock.advance(30 * SECOND);
    for (const type of [9, 35, 60, 1, 7]) vendor.addEvent(cid, { type });
    clock.advance(90 * SECOND);
    await until(async () => (await feed(api)).length === 5);
    await jobsAtRest(clock);
    expect(await accountState(api)).toEqual({
      state: 'CONNECTED',
      problem: null,
      feedDelaySeconds: 0,
    });

    vendor.delayNotifications(Infinity);
    await vendor.pushEvent(cid, { type: 1 });
    clock.advance(MINUTE);
    await expect
      .poll(async () => (await accountState(api)).problem)
      .toMatch(/no valid notification/);
    await until(() => clock.waitsMs.includes(15 * SECOND));
    clock.advance(10 * SECOND);
    expect((await accountState(api)).feedDelaySeconds).toBe(10);

    vendor.delayNotifications(0);
    await vendor.pushFix(cid);
    clock.advance(5 * SECOND);
    await expect
      .poll(() => accountState(api))
      .toMatchObject({ problem: null, feedDelaySeconds: 0 });
  });
});
