import type { Json } from '@sightline/e2e/client';
import { freePort, startRedisServer } from '@sightline/e2e/redis-server';
import { startSightline } from '@sightline/e2e/sightline';
import { describe, expect, it } from 'vitest';
import {
  accountOf,
  deviceIds,
  feedOf,
  HOUR,
  MINUTE,
  NOW,
  REAL_QUOTA,
  runUntil,
  settled,
  startRig,
  startStandIn,
  startVendor,
  stateOf,
  webhookStatus,
} from './rig.ts';

const EVENTS = `subscription { events { node { id } } }`;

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

  it('lists own cameras when shared ones are forbidden, keeps those it knew, and says so', async () => {
    const vendor = await startVendor();
    const { sim, clock, idOf } = vendor;
    sim.forbid(/shared-cameras/);
    const api = await settled(vendor, await vendor.serve());
    expect(await deviceIds(api)).toHaveLength(3);
    await expect
      .poll(() => accountOf(api))
      .toMatchObject({
        state: 'CONNECTED',
        problem: expect.stringContaining('`sharedCameras: false`'),
      });

    sim.forbid(null);
    await runUntil(vendor, clock.now() + 5 * MINUTE);
    expect((await accountOf(api)).problem).toBeNull();
    const { updateDevices } = await api.query(
      `mutation { updateDevices(input: { id: "${idOf(3)}", name: "Ours" }) { sourceName } }`,
    );
    sim.forbid(/shared-cameras/);
    await runUntil(vendor, clock.now() + 5 * MINUTE);
    const { device } = await api.query(
      `{ device(id: "${idOf(3)}") { sourceName status { state } } }`,
    );
    expect(device.status.state).toBe('UNKNOWN');
    expect(device.sourceName).toBe(updateDevices[0].sourceName);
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

  it('leaves a camera offline that does not come back with its connector', async () => {
    const { sim, api, clock, camera } = await startRig();
    const ids = [0, 1, 2].map((index) => camera(index).id);
    const states = async () =>
      (
        await api.query('{ devices(filter: { states: [OFFLINE] }) { nodes { sourceId } } }')
      ).devices.nodes
        .map(({ sourceId }: Json) => Number(sourceId))
        .sort();
    await sim.setOnline(ids[0]!, false);
    await sim.setConnectorOnline(ids, false);
    expect(await states()).toEqual(ids);
    // The second one fails during the outage, and no webhook says so.
    camera(1).isCutOff = false;
    clock.advance(1000);
    await sim.setConnectorOnline(ids, true);
    expect(await states()).toEqual(ids.slice(0, 2));
  });

  it('holds the status of a camera until the list has it', async () => {
    const { sim, api, clock, read } = await startRig();
    const { id } = sim.addCamera();
    sim.faults.add('server-error', { match: /cameras\/\?/, times: 1 });
    const offline = JSON.stringify({ camera_id: id, online: false });
    expect((await sim.sendWebhook('camera_status_offline', offline))[0]?.status).toBe(200);
    await expect.poll(() => stateOf(api)).toBe('UNREACHABLE');
    await expect.poll(() => clock.jobWaitsMs[0]).toBeLessThanOrEqual(2000);
    clock.advance(2000);
    await expect.poll(() => read(4, 'status { state }')).toEqual({ status: { state: 'OFFLINE' } });
  });

  it('says that webhooks are dropped or do not come, until one works', async () => {
    const rig = await startRig();
    const { sim, api, clock, camera } = rig;
    const problem = async () => (await accountOf(api)).problem;
    const works = async () => {
      await sim.setOnline(camera(0).id, true);
      await expect.poll(() => accountOf(api)).toMatchObject({ problem: null, feedDelaySeconds: 0 });
    };
    await sim.sendWebhook('my_incident', '{}', { key: 'a stranger', issuedAtMs: NOW - HOUR });
    await runUntil(rig, NOW + 61 * MINUTE);
    expect(await accountOf(api)).toMatchObject({ problem: null, feedDelaySeconds: 0 });

    await sim.sendWebhook('my_incident', '{}', { issuedAtMs: clock.now() + HOUR });
    await expect.poll(problem).toContain("this machine's clock");
    expect((await accountOf(api)).feedDelaySeconds).toBe(60);
    await works();
    await sim.sendWebhook('my_incident', '{}');
    await expect.poll(problem).toContain('could not be read');
    await works();

    await runUntil(rig, NOW + 130 * MINUTE);
    sim.loseWebhooks(true);
    await sim.raiseIncident(camera(0).id);
    await runUntil(rig, NOW + 180 * MINUTE);
    await expect.poll(problem).toContain('no webhook came');
    sim.loseWebhooks(false);
    await works();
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
    sim.requests.clear();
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
    vendor.sim.faults.add('server-error', { times: 1, match: /cameras/ });
    const api = await vendor.serve();
    const events = await api.subscribe(EVENTS);
    await expect.poll(() => stateOf(api)).toBe('UNREACHABLE');
    vendor.clock.advance(2000);
    await settled(vendor, api);
    expect(await feedOf(api)).toHaveLength(3 * 48);
    await vendor.sim.raiseIncident(vendor.camera(0).id);
    await expect.poll(() => events.items).toHaveLength(1);
  });

  it('reads the other cameras when some fail, and names one', async () => {
    const vendor = await startVendor({ devices: 5, sharedCameras: 0 });
    const { sim, camera } = vendor;
    sim.forbid(new RegExp(`${camera(0).id}/events`));
    sim.faults.add('server-error', { match: new RegExp(`${camera(1).id}/events`) });
    sim.faults.add('nonsense', { match: new RegExp(`${camera(2).id}/events`) });
    const api = await settled(vendor, await vendor.serve({ webhookSecret: undefined }));
    for (const { id } of sim.cameras()) sim.addEvent(id);
    await runUntil(vendor, NOW + 30_000, 3);
    expect(await feedOf(api)).toHaveLength(2);
    expect(await accountOf(api)).toEqual({
      state: 'CONNECTED',
      problem: expect.stringMatching(/3 cameras.*Shop entrance.*refused event list/),
      feedDelaySeconds: 30,
    });
    sim.forbid(null);
    sim.faults.clear();
    await runUntil(vendor, NOW + 45_000, 3);
    expect(await feedOf(api)).toHaveLength(5);
    expect(await accountOf(api)).toMatchObject({ problem: null, feedDelaySeconds: 0 });
  });

  it('keeps polling all day after viewers have taken all that they may', async () => {
    const vendor = await startVendor({ quota: { perMinute: 600, perDay: 100 } });
    const api = await vendor.serve({ webhookSecret: undefined });
    await runUntil(vendor, NOW, 3);
    let answered = 0;
    while (!(await api.request('{ angelcamMe(accountId: "shops") { id } }')).errors) answered += 1;
    await runUntil(vendor, NOW + 23.9 * HOUR, 3);
    expect([answered, await stateOf(api)]).toEqual([49, 'CONNECTED']);
    expect(vendor.calls(/events/)).toBeGreaterThanOrEqual(33);
  });

  it('can be 1,000 calls an hour, with no limit for the day', async () => {
    const quota = { perMinute: 30, perHour: 1000 };
    const vendor = await startVendor({ devices: 50, quota });
    const api = await vendor.serve({ webhookSecret: undefined });
    await runUntil(vendor, NOW + 10 * MINUTE, 3);
    expect(
      (await api.query('{ accounts { quotas { limit windowSeconds } } }')).accounts[0].quotas,
    ).toEqual([
      { limit: 30, windowSeconds: 60 },
      { limit: 1000, windowSeconds: 3600 },
    ]);
    expect(vendor.calls()).toBeGreaterThan(70);
    expect(vendor.calls()).toBeLessThan(90);
    expect((await accountOf(api)).feedDelaySeconds).toBeLessThan(10 * 60);
  });

  it("is one for three of a user's spaces, each with a login of its own", async () => {
    const vendor = await startVendor({ quota: REAL_QUOTA, devices: 0 });
    const { sim, clock, calls } = vendor;
    const { secondAccessToken, clientId, refreshToken } = sim.credentials;
    const logins = [
      {},
      { personalAccessToken: secondAccessToken },
      { personalAccessToken: undefined, oauth: { clientId, refreshToken } },
    ];
    const accounts = Object.values(sim.spaceIds).map((spaceId, index) => {
      for (let n = 0; n < 20; n++) sim.addCamera({ spaceId });
      return {
        ...sim.account,
        id: `space${index}`,
        spaceId,
        webhookSecret: undefined,
        ...logins[index],
      };
    });
    const api = await startSightline({ accounts, clock });
    await runUntil(vendor, NOW + 10 * MINUTE, 9);
    await api.connected();
    const before = calls();
    for (let n = 0; n < 10; n++) {
      for (const { id } of accounts) await api.request(`{ angelcamMe(accountId: "${id}") { id } }`);
    }
    expect(calls() - before).toBe(15);
    // They also poll together no faster than one account would: 450 calls a day.
    await runUntil(vendor, NOW + HOUR, 9);
    const afterStart = calls();
    await runUntil(vendor, NOW + 5 * HOUR, 9);
    expect(calls() - afterStart).toBeGreaterThan(65);
    expect(calls() - afterStart).toBeLessThan(85);
    expect(sim.throttledCalls()).toBe(0);
  });
});
