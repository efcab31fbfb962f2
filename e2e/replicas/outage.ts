import { startVisionMax } from '@sightline/simulators/visionmax';
import { test } from 'vitest';
import { siteFor } from '../harness/redis-server.ts';
import { launchSightline } from '../harness/sightline.ts';

const EVENTS = 'subscription { events { node { id } } }';

test.concurrent.for(['one process', 'split'] as const)(
  'in the mode %s, callers hear at once that Redis is away, and all recovers with it',
  { timeout: 120_000 },
  async (mode, context) => {
    const { expect } = context;
    const site = siteFor(context);
    const redis = await site.redis();
    const vendor = await site.add(startVisionMax({ devices: 1, historyDays: 0 }));
    const accounts = [{ id: 'vans', ...vendor.account }];
    const server = await site.add(
      launchSightline({ mode, accounts, redis: redis.url, folder: site.folder }),
    );
    // The first split gateway loads its engine, which holds this whole process up for seconds.
    await expect.poll(() => vendor.subscriptions(), { timeout: 40_000 }).toHaveLength(7);
    await server.connected();
    const feed = await server.subscribe(EVENTS);
    const heard = () => feed.items.map(({ node }) => node.id.split(':').at(-1));
    const probes = () =>
      Promise.all(
        ['healthz', 'readyz', 'metrics'].map(
          async (path) => (await fetch(`${server.url}/${path}`)).status,
        ),
      );
    const { cid } = vendor.devices()[0]!;
    // The vendor keeps whole seconds, and an event dated before the first start is not announced.
    const firstLiveAt = Math.ceil(Date.now() / 1000) * 1000;
    async function raise(ticket: string) {
      const { deliveries } = await vendor.pushEvent(cid, {
        ticket,
        type: 7,
        fix: { atMs: firstLiveAt },
      });
      return deliveries[0]!;
    }
    expect((await raise('before')).status).toBe(200);
    await expect.poll(heard).toEqual(['before']);

    // Redis stays away until all these have been answered, so none can have waited for it.
    await redis.stop();
    for (const operation of [
      '{ devices { totalCount } }',
      '{ events { liveCursor } }',
      `mutation { sendCommand(input: { deviceId: "vans:${cid}", command: RESTART }) { id } }`,
    ]) {
      expect((await server.error(operation)).code).toBe('STORE_UNAVAILABLE');
    }
    const refused = await server.subscribe(EVENTS.replace('id', 'title'));
    await expect
      .poll(() => refused.errors)
      .toMatchObject([{ extensions: { code: 'STORE_UNAVAILABLE' } }]);
    const rejected = await raise('meanwhile');
    expect(rejected.status).toBe(503);
    expect(await probes()).toEqual([200, 503, 200]);
    await expect.poll(() => Date.now()).toBeGreaterThan(firstLiveAt);

    // The vendor has not sent it again: it comes from history.
    await redis.start();
    await expect.poll(heard).toEqual(['before', 'meanwhile']);
    await expect.poll(probes).toEqual([200, 200, 200]);
    await expect
      .poll(() => vendor.deliver(rejected.notification))
      .toMatchObject([{ accepted: true }]);
    await raise('after');
    await expect.poll(heard).toEqual(['before', 'meanwhile', 'after']);
    await server.connected();
    expect(feed.errors).toEqual([]);
    expect(server.logs.join()).toMatch(/Lost Redis.*Redis is back/s);
  },
);
