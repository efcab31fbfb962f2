import type { Json } from '@sightline/e2e/client';
import { startRedisServer } from '@sightline/e2e/redis-server';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pairUp } from '../src/live/pairing.ts';
import {
  accountOf,
  feedOf,
  HOUR,
  iso,
  MINUTE,
  NOW,
  range,
  REAL_QUOTA,
  runUntil,
  settled,
  startVendor,
  type Api,
  type RigOptions,
} from './rig.ts';

const NODE = `id deviceId type title occurredAt channel
  ... on AngelcamEvent { incident { id sensorName isFalseAlarm } }`;

async function listen(api: Api) {
  const { items } = await api.subscribe(`subscription { events { node { ${NODE} } } }`);
  return (): Json[] => items.map(({ node }) => node);
}

async function start(options: RigOptions = {}, prepare?: (vendor: Vendor) => void) {
  const vendor = await startVendor(options);
  prepare?.(vendor);
  const api = await vendor.serve();
  await (options.quota ? runUntil(vendor, NOW + 3 * MINUTE) : settled(vendor, api));
  const heard = await listen(api);
  return {
    ...vendor,
    api,
    heard,
    /** Lets every camera be polled, and gives how many events the feed then has. */
    poll: async (forMs = 5 * MINUTE) => {
      await runUntil(vendor, vendor.clock.now() + forMs);
      return (await feedOf(api)).length;
    },
    history: async (index: number): Promise<Json[]> => {
      const events = `events(${range(NOW - HOUR, vendor.clock.now())}) { nodes { ${NODE} } }`;
      return (await api.query(`{ device(id: "${vendor.idOf(index)}") { ${events} } }`)).device
        .events.nodes;
    },
  };
}
type Vendor = Awaited<ReturnType<typeof startVendor>>;

it('announces an incident under the id of its history row, before and after a poll', async () => {
  const { sim, camera, idOf, heard, history, poll } = await start();
  const { incidentId } = await sim.raiseIncident(camera(0).id, { falseAlarm: true });
  await sim.raiseIncident(camera(0).id);
  await expect.poll(heard).toHaveLength(2);

  expect(heard()[0]).toMatchObject({
    deviceId: idOf(0),
    type: 'MOTION',
    incident: {
      id: String(incidentId),
      sensorName: 'Shop entrance camera motion',
      isFalseAlarm: true,
    },
  });
  expect(await history(0)).toEqual(heard());
  expect(await poll()).toBe(2);
  expect(await history(0)).toEqual(heard());
});

it('announces 60 in a row on 5 cameras with no call, and none again', async () => {
  const { sim, clock, camera, calls, heard, history, poll } = await start({
    devices: 5,
    sharedCameras: 0,
    quota: REAL_QUOTA,
  });
  sim.requests.clear();
  await Promise.all(Array.from({ length: 30 }, (_, n) => sim.raiseIncident(camera(n % 5).id)));
  for (let n = 0; n < 30; n++) {
    clock.advance(100);
    await sim.raiseIncident(camera(n % 5).id);
  }
  await expect.poll(heard).toHaveLength(60);
  expect(calls()).toBe(0);

  expect(await poll(2 * HOUR)).toBe(60);
  expect(calls(/events/)).toBeGreaterThanOrEqual(10);
  const listed = (await Promise.all([0, 1, 2, 3, 4].map(history))).flat();
  expect(new Set(listed)).toEqual(new Set(heard()));
});

it('announces one while Angelcam throttles, also of a sensor that it cannot ask about', async () => {
  const { sim, clock, camera, idOf, heard, poll } = await start();
  sim.throttle(7);
  await sim.raiseIncident(camera(0).id);
  const { id: sensorId } = sim.addSensor({ name: 'Attic', type: 'smoke', camera: camera(1).id });
  await sim.raiseIncident(camera(1).id, { sensorId });
  await expect
    .poll(() => heard().map(({ deviceId }) => deviceId))
    .toEqual([idOf(0), 'shops:sensor-unknown']);

  await expect.poll(() => clock.jobWaitsMs).toContain(7000);
  clock.advance(7000);
  for (let gaps = 0; gaps < 20; gaps++) await poll(250);
  clock.advance(HOUR);
  expect(await poll()).toBe(2);
});

