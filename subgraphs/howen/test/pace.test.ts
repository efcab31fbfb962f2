import { startSightline } from '@sightline/e2e/sightline';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { accountOf, launchRig, MINUTE, SECOND, startRig, YESTERDAY, type Rig } from './rig.ts';

describe('a call that is turned away', () => {
  let rig: Rig;
  beforeAll(async () => void (rig = await startRig()));
  afterAll(() => rig.close());
  beforeEach(() => rig.howen.requests.clear());

  /** Each test has a device of its own, so none gets another's cached answer. */
  const events = async (id: string) =>
    (await rig.device(`events(${YESTERDAY}) { nodes { id } }`, id)).events.nodes;

  it("names a proxy's HTTP 429, and waits as long as it asks", async () => {
    rig.howen.configure({ proxyRetryAfterSeconds: 60 });
    const error = await rig.deviceError(`events(${YESTERDAY}) { nodes { id } }`);
    rig.howen.configure({ proxyRetryAfterSeconds: null });
    rig.clock.advance(30 * SECOND);
    const { errors } = await rig.api.request(
      `{ device(id: "depot:${rig.ids[0]}") { health { state } } }`,
    );
    expect(rig.howen.requests.matching(/action/)).toHaveLength(1);
    rig.clock.advance(30 * SECOND);

    expect(error).toMatchObject({
      code: 'VENDOR_THROTTLED',
      message: expect.stringContaining('HTTP 429'),
      retryAfterSeconds: 60,
    });
    expect(errors).toMatchObject([{ extensions: { code: 'VENDOR_THROTTLED' } }]);
    expect(await rig.whileTicking(events(rig.ids[1]))).toEqual([]);
  });

  it('stops all calls for 8 s after 10129, and then goes on', async () => {
    rig.clock.advance(SECOND);
    rig.howen.refuse(10_129);
    const refusedAt = rig.clock.now();
    const first = events(rig.ids[2]);
    await expect.poll(() => rig.clock.waitsMs).toContain(8 * SECOND);
    const second = rig.device(`track(${YESTERDAY}) { nodes { latitude } }`);
    expect(await rig.whileTicking(Promise.all([first, second]))).toEqual([
      [],
      { track: { nodes: [] } },
    ]);
    const [, ...later] = rig.howen.requests.matching(/action/);
    expect(later).toHaveLength(2);
    for (const { receivedAtMs } of later) {
      expect(receivedAtMs - refusedAt).toBeGreaterThanOrEqual(8 * SECOND);
    }
  });

  it('gives up on a call that is turned away four times, and says when to ask again', async () => {
    rig.howen.refuse(10_129, { match: /apiFindAllByTime/, times: 4 });
    const error = rig.deviceError(`events(${YESTERDAY}) { nodes { id } }`);
    expect(await rig.whileTicking(error, SECOND)).toMatchObject({
      code: 'VENDOR_THROTTLED',
      message: expect.stringContaining('`requestGapMs`'),
      retryAfterSeconds: 8,
    });
  });

  it('sends a command again that 10129 turned away', async () => {
    const { howen, api } = rig;
    howen.refuse(10_129, { match: /Control/ });
    const { task } = await api.query(
      `mutation { task: sendCommand(input: { deviceId: "depot:${rig.ids[0]}", command: RESTART }) { id } }`,
    );
    await expect
      .poll(rig.ticking(() => api.query(`{ task(id: "${task.id}") { state } }`), SECOND))
      .toEqual({ task: { state: 'SUCCEEDED' } });
    expect(howen.commands()).toHaveLength(1);
  });
});

describe('the pace', () => {
  it.for([2.5, 8])(
    'answers `recordings` on a server that wants %s s between calls',
    async (seconds) => {
      const rig = await launchRig({
        devices: 11,
        historyDays: 1,
        account: { requestGapMs: SECOND },
      });
      const { howen, clock } = rig;
      await expect
        .poll(rig.ticking(() => clock.waitsMs.filter((ms) => ms > 4 * MINUTE)))
        .toHaveLength(2);
      await expect.poll(rig.ticking(() => rig.calls('findAll'))).toHaveLength(2);
      await rig.whileTicking(rig.device('health { state }'));
      howen.configure({ requestLimit: { count: 1, perMs: seconds * SECOND } });
      await rig.whileTicking(rig.device('health { state }', rig.ids[1]));

      const recordingsOf = (id: string) =>
        rig.whileTicking(rig.device(`recordings(${YESTERDAY}) { nodes { id } problem }`, id));
      const askedAt = clock.now();
      const { recordings } = await recordingsOf(rig.ids[0]);
      expect(recordings).toMatchObject({ nodes: { length: 100 }, problem: null });
      expect(clock.now() - askedAt).toBeLessThan(30 * SECOND);

      // The gap doubles with each throttle, until no call is turned away.
      for (const id of rig.ids.slice(1, 5)) await recordingsOf(id);
      // The clock also moves while a call is on its way, so one can still arrive close to the next.
      const callCounts: number[] = [];
      for (const id of rig.ids.slice(5)) {
        howen.requests.clear();
        await recordingsOf(id);
        callCounts.push(rig.calls('videoFileSearch').length);
        if (callCounts.includes(2)) break;
      }
      expect(callCounts).toContain(2);
      expect(await accountOf(rig)).toMatchObject({ state: 'CONNECTED' });
    },
  );

  it('keeps one gap for two accounts of one user', async () => {
    const rig = await startRig();
    const { howen, clock } = rig;
    await rig.api.close();
    howen.requests.clear();
    const accounts = ['north', 'south'].map((id) => ({
      id,
      ...howen.account,
      requestGapMs: SECOND,
    }));
    const api = await startSightline({ accounts, clock });
    await expect
      .poll(rig.ticking(() => api.accounts()))
      .toMatchObject([{ state: 'CONNECTED' }, { state: 'CONNECTED' }]);
    const times = howen.requests.matching(/action/).map(({ receivedAtMs }) => receivedAtMs);
    expect(times.length).toBeGreaterThanOrEqual(4);
    expect(times.at(-1)! - times[0]!).toBeGreaterThanOrEqual((times.length - 1.5) * SECOND);
  });
});
