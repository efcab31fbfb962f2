import type { ApiClient, Json } from '@sightline/e2e/client';
import { describe, expect, test } from 'vitest';
import {
  deviceFields,
  feed,
  HOUR,
  jobsAtRest,
  MINUTE,
  post,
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
      position: { latitude: expect.closeTo(54.75, 1) },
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

    vendor.faults.add('wrong-shape', { match: /GetAllDrivers/, times: 1 });
    vendor.faults.add('wrong-shape', { match: /V2\/vehicle/, times: 1 });
    const { errors = [] } = await api.request(`{ devices { nodes { ... on VisionMaxDevice {
      driver { name } vehicle { vin } } } } }`);
    const failed = errors.map(({ path }) => String(path?.at(-1))).sort();
    expect(failed, 'one fleet fails alone').toEqual(['driver', 'driver', 'vehicle', 'vehicle']);

    const said = [...api.replies, ...api.logs].join();
    expect(vendor.secrets().filter((secret) => said.includes(secret))).toEqual([]);
  });

  test('a provisioning has the device list read, but an old or other message does not', async () => {
    const { api, vendor, clock, cid } = await startRig({ portal: 'master' });
    await jobsAtRest(clock);
    clock.advance(SECOND);
    const notWoken = () => clock.waitsMs.filter((waitMs) => waitMs === 59 * SECOND);
    const before = notWoken();
    for (const message of [{ action_at: (START - HOUR) / SECOND }, { device_cid: cid }]) {
      await post(api, await vendor.sign('DEVICE_PROVISIONED', message));
    }
    expect(await listed(api)).toHaveLength(3);
    expect(notWoken()).toEqual(before);

    const added = await vendor.addDevice();
    await expect.poll(() => listed(api)).toContain(added.cid);
    await vendor.removeDevice(cid);
    await expect.poll(() => listed(api)).not.toContain(cid);
  });

  test.for([
    [{ password: 'not-the-password' }, /refused the login.*`password`/],
    [{ apiKey: 'not-the-key' }, /`apiKey`/],
    [{ fleetId: 99 }, /no fleet 99.*12 "Marlhaven Deliveries".*`fleetId`/],
  ] as const)('says what is wrong with %o', async ([account, problem]) => {
    const api = await serve(await startVendor(), account);
    await expect
      .poll(() => api.accounts())
      .toMatchObject([{ state: 'NEEDS_LOGIN', problem: expect.stringMatching(problem) }]);
  });

  test('stops calling for as long as the vendor asks', async () => {
    const { api, vendor, cids } = await startRig();
    vendor.throttle(40 * SECOND);
    for (const cid of cids) {
      expect(await api.error(`{ device(id: "vans:${cid}") { health { state } } }`)).toMatchObject({
        code: 'VENDOR_THROTTLED',
        retryAfterSeconds: 40,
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

  test('a sleeping camera stays STANDBY between polls, though no heartbeat is pushed', async () => {
    const parts = await startVendor();
    const { vendor, clock, cids } = parts;
    await vendor.setConnectivity(cids[0], 'standby');
    const api = await (await serve(parts, { webhooks: false, pollSeconds: 3600 })).connected();
    const timersRest = () => until(() => clock.waitsMs.includes(25 * SECOND));
    await timersRest();
    clock.advance(30 * MINUTE);
    await timersRest();
    expect(await stateOf(api, cids[0])).toBe('STANDBY');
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
