import type { Json } from '@sightline/e2e/client';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import {
  accountOf,
  HOUR,
  launchRig,
  MINUTE,
  NO_BACKFILL,
  NOW,
  ofDevices,
  PATIENTLY,
  range,
  SECOND,
  startRig,
  YESTERDAY,
  type Rig,
} from './rig.ts';

function operationsCalled({ howen }: Rig) {
  return howen.requests.matching(/action/).map(({ url }) => /(\w+)\.action/.exec(url.pathname)![1]);
}

describe('an account of 2,000 vehicles', () => {
  let rig: Rig;
  beforeAll(async () => {
    rig = await launchRig({
      devices: 2000,
      historyDays: 2,
      config: NO_BACKFILL,
      account: { requestGapMs: SECOND },
      behaviour: { downloadMs: 20 * MINUTE },
      // The socket's first reads of alarm history would only cost time here.
      prepare: (howen) => howen.refuse(10_025, { match: /apiFindAllByTime/, times: 2 }),
    });
    const callsOf = (operation: string) => rig.calls(operation).length;
    await vi.waitUntil(
      rig.ticking(() => callsOf('findAll') >= 2 && callsOf('apiFindAllByTime') >= 2),
      PATIENTLY,
    );
  });
  afterAll(() => rig.close());
  beforeEach(() => rig.howen.requests.clear());

  it("reads a day's events of 6 vehicles in 6 calls", async () => {
    const ids = rig.ids.slice(100, 106);
    const { answers, errors } = await rig.whileTicking(
      ofDevices(rig, ids, `events(${YESTERDAY}) { nodes { id } }`),
    );
    expect(errors).toEqual([]);
    for (const { nodes } of answers) expect(nodes.length).toBeGreaterThanOrEqual(27);
    expect(rig.calls('apiFindAllByTime').map(({ deviceID }) => deviceID)).toEqual(ids);
  });

  it("counts the account's rows where the cheaper way is not plain", async () => {
    const ids = rig.ids.slice(0, 9);
    const devicesAskedFor = async (from: number, to: number) => {
      rig.howen.requests.clear();
      const field = `events(${range(from, to)}) { nodes { id } }`;
      expect((await rig.whileTicking(ofDevices(rig, ids, field))).errors).toEqual([]);
      return rig.calls('apiFindAllByTime').map(({ deviceID }) => deviceID);
    };
    expect(await devicesAskedFor(NOW - 12 * HOUR, NOW - 2 * HOUR)).toEqual(['', ...ids]);
    // The simulator has no alarms that long ago.
    expect(await devicesAskedFor(NOW - 112 * HOUR, NOW - 102 * HOUR)).toEqual(['', '']);
  });

  it('makes no call about the future', async () => {
    const tomorrow = range(NOW + 24 * HOUR, NOW + 48 * HOUR);
    const fields = ['events', 'recordings', 'track', 'statusHistory'].map(
      (field) => `${field}(${tomorrow}) { nodes { __typename } }`,
    );
    const device = await rig.whileTicking(rig.device(fields.join(' ')));
    expect(Object.values(device)).toEqual(fields.map(() => ({ nodes: [] })));
    expect(operationsCalled(rig)).toEqual([]);
  });

  describe('with 40 downloads running', () => {
    const tasks = async (): Promise<Json[]> =>
      (await rig.api.query('{ tasks(first: 100) { nodes { action state progress } } }')).tasks
        .nodes;
    const clips = async () => (await tasks()).filter(({ action }) => action === 'CLIP');

    it('starts them all', async () => {
      const requests = rig.ids.slice(0, 40).map(
        (id) => `clip${id}: requestClip(input: { deviceId: "depot:${id}", channel: 1,
          ${range(NOW - HOUR, NOW - HOUR + MINUTE)} }) { id }`,
      );
      await rig.api.query(`mutation { ${requests.join(' ')} }`);
      await expect.poll(rig.ticking(() => rig.calls('insert'), 500)).toHaveLength(40);
      await expect
        .poll(clips)
        .toEqual(
          requests.map(() => ({ action: 'CLIP', state: 'RUNNING', progress: expect.any(Number) })),
        );
    });

    it('makes a command the next call, ahead of polls and of queries that wait', async () => {
      const queries = rig.ids.slice(0, 5).map((id) => rig.device('health { state }', id));
      await expect.poll(rig.ticking(() => rig.calls('getDeviceStatus'))).not.toEqual([]);
      const { task } = await rig.api.query(`mutation { task: sendCommand(input: {
        deviceId: "depot:${rig.ids[1999]}", command: RESTORE_FUEL }) { id } }`);
      // The clock stands still, so the command waits for the gap with all the others.
      await expect
        .poll(() => rig.api.query(`{ task(id: "${task.id}") { state } }`))
        .toEqual({ task: { state: 'RUNNING' } });
      await tasks();
      rig.howen.requests.clear();
      rig.clock.advance(SECOND);
      await expect.poll(() => operationsCalled(rig)).toEqual(['apiVehicleControl']);
      expect(rig.howen.commands()).toMatchObject([{ deviceId: rig.ids[1999], action: 5 }]);
      await rig.whileTicking(Promise.all(queries), SECOND);
    });

    it('shares their polls, and still learns of each failure and each end', async () => {
      const startedAt = rig.clock.now();
      await expect.poll(rig.ticking(() => rig.calls('findPage').length, SECOND)).toBeGreaterThan(5);
      const seconds = (rig.clock.now() - startedAt) / SECOND;
      expect(rig.calls('findPage').length).toBeLessThanOrEqual(seconds / 5 + 1);
      expect(rig.calls('findTaskProgress').length).toBeLessThan(20);

      expect((await clips()).some(({ progress }) => progress > 0)).toBe(true);

      const countOf = async (state: string) =>
        (await clips()).filter((task) => task.state === state).length;
      rig.howen.setAccessMode(rig.ids[39]!, -1);
      rig.howen.configure({ downloadMs: 1 });
      rig.howen.requests.clear();
      await expect.poll(rig.ticking(() => countOf('RUNNING'), SECOND)).toBe(0);
      expect([await countOf('SUCCEEDED'), await countOf('FAILED')]).toEqual([39, 1]);
      expect(rig.calls('findTaskProgress').length).toBeLessThan(20);
    });
  });
});