it('puts the incident of a sensor without a camera in the feed, and adds no device', async () => {
  let sensorId = 0;
  const { sim, api, heard, calls, poll } = await start({}, (vendor) => {
    sensorId = vendor.sim.addSensor({ name: 'Kitchen', type: 'smoke' }).id;
  });
  sim.requests.clear();
  await sim.raiseIncident(null, { sensorId });
  await expect.poll(heard).toMatchObject([
    {
      deviceId: `shops:sensor-${sensorId}`,
      title: 'Smoke detected',
      channel: null,
      incident: { sensorName: 'Kitchen' },
    },
  ]);
  expect(calls()).toBe(0);
  const { events, devices } = await api.query(`{
    events(filter: { devices: { vendors: [ANGELCAM] } }) { edges { device { id } node { sourceType media { url } } } }
    devices { nodes { id } } }`);
  expect(events.edges).toEqual([
    { device: null, node: { sourceType: 'smoke_detected', media: null } },
  ]);
  expect(devices.nodes).toHaveLength(4);
  expect(await poll()).toBe(1);
});

it('finds the camera of a sensor that is new, of a new camera, or whose name repeats', async () => {
  const { sim, camera, idOf, heard, poll } = await start();
  const [, back, loose] = [camera(0).id, camera(2).id, null].map((id) =>
    sim.addSensor({ name: 'Door', type: 'door_window', camera: id }),
  );
  await sim.raiseIncident(null, { sensorId: loose!.id });
  await sim.raiseIncident(camera(2).id, { sensorId: back!.id });
  const added = sim.addSensor({ name: 'Attic', type: 'smoke', camera: camera(1).id });
  await sim.raiseIncident(camera(1).id, { sensorId: added.id });
  await sim.raiseIncident(sim.addCamera().id);

  await expect
    .poll(() => heard().map(({ deviceId }) => deviceId))
    .toEqual(['shops:sensor-unknown', idOf(2), idOf(1), idOf(4)]);
  expect(heard()[1]).toMatchObject({ type: 'DOOR', incident: { sensorName: 'Door' } });
  expect(await poll()).toBe(4);
});

it('spends three reads of the sensor list at most on names that it never has', async () => {
  const { sim, calls, heard } = await start();
  sim.requests.clear();
  for (let id = 1; id <= 20; id++) {
    await sim.sendWebhook(
      'my_incident',
      JSON.stringify({ incident_id: id, sensor_name: `Gone ${id % 10}` }),
    );
  }
  await expect.poll(heard).toHaveLength(20);
  expect(calls()).toBe(3);
});

it('announces incidents once when the sensor list is forbidden, and says what is lacking', async () => {
  const { sim, api, camera, heard, poll } = await start({}, (vendor) =>
    vendor.sim.forbid(/sensors/),
  );
  await sim.raiseIncident(camera(0).id);
  await expect.poll(heard).toMatchObject([{ deviceId: 'shops:sensor-unknown' }]);
  expect(await poll()).toBe(1);
  expect(await accountOf(api)).toMatchObject({
    state: 'CONNECTED',
    problem: expect.stringContaining('without their cameras'),
  });
});

it('tells a webhook that a poll has overtaken from a new incident', async () => {
  const { sim, clock, camera, heard, history, poll } = await start();
  await poll(4 * MINUTE);
  sim.loseWebhooks(true);
  const { deliveries } = await sim.raiseIncident(camera(0).id);
  sim.loseWebhooks(false);
  sim.addEvent(camera(1).id);
  expect(await poll(MINUTE)).toBe(2);

  clock.advance(10_000);
  await sim.sendWebhook('my_incident', deliveries[0]!.body);
  expect(await poll(0)).toBe(2);
  await sim.raiseIncident(camera(1).id);
  expect(await poll(0)).toBe(3);
  expect(await poll()).toBe(3);
  await expect.poll(heard).toHaveLength(3);
  expect(await history(0)).toMatchObject([{ id: heard()[0].id, incident: expect.anything() }]);
});

