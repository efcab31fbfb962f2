// A webhook and a poll of one incident on two replicas, with a fault between their steps.
import { startRedisServer } from '@sightline/e2e/redis-server';
import { signWebhook } from '@sightline/simulators/angelcam';
import { expect, it, vi, type TestContext } from 'vitest';
import { feedOf, MINUTE, PATIENCE, runUntil, settled, startVendor } from './rig.ts';

/** The first replica polls, and the second takes the webhooks. */
async function start(context: TestContext) {
  const redis = (await startRedisServer(context)).url;
  const vendor = await startVendor({ server: { redis } });
  const { sim, clock, camera } = vendor;
  const owner = await settled(vendor, await vendor.serve());
  const other = await vendor.serve();
  const { store } = other.platform;
  const script = store.script.bind(store);
  const pass = (ms: number) => runUntil(vendor, clock.now() + ms);
  sim.loseWebhooks(true);
  await pass(5 * MINUTE - 20_000);

  /** Runs `fault` before the second replica's next write to these records. */
  function before(records: RegExp, fault: () => Promise<unknown>) {
    const spy = vi.spyOn(store, 'script').mockImplementation(async (lua, keys, args) => {
      if (keys.some((key) => records.test(key))) {
        spy.mockRestore();
        await fault();
      }
      return script(lua, keys, args);
    });
  }

  return {
    ...vendor,
    pass,
    before,
    owner,
    /** Freezes it there for longer than any lock lasts, while `meanwhile` runs. */
    freezeBefore: (records: RegExp, meanwhile: () => Promise<unknown>) =>
      before(records, async () => {
        const locks = await store.redis.keys('*:lock:*');
        await Promise.all(locks.map((key) => store.redis.del(key)));
        await meanwhile();
      }),
    raise: async (title: string, sensorId?: number) =>
      (await sim.raiseIncident(camera(0).id, { title, ...(sensorId && { sensorId }) }))
        .deliveries[0]!.body,
    /** Signs it now, and gives the status of the answer. */
    deliver: async (body: string) => {
      const headers = {
        'x-angelcam-signature': await signWebhook(body, sim.account.webhookSecret, clock.now()),
      };
      return (await fetch(`${other.url}/webhooks/shops`, { method: 'POST', body, headers })).status;
    },
    /** Steps the clock until no incident is held. */
    untilReleased: (stepMs: number) =>
      vi.waitUntil(async () => {
        await pass(stepMs);
        return (await store.redis.keys('*:incidents-held')).length === 0;
      }, PATIENCE),
    titles: async (): Promise<string[]> => {
      const { events } = await owner.query('{ events { edges { node { title } } } }');
      return events.edges.map(({ node }: { node: { title: string } }) => node.title).sort();
    },
  };
}

it('announces once when Redis fails while a polled row is paired', async (context) => {
  const { raise, pass, before, deliver, titles } = await start(context);
  const body = await raise('A');
  await pass(20_000);
  before(/incidents-by-id/, () => Promise.reject(new Error('Redis is away.')));
  expect(await deliver(body)).toBeGreaterThanOrEqual(500);
  expect(await deliver(body)).toBe(200);
  await pass(5 * MINUTE);
  expect(await titles()).toEqual(['A']);
});

it('announces once when a poll overtakes a frozen replica', async (context) => {
  const { raise, pass, freezeBefore, deliver, titles } = await start(context);
  const body = await raise('A');
  await pass(10_000);
  freezeBefore(/incidents-unpaired/, () => pass(10_000));
  expect(await deliver(body)).toBe(200);
  await pass(5 * MINUTE);
  expect(await titles()).toEqual(['A']);
});

it.for([
  ['its camera', false],
  ['its new sensor', true],
] as const)('holds a late webhook until Angelcam tells of %s', async ([, isNew], context) => {
  const { sim, camera, raise, pass, deliver, untilReleased, titles } = await start(context);
  const draft = { name: 'Attic', type: 'smoke', camera: camera(0).id } as const;
  const body = await raise('A', isNew ? sim.addSensor(draft).id : undefined);
  await pass(20_000);
  sim.throttle(3);
  expect([await deliver(body), await deliver(body)]).toEqual([200, 200]);
  expect(await titles()).toEqual(['A']);

  await untilReleased(250);
  expect(await titles()).toEqual(['A']);
});

it('does not take the polled row of the second before for its own', async (context) => {
  const { sim, raise, pass, deliver, untilReleased, titles } = await start(context);
  await pass(19_000);
  const first = await raise('A');
  await pass(1000);
  const second = await raise('B');
  sim.forbid(/events/);
  expect(await deliver(second)).toBe(200);

  // Angelcam never answers, so the last try announces it.
  await untilReleased(2000);
  sim.forbid(null);
  expect(await deliver(first)).toBe(200);
  await pass(5 * MINUTE);
  expect(await titles()).toEqual(['A', 'B']);
});

it('announces once an incident without a camera that comes while a poll reads', async (context) => {
  const { sim, camera, owner, raise, pass, deliver, titles } = await start(context);
  const [door] = [0, 1].map((index) =>
    sim.addSensor({ name: 'Door', type: 'door_window', camera: camera(index).id }),
  );
  const body = await raise('A', door!.id);
  const { store } = owner.platform;
  const readHash = store.readHash.bind(store);
  const spy = vi.spyOn(store, 'readHash').mockImplementation(async (key) => {
    const fields = await readHash(key);
    if (key.endsWith('incidents-unpaired')) {
      spy.mockRestore();
      sim.forbid(/events/);
      await deliver(body);
      sim.forbid(null);
    }
    return fields;
  });
  await pass(6 * MINUTE);
  expect(await titles()).toEqual(['A']);
  expect(await feedOf(owner)).toMatchObject([
    { node: { id: expect.stringContaining('sensor-unknown') } },
  ]);
});
