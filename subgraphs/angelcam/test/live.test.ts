import type { Json } from '@sightline/e2e/client';
import { freePort, startRedisServer } from '@sightline/e2e/redis-server';
import { describe, expect, it, vi } from 'vitest';
import {
  deviceIds,
  HOUR,
  MINUTE,
  NOW,
  PATIENCE,
  range,
  settled,
  startRig,
  startStandIn,
  startVendor,
  stateOf,
  webhookStatus,
  type Api,
} from './rig.ts';

const EVENTS = `subscription { events { node { id deviceId type title
  ... on AngelcamEvent { incident { id sensorName isFalseAlarm } } } } }`;
const REAL_QUOTA = { perMinute: 20, perDay: 1000 };

async function feedOf(api: Api) {
  return (await api.query('{ events(first: 1000) { edges { node { id } } } }')).events.edges;
}

describe('the directory', () => {
  it('lists own and shared cameras with what each can do, and no secret', async () => {
    const { read, leaks } = await startRig({ devices: 8, maxPageSize: 3 });
    const fields =
      'name isShared tags commands raw capabilities { feature supported } health { state }';
    const lacks = ({ capabilities }: Json) =>
      capabilities.filter((each: Json) => !each.supported).map((each: Json) => each.feature);
    const [own, unrecorded, shared] = await Promise.all([0, 5, 7].map((n) => read(n, fields)));

    expect(own).toMatchObject({
      name: 'Shop entrance',
      isShared: false,
      tags: ['shop', 'outdoor'],
    });
    expect(own.health).toEqual([{ state: 'HEALTHY' }]);
    expect(lacks(own)).toEqual(['POSITIONS', 'TRACK', 'TRIPS']);
    expect(lacks(unrecorded)).toEqual(expect.arrayContaining(['RECORDINGS', 'CLIPS', 'COMMANDS']));
    expect(lacks(shared)).toEqual(['EVENTS', 'POSITIONS', 'TRACK', 'TRIPS', 'COMMANDS']);
    expect(leaks()).toEqual([]);
  });

  it('loses no device when page 2 fails', async () => {
    const { sim, api, clock, camera } = await startRig({ devices: 8, maxPageSize: 3 });
    sim.faults.add('server-error', { match: /cameras\/\?.*offset=3/ });
    clock.advance(5 * MINUTE);
    await expect.poll(() => stateOf(api)).toBe('UNREACHABLE');
    expect(await deviceIds(api)).toHaveLength(8);

    sim.faults.clear();
    sim.removeCamera(camera(4).id);
    clock.advance(MINUTE);
    await expect.poll(() => deviceIds(api)).toHaveLength(7);
  });

  it('stays on its own host whatever `next` names, and reads odd rows', async () => {
    const { sim, serve, calls } = await startVendor();
    const pages = [
      {
        next: `${sim.loginUrl}/v1/cameras/?offset=1`,
        results: [{ id: '1', applications: ['CRA'] }],
      },
      { next: null, results: [{ name: 'No id' }, { id: 2, status: 'dozing', streams: 'none' }] },
    ];
    const baseUrl = await startStandIn(({ url = '' }, response) => {
      const page = url.startsWith('/v1/cameras/?') && pages[Number(url.includes('offset'))];
      response.end(JSON.stringify(page || { results: [] }));
    });
    const api = await (await serve({ baseUrl, webhookSecret: undefined })).connected();

    expect(
      (await api.query('{ devices { nodes { name commands status { state } } } }')).devices.nodes,
    ).toEqual([
      {
        name: 'Camera 1',
        commands: ['START_RECORDING', 'STOP_RECORDING'],
        status: { state: 'UNKNOWN' },
      },
      { name: 'Camera 2', commands: [], status: { state: 'UNKNOWN' } },
    ]);
    expect(calls()).toBe(0);
  });

  it('says what Angelcam objects to when `detail` is one object', async () => {
    const { serve } = await startVendor();
    const baseUrl = await startStandIn((_, response) =>
      response.writeHead(400).end(JSON.stringify({ detail: { limit: ['Too large.'] } })),
    );
    const api = await serve({ baseUrl, webhookSecret: undefined });
    await expect.poll(async () => (await api.accounts())[0].problem).toContain('limit: Too large.');
  });

  it('is read early when a webhook names a new camera', async () => {
    const { sim, api } = await startRig();
    await sim.setOnline(sim.addCamera().id, true);
    await expect.poll(() => deviceIds(api)).toHaveLength(5);
  });

  it('reads the configured space', async () => {
    const { sim, serve } = await startVendor();
    const { id } = sim.addCamera({ spaceId: sim.spaceIds.second });
    const api = await (await serve({ spaceId: sim.spaceIds.second })).connected();
    expect(await deviceIds(api)).toEqual([`shops:${id}`]);
  });
});

