import type { ApiClient, Json } from '@sightline/e2e/client';
import { describe, expect, test } from 'vitest';
import {
  deviceFields,
  feed,
  HOUR,
  range,
  SECOND,
  serve,
  startRig,
  START,
  startVendor,
  stateOf,
  until,
} from './rig.ts';

async function listed(api: ApiClient) {
  const { devices } = await api.query('{ devices { nodes { sourceId } } }');
  return devices.nodes.map(({ sourceId }: Json) => sourceId).sort();
}

const LOGIN = /POST \/V2\/auth$/;

describe('logging in', () => {
  test('lists the devices with what they can and cannot do', async () => {
    const { api, vendor, cid } = await startRig();
    const fields = `name model serialNumber fleetId status { state } position { latitude }
      channels { number name } commands capabilities { feature supported reason }`;
    const device = await deviceFields(api, cid, fields);
    expect(device).toMatchObject({
      name: 'Van 101',
      model: 'K245',
      serialNumber: vendor.devices()[0].serialNumber,
      fleetId: 12,
      status: { state: 'ONLINE' },
      position: { latitude: expect.closeTo(39.7, 0) },
      channels: [
        { number: 1, name: 'Front' },
        { number: 2, name: 'Cabin' },
      ],
    });
    expect(device.commands.sort()).toEqual(['CALIBRATE', 'FORMAT_STORAGE', 'SNAPSHOT', 'WAKE_UP']);
    expect(device.capabilities.filter(({ supported }: Json) => !supported)).toMatchObject([
      { feature: 'LIVE_STREAMS', reason: expect.stringContaining('no live view') },
      { feature: 'PLAYBACK', reason: expect.stringContaining('requestClip') },
    ]);
  });

  test('logs in once for all callers after a rejection, and before a token ends', async () => {
    const { api, vendor, clock, cids } = await startRig({ tokenLifetimeMs: 50 * SECOND });
    const askAll = () => Promise.all(cids.map((cid) => deviceFields(api, cid, 'obd2 { vin }')));
    vendor.expireTokens();
    await askAll();
    expect(vendor.requests.matching(LOGIN)).toHaveLength(2);

    vendor.requests.clear();
    clock.advance(46 * SECOND);
    await askAll();
    expect(vendor.requests.matching(LOGIN)).toHaveLength(1);
    expect(vendor.requests.matching(/obd2/)).toHaveLength(3);
  });

  test.for(['fleet', 'master'] as const)('a %s login serves the fleet named', async (portal) => {
    const { api, vendor, cids } = await startRig(
      { portal, fleets: 2, devices: 4 },
      { fleetId: 13 },
    );
    expect(await listed(api)).toEqual([cids[1], cids[3]].sort());
    await vendor.pushEvent(cids[1], { type: 7 });
    expect(await feed(api, 'deviceId')).toEqual([{ deviceId: `vans:${cids[1]}` }]);
  });

  test('a master serves all its fleets, with one delegated token for each', async () => {
    const { api, vendor, cids } = await startRig({ portal: 'master', fleets: 2, devices: 4 });
    for (const cid of cids) vendor.addEvent(cid, { type: 7, fix: { atMs: START - HOUR } });
    const { devices } = await api.query(`{ devices { nodes {
      events(${range(START - HOUR, START)}) { nodes { type } } health { state } } } }`);
    expect(devices.nodes.map(({ events }: Json) => events.nodes.length)).toEqual([1, 1, 1, 1]);
    expect(vendor.requests.matching(/fleet-delegate/)).toHaveLength(2);

    const added = await vendor.addDevice({ fleetId: 13 });
    await expect.poll(() => listed(api)).toContain(added.cid);
    await vendor.removeDevice(cids[0]);
    await expect.poll(() => listed(api)).not.toContain(cids[0]);

    const said = [...api.replies, ...api.logs].join();
    expect(vendor.secrets().filter((secret) => said.includes(secret))).toEqual([]);
  });

  test.for([
    [{ password: 'not-the-password' }, /refused the login.*`password`/],
    [{ apiKey: 'not-the-key' }, /`apiKey`/],
    [{ fleetId: 99 }, /no fleet 99.*12 "Denver Deliveries".*`fleetId`/],
  ] as const)('says what is wrong with %o', async ([account, problem]) => {
    const api = await serve(await startVendor(), account);
    await expect
      .poll(() => api.accounts())
      .toMatchObject([{ state: 'NEEDS_LOGIN', problem: expect.stringMatching(problem) }]);
  });

  test('stops calling for as long as the vendor asks', async () => {
    const { api, vendor, cids } = await startRig();
    vendor.throttle(20 * SECOND);
    for (const cid of cids) {
      expect(await api.error(`{ device(id: "vans:${cid}") { health { state } } }`)).toMatchObject({
        code: 'VENDOR_THROTTLED',
        retryAfterSeconds: 20,
      });
    }
    expect(vendor.requests.matching(/healthReport/)).toHaveLength(1);
  });
});

describe('without webhooks', () => {
  test('polls for positions, states, events and trips', async () => {
    const { api, vendor, clock, cids, cid } = await startRig({}, { webhooks: false });
    const trips = await api.subscribe('subscription { tripUpdates { trip { endedAt } } }');
    const events = await api.subscribe('subscription { events { node { type } } }');
    await until(() => clock.waitsMs.filter((waitMs) => waitMs === 15 * SECOND).length >= 3);
    clock.advance(5 * SECOND);
    await vendor.pushEvent(cid, { type: 1 });
    await vendor.startTrip(cid);
    await vendor.setConnectivity(cids[1], 'offline');
    clock.advance(10 * SECOND);

    await expect.poll(() => events.items).toEqual([{ node: { type: 'COLLISION' } }]);
    await expect.poll(() => trips.items).toEqual([{ trip: { endedAt: null } }]);
    await expect.poll(() => stateOf(api, cids[1])).toBe('OFFLINE');
    const track = `track(${range(START, START + HOUR)}) { nodes { recordedAt } }`;
    expect((await deviceFields(api, cid, track)).track.nodes).toHaveLength(2);
    expect(vendor.requests.matching(/webhook/)).toEqual([]);
  });

  test('a refused registration is the problem of the account, which then polls', async () => {
    const parts = await startVendor();
    // The simulator declines any https URL without calling it.
    const api = await serve(parts, {}, { publicUrl: 'https://127.0.0.1' });
    await expect
      .poll(async () => (await api.accounts())[0].problem)
      .toMatch(/polls instead.*`publicUrl`/);
    parts.clock.advance(60 * SECOND);
    await expect.poll(() => parts.clock.waitsMs).toContain(15 * SECOND);
  });
});
