import { startRedisServer } from '@sightline/e2e/redis-server';
import { describe, expect, it } from 'vitest';
import { HOUR, iso, launchRig, MINUTE, NOW, SECOND, startRig, watchEvents } from './rig.ts';

describe('gaps', () => {
  it('delivers once the alarms of a minute without the socket, and reuses the login', async () => {
    const rig = await startRig();
    const { howen, clock, ids } = rig;
    const events = await watchEvents(rig);
    const before = howen.pushAlarm(ids[0], { code: 5 });
    await expect.poll(events).toHaveLength(1);

    howen.faults.add('down');
    howen.cutSockets();
    const missed = ids.map((id) => {
      clock.advance(20 * SECOND);
      return howen.pushAlarm(id, { code: 108 });
    });
    howen.setAccessMode(ids[1], -1);
    await expect
      .poll(rig.ticking(() => rig.api.accounts()))
      .toMatchObject([{ state: 'UNREACHABLE' }]);
    howen.faults.clear();

    await expect.poll(rig.ticking(() => rig.feedMode(), SECOND)).toBe('PUSHED');
    await expect.poll(rig.ticking(events)).toHaveLength(4);
    await expect
      .poll(() => rig.device('status { state }', ids[1]))
      .toEqual({ status: { state: 'OFFLINE' } });
    await rig.api.connected();
    const after = howen.pushAlarm(ids[0], { code: 5 });
    await expect
      .poll(() => events().map(({ id }) => id.split(':')[2]))
      .toEqual([before, ...missed, after]);
    expect(rig.calls('apiLogin')).toHaveLength(1);
  });

  it('finds the end of a long alarm, and an alarm handed in late, that the socket missed', async () => {
    const rig = await startRig({ behaviour: { alarmRowsShareId: false } });
    const { howen, clock, ids } = rig;
    const events = await watchEvents(rig);
    const id = howen.pushAlarm(ids[0], { code: 1, details: { ch: '2' } });
    await expect.poll(events).toHaveLength(1);

    const readsUpToNow = () =>
      rig.calls('apiFindAllByTime').filter(({ endTime }) => endTime.startsWith('2026-03-10 22:'));
    clock.advance(8 * HOUR);
    await expect.poll(rig.ticking(() => rig.feedMode())).toBe('PUSHED');
    await expect.poll(rig.ticking(() => readsUpToNow().length)).toBeGreaterThan(1);
    // The device list and the catch-up have both been read, and wait their five minutes. The
    // simulator's own wait for a heartbeat is three.
    const resting = () => clock.waitsMs.filter((ms) => ms > 3 * MINUTE && ms <= 5 * MINUTE);
    await expect.poll(rig.ticking(resting, 50)).toHaveLength(2);

    const endedAtMs = Math.ceil(clock.now() / SECOND) * SECOND;
    howen.addHistory(ids[0], { alarms: [{ id, code: 1, endedAtMs }] });
    howen.addHistory(ids[1], { alarms: [{ code: 5, startedAtMs: NOW + 4 * HOUR }] });
    clock.advance(31 * MINUTE);
    await expect.poll(rig.ticking(events)).toHaveLength(3);
    expect(events()).toContainEqual(
      expect.objectContaining({
        id: `depot:${ids[0]}:${id}`,
        occurredAt: iso(NOW),
        endedAt: iso(endedAtMs),
      }),
    );
    expect(events()).toContainEqual(
      expect.objectContaining({ type: 'PANIC', occurredAt: iso(NOW + 4 * HOUR) }),
    );
  });

  it('reconnects when heartbeats go unanswered, and not while they are answered', async () => {
    const rig = await startRig();
    const { howen, clock } = rig;
    const connections = () => howen.requests.matching(/GET \/ws/).length;
    for (const beats of [1, 2, 3]) {
      clock.advance(30 * SECOND);
      await expect
        .poll(() => howen.receivedFrames().filter((frame) => frame.includes('80009')))
        .toHaveLength(beats);
      // It follows the heartbeat's answer on the socket.
      howen.pushFix(rig.ids[0]);
      await expect
        .poll(() => rig.device('position { recordedAt }'))
        .toEqual({ position: { recordedAt: iso(clock.now()) } });
    }
    expect(connections()).toBe(1);

    howen.configure({ webSocket: 'mute' });
    await expect.poll(rig.ticking(connections, 2 * SECOND)).toBe(2);
    expect(rig.api.logs.join('')).toContain('stopped answering heartbeats');
  });

  it.for([true, false])(
    'polls while the socket is refused (status rows name devices: %s)',
    async (statusRowsHaveIds) => {
      const rig = await launchRig({ behaviour: { webSocket: 'refuse', statusRowsHaveIds } });
      const { howen, ids, api } = rig;
      await expect
        .poll(() => api.query('{ howenFeed(accountId: "depot") { mode problem } }'))
        .toEqual({
          howenFeed: { mode: 'POLLING', problem: "Howen's WebSocket was refused with HTTP 403." },
        });
      const events = await watchEvents(rig);
      rig.clock.advance(SECOND);
      howen.pushFix(ids[0], { latitude: 10.5 });
      howen.setAccessMode(ids[0], -1);
      howen.pushAlarm(ids[1], { code: 5 });

      await expect
        .poll(rig.ticking(() => rig.device('status { state } position { latitude }'), SECOND))
        .toEqual({ status: { state: 'OFFLINE' }, position: { latitude: 10.5 } });
      await expect.poll(rig.ticking(events, SECOND)).toMatchObject([{ type: 'PANIC' }]);
      expect(await api.accounts()).toMatchObject([{ state: 'CONNECTED' }]);
      expect(rig.calls('getDeviceStatus')[0].deviceID).toBe(ids.join(','));
      expect(rig.calls('findAll').length > 1).toBe(!statusRowsHaveIds);

      howen.configure({ webSocket: 'accept' });
      await expect.poll(rig.ticking(() => rig.feedMode(), 2 * SECOND)).toBe('PUSHED');
    },
  );

  it('polls the device list where the call for many statuses is refused', async () => {
    const rig = await launchRig({
      behaviour: { webSocket: 'refuse' },
      prepare: (howen) => howen.refuse(10_026, { match: /queryMore/, times: Infinity }),
    });
    await expect.poll(() => rig.calls('queryMoreDeviceStatus')).toHaveLength(1);
    rig.howen.setAccessMode(rig.ids[0], -1);
    await expect.poll(() => rig.calls('getDeviceStatus')).not.toEqual([]);
    await expect
      .poll(rig.ticking(() => rig.device('status { state }'), SECOND))
      .toEqual({ status: { state: 'OFFLINE' } });
    expect(rig.calls('queryMoreDeviceStatus')).toHaveLength(1);
  });

  it('does not stall in the hour that occurs twice', async () => {
    const rig = await startRig({ now: '2025-10-26T00:50:00Z', timeZone: 'Europe/Berlin' });
    const { howen, clock, ids } = rig;
    const events = await watchEvents(rig);
    // 02:50 in summer time, and then 02:10 and 02:30 in winter time.
    for (const stepMs of [0, 20 * MINUTE, 20 * MINUTE]) {
      clock.advance(stepMs);
      await expect.poll(rig.ticking(() => howen.subscribers(), SECOND)).toBe(1);
      howen.pushFix(ids[0]);
      await expect
        .poll(() => rig.device('position { recordedAt }'))
        .toEqual({ position: { recordedAt: iso(clock.now()) } });
    }
    const missedAt = clock.now();
    howen.addHistory(ids[0], { alarms: [{ code: 5 }] });
    howen.cutSockets();
    await expect.poll(rig.ticking(events)).toMatchObject([{ occurredAt: iso(missedAt) }]);
  });

  it('brings back an old alarm that came while Redis was away', async (context) => {
    const redis = await startRedisServer(context);
    const rig = await startRig({ config: { redis: redis.url } });
    const { howen, clock, api } = rig;
    clock.advance(2 * MINUTE);
    await redis.stop();
    const id = howen.pushAlarm(rig.ids[0], { code: 5, startedAtMs: NOW + SECOND });
    await expect.poll(() => howen.subscribers()).toBe(0);
    await redis.start();

    const feed = async () =>
      (await api.request('{ events { edges { node { id } } } }')).data?.events.edges;
    await expect.poll(rig.ticking(feed)).toEqual([{ node: { id: `depot:${rig.ids[0]}:${id}` } }]);
  });

  it("reads a new account's past into the feed without announcing it", async () => {
    const rig = await startRig({ historyDays: 1 });
    const { events } = await rig.api.query('{ events { edges { node { id } } } }');
    expect(events.edges.length).toBeGreaterThan(70);
    const live = await watchEvents(rig);
    rig.howen.pushAlarm(rig.ids[0], { code: 9999 });
    await expect.poll(live).toMatchObject([{ sourceType: '9999' }]);
  });
});

