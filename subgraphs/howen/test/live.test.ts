import type { Json } from '@sightline/e2e/client';
import { startRedisServer } from '@sightline/e2e/redis-server';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { HOUR, iso, MINUTE, NOW, SECOND, startRig, watchEvents, type Rig } from './rig.ts';

describe('pushes', () => {
  let rig: Rig;
  let events: () => Json[];
  beforeAll(async () => {
    rig = await startRig({ devices: 6, pushTimeZone: 'UTC' });
    events = await watchEvents(rig);
  });
  afterAll(() => rig.close());

  const position = async (id: string) =>
    (await rig.device('position { latitude headingDegrees ignition recordedAt }', id)).position;

  /** Frames are stored in order, so once this fix shows, all before it have been handled. */
  async function drained() {
    rig.clock.advance(SECOND);
    rig.howen.pushFix(rig.ids[5]!);
    await expect
      .poll(() => position(rig.ids[5]!))
      .toMatchObject({ recordedAt: iso(rig.clock.now()) });
  }

  async function eventWithId(alarmId: string) {
    const find = () => events().find(({ id }) => id.endsWith(alarmId));
    await expect.poll(find).toBeDefined();
    return find();
  }

  it('lists devices with their channels, status and last fix, after one login', async () => {
    expect(
      await rig.device(
        'name model channels { number name } status { state } network position { ignition }',
      ),
    ).toEqual({
      name: 'Truck 101',
      model: 'Hero-ME41-04',
      channels: ['Road', 'Driver', 'Left', 'Rear'].map((name, index) => ({
        number: index + 1,
        name,
      })),
      status: { state: 'ONLINE' },
      network: 'MOBILE_4G',
      position: { ignition: expect.any(Boolean) },
    });
    expect(rig.calls('apiLogin')).toEqual([
      { username: 'fleet-api', password: expect.stringMatching(/^[\da-f]{32}$/) },
    ]);
    expect(rig.howen.receivedFrames().map((frame) => JSON.parse(frame).action)).toEqual([
      '80000',
      '80001',
    ]);
  });

  it('reads a fix in the zone of pushes, and turns a heading of -45 into 315', async () => {
    const [id] = rig.ids;
    const { items } = await rig.api.subscribe(
      `subscription { positions(filter: { ids: ["depot:${id}"] }) { position { latitude } } }`,
    );
    rig.howen.pushFix(id, { latitude: 10.5, headingDegrees: -45, ignition: true });
    await expect.poll(() => items.at(-1)).toEqual({ position: { latitude: 10.5 } });
    expect(await position(id)).toEqual({
      latitude: 10.5,
      headingDegrees: 315,
      ignition: true,
      recordedAt: iso(rig.clock.now()),
    });
  });

  it.for([
    ['mode 0', { mode: 0, latitude: 11 }],
    ['0,0', { latitude: 0, longitude: 0 }],
    ['an older, buffered fix', { atMs: NOW - HOUR, latitude: 11 }],
    ['a fix dated years ahead', { atMs: NOW + 30_000 * HOUR, latitude: 11 }],
  ] as const)('keeps the position through %s, and takes the next right fix', async ([, fix]) => {
    const id = rig.ids[1];
    const before = await position(id);
    rig.clock.advance(SECOND);
    rig.howen.pushFix(id, fix);
    await drained();
    expect(await position(id)).toEqual(before);

    rig.howen.pushFix(id, { latitude: 12 });
    await expect
      .poll(() => position(id))
      .toMatchObject({ latitude: 12, recordedAt: iso(rig.clock.now()) });
  });

  it('turns access modes -1, 0 and 5 into OFFLINE, UNKNOWN and ONLINE', async () => {
    const id = rig.ids[2];
    const { items } = await rig.api.subscribe(
      'subscription { statusChanges { status { state } } }',
    );
    for (const mode of [-1, 0, 5]) rig.howen.setAccessMode(id, mode);
    await expect
      .poll(() => items.map(({ status }) => status.state))
      .toEqual(['OFFLINE', 'UNKNOWN', 'ONLINE']);
    expect(await rig.device('network', id)).toEqual({ network: 'MOBILE_4G' });
    rig.howen.setAccessMode(id, 2);
    await expect.poll(() => rig.device('network', id)).toEqual({ network: 'WIFI' });
  });

  it.for([
    [30, { tp: '34' }, 'PHONE_USE'],
    [116, undefined, 'PHONE_USE'],
    [13, { st: '1' }, 'GEOFENCE_EXIT'],
    [4, { num: '1' }, 'PANIC'],
    [30, { tp: '999' }, 'OTHER'],
    [9999, undefined, 'OTHER'],
  ] as const)('maps code %s with %o to %s', async ([code, details, type]) => {
    const event = await eventWithId(rig.howen.pushAlarm(rig.ids[0], { code, details }));
    expect(event).toMatchObject({
      type,
      sourceType: String(code),
      details: details ?? null,
      occurredAt: iso(rig.clock.now()),
    });
  });

  it.for([
    ['inner', 'outer'],
    ['outer', 'inner'],
    ['outer', 'outer'],
  ] as const)(
    'finds the code at the %s level and the location at the %s',
    async ([alarmLevel, alarmLocationLevel]) => {
      rig.howen.configure({ alarmLevel, alarmLocationLevel });
      const fix = { latitude: 10.5, longitude: 20.25 };
      const event = await eventWithId(
        rig.howen.pushAlarm(rig.ids[0], { code: 1, details: { ch: '3' }, fix }),
      );
      expect(event).toMatchObject({ type: 'VIDEO_LOSS', channel: 3, position: fix });
    },
  );

  it.for([{ mode: 0 }, { latitude: 0, longitude: 0 }])(
    'gives an alarm with %o no position',
    async (fix) => {
      expect(await eventWithId(rig.howen.pushAlarm(rig.ids[0], { code: 5, fix }))).toMatchObject({
        position: null,
      });
    },
  );

  it('sends an alarm again when it ends, and not when it repeats', async () => {
    const [device] = rig.ids;
    const id = rig.howen.pushAlarm(device, { code: 7 });
    rig.howen.pushAlarm(device, { code: 7, id });
    rig.clock.advance(SECOND);
    rig.howen.pushAlarm(device, { code: 7, id, endedAtMs: rig.clock.now() });
    const ends = () =>
      events()
        .filter((event) => event.id.endsWith(id))
        .map(({ endedAt }) => endedAt);
    await expect.poll(ends).toEqual([null, iso(rig.clock.now())]);
  });

  it('skips frames that it cannot read, and stays connected', async () => {
    const deviceID = rig.ids[0];
    for (const frame of [
      'pong',
      '',
      'null',
      '[]',
      { action: '80003' },
      { action: 80_004, payload: { deviceID } },
      { action: '80003', payload: { deviceID, location: { dtu: 'soon' } } },
      { action: '80005', payload: 7 },
      { action: '1' },
    ]) {
      rig.howen.pushFrame(frame);
    }
    await drained();
    expect(rig.howen.requests.matching(/GET \/ws/)).toHaveLength(1);
    expect(rig.api.logs.join('')).toContain('Skipped something that the vendor sent');
  });

  it('reads the list again when an unknown device reports', async () => {
    rig.howen.addDevice({ id: 'new-1' });
    rig.howen.pushFix('new-1', { latitude: 13 });
    await expect
      .poll(() => rig.device('position { latitude }', 'new-1'))
      .toEqual({ position: { latitude: 13 } });
  });
});

