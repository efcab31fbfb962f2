// One cluster with TLS and the least rights. Its tests run in order, and leave it changed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { refresh, signIn, startGuarded } from '../auth/rig.ts';
import { connectWith, postForm, secretOf, statusWith, tokenFor } from '../harness/callers.ts';
import { canRun } from '../harness/modes.ts';
import { RedisCluster } from '../harness/redis-cluster.ts';
import { USER } from '../harness/redis-rights.ts';
import { aDevice, anEvent, startScripted, type ScriptedOptions } from '../harness/scripted.ts';
import { startSightline } from '../harness/sightline.ts';
import { freePort, Site } from '../harness/site.ts';
import { EVENTS, keysIn, readiness, startDepot, startRedis } from './redis-rig.ts';
import { tlsIn } from './tls.ts';

const JOURNAL = '{journal}';

describe.skipIf(!canRun('split'))('on a Redis Cluster', () => {
  const site = new Site();
  let cluster: RedisCluster;
  let redis: object;

  beforeAll(async () => {
    const tlsAt = tlsIn(site);
    const ca = readFileSync(join(site.folder, 'ca.pem'), 'utf8');
    cluster = await RedisCluster.start(site, { replicas: 1, tlsAt, tls: { ca } });
    // A configuration that has been read holds the certificate, and not its path.
    redis = { ...cluster.config, caFile: ca };
  });
  afterAll(() => site.close());

  async function startPair(id: string, more?: ScriptedOptions) {
    const devices = { [id]: [aDevice('1', { commands: ['RESTART'] }), aDevice('2')] };
    const start = async () => (await startScripted({ redis, devices, ...more })).connected();
    const [writer, reader] = await Promise.all([start(), start()]);
    const services = writer.services[id]!;
    let latitude = 0;
    return {
      writer,
      reader,
      services,
      move: async () => {
        latitude += 0.125;
        await services.ingest.position('1', {
          latitude,
          longitude: 1,
          recordedAt: Date.now() - 60_000 + latitude * 8,
        });
        return latitude;
      },
      read: () => reader.request(`{ device(id: "${id}:1") { position { latitude } } }`),
    };
  }

  test('a wrong password, an unknown certificate and a node given as a URL are named', async () => {
    await expect(startScripted({ redis: { ...redis, password: 'wrong' } })).rejects.toThrow(
      'WRONGPASS',
    );
    await expect(startScripted({ redis: { ...cluster.config, tls: true } })).rejects.toThrow(
      'self-signed certificate',
    );
    const url = `rediss://${cluster.config.cluster[0]}`;
    await expect(startScripted({ redis: { ...redis, cluster: undefined, url } })).rejects.toThrow(
      /one node of a cluster.*List it in `redis.cluster`/,
    );
  });

  test('the scripts and pipelines that conformance does not reach run too', async () => {
    const { writer, services } = await startPair('scripts', { journal: { maxEvents: 1 } });
    const { ingest, cache } = services;
    const { journal } = writer.platform;
    await ingest.events(['one', 'two', 'three'].map((key) => anEvent(key)));
    await journal.trim();
    expect(await journal.find(['scripts:1:one', 'scripts:1:three'])).toMatchObject([
      null,
      { title: 'three' },
    ]);
    await ingest.removeDevices(['2']);
    await services.heldMessages.hold('unlisted', 'message');
    await services.budget.pause(1);
    await services.transact('notes', async (changes) => {
      changes.push(services.records('notes').change('k', 'value'));
    });
    expect(await services.records('notes').delete('k')).toBe(1);
    expect(await cache.remember({ group: '1', key: 'k', ttlMs: 60_000 }, async () => 'value')).toBe(
      'value',
    );
    const trips: unknown[] = [];
    writer.platform.accounts.get('scripts')!.channel.on('trip', ({ id }) => trips.push(id));
    const trip = { sourceId: '1', key: 'trip', endedAt: null } as never;
    await Promise.all([ingest.trip(trip), ingest.trip(trip)]);
    await writer.platform.bus.flush();
    expect(trips).toHaveLength(1);
    const restart =
      'mutation { sendCommand(input: { deviceId: "scripts:1", command: RESTART, idempotencyKey: "k" }) { id } }';
    expect(await writer.query(restart)).toEqual(await writer.query(restart));
  });

  test('a sign-in works across replicas, and a revocation reaches the other', async () => {
    const one = await startGuarded({ redis });
    const two = await startGuarded({ redis });
    expect((await refresh(two.url, (await signIn(one.url)).refresh_token)).status).toBe(200);
    const token = await tokenFor(one.url, 'backend');
    const socket = await connectWith(two.url, token);
    await postForm(`${one.url}/oauth/revoke`, {
      client_id: 'backend',
      client_secret: secretOf('backend'),
      token,
    });
    expect((await socket.closed).code).toBe(4403);
    expect(await statusWith(two.url, token)).toBe(401);
  });

  test('names, geofences and reviews work, also after every shard has lost its data', async () => {
    const archive = { database: 'embedded', backfillDays: 0 };
    const server = await startScripted({ redis, devices: { users: [aDevice('1')] }, archive });
    await server.connected();
    await server.query(`mutation {
      updateDevices(input: [{ id: "users:1", name: "Van", groups: ["North"] }]) { id }
      saveGeofence(input: { name: "Yard", circle: { latitude: 1, longitude: 1, radiusMeters: 500 } }) { id }
    }`);
    const NEWEST =
      '{ events(filter: { devices: { groups: ["North"] } }, first: 1) { nodes { id title } } }';
    let drivenTo = Date.now() - 12 * 3_600_000;
    async function driveInAndReview(state: string, earlierId?: string) {
      // The owner's watcher may still be starting, so the vehicle goes in and out until it is seen.
      let step = 0;
      const drive = async () => {
        const latitude = step++ % 6 < 3 ? 1.007 : 1;
        const fix = { latitude, longitude: 1, speedKph: 50, recordedAt: (drivenTo += 60_000) };
        await server.services.users!.ingest.position('1', fix);
        const [event] = (await server.query(NEWEST)).events.nodes;
        return event?.id === earlierId ? undefined : event;
      };
      const { id, title } = await vi.waitUntil(drive, { timeout: 30_000, interval: 100 });
      expect(title).toMatch(/^(Entered|Left) Yard$/);
      const reviews = await server.subscribe(
        'subscription { reviewUpdates { id review { state } } }',
      );
      await server.query(
        `mutation ($id: ID!) { reviewEvents(ids: [$id], state: ${state}) { id } }`,
        { id },
      );
      await expect.poll(() => reviews.items).toEqual([{ id, review: { state } }]);
    }
    await driveInAndReview('ACKNOWLEDGED');

    const feed = await server.subscribe(EVENTS);
    const masters = cluster.nodes.slice(0, 3);
    await Promise.all(masters.map(({ admin }) => admin.flushall()));
    await expect
      .poll(() => feed.errors)
      .toMatchObject([{ extensions: { code: 'CURSOR_EXPIRED' } }]);
    const fleet = async () =>
      (await server.request('{ devices { nodes { name groups position { latitude } } } }')).data;
    await expect
      .poll(fleet)
      .toEqual({ devices: { nodes: [{ name: 'Van', groups: ['North'], position: null }] } });
    await server.connected();
    await driveInAndReview('RESOLVED', (await server.query(NEWEST)).events.nodes[0].id);
  });

  test('another replica never reads a stale fix, before, during or after a migration', async () => {
    const { reader, services, move, read } = await startPair('moved');
    await services.ingest.statuses([{ sourceId: '1', state: 'ONLINE' }]);
    const moves = await reader.subscribe('subscription { positions { position { latitude } } }');
    async function readsEachMove() {
      for (let count = 0; count < 30; count++) {
        const latitude = await move();
        expect(await read()).toEqual({ data: { device: { position: { latitude } } } });
      }
    }
    await readsEachMove();

    let latitude = 0;
    await cluster.migrate('{account:moved}', async () => {
      // This is stored and announced on the new node, where nobody listens yet.
      latitude = await move();
      const [answer, ready] = await Promise.all([read(), readiness(reader)]);
      expect(answer.errors).toMatchObject([{ extensions: { code: 'STORE_UNAVAILABLE' } }]);
      expect(ready).toMatch(/^503 .*migrating a slot/);
    });
    await expect.poll(() => moves.items.at(-1)).toEqual({ position: { latitude } });
    await expect.poll(read).toEqual({ data: { device: { position: { latitude } } } });
    await readsEachMove();
  });

  test("each alarm comes once, through a failover and a migration of the journal's shard", async () => {
    const { howen, accounts, raise } = await startDepot();
    const keys = { ...cluster.config, caFile: 'ca.pem' };
    const server = await startSightline({ redis: keys, accounts, folder: site.folder });
    await server.connected();
    await expect.poll(() => howen.subscribers()).toBe(1);
    const feed = await server.subscribe(EVENTS);
    raise('before');
    await expect.poll(() => keysIn(feed)).toEqual(['before']);
    // What must come from history has to be dated after the first start, in whole seconds, and not ahead.
    const liveAt = Math.ceil(Date.now() / 1000) * 1000;
    await expect.poll(() => Date.now()).toBeGreaterThan(liveAt);

    const replica = await cluster.replicaOf(await cluster.masterOf(JOURNAL));
    await cluster.crashMasterOf(JOURNAL);
    expect((await server.error('{ events { liveCursor } }')).code).toBe('STORE_UNAVAILABLE');
    expect(await readiness(server)).toMatch(/^503/);
    raise('failover', liveAt);
    // The nodes would do this by themselves, after 15 seconds.
    await replica.admin.cluster('FAILOVER', 'TAKEOVER');
    await expect.poll(() => keysIn(feed)).toEqual(['before', 'failover']);

    await cluster.settled();
    await cluster.migrate(JOURNAL, async () => raise('migration', liveAt));
    await expect.poll(() => keysIn(feed)).toHaveLength(3);
    raise('after');
    await expect.poll(() => keysIn(feed)).toEqual(['before', 'failover', 'migration', 'after']);
    await expect.poll(() => readiness(server)).toBe('200 ready');
    expect(feed.errors).toEqual([]);
  });

  test('no node has had to refuse anything for want of a right', async () => {
    for (const { admin } of cluster.nodes.filter(({ service }) => service.isRunning)) {
      const entries = (await admin.acl('LOG')) as string[][];
      const refused = entries.filter((entry) => entry[entry.indexOf('reason') + 1] !== 'auth');
      expect(refused.filter((entry) => entry.includes(USER.username))).toEqual([]);
    }
  });
});

test('a server that is no cluster, given as one, is named', async (context) => {
  const { port } = await startRedis(context);
  await expect(startScripted({ redis: { cluster: [`127.0.0.1:${port}`] } })).rejects.toThrow(
    /Redis is not a cluster. Give it as `redis.url`/,
  );
});

test('the only master of a cluster still works as a URL, with a warning', async (context) => {
  const { url, port, admin } = await startRedis(context, [
    '--cluster-enabled',
    'yes',
    '--cluster-port',
    String(await freePort()),
  ]);
  for (const redis of [url, { cluster: [`127.0.0.1:${port}`] }]) {
    await expect(startScripted({ redis })).rejects.toThrow('a slot that no node serves');
  }
  await admin.cluster('ADDSLOTSRANGE', 0, 16_383);
  await expect.poll(() => admin.cluster('INFO')).toContain('cluster_state:ok');
  const server = await (await startScripted({ redis: url })).connected();
  expect(server.logs.join()).toContain('As a URL it works only while it is the one master');
});