describe('the login', () => {
  it('is renewed once, however many callers and the socket find it dead', async () => {
    const rig = await startRig();
    rig.howen.expireTokens();
    await Promise.all(rig.ids.map((id) => rig.device('health { state }', id)));
    await expect
      .poll(rig.ticking(() => rig.howen.requests.matching(/GET \/ws/), SECOND))
      .toHaveLength(2);
    await expect.poll(() => rig.howen.subscribers()).toBe(1);
    expect(rig.calls('apiLogin')).toHaveLength(2);
  });

  it('is not repeated for a socket that rejects a good token', async () => {
    const rig = await launchRig({
      prepare: ({ faults }) => faults.add('refuse-login', { match: /^\/ws/ }),
    });
    await expect
      .poll(rig.ticking(() => rig.howen.requests.matching(/GET \/ws/).length, SECOND))
      .toBeGreaterThan(2);
    expect(await rig.feedMode()).toBe('POLLING');
    expect(rig.calls('apiLogin')).toHaveLength(1);
  });

  it.for([
    [10_001, 'NEEDS_LOGIN', /password is wrong/, 20 * SECOND],
    [10_082, 'THROTTLED', /Logins came too often/, 45 * SECOND],
  ] as const)(
    'holds off after %s, shows %s, and recovers',
    async ([status, state, problem, heldMs]) => {
      const rig = await launchRig({ prepare: (howen) => howen.refuse(status) });
      await expect
        .poll(() => rig.api.accounts())
        .toMatchObject([{ state, problem: expect.stringMatching(problem) }]);
      await expect
        .poll(rig.ticking(() => rig.api.accounts(), 2 * SECOND))
        .toMatchObject([{ state: 'CONNECTED' }]);
      const logins = rig.howen.requests.matching(/apiLogin/);
      expect(logins).toHaveLength(2);
      expect(logins[1]!.receivedAtMs - NOW).toBeGreaterThan(heldMs);
    },
  );

  it('is needed before a new owner says that data is pushed', async (context) => {
    const redis = await startRedisServer(context);
    const rig = await startRig({ config: { redis: redis.url } });
    await rig.api.query('mutation { howenLogOut(accountId: "depot") }');
    await rig.api.close();
    rig.howen.faults.add('refuse-login');

    const api = await rig.startReplica();
    await expect.poll(() => api.accounts()).toMatchObject([{ state: 'NEEDS_LOGIN' }]);
    await expect
      .poll(() => api.query('{ howenFeed(accountId: "depot") { mode } }'))
      .toEqual({ howenFeed: { mode: 'CONNECTING' } });
  });

  it('is shared by replicas, and outlives a takeover', async (context) => {
    const redis = await startRedisServer(context);
    const rig = await startRig({ config: { redis: redis.url } });
    const second = await rig.startReplica();
    await second.query('{ devices { nodes { health { state } } } }');
    expect(rig.howen.subscribers()).toBe(1);

    await rig.api.close();
    await expect.poll(() => rig.howen.requests.matching(/GET \/ws/)).toHaveLength(2);
    await expect.poll(() => rig.howen.subscribers()).toBe(1);
    expect(rig.calls('apiLogin')).toHaveLength(1);
  });
});