it('keeps the network of a device that comes online while the list is being read', async () => {
  const rig = await startRig();
  const { howen, ids } = rig;
  howen.setAccessMode(ids[0], -1);
  howen.requests.clear();
  const release = howen.holdReplies(/findAll/);
  howen.addDevice({ id: 'new-1' });
  howen.pushFix('new-1');
  await expect.poll(() => rig.calls('findAll')).toHaveLength(1);

  rig.clock.advance(SECOND);
  howen.setAccessMode(ids[0], 2);
  const online = { status: { state: 'ONLINE' }, network: 'WIFI' };
  await expect.poll(() => rig.device('status { state } network')).toEqual(online);
  release();
  await expect.poll(() => rig.device('name', 'new-1')).not.toBeNull();
  expect(await rig.device('status { state } network')).toEqual(online);
});

it('stores a flood of fixes for a list of several pages', async (context) => {
  const redis = await startRedisServer(context);
  const rig = await startRig({ devices: 2100, config: { redis: redis.url } });
  const { howen, ids, api } = rig;
  expect(
    rig
      .calls('findAll')
      .slice(0, 2)
      .map(({ pageNum }) => pageNum),
  ).toEqual(['1', '2']);
  rig.clock.advance(10 * SECOND);
  for (let second = 0; second < 10; second++) {
    const location = {
      dtu: `2026-03-10 14:00:0${second}`,
      latitude: String(second + 1),
      longitude: '5',
    };
    for (const deviceID of ids) {
      howen.pushFrame({ action: '80003', payload: { deviceID, location } });
    }
  }
  const query =
    '{ devices(filter: { within: { south: 10, north: 10, west: 5, east: 5 } }) { totalCount } }';
  await expect.poll(() => api.query(query)).toEqual({ devices: { totalCount: 2100 } });
});

it('publishes a trip as it starts and ends, as history has it', async () => {
  const rig = await startRig();
  const { howen, clock, ids } = rig;
  const fields = 'id startedAt endedAt distanceMeters';
  const { items } = await rig.api.subscribe(`subscription { tripUpdates { trip { ${fields} } } }`);
  clock.advance(2 * MINUTE);
  for (let step = 0; step <= 12; step++) {
    const isDriving = step > 1 && step < 12;
    const latitude = 23 + Math.max(0, Math.min(step, 11) - 1) / 1000;
    howen.pushFix(ids[0], {
      atMs: NOW + step * 10 * SECOND,
      latitude,
      longitude: 113,
      speedKph: isDriving ? 40 : 0,
      ignition: step > 0 && step < 12,
    });
  }
  await expect
    .poll(rig.ticking(() => items.at(-1)?.trip.endedAt, SECOND))
    .toEqual(expect.any(String));
  const { trips } = await rig.device(
    `trips(from: "${iso(NOW)}", to: "${iso(clock.now())}") { nodes { ${fields} } }`,
  );
  expect(trips.nodes).toEqual([items.at(-1).trip]);
  expect(trips.nodes[0].distanceMeters).toBeCloseTo(1112, -1);
});