it("allows for a sensor's delay, and keeps the events that follow an incident", async () => {
  let sensorId = 0;
  const { sim, clock, camera, heard, history, poll } = await start({}, (vendor) => {
    const sensor = { name: 'Hall', camera: vendor.camera(0).id, delaySeconds: 120 };
    sensorId = vendor.sim.addSensor({ ...sensor, type: 'motion' }).id;
  });
  const raising = sim.raiseIncident(camera(0).id, { sensorId });
  clock.advance(119_000);
  sim.addEvent(camera(0).id, { sensorId });
  clock.advance(1000);
  await raising;
  expect(await poll()).toBe(2);
  await expect.poll(heard).toMatchObject([
    { occurredAt: iso(NOW), incident: { sensorName: 'Hall' } },
    { occurredAt: iso(NOW + 119_000), incident: null },
  ]);
  expect(await history(0)).toEqual(heard().toReversed());
});

it('keeps what has an absurd time, once, and dates it by its arrival', async () => {
  const { sim, clock, camera, heard, poll } = await start();
  await sim.raiseIncident(camera(0).id, { occurredAtMs: Date.parse('2080-01-01') });
  await sim.raiseIncident(camera(1).id, { occurredAtMs: 0 });
  sim.addEvent(camera(2).id, { occurredAtMs: Date.parse('2080-01-01') });
  expect(await poll()).toBe(3);
  await expect
    .poll(() => heard().map(({ occurredAt }) => occurredAt))
    .toEqual([NOW, NOW, clock.now()].map(iso));
  expect(await poll()).toBe(3);
});

it('announces each once on two replicas, with repeats and across a restart', async (context) => {
  const vendor = await startVendor({ server: { redis: (await startRedisServer(context)).url } });
  const { sim, clock, camera } = vendor;
  const first = await settled(vendor, await vendor.serve());
  const second = await vendor.serve();
  const deliver = async (
    { body, signature }: { body: string; signature: string },
    ...replicas: Api[]
  ) => {
    const request = { method: 'POST', body, headers: { 'x-angelcam-signature': signature } };
    const replies = await Promise.all(
      replicas.map(({ url }) => fetch(`${url}/webhooks/shops`, request)),
    );
    expect(replies.map(({ status }) => status)).toEqual(replicas.map(() => 200));
  };
  const heard = await listen(second);

  const deliveries = [];
  for (let n = 0; n < 12; n++) {
    const raised = await sim.raiseIncident(camera(n % 2).id, { title: `Visitor ${n}` });
    deliveries.push(raised.deliveries[0]!);
    if (n === 5) clock.advance(5 * MINUTE);
  }
  await Promise.all(deliveries.map((delivery) => deliver(delivery, first, second)));
  await expect.poll(heard).toHaveLength(12);
  await second.close();
  await first.close();

  sim.requests.clear();
  const restarted = await settled(vendor, await vendor.serve());
  await deliver(deliveries[11]!, restarted);
  expect(vendor.calls(/events/)).toBe(3);
  const ids = (await feedOf(restarted)).map(({ node }) => node.id);
  expect(ids).toHaveLength(12);
  expect(new Set(ids)).toEqual(new Set(heard().map(({ id }) => id)));
});

it('pairs every incident with one row, and with its own unless another is as near', () => {
  const detection = fc.record({
    second: fc.nat(240),
    category: fc.constantFrom('motion_detected', 'door_window_opened'),
    isPushed: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.array(detection, { maxLength: 30 }),
      fc.nat(180),
      fc.nat(20),
      (detections, delay, lag) => {
        const rows = detections
          .map((each, n) => ({
            ...each,
            key: `${n}`,
            title: 'Alarm',
            receivedAt: NOW + each.second * 1000,
          }))
          .sort((a, b) => b.receivedAt - a.receivedAt);
        const incidents = rows
          .filter(({ isPushed }) => isPushed)
          .map((row) => ({
            ...row,
            id: row.key,
            sensorName: '',
            isFalseAlarm: null,
            delayMs: delay * 1000,
            sentAt: row.receivedAt + (delay + lag) * 1000,
          }));
        const pairs = pairUp(incidents, rows);
        expect(new Set(pairs.values()).size).toBe(incidents.length);
        for (const row of rows.filter(({ key }) => pairs.has(key))) {
          const incident = pairs.get(row.key)!;
          expect(incident.category).toBe(row.category);
          if (lag === 0) expect(incident.receivedAt).toBe(row.receivedAt);
        }
      },
    ),
    { seed: 16, numRuns: 300 },
  );
});
