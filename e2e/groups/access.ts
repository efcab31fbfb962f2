import { beforeAll, expect, test } from 'vitest';
import { between, GAPS, HOUR_MS, over, RANGE } from '../archive/rig.ts';
import type { ApiClient, Json, Subscription } from '../harness/client.ts';
import { anEvent } from '../harness/scripted.ts';
import { aVan, idsOf, move, update, UPDATE, type Deployment } from './rig.ts';

const HIDDEN = ['a:hidden', 'b:hidden'];
const RESTART =
  'mutation ($id: ID!) { sendCommand(input: { deviceId: $id, command: RESTART }) { id } }';
const FEEDS = [
  'positions { device { id } }',
  'statusChanges { device { id } }',
  'tripUpdates { device { id } }',
  'events { device { id } }',
  'taskUpdates { deviceId }',
  'reviewUpdates { deviceId }',
];

const devicesIn = ({ items }: Subscription): string[] =>
  items.map(({ device, deviceId }) => deviceId ?? device.id);

export function accessSuite(it: Deployment) {
  const range = () => between(Date.now() - HOUR_MS, Date.now() + HOUR_MS);
  let count = 0;
  let hidden: { taskId: string; eventId: string };

  /** Does all that a device can do, so that each feed and report has something of it. */
  async function act(id: string) {
    const [ingest, sourceId, key] = [it.ingestOf(id), id.slice(2), `act ${++count}`];
    await move(it, id, 40);
    for (const state of ['OFFLINE', 'ONLINE'] as const) {
      await ingest.statuses([{ sourceId, state }]);
    }
    const startedAt = Date.now() - 600_000 + count * 2000;
    const nothing = { maxSpeedKph: null, start: null, end: null, driverName: null, raw: null };
    await ingest.trip({
      sourceId,
      key,
      derived: false,
      startedAt,
      endedAt: startedAt + 1000,
      distanceMeters: 10,
      ...nothing,
    });
    await ingest.events([anEvent(key, { sourceId, type: 'PANIC' })]);
    const eventId = `${id}:${key}`;
    await it.admin.query(`mutation { reviewEvents(ids: ["${eventId}"], state: RESOLVED) { id } }`);
    return { eventId, taskId: (await it.admin.query(RESTART, { id })).sendCommand.id };
  }

  beforeAll(async () => {
    const location = { latitude: 40, longitude: 5 };
    await update(
      it.admin,
      { id: 'a:mine', groups: ['north', 'vans'], location },
      ...HIDDEN.map((id) => ({ id, groups: ['south', 'vans'], location })),
    );
    await act('a:mine');
    await act('b:hidden');
    hidden = await act('a:hidden');
  });

  test('lists, reports, counts and coverage hold only its own devices', async () => {
    const everything = over(`
      devices { totalCount nodes { id liveStreams { url } } }
      events(filter: { types: [PANIC] }) { totalCount edges { node { id } device { id } } ${GAPS} }
      eventCounts(${RANGE}, filter: { types: [PANIC] }, by: [DEVICE]) { nodes { device { id } count } ${GAPS} }
      total: eventCounts(${RANGE}, filter: { types: [PANIC] }, by: []) { nodes { count } }
      trips(${RANGE}) { totalCount nodes { id } ${GAPS} }
      activity(${RANGE}) { nodes { device { id } } ${GAPS} }
      sightings(${RANGE}, area: { latitude: 40, longitude: 5, radiusMeters: 9 }) { totalCount nodes { device { id } } ${GAPS} }
      tasks { nodes { deviceId } }`);
    const countsOf = (answer: Json) => [
      ...['events', 'trips', 'sightings'].map((name) => answer[name].totalCount),
      answer.total.nodes[0].count,
    ];
    await expect
      .poll(async () => countsOf(await it.owner.query(everything, range())))
      .toEqual([3, 3, 3, 3]);

    const [all, own] = [
      await it.owner.query(everything, range()),
      await it.north.query(everything, range()),
    ];
    expect([own.devices.totalCount, ...countsOf(own)]).toEqual([1, 1, 1, 1, 1]);
    for (const name of Object.keys(all).filter((each) => each !== 'total')) {
      expect(JSON.stringify(all[name]), name).toContain('a:hidden');
      expect(JSON.stringify(own[name]), name).toContain('a:mine');
      expect(JSON.stringify(own[name]), name).not.toMatch(/hidden|"b"/);
    }
    expect(all.events.coverage.gaps).toContainEqual(expect.objectContaining({ accountId: 'b' }));
  });

  test('no filter widens it, and accounts narrow it further', async () => {
    expect(await idsOf(it.north, { groups: ['vans'] })).toEqual(['a:mine']);
    expect(await idsOf(it.north, { groups: ['south'] })).toEqual([]);
    expect(await idsOf(it.north, { ids: HIDDEN })).toEqual([]);
    expect(await idsOf(it.southOfB)).toEqual(['b:hidden']);
    expect(await it.north.query('{ caller { groups } groups { name deviceCount } }')).toEqual({
      caller: { groups: ['north'] },
      groups: [
        { name: 'north', deviceCount: 1 },
        { name: 'vans', deviceCount: 1 },
      ],
    });
  });

  test('no id of another device finds anything', async () => {
    const { eventId, taskId } = hidden;
    const entity = (type: string, id: string) =>
      `_entities(representations: [{ __typename: "${type}", id: "${id}" }]) { ... on Node { id } }`;
    const lookUps = [
      'device(id: "a:hidden") { id liveStreams { url } }',
      `event(id: "${eventId}") { id media { url } }`,
      `task(id: "${taskId}") { id }`,
      'tasks(deviceId: "a:hidden") { nodes { id } }',
      ...['a:hidden', eventId, taskId].map((id) => `node(id: "${id}") { id }`),
      ...['Device', 'ZenitelDevice'].map((type) => entity(type, 'a:hidden')),
      ...['Event', 'ZenitelEvent'].map((type) => entity(type, eventId)),
    ];
    const query = `{ ${lookUps.map((field, index) => `f${index}: ${field}`).join(' ')} }`;
    const found = async (api: ApiClient) =>
      Object.values(await api.query(query)).map((each) => JSON.stringify(each).includes('"id"'));
    expect(await found(it.owner)).toEqual(lookUps.map(() => true));
    expect(await found(it.north)).toEqual(lookUps.map(() => false));
  });

  test("a geofence's visits are those of its own devices", async () => {
    const { saveGeofence } = await it.admin.query(`mutation {
      saveGeofence(input: { name: "Yard", circle: { latitude: 40, longitude: 5, radiusMeters: 500 } }) { id } }`);
    const visits = over(
      `visits(geofenceId: "${saveGeofence.id}", ${RANGE}) { nodes { deviceId } }`,
    );
    const visitorsFor = async (api: ApiClient) =>
      (await api.query(visits, range())).visits.nodes.map(({ deviceId }: Json) => deviceId);
    await expect
      .poll(() => visitorsFor(it.owner))
      .toEqual(expect.arrayContaining(['a:mine', ...HIDDEN]));
    expect(await visitorsFor(it.north)).toEqual(['a:mine']);
    await it.admin.query(`mutation { deleteGeofence(id: "${saveGeofence.id}") }`);
  });

  test("a page of tasks reads past other devices' tasks", async () => {
    const { tasks } = await it.north.query(
      '{ tasks(first: 1) { nodes { deviceId } pageInfo { hasNextPage } } }',
    );
    expect(tasks).toEqual({ nodes: [{ deviceId: 'a:mine' }], pageInfo: { hasNextPage: false } });
  });

  test('it may rename its own devices, and change no groups', async () => {
    expect(await update(it.north, { id: 'a:mine', name: 'Mine' })).toMatchObject([
      { name: 'Mine' },
    ]);
    for (const [input, code] of [
      [{ id: 'a:hidden', name: 'Mine' }, 'NOT_FOUND'],
      [{ id: 'a:hidden', groups: ['north'] }, 'FORBIDDEN'],
      [{ id: 'a:mine', groups: ['north'] }, 'FORBIDDEN'],
      [{ id: 'a:mine', groups: null }, 'FORBIDDEN'],
    ]) {
      expect(await it.north.error(UPDATE, { input: [input] })).toMatchObject({ code });
    }
  });

  test('a resumed feed replays only its own events', async () => {
    const { liveCursor } = (await it.north.query('{ events(first: 0) { liveCursor } }')).events;
    for (const sourceId of ['hidden', 'mine']) {
      await it.ingestOf('a').events([anEvent('missed', { sourceId })]);
    }
    const feed = await it.north.subscribe(
      `subscription { events(after: "${liveCursor}") { device { id } } }`,
    );
    await expect.poll(() => devicesIn(feed)).toEqual(['a:mine']);
    feed.stop();
  });

  test('equal subscriptions stay apart, and follow a device into the group and out of it', async () => {
    const open = (start: (query: string) => Promise<Subscription>) =>
      Promise.all(FEEDS.map((field) => start(`subscription { ${field} }`)));
    const wide = await open((query) => it.owner.subscribe(query));
    const narrow = [
      ...(await open((query) => it.north.subscribe(query))),
      ...(await open((query) => it.northToo.stream(query))),
    ];
    const filtered = await it.owner.subscribe(
      'subscription { events(filter: { devices: { groups: ["north"] } }) { device { id } } }',
    );
    narrow.push(filtered);
    const heard = (feeds: Subscription[], id: string) =>
      feeds.map((feed) => devicesIn(feed).includes(id));
    const everyHears = (feeds: Subscription[], id: string) =>
      expect.poll(() => heard(feeds, id)).not.toContain(false);

    await move(it, 'a:mover', 41);
    await update(it.admin, { id: 'a:mover', groups: ['north'] });
    // Its last position comes at once.
    await everyHears(narrow.slice(0, 1), 'a:mover');
    await act('a:hidden');
    await act('a:mover');
    await everyHears(wide, 'a:hidden');
    await everyHears(narrow, 'a:mover');
    expect(heard(narrow, 'a:hidden')).not.toContain(true);

    // A feed keeps its order, so once it has sent a marker, it has sent all that came before.
    async function untilMarker(id: string) {
      await update(it.admin, { id, groups: ['north'] });
      await act(id);
      await everyHears(narrow, id);
      return narrow.map((feed) => devicesIn(feed));
    }
    await update(it.admin, { id: 'a:mover', groups: [] });
    const before = await untilMarker('a:hidden');
    await act('a:mover');
    await it.ingestOf('a').putDevices([aVan('marker')]);
    const after = await untilMarker('a:marker');
    expect(after.flatMap((ids, index) => ids.slice(before[index]!.length))).not.toContain(
      'a:mover',
    );
    expect(narrow.flatMap(({ errors }) => errors)).toEqual([]);

    for (const feed of [...wide, ...narrow]) feed.stop();
    await update(it.admin, { id: 'a:hidden', groups: ['south'] }, { id: 'a:marker', groups: [] });
    await it.ingestOf('a').removeDevices(['marker']);
  });
}
