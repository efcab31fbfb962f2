import type { Json } from '@sightline/e2e/client';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { HOUR, iso, MINUTE, NO_BACKFILL, NOW, range, SECOND, startRig, type Rig } from './rig.ts';

async function allPages(rig: Rig, field: string, args: string, fields: string, id?: string) {
  const nodes: Json[] = [];
  for (let after = ''; ;) {
    const selection = `${field}(${args} ${after}) { nodes { ${fields} } pageInfo { hasNextPage endCursor } }`;
    const page = (await rig.device(selection, id))[field];
    nodes.push(...page.nodes);
    if (!page.pageInfo.hasNextPage) return nodes;
    after = `after: "${page.pageInfo.endCursor}"`;
  }
}

describe('staged history', () => {
  let rig: Rig;
  let dayStart = Date.parse('2022-01-01T00:00:00Z');
  beforeAll(async () => void (rig = await startRig()));
  afterAll(() => rig.close());
  // Each test has days of its own, so none sees another's rows or cached answers.
  beforeEach(() => {
    dayStart += 72 * HOUR;
    rig.howen.requests.clear();
    rig.howen.configure({ alarmRowsShareId: true, alarmOrder: 'newest first' });
  });

  const day = () => range(dayStart, dayStart + 24 * HOUR);
  const events = (fields: string, first = 100) =>
    allPages(rig, 'events', `${day()}, first: ${first}`, fields);

  it('reads Shanghai times as UTC, and sends its bounds as Shanghai times', async () => {
    const [id] = rig.howen.addHistory(rig.ids[0], {
      alarms: [
        {
          code: 16,
          startedAtMs: Date.parse('2021-03-02T03:19:38Z'),
          reportedAtMs: Date.parse('2021-03-02T09:00:00Z'),
          fix: { latitude: 10.5, longitude: 20.25 },
          alarmValue: 'NO:sd1 ; State:bad block: 7 ; ',
        },
      ],
    });
    const [event] = await allPages(
      rig,
      'events',
      'from: "2021-03-02T00:00:00Z", to: "2021-03-03T00:00:00Z"',
      'id type occurredAt details raw position { latitude longitude }',
    );
    expect(event).toEqual({
      id: `depot:${rig.ids[0]}:${id}`,
      type: 'STORAGE_FAULT',
      occurredAt: '2021-03-02T03:19:38Z',
      position: { latitude: 10.5, longitude: 20.25 },
      details: { NO: 'sd1', State: 'bad block: 7' },
      raw: expect.objectContaining({ createtime: '2021-03-02 11:19:38', alarmGps: '20.25,10.5' }),
    });
    expect(rig.calls('apiFindAllByTime')).toMatchObject([
      { deviceID: rig.ids[0], beginTime: '2021-03-02 08:00:00' },
    ]);
  });

  it('reads details that are JSON, explains them, and leaves out a missing fix', async () => {
    const alarmValue = '{"num":"3","St":1,"zz":"?"}';
    rig.howen.addHistory(rig.ids[0], {
      alarms: [{ code: 13, startedAtMs: dayStart, alarmValue, fix: { mode: 0 } }],
    });
    expect(
      await events(
        'type position { latitude } ... on HowenEvent { parameters { key name meaning } }',
      ),
    ).toEqual([
      {
        type: 'GEOFENCE_EXIT',
        position: null,
        parameters: [
          { key: 'num', name: 'number of the fence or route', meaning: null },
          { key: 'St', name: 'movement', meaning: 'left' },
          { key: 'zz', name: null, meaning: null },
        ],
      },
    ]);
  });

  it.for([
    [true, 'newest first'],
    [false, 'newest first'],
    [true, 'oldest first'],
    [false, 'oldest first'],
  ] as const)(
    'makes one event of start, ongoing and end rows (one id: %s, %s)',
    async ([alarmRowsShareId, alarmOrder]) => {
      rig.howen.configure({ alarmRowsShareId, alarmOrder });
      // They overlap, fill two vendor pages, and begin before the range.
      const alarms = Array.from({ length: 240 }, (_, index) => {
        const startedAtMs = dayStart + (index - 1) * MINUTE;
        const details = { ch: String(1 + (index % 2)) };
        return {
          code: 1,
          details,
          startedAtMs,
          ongoingAtMs: [startedAtMs + SECOND],
          endedAtMs: startedAtMs + 90 * SECOND,
        };
      });
      rig.howen.addHistory(rig.ids[0], { alarms });
      const expected = alarms.slice(1).map(({ startedAtMs, endedAtMs }) => ({
        occurredAt: iso(startedAtMs),
        endedAt: iso(endedAtMs),
      }));
      expect(await events('occurredAt endedAt', 70)).toEqual(expected.reverse());
    },
  );

  it('reads one vendor page for the first page of many, and fails whole when a later one fails', async () => {
    const alarms = Array.from({ length: 2500 }, (_, index) => ({
      code: 5,
      startedAtMs: dayStart + index * SECOND,
    }));
    rig.howen.addHistory(rig.ids[0], { alarms });
    expect((await rig.device(`events(${day()}) { nodes { id } }`)).events.nodes).toHaveLength(100);
    expect(rig.calls('apiFindAllByTime')).toHaveLength(1);

    rig.howen.refuse(10_003, { match: /"pageNum":"2"/ });
    expect(await rig.deviceError(`events(${day()}, types: [FUEL]) { nodes { id } }`)).toMatchObject(
      { code: 'VENDOR_UNAVAILABLE', accountId: 'depot' },
    );
  });

  it('takes 10025 for an empty list, and a wrong shape for an error', async () => {
    expect(await events('id')).toEqual([]);
    rig.howen.faults.add('wrong-shape', { times: 1 });
    expect(await rig.deviceError(`track(${day()}) { nodes { latitude } }`)).toMatchObject({
      code: 'VENDOR_BAD_RESPONSE',
    });
  });

  it('gives a track without duplicates, invalid fixes or jumps', async () => {
    const fixAt = (step: number) => ({
      atMs: dayStart + step * 10 * SECOND,
      latitude: 23 + step / 1000,
      longitude: 113,
    });
    const good = [0, 1, 2, 6, 7, 8].map(fixAt);
    const bad = [
      fixAt(1),
      { ...fixAt(3), mode: 0 },
      { ...fixAt(4), latitude: 0, longitude: 0 },
      { ...fixAt(5), latitude: 40 },
    ];
    rig.howen.addHistory(rig.ids[0], { fixes: [...bad, ...good] });
    expect(await allPages(rig, 'track', `${day()}, first: 4`, 'recordedAt')).toEqual(
      good.map(({ atMs }) => ({ recordedAt: iso(atMs) })),
    );
  });

  it('reports health and readings from one call', async () => {
    rig.howen.pushFix(rig.ids[0], {
      ignition: true,
      odometerMeters: 123_456,
      recordingBits: 0b0111,
      videoLostBits: 0b1111_1000,
      videoMaskedBits: 0b0010,
      inputBits: 0b101,
      fuelLitres: 80,
      temperatures: [21, -4],
      disks: [
        { status: 1, totalMegabytes: 1000, freeMegabytes: 250 },
        { status: 3, totalMegabytes: 0, freeMegabytes: 0 },
      ],
      modules: { mobile: 1, location: 2, wifi: 3, gsensor: 0 },
    });
    const { health, readings } = await rig.device(`health { component state detail }
      readings { reportedAt totalMeters activeInputs fuelVolume temperaturesAndHumidity }`);
    expect(health.map((check: Json) => Object.values(check).join('|'))).toEqual([
      'storage 1|HEALTHY|Recording. 250 of 1000 MB free.',
      'storage 2|UNHEALTHY|Faulty.',
      'mobile network|HEALTHY|',
      'positioning|UNHEALTHY|Faulty.',
      'Wi-Fi|UNKNOWN|Not fitted.',
      'G-sensor|UNKNOWN|The device does not say.',
      'channel 1 video|HEALTHY|',
      'channel 1 recording|HEALTHY|',
      'channel 2 video|UNHEALTHY|The camera is covered.',
      'channel 2 recording|HEALTHY|',
      'channel 3 video|HEALTHY|',
      'channel 3 recording|HEALTHY|',
      'channel 4 video|UNHEALTHY|The signal is lost.',
      'channel 4 recording|UNHEALTHY|Not recording.',
    ]);
    expect(readings).toEqual({
      reportedAt: iso(NOW),
      totalMeters: 123_456,
      activeInputs: [1, 3],
      fuelVolume: 80,
      temperaturesAndHumidity: [21, -4],
    });
    expect(rig.calls('getDeviceStatus')).toHaveLength(1);
  });

  it('prefers the disks of a push that is newer than the last report', async () => {
    const payload = { deviceID: rig.ids[1], storage: [{ index: '0', status: '4' }] };
    rig.howen.pushFrame({ action: '80003', payload });
    const firstCheck = async () =>
      (await rig.device('health { component detail }', rig.ids[1])).health[0];
    await expect.poll(rig.ticking(firstCheck)).toEqual({ component: 'storage 1', detail: 'Full.' });
  });
});