describe('webhooks', () => {
  it('keeps the newer of two statuses that arrive swapped, a second apart', async () => {
    const { sim, clock, camera, read } = await startRig();
    const send = (online: boolean, issuedAtMs: number) =>
      sim.sendWebhook(
        `camera_status_${online ? 'online' : 'offline'}`,
        JSON.stringify({ camera_id: camera(0).id, online }),
        { issuedAtMs },
      );
    clock.advance(2000);
    await send(false, NOW + 2000);
    await send(true, NOW + 1000);
    expect((await read(0, 'status { state }')).status.state).toBe('OFFLINE');
  });

  it('follows cameras and connectors, and refuses what is not signed or is stale', async () => {
    const { sim, api, clock, camera, idOf, read } = await startRig();
    const changes = await api.subscribe(
      'subscription { statusChanges { device { id } status { state } } }',
    );
    const offline = JSON.stringify({ camera_id: camera(0).id, online: false });
    for (const tampering of [
      { sentBody: offline.replace('}', ' }') },
      { key: 'another key' },
      { issuedAtMs: NOW - HOUR },
    ]) {
      const [delivery] = await sim.sendWebhook('camera_status_offline', offline, tampering);
      expect(delivery?.status).toBe(401);
    }
    expect(
      (await fetch(`${api.url}/webhooks/shops`, { method: 'POST', body: offline })).status,
    ).toBe(401);
    expect((await sim.sendWebhook('my_incident', 'not JSON'))[0]?.status).toBe(200);
    expect((await read(0, 'status { state }')).status.state).toBe('ONLINE');

    await sim.setOnline(camera(0).id, false);
    clock.advance(30_000);
    await sim.setOnline(camera(0).id, true);
    await sim.sendWebhook('camera_status_offline', offline, { issuedAtMs: NOW });
    await sim.setConnectorOnline([camera(1).id, camera(2).id], false);
    await expect
      .poll(() => changes.items.map(({ device, status }) => [device.id, status.state]))
      .toEqual([
        [idOf(0), 'OFFLINE'],
        [idOf(0), 'ONLINE'],
        [idOf(1), 'OFFLINE'],
        [idOf(2), 'OFFLINE'],
      ]);
  });

  it('announces each incident once, under the id of its history row', async () => {
    const { sim, api, camera, idOf, read } = await startRig();
    const events = await api.subscribe(EVENTS);
    const { incidentId } = await sim.raiseIncident(camera(0).id, { falseAlarm: true });
    await expect.poll(() => events.items).toHaveLength(1);
    await sim.raiseIncident(camera(0).id);
    await expect.poll(() => events.items).toHaveLength(2);

    expect(events.items[0].node).toMatchObject({
      deviceId: idOf(0),
      type: 'MOTION',
      incident: {
        id: String(incidentId),
        sensorName: 'Shop entrance camera motion',
        isFalseAlarm: true,
      },
    });
    const history = await read(0, `events(${range(NOW - HOUR, NOW)}) { nodes { id } }`);
    expect(history.events.nodes).toEqual(events.items.map(({ node }) => ({ id: node.id })));
  });

  it('finds the camera of a sensor that is new, or whose name repeats', async () => {
    const { sim, api, clock, camera, idOf } = await startRig();
    const events = await api.subscribe(EVENTS);
    const cameras = () => events.items.map(({ node }) => node.deviceId);
    const [, back, loose] = [camera(0).id, camera(2).id, null].map((id) =>
      sim.addSensor({ name: 'Door', type: 'door_window', camera: id }),
    );
    await sim.raiseIncident(null, { sensorId: loose!.id });
    await sim.raiseIncident(camera(2).id, { sensorId: back!.id });
    await expect.poll(cameras).toEqual([idOf(2)]);
    expect(events.items[0].node).toMatchObject({ type: 'DOOR', incident: null });

    clock.advance(11 * MINUTE);
    await expect.poll(() => clock.jobWaitsMs).toHaveLength(5);
    const added = sim.addSensor({ name: 'Attic', type: 'smoke', camera: camera(1).id });
    await sim.raiseIncident(camera(1).id, { sensorId: added.id });
    await expect.poll(cameras).toEqual([idOf(2), idOf(1)]);
  });

  it('takes an incident while the API is throttled, and announces it afterwards', async () => {
    const { sim, api, clock, camera } = await startRig();
    const events = await api.subscribe(EVENTS);
    sim.throttle(7);
    expect((await sim.raiseIncident(camera(0).id)).deliveries[0]?.status).toBe(200);
    await expect.poll(() => stateOf(api)).toBe('THROTTLED');
    await expect.poll(() => clock.jobWaitsMs).toContain(7000);
    clock.advance(7000);
    await expect.poll(() => clock.jobWaitsMs).toContain(250);
    clock.advance(250);
    await expect.poll(() => events.items).toHaveLength(1);
  });

  it('registers once across restarts, and catches up on what it missed', async (context) => {
    const listen = { port: await freePort() };
    const redis = (await startRedisServer(context)).url;
    const vendor = await startVendor({ server: { listen, redis } });
    const { sim, calls, serve } = vendor;
    await (await settled(vendor, await serve())).close();
    await sim.raiseIncident(vendor.camera(0).id);

    sim.requests.clear();
    const restarted = await settled(vendor, await serve());
    expect(calls(/notifications/)).toBe(0);
    expect(await feedOf(restarted)).toHaveLength(1);
    await restarted.close();

    await (await settled(vendor, await serve({}, { listen }))).close();
    expect([calls(/GET.*notifications/), calls(/(POST|PUT).*notifications/)]).toEqual([2, 0]);

    const moved = await settled(vendor, await serve({ webhookSecret: 'a new key' }, { redis }));
    expect(sim.notifications().methods).toMatchObject([
      { url: `${moved.url}/webhooks/shops`, signature_private_key: 'a new key' },
    ]);
    expect(sim.notifications().rules).toHaveLength(5);
  });

  it('polls when Angelcam refuses the registration', async () => {
    const { sim, api, clock, camera, read } = await startRig({
      server: { publicUrl: 'https://sightline.example.com' },
    });
    expect((await webhookStatus(api)).problem).toContain('url: The simulator sends only');
    await expect.poll(() => clock.jobWaitsMs.slice(0, 2)).toEqual([15_000, 15_000]);
    const events = await api.subscribe(EVENTS);
    sim.addEvent(camera(0).id);
    await sim.setOnline(camera(1).id, false);
    clock.advance(15_000);
    await expect.poll(() => events.items).toHaveLength(1);
    await expect
      .poll(() => read(1, 'health { state }'))
      .toEqual({ health: [{ state: 'UNHEALTHY' }] });
  });
});

