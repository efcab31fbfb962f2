import type { Json } from '@sightline/e2e/client';
import { freePort, startRedisServer } from '@sightline/e2e/redis-server';
import { describe, expect, test, vi } from 'vitest';
import { DIALECTS, problemOf, startCheckedRig, startRig, statesOf, textAt } from './rig.ts';

const AT_START = ['ONLINE', 'ONLINE', 'ONLINE', 'OFFLINE'];

describe.each(DIALECTS)('the %s dialect', (dialect) => {
  test('lists devices with status and health, announces a change, and starts no camera', async () => {
    const { api, vendor, count, inTime } = await startCheckedRig({ dialect });
    expect(await statesOf(api)).toEqual(AT_START);
    const { devices } = await api.query(
      '{ devices { nodes { id name health { component state } capabilities { feature supported } } } }',
    );
    expect(devices.nodes[0]).toMatchObject({
      id: 'helmets:tj01',
      name: 'Helmet 1 (Tower crane)',
      health: [{ component: 'connection', state: 'HEALTHY' }],
    });
    expect(devices.nodes[3].health).toEqual([{ component: 'connection', state: 'UNHEALTHY' }]);
    const features = devices.nodes[0].capabilities
      .filter(({ supported }: Json) => supported)
      .map(({ feature }: Json) => feature);
    expect(features).toEqual(
      dialect === 'find' ? ['LIVE_STREAMS', 'RECORDINGS', 'HEALTH'] : ['LIVE_STREAMS', 'HEALTH'],
    );

    const changes = await api.subscribe(
      'subscription { statusChanges { device { id } status { state } previous } }',
    );
    vendor.setOnline('tj02', false);
    await inTime(() => changes.items).toEqual([
      { device: { id: 'helmets:tj02' }, status: { state: 'OFFLINE' }, previous: 'ONLINE' },
    ]);
    expect(count(/auth|heartbeatping/)).toBe(0);
    expect(count(/EMIT \/find/) > 0).toBe(dialect === 'find');
  });

  test('lists devices while the vendor is down, and recovers unaided', async () => {
    const { api, vendor, inTime } = await startRig({
      dialect,
      prepare: ({ faults }) => faults.add('down'),
    });
    await expect
      .poll(() => api.accounts())
      .toMatchObject([{ state: 'UNREACHABLE', problem: expect.stringContaining('closed') }]);
    expect(await statesOf(api)).toEqual(Array(4).fill('UNKNOWN'));

    vendor.faults.clear();
    await inTime(() => statesOf(api)).toEqual(AT_START);
    await inTime(() => api.accounts()).toMatchObject([{ state: 'CONNECTED' }]);
  });
});

test('a wrong password needs a login, while status and live video go on', async () => {
  const { api, liveLink } = await startRig({ account: { password: 'not-the-password' } });
  await expect
    .poll(() => api.accounts())
    .toMatchObject([{ state: 'NEEDS_LOGIN', problem: expect.stringContaining('`password`') }]);
  await expect.poll(() => statesOf(api)).toEqual(AT_START);
  expect(await textAt(await liveLink('tj01'))).toContain('#EXTM3U');
});

test('a watch server taken for a find server is named, and no camera is displaced', async () => {
  const { api, vendor, liveLink } = await startRig({
    dialect: 'watch',
    account: { dialect: 'find' },
  });
  const advice = expect.stringContaining('`dialect: watch`');
  await expect.poll(() => api.accounts()).toMatchObject([{ problem: advice }]);
  expect(await problemOf(await liveLink('tj01'))).toMatchObject({ status: 502, message: advice });
  const rooms = vendor.requests.matching(/EMIT \/find/).map(({ body }) => body.toString());
  expect(rooms).not.toEqual([]);
  expect(rooms.join()).not.toContain('tj0');
});

test('a find server taken for a watch server is named', async () => {
  const { api } = await startRig({ account: { dialect: 'watch', timeoutMs: 1500 } });
  await expect
    .poll(() => api.accounts())
    .toMatchObject([{ state: 'UNREACHABLE', problem: expect.stringContaining('`dialect: find`') }]);
});

test.each([
  ['hang', /socket\.io/, 'did not answer in time'],
  ['nonsense', /socket\.io/, '`socketUrl`'],
  ['server-error', /socket\.io/, 'HTTP 500'],
  ['nonsense', /checkdev/, 'unreadable'],
  ['wrong-shape', /checkdev/, 'unexpected shape'],
] as const)('%s at %s is a problem, not a fleet that is offline', async (fault, match, text) => {
  const { api } = await startRig({
    dialect: 'watch',
    account: { timeoutMs: 1500 },
    prepare: ({ faults }) => faults.add(fault, { match }),
  });
  await expect
    .poll(() => api.accounts())
    .toMatchObject([{ problem: expect.stringContaining(text) }]);
  expect(await statesOf(api)).toEqual(Array(4).fill('UNKNOWN'));
});