describe('a fleet of 200 with days of history', () => {
  let rig: Rig;
  beforeAll(
    async () => void (rig = await startRig({ devices: 200, historyDays: 3, config: NO_BACKFILL })),
  );
  afterAll(() => rig.close());
  beforeEach(() => rig.howen.requests.clear());

  async function devices(fields: string, count = 200) {
    return (await rig.api.query(`{ devices(first: ${count}) { nodes { sourceId ${fields} } } }`))
      .devices.nodes;
  }

  it("reads all devices' events of an hour, and all their health, in one call each", async () => {
    const nodes = await devices(
      `events(${range(NOW - 3 * HOUR, NOW - 2 * HOUR)}) { nodes { deviceId } } health { state }`,
    );
    for (const { sourceId, events, health } of nodes) {
      expect(events.nodes[0]).toEqual({ deviceId: `depot:${sourceId}` });
      expect(health).not.toEqual([]);
    }
    expect(rig.calls('apiFindAllByTime')).toMatchObject([{ deviceID: '' }]);
    expect(rig.calls('getDeviceStatus')).toHaveLength(1);
  });

  it("reads a few devices' events one by one, and not the whole account's", async () => {
    const nodes = await devices(
      `events(${range(NOW - 60 * HOUR, NOW)}, first: 10) { nodes { id } }`,
      2,
    );
    expect(nodes.map(({ events }: Json) => events.nodes.length)).toEqual([10, 10]);
    expect(rig.calls('apiFindAllByTime').map(({ deviceID }) => deviceID)).toEqual(
      rig.ids.slice(0, 2),
    );
  });

  it.for([1, 4])(
    'reads the first page of a long track of %s devices in one call',
    async (count) => {
      const from = NOW - (60 + count) * HOUR;
      const nodes = await devices(
        `track(${range(from, NOW)}, first: 100) { nodes { recordedAt } }`,
        count,
      );
      const expected = Array.from({ length: 100 }, (_, step) => ({
        recordedAt: iso(from + step * 10 * SECOND),
      }));
      for (const { track } of nodes) expect(track.nodes).toEqual(expected);
      expect(rig.calls('getApiTrackList')).toMatchObject([
        { deviceID: rig.ids.slice(0, count).join(',') },
      ]);
    },
  );

  it('derives trips within 1% and one fix of the true ones', async () => {
    const [from, to] = [NOW - 12 * HOUR, NOW - 6 * HOUR];
    const nodes = await devices(
      `trips(${range(from, to)}) { nodes { startedAt endedAt distanceMeters } }`,
      2,
    );
    for (const { sourceId, trips } of nodes) {
      const truth = rig.howen.trueTrips(sourceId, from, to);
      expect(truth).not.toEqual([]);
      expect(trips.nodes).toHaveLength(truth.length);
      for (const [index, trip] of truth.entries()) {
        const derived = trips.nodes[index];
        expect(Math.abs(derived.distanceMeters / trip.distanceMeters - 1)).toBeLessThan(0.01);
        expect(Math.abs(Date.parse(derived.startedAt) - trip.startMs)).toBeLessThanOrEqual(
          10 * SECOND,
        );
        expect(Math.abs(Date.parse(derived.endedAt) - trip.endMs)).toBeLessThanOrEqual(10 * SECOND);
      }
    }
  });

  it('serves status history, mileage in metres and data usage', async () => {
    const device = await rig.device(`
      statusHistory(${range(NOW - 48 * HOUR, NOW)}, first: 2) { nodes { state network } pageInfo { hasNextPage } }
      mileage(${range(NOW - 10 * SECOND, NOW)}) { nodes { totalMeters } }
      readings { totalMeters } dataUsage { todayBytes monthBytes } fleetId`);
    expect(device.statusHistory).toEqual({
      nodes: [
        { state: 'ONLINE', network: 'MOBILE_4G' },
        { state: 'OFFLINE', network: null },
      ],
      pageInfo: { hasNextPage: true },
    });
    expect(
      Math.abs(device.mileage.nodes[0].totalMeters - device.readings.totalMeters),
    ).toBeLessThanOrEqual(5);
    expect(device).toMatchObject({
      dataUsage: { todayBytes: 6_400_000, monthBytes: 202_000_000 },
      fleetId: expect.any(String),
    });
  });

  it('falls back to the plain track on a server without the detailed one', async () => {
    rig.howen.configure({ missingOperations: ['track/getApiTrackList'] });
    const fixes = await allPages(
      rig,
      'track',
      `${range(NOW - 30 * HOUR, NOW - 26 * HOUR)}, first: 1200`,
      'ignition',
    );
    expect(fixes).toEqual(Array.from({ length: 1441 }, () => ({ ignition: null })));
    expect(rig.calls('getApiTrackList')).toHaveLength(1);
  });
});