describe('one part that is refused', () => {
  let rig: Rig;
  beforeAll(async () => {
    rig = await startRig({ devices: 40, historyDays: 1, config: NO_BACKFILL });
  });
  afterAll(() => rig.close());
  beforeEach(() => rig.howen.requests.clear());

  it('costs one login at most, if it is an operation that always answers 10004', async () => {
    rig.howen.refuse(10_004, { match: /onoffline\/apiFindAll\./, times: Infinity });
    const errors = [];
    for (const id of rig.ids.slice(0, 15)) {
      errors.push(await rig.deviceError(`statusHistory(${YESTERDAY}) { nodes { state } }`, id));
      await rig.device('health { state }', id);
    }
    expect(rig.calls('apiLogin')).toHaveLength(1);
    expect(errors.at(-1)).toMatchObject({
      code: 'VENDOR_REFUSED',
      message: expect.stringMatching(/10004 for online history.*permission/),
    });
  });

  it("gives an offline vehicle's alarm clips, and says that its own files are missing", async () => {
    const id = rig.ids[20]!;
    rig.howen.setAccessMode(id, -1);
    await expect
      .poll(() => rig.device('status { state }', id))
      .toEqual({ status: { state: 'OFFLINE' } });
    const { recordings, files } = await rig.device(
      `recordings(${YESTERDAY}) { nodes { media { format } } problem }
      files(${YESTERDAY}, locations: [DEVICE, ALARM_SERVER], types: [ALARM_VIDEO]) { nodes { location } problem }`,
      id,
    );
    const problem = expect.stringMatching(
      /^The device's own files could not be listed\..* offline/,
    );
    expect(recordings.nodes).toContainEqual({ media: [{ format: 'MP4' }] });
    expect(recordings.problem).toEqual(problem);
    expect(files).toEqual({
      nodes: recordings.nodes.map(() => ({ location: 'ALARM_SERVER' })),
      problem,
    });
    expect(rig.calls('videoFileSearch')).toMatchObject([{ location: '4' }]);
  });

  it("gives a vehicle's own files when the server's clips are refused", async () => {
    rig.howen.refuse(10_018, { match: /"location":"4"/ });
    const { recordings } = await rig.device(`recordings(${YESTERDAY}) { nodes { id } problem }`);
    expect(recordings).toMatchObject({
      nodes: { length: 100 },
      problem: expect.stringMatching(/ALARM_SERVER could not be listed.*10018/),
    });
  });

  it.for([
    ['getDeviceStatus', 'health { state }'],
    [
      'getApiTrackList',
      `track(${range(NOW - 3 * HOUR, NOW - 3 * HOUR + MINUTE)}) { nodes { latitude } }`,
    ],
  ])('fails alone, if it is one vehicle in a call of %s', async ([operation, field]) => {
    const refused = rig.ids[27]!;
    rig.howen.configure({ forbiddenDevices: [refused] });
    const { answers, errors } = await ofDevices(rig, rig.ids, field!);
    expect(answers.map((answer) => answer === null)).toEqual(rig.ids.map((id) => id === refused));
    expect(errors).toMatchObject([{ extensions: { code: 'VENDOR_REFUSED' } }]);

    // The next query need not search for it again.
    rig.clock.advance(3 * SECOND);
    rig.howen.requests.clear();
    expect((await ofDevices(rig, rig.ids, field!)).errors).toHaveLength(1);
    expect(rig.calls(operation!)).toHaveLength(1);
    expect(await accountOf(rig)).toMatchObject({ state: 'CONNECTED', problem: null });
  });

  it('gives the trips of all but a refused vehicle, and no empty list for that one', async () => {
    const ids = rig.ids.slice(30, 33);
    rig.howen.configure({ forbiddenDevices: [ids[1]!] });
    const [from, to] = [NOW - 5 * HOUR, NOW - 4 * HOUR];
    const { answers, errors } = await ofDevices(
      rig,
      ids,
      `trips(${range(from, to)}) { nodes { id } }`,
    );
    expect(answers.map((answer) => answer?.nodes.length)).toEqual([
      rig.howen.trueTrips(ids[0]!, from, to).length,
      undefined,
      rig.howen.trueTrips(ids[2]!, from, to).length,
    ]);
    expect(errors).toMatchObject([{ extensions: { code: 'VENDOR_REFUSED' } }]);
  });

  it('is not searched for without end, if the whole operation is refused', async () => {
    rig.howen.configure({ forbiddenDevices: rig.ids });
    rig.clock.advance(3 * SECOND);
    const { answers, errors } = await ofDevices(rig, rig.ids.slice(1), 'health { state }');
    expect(new Set(answers)).toEqual(new Set([null]));
    expect(errors[0].extensions.code).toBe('VENDOR_REFUSED');
    expect(rig.calls('getDeviceStatus')).toHaveLength(16);
  });
});