describe('the quota', () => {
  it('makes no call for as long as a 429 says', async () => {
    const { sim, api, clock, calls } = await startRig();
    const me = '{ angelcamMe(accountId: "shops") { id } }';
    sim.throttle(7);
    expect(await api.error(me)).toMatchObject({ code: 'VENDOR_THROTTLED', retryAfterSeconds: 7 });
    clock.advance(6000);
    expect(await api.error(me)).toMatchObject({ code: 'VENDOR_THROTTLED', retryAfterSeconds: 1 });
    expect(await deviceIds(api)).toHaveLength(4);
    expect(calls(/me\//)).toBe(1);
    clock.advance(1000);
    await api.query(me);
  });

  it("reads a new account's past into the feed without announcing it", async () => {
    const vendor = await startVendor({ eventHistoryDays: 2 });
    vendor.sim.faults.add('server-error', { times: 1 });
    const api = await vendor.serve();
    const events = await api.subscribe(EVENTS);
    await expect.poll(() => stateOf(api)).toBe('UNREACHABLE');
    vendor.clock.advance(2000);
    await settled(vendor, api);
    expect(await feedOf(api)).toHaveLength(3 * 48);
    await vendor.sim.raiseIncident(vendor.camera(0).id);
    await expect.poll(() => events.items).toHaveLength(1);
  });

  it('lets a storm of incidents neither starve the directory nor lose an event', async () => {
    const { sim, api, clock, camera, calls } = await startRig({
      quota: { perMinute: 600, perDay: 200 },
    });
    sim.requests.clear();
    for (let n = 1; n <= 40; n++) {
      await sim.raiseIncident(camera(0).id);
      if (n <= 10) await expect.poll(() => feedOf(api)).toHaveLength(n);
    }
    expect(calls()).toBeLessThanOrEqual(12);
    await vi.waitUntil(
      () => clock.jobWaitsMs.some((waitMs) => waitMs > 30 * MINUTE && waitMs < HOUR),
      PATIENCE,
    );
    clock.advance(HOUR);
    await expect.poll(() => feedOf(api)).toHaveLength(40);
    expect(await stateOf(api)).toBe('CONNECTED');
  });

  it('counts every page of the sensor list against the share of incidents', async () => {
    const { sim, clock, camera, calls } = await startRig({
      maxPageSize: 1,
      quota: { perMinute: 600, perDay: 100 },
    });
    sim.requests.clear();
    await sim.raiseIncident(camera(0).id);
    // Six calls may come at once, and the next after 85 minutes. The list has six pages.
    await expect.poll(() => clock.jobWaitsMs.map((ms) => Math.round(ms / MINUTE))).toContain(85);
    expect([calls(/sensors/), calls(/events/)]).toEqual([6, 0]);
  });

  it('uses under half of it in a day with nobody watching, even for 250 cameras', async (context) => {
    const server = { redis: (await startRedisServer(context)).url };
    const { sim, clock, calls, serve } = await startVendor({ devices: 250, quota: REAL_QUOTA });
    const api = await serve({ webhookSecret: undefined }, server);
    const isMinuteFull = () =>
      (sim.requests.matching().at(-10)?.receivedAtMs ?? 0) > clock.now() - MINUTE;
    while (clock.now() < NOW + 24 * HOUR) {
      // Of the jobs that wait for the minute to pass, only the first has a timer.
      await vi.waitUntil(() => clock.jobWaitsMs.length >= (isMinuteFull() ? 3 : 4), PATIENCE);
      clock.advance(Math.max(clock.jobWaitsMs[0]!, isMinuteFull() ? 0 : 10 * MINUTE));
    }
    expect(await stateOf(api)).toBe('CONNECTED');
    expect(api.logs.filter((line) => line.includes('VENDOR_THROTTLED'))).toEqual([]);
    expect(calls()).toBeLessThanOrEqual(500);
    // No camera is read twice while another has not been read.
    const read = sim.requests.matching(/events/).map(({ url }) => url.pathname);
    expect(read.length).toBeGreaterThan(200);
    expect(new Set(read).size).toBe(read.length);
  }, 90_000);
});