test('a room that hangs is its own problem, and hides no camera behind it', async () => {
  const { api } = await startRig({
    devices: 10,
    account: { timeoutMs: 1500 },
    prepare: ({ faults }) => faults.add('hang', { match: /^\/find .*tj01/ }),
  });
  const unknown = async () => (await statesOf(api)).filter((state) => state === 'UNKNOWN');
  await expect.poll(unknown).toHaveLength(1);
  expect((await statesOf(api))[0]).toBe('UNKNOWN');
  expect(await api.accounts()).toMatchObject([{ state: 'CONNECTED' }]);
});

test('a round of 300 cameras holds no viewer up', async () => {
  const { api, clock, count, liveLink } = await startRig({
    devices: 300,
    account: { requestGapMs: 100 },
  });
  async function step() {
    await vi.waitUntil(() => clock.waitsMs.includes(100), { timeout: 15_000, interval: 5 });
    clock.advance(100);
  }
  await api.connected();
  while (count(/EMIT \/find/) < 3) await step();
  const before = count(/EMIT \/find/);
  void fetch(await liveLink('tj300')).catch(() => {});
  while (count(/EMIT \/auth/) === 0) await step();
  expect(count(/EMIT \/find/) - before).toBeLessThan(150);
});

test('a server that refuses WebSockets is reached by polling', async () => {
  const { api } = await startCheckedRig({
    prepare: ({ faults }) => faults.add('down', { match: /transport=websocket/ }),
  });
  expect(await statesOf(api)).toEqual(AT_START);
});

test("another replica's viewer is neither disturbed nor taken for the camera", async (context) => {
  const redis = await startRedisServer(context);
  const rig = await startCheckedRig({
    config: { redis: redis.url },
    account: { statusSeconds: 5 },
  });
  const { api, vendor, clock } = rig;
  const second = await rig.startReplica();
  await textAt(await rig.liveLink('tj01', 'HLS', second));

  vendor.requests.clear();
  vendor.setOnline('tj01', false);
  vendor.setOnline('tj04', true);
  clock.advance(5000);
  await expect.poll(async () => (await statesOf(api))[3]).toBe('ONLINE');
  const entered = vendor.requests.matching(/EMIT \/find/).map(({ body }) => body.toString());
  expect(entered.join()).not.toContain('tj01');

  await rig.inTime(async () => (await statesOf(api))[0]).toBe('OFFLINE');
});

test('a socket that stays in a room is not taken for the camera once another has left', async (context) => {
  const redis = await startRedisServer(context);
  const { api, vendor, clock, count, startReplica } = await startCheckedRig({
    config: { redis: redis.url },
    account: { statusSeconds: 5, timeoutMs: 600_000 },
  });
  const clips = `{ device(id: "helmets:tj04") {
    recordings(from: "2026-03-09T00:00:00Z", to: "2026-03-10T00:00:00Z") { nodes { id } } } }`;
  vendor.faults.add('hang', { match: /getRecList/, times: 1 });
  const staying = api.request(clips);
  await expect.poll(() => count(/getRecList/)).toBe(1);
  await (await startReplica()).query(clips);

  vendor.setOnline('tj02', false);
  clock.advance(5000);
  await expect.poll(async () => (await statesOf(api))[1]).toBe('OFFLINE');
  expect((await statesOf(api))[3]).toBe('OFFLINE');
  vendor.cutSockets();
  await staying;
});

test('a takeover needs no new login', async (context) => {
  const redis = await startRedisServer(context);
  const { api, count, startReplica } = await startCheckedRig({ config: { redis: redis.url } });
  const second = await startReplica();
  await api.close();
  await expect.poll(() => count(/EMIT \/find/)).toBeGreaterThanOrEqual(9);
  await second.connected();
  expect(count(/POST \/token/)).toBe(1);
});

test('a closed port is named as the cause', async () => {
  const { api } = await startRig({
    account: { socketUrl: `http://127.0.0.1:${await freePort()}` },
  });
  await expect
    .poll(() => api.accounts())
    .toMatchObject([{ problem: expect.stringContaining('the connection was refused') }]);
});

test.each([
  [{ devices: [{ id: 'a' }, { id: 'a' }] }, /"a" is listed twice/],
  [{ devices: [] }, /at least one device/],
  [{ dialect: 'look' }, /dialect/],
  [{ socketURL: 'http://127.0.0.1' }, /socketURL/],
])('the configuration %j stops the start', async (account, cause) => {
  await expect(startRig({ account })).rejects.toThrow(cause);
});
