import type { Json } from '@sightline/e2e/client';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import {
  accountOf,
  HOUR,
  iso,
  launchRig,
  NOW,
  PATIENTLY,
  SECOND,
  startRig,
  watchEvents,
  type Rig,
} from './rig.ts';

describe('pushed alarms', () => {
  let rig: Rig;
  let events: () => Json[];
  beforeAll(async () => {
    rig = await startRig();
    events = await watchEvents(rig);
  });
  afterAll(() => rig.close());

  it.for([
    '2080-01-06 00:00:00',
    '1970-01-01 08:00:00',
    0,
    '0000-00-00 00:00:00',
    'soon',
    undefined,
  ])('keeps one dated %s, and dates it by its arrival', async (st) => {
    rig.clock.advance(SECOND);
    const id = `depot:${rig.ids[0]}:A${rig.clock.now()}`;
    const location = { dtu: st, mode: '1', latitude: '10.5', longitude: '20.25' };
    const payload = {
      deviceID: rig.ids[0],
      alarmID: `A${rig.clock.now()}`,
      payload: { ec: '5', st, dtu: st, et: '', location },
    };
    rig.howen.pushFrame({ action: '80004', payload });
    await expect
      .poll(() => events().at(-1))
      .toMatchObject({
        id,
        occurredAt: iso(rig.clock.now()),
        position: { latitude: 10.5 },
      });
    const feed = await rig.api.query('{ events(first: 1) { edges { node { id raw } } } }');
    expect(feed.events.edges).toEqual([{ node: { id, raw: payload } }]);
  });

  it("announces a new device's first alarm, with its device", async () => {
    const { items } = await rig.api.subscribe(
      'subscription { events { node { type } device { name } } }',
    );
    rig.howen.addDevice({ id: 'new-1', name: 'New van' });
    rig.howen.pushAlarm('new-1', { code: 5 });
    await expect
      .poll(() => items)
      .toEqual([{ node: { type: 'PANIC' }, device: { name: 'New van' } }]);
  });
});

describe('pushes in another zone', () => {
  it.for([
    ['ahead', 'Asia/Tokyo', '+09:00'],
    ['behind', 'Asia/Bangkok', '+07:00'],
  ] as const)(
    'name `pushTimeZone` when every fix is an hour %s',
    async ([, pushTimeZone, offset]) => {
      const rig = await startRig({ pushTimeZone, account: { pushTimeZone: undefined } });
      for (const id of rig.ids) rig.howen.pushFix(id);
      await expect
        .poll(() => accountOf(rig))
        .toMatchObject({
          state: 'CONNECTED',
          problem: expect.stringContaining(
            `Set \`pushTimeZone\` to the name of the server's zone, which is at UTC${offset}`,
          ),
        });

      // One device's clock is no problem of the account.
      const offsetMs = pushTimeZone === 'Asia/Tokyo' ? HOUR : -HOUR;
      for (const id of rig.ids.slice(1)) rig.howen.pushFix(id, { atMs: NOW - offsetMs });
      for (let count = 0; count < 5; count++) rig.howen.pushFix(rig.ids[0]);
      await expect
        .poll(() => accountOf(rig))
        .toEqual({ state: 'CONNECTED', problem: null, feedDelaySeconds: 0 });
    },
  );
});

describe('a refused socket', () => {
  let rig: Rig;
  beforeAll(async () => {
    rig = await launchRig({
      devices: 6,
      behaviour: { webSocket: 'refuse', alarmRows: 'one row', statusRowsHaveIds: true },
    });
    await vi.waitUntil(() => rig.calls('getDeviceStatus').length > 0, PATIENTLY);
  });
  afterAll(() => rig.close());

  it("brings a new device's alarm, with its device", async () => {
    const { items } = await rig.api.subscribe(
      'subscription { events { node { type } device { name } } }',
    );
    rig.howen.addDevice({ id: 'new-1', name: 'New van' });
    rig.howen.pushAlarm('new-1', { code: 5, endedAtMs: rig.clock.now() });
    await expect
      .poll(rig.ticking(() => items, SECOND))
      .toEqual([{ node: { type: 'PANIC' }, device: { name: 'New van' } }]);
  });

  it('polls the fixes of all but a refused vehicle, and asks for none of an offline one', async () => {
    const [moving, refused, offline] = rig.ids;
    rig.howen.configure({ forbiddenDevices: [refused] });
    rig.howen.setAccessMode(offline, -1);
    for (const latitude of [10, 11, 12]) {
      rig.clock.advance(SECOND);
      rig.howen.pushFix(moving, { latitude });
      await expect
        .poll(rig.ticking(() => rig.device('position { latitude }'), SECOND))
        .toEqual({ position: { latitude } });
    }
    expect(rig.calls('getDeviceStatus').at(-1).deviceID).toBe(
      [moving, ...rig.ids.slice(3), 'new-1'].join(','),
    );
    expect(await accountOf(rig)).toMatchObject({ state: 'CONNECTED', problem: null });
  });

  it('shows how late alarms are, also when their history is refused for hours', async () => {
    await expect
      .poll(rig.ticking(async () => (await accountOf(rig)).feedDelaySeconds))
      .toSatisfy((seconds) => seconds > 0 && seconds <= 20);
    rig.howen.refuse(10_018, { match: /apiFindAllByTime/, times: Infinity });
    await expect
      .poll(rig.ticking(async () => (await accountOf(rig)).problem, SECOND))
      .toMatch(/10018/);
    rig.clock.advance(2 * HOUR);
    await expect
      .poll(() => accountOf(rig))
      .toEqual({
        state: 'CONNECTED',
        problem: expect.stringMatching(/10018.*Alarms may be 2\.\d hours late.*howenFeed/),
        feedDelaySeconds: expect.toSatisfy((seconds) => seconds >= 7200),
      });

    rig.howen.configure({ webSocket: 'accept' });
    await expect
      .poll(rig.ticking(() => accountOf(rig), 5 * SECOND))
      .toMatchObject({ feedDelaySeconds: 0 });
  });
});