describe("a day's trips of 50 vehicles, with too few calls for them", () => {
  const MOST_CALLS = 8;
  let rig: Rig;
  beforeAll(async () => {
    rig = await startRig({
      devices: 50,
      config: { limits: { vendorCallsPerOperation: MOST_CALLS } },
    });
  });
  afterAll(() => rig.close());

  /** A vehicle is seen parked before the day, and drives 10 km in it. */
  function stageDay(from: number) {
    const fixOf = (atMs: number, km: number, speedKph: number) => ({
      atMs,
      speedKph,
      ignition: speedKph > 0,
      latitude: 23 + km / 111.195,
      longitude: 113,
    });
    const start = from + 5 * HOUR;
    const fixes = [
      ...[50, 40, 30, 20, 10].map((minutes) => fixOf(from - minutes * MINUTE, 0, 0)),
      fixOf(start - MINUTE, 0, 0),
      ...Array.from({ length: 20 }, (_, step) => fixOf(start + step * 30 * SECOND, step / 2, 60)),
      fixOf(start + 10 * MINUTE, 10, 0),
      fixOf(start + 20 * MINUTE, 10, 0),
    ];
    for (const id of rig.ids) rig.howen.addHistory(id, { fixes });
  }

  /** The vehicles whose one trip came. The others must have an error, and no list. */
  async function vehiclesRead(from: number) {
    rig.clock.advance(3 * SECOND);
    rig.howen.requests.clear();
    const field = `trips(${range(from, from + 24 * HOUR)}) { nodes { id } }`;
    const { answers, errors } = await ofDevices(rig, rig.ids, field);
    const read = rig.ids.filter((_, index) => answers[index] !== null);
    expect(answers.filter(Boolean)).toMatchObject(read.map(() => ({ nodes: { length: 1 } })));
    expect(errors).toHaveLength(50 - read.length);
    for (const { message } of errors) expect(message).toContain(`more than ${MOST_CALLS} calls`);
    return read;
  }

  it('gives some, and all after a retry that reads only the others', async () => {
    const from = NOW - 72 * HOUR;
    stageDay(from);
    const first = await vehiclesRead(from);
    expect(first.length).toBeGreaterThanOrEqual(25);
    expect(first.length).toBeLessThan(50);
    expect(await vehiclesRead(from)).toEqual(rig.ids);
    const asked = rig.calls('getApiTrackList');
    expect(
      asked.flatMap(({ deviceID }) => deviceID.split(',')).sort((a, b) => a.localeCompare(b)),
    ).toEqual(rig.ids.filter((id) => !first.includes(id)));
    expect(asked[0].pageCount).toBe('20000');
  });

  it('goes on with the others also for a day that has not ended', async () => {
    const from = NOW - 23 * HOUR;
    stageDay(from);
    const [first, second] = [await vehiclesRead(from), await vehiclesRead(from)];
    expect(first.length).toBeLessThan(50);
    expect(new Set([...first, ...second])).toEqual(new Set(rig.ids));
  });
});