describe.for([
  ['forward', '2025-03-30T01:00:00Z'],
  ['back', '2025-10-26T01:00:00Z'],
] as const)('as the clocks go %s', ([, change]) => {
  const changeAt = Date.parse(change);
  const alarmTimes = [-90, -50, -30, -10, 10, 30, 50, 90].map(
    (minutes) => changeAt + minutes * MINUTE,
  );
  let rig: Rig;
  beforeAll(async () => {
    rig = await startRig({
      now: changeAt + 6 * HOUR,
      timeZone: 'Europe/Berlin',
      historyDays: 1,
      config: NO_BACKFILL,
    });
    rig.howen.addHistory(rig.ids[0], {
      alarms: alarmTimes.map((startedAtMs) => ({ code: 18, startedAtMs })),
    });
  });
  afterAll(() => rig.close());

  it.for([
    [-120, 120],
    [-40, -5],
    [5, 40],
    [-20, 20],
  ] as const)('gives the right rows from minute %s to %s', async ([first, last]) => {
    const [from, to] = [changeAt + first * MINUTE, changeAt + last * MINUTE];
    const fixes = await allPages(rig, 'track', `${range(from, to)}, first: 200`, 'recordedAt');
    expect(fixes).toEqual(
      Array.from({ length: (last - first) * 6 + 1 }, (_, step) => ({
        recordedAt: iso(from + step * 10 * SECOND),
      })),
    );

    const events = await allPages(
      rig,
      'events',
      `${range(from, to)}, types: [FUEL], first: 3`,
      'occurredAt',
    );
    const inRange = alarmTimes.filter((time) => time >= from && time <= to);
    expect(events).toEqual(inRange.reverse().map((time) => ({ occurredAt: iso(time) })));
  });
});
