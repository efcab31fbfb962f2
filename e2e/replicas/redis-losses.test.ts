// A Redis that evicts keys, is full, or has lost everything.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DAY_MS } from '@sightline/base';
import type { Redis } from 'ioredis';
import { describe, expect, test } from 'vitest';
import { refresh, signIn, startGuarded } from '../auth/rig.ts';
import { postForm, secretOf, statusWith, tokenFor } from '../harness/callers.ts';
import { aDevice, anEvent, startScripted } from '../harness/scripted.ts';
import { startSightline } from '../harness/sightline.ts';
import {
  doctorOnRedis,
  EVENTS,
  keysIn,
  metricsOf,
  readiness,
  startDepot,
  startRedis,
} from './redis-rig.ts';

const VOLATILE = ['--maxmemory-policy', 'volatile-lru'];
const EXPIRED = [{ extensions: { code: 'CURSOR_EXPIRED' } }];
const RESTART =
  'mutation { task: sendCommand(input: { deviceId: "a:1", command: RESTART, idempotencyKey: "k" }) { id } }';
const devices = { a: [aDevice('1', { commands: ['RESTART'] })] };

const numbered = (count: number, first = 0) =>
  Array.from({ length: count }, (_, index) =>
    anEvent(`e${first + index}`, { raw: { text: 'x'.repeat(500) } }),
  );

/** Redis itself evicts, until these keys with an expiry are gone. */
async function evict(admin: Redis, ...patterns: string[]) {
  for (const pattern of patterns) expect(await admin.keys(pattern)).not.toEqual([]);
  await admin.config('SET', 'maxmemory', '1');
  for (const pattern of patterns) await expect.poll(() => admin.keys(pattern)).toEqual([]);
  await admin.config('SET', 'maxmemory', '0');
}

function revoke(url: string, token: string) {
  return postForm(`${url}/oauth/revoke`, {
    client_id: 'backend',
    client_secret: secretOf('backend'),
    token,
  });
}

describe('an evicting policy', () => {
  test('is a warning at the start, in doctor and in a metric', async (context) => {
    const { url, admin } = await startRedis(context, VOLATILE);
    const server = await startScripted({ redis: url });
    const warning =
      /evicts keys when it is full \(`maxmemory-policy volatile-lru`\).*Set `maxmemory-policy noeviction`/;
    expect(server.logs.join()).toMatch(warning);
    expect(await doctorOnRedis(url)).toMatch(
      new RegExp(`warning Redis Redis ${warning.source}`, 'i'),
    );
    expect(await metricsOf(server)).toContain('sightline_redis_warning{cause="evicting"} 1');
    expect(await readiness(server)).toBe('200 ready');
    await admin.config('SET', 'maxmemory-policy', 'noeviction');
    expect(await metricsOf(server)).not.toContain('cause="evicting"');
  });

  test('brings back no revoked or used token, and a lost list of revocations ends earlier tokens', async (context) => {
    const { url: redis, admin } = await startRedis(context, VOLATILE);
    const { url, platform } = await startGuarded({ redis });
    const [revoked, good] = [await tokenFor(url, 'backend'), await tokenFor(url, 'backend')];
    const { refresh_token } = await signIn(url);
    expect((await refresh(url, refresh_token)).status).toBe(200);
    await admin.del(await admin.keys('*:used'));
    expect((await refresh(url, refresh_token)).body.error).toBe('invalid_grant');

    await revoke(url, revoked);
    await evict(admin, '*:oauth:revoked:*');
    expect([await statusWith(url, revoked), await statusWith(url, good)]).toEqual([401, 200]);

    await admin.del('sightline:revocations');
    const later = await tokenFor(url, 'backend');
    // A token that was verified a moment ago would be taken from the cache.
    platform.bus.reportGap();
    const statuses = await Promise.all(
      [revoked, good, later].map((token) => statusWith(url, token)),
    );
    expect(statuses).toEqual([401, 401, 200]);
  });

  test('repeats no command and none of 1,025 alarms', async (context) => {
    const { url, admin } = await startRedis(context, VOLATILE);
    const server = await (await startScripted({ redis: url, devices })).connected();
    const { ingest } = server.services.a!;
    const feed = await server.subscribe(EVENTS);
    const alarms = numbered(1024);
    const ended = anEvent('ended', { endedAt: Date.now() });
    await ingest.events([...alarms, ended]);
    const { task } = await server.query(RESTART);

    await evict(admin, '*:seen:*', '*:idempotency:*');
    expect((await server.query(RESTART)).task).toEqual(task);
    await ingest.events([...alarms, ended, { ...ended, endedAt: null }]);
    await ingest.events([{ ...alarms[0]!, endedAt: Date.now() }, anEvent('last')]);
    await expect.poll(() => keysIn(feed).at(-1)).toBe('last');
    expect(keysIn(feed)).toEqual([...alarms.map(({ key }) => key), 'ended', 'e0', 'last']);
    expect((await server.query('{ events { totalCount } }')).events.totalCount).toBe(1026);

    await server.platform.accounts.get('a')!.tasks.prune(Date.now() + DAY_MS);
    expect(await admin.keys('*:task-claims')).toEqual([]);
  });

  test('that takes the stream ends the subscriptions that would miss a part of it', async (context) => {
    const { url, admin } = await startRedis(context);
    const server = await (await startScripted({ redis: url })).connected();
    const { ingest } = server.services.a!;
    const { liveCursor } = (await server.query('{ events { liveCursor } }')).events;
    await ingest.events([anEvent('lost')]);
    await admin.del('sightline:{journal}:stream');
    await ingest.events([anEvent('next')]);
    const feed = await server.subscribe(EVENTS, { after: liveCursor });
    await expect.poll(() => feed.errors).toMatchObject(EXPIRED);
  });

  test("that takes the journal's epoch does not make news of its old events", async (context) => {
    const { url, admin } = await startRedis(context);
    const server = await (await startScripted({ redis: url })).connected();
    const { ingest } = server.services.a!;
    await ingest.events([anEvent('old')]);
    await admin.del('sightline:{journal}:meta');

    const { liveCursor } = (await server.query('{ events { liveCursor } }')).events;
    const feed = await server.subscribe(EVENTS, { after: liveCursor });
    await ingest.events([anEvent('new')]);

    await expect.poll(() => keysIn(feed).at(-1)).toBe('new');
    expect(keysIn(feed)).toEqual(['new']);
  });
});

test('a full Redis is not ready, and a restart with a lower limit trims its way out', async (context) => {
  const { url: redis, admin } = await startRedis(context, ['--appendonly', 'no']);
  const first = await (await startScripted({ redis })).connected();
  await first.services.a!.ingest.events(numbered(4000));
  const used = Number(/used_memory:(\d+)/.exec(await admin.info('memory'))![1]);
  await admin.config('SET', 'maxmemory', String(used - 1_000_000));

  await expect
    .poll(() => readiness(first))
    .toMatch(/^503 Redis is full.*lower `journal.maxEvents`/);
  await expect(first.services.a!.ingest.events([anEvent('refused')])).rejects.toThrow(
    'Redis is full',
  );
  expect(await metricsOf(first)).toContain('sightline_redis_up{cause="full"} 0');
  expect(await doctorOnRedis(redis)).toContain('FAILED Redis Redis is full');
  await first.close();

  const second = await startScripted({
    redis,
    journal: { maxEvents: 100 },
    archive: { database: 'embedded' },
  });
  await expect.poll(() => readiness(second)).toBe('200 ready');
  await second.connected();
  await expect.poll(() => admin.keys('*:seen:*')).toHaveLength(200);
  expect(await admin.xlen('sightline:{journal}:stream')).toBe(100);
  const feed = await second.subscribe(EVENTS);
  await second.services.a!.ingest.events(numbered(201, 3800));
  await expect.poll(() => keysIn(feed)).toEqual(['e4000']);
});

describe('when Redis has lost its data', () => {
  test('in a restart, a subscription expires, and the next one gets the alarms of that time', async (context) => {
    const redis = await startRedis(context);
    const { howen, accounts, raise } = await startDepot();
    const server = await (await startSightline({ redis: redis.url, accounts })).connected();
    await expect.poll(() => howen.subscribers()).toBe(1);
    const feed = await server.subscribe(EVENTS);

    await redis.stop();
    rmSync(join(redis.folder, 'appendonlydir'), { recursive: true });
    raise('meanwhile', Date.now());
    await redis.start();
    await expect.poll(() => feed.errors).toMatchObject(EXPIRED);
    const announced = async () =>
      (await redis.admin.xrange('sightline:{journal}:stream', '-', '+')).map(([, fields]) => [
        fields[3],
        fields[5],
      ]);
    await expect.poll(announced).toEqual([[expect.stringContaining('meanwhile'), '1']]);

    await server.connected();
    const next = await server.subscribe(EVENTS);
    await expect.poll(() => howen.subscribers()).toBe(1);
    raise('after');
    await expect.poll(() => keysIn(next)).toEqual(['after']);
  });

  test('to FLUSHALL, nothing in memory outlives it', async (context) => {
    const { url, admin } = await startRedis(context);
    const listed = { a: [...devices.a, aDevice('2')] };
    const server = await startScripted({
      redis: url,
      devices: listed,
      archive: { database: 'embedded' },
    });
    await server.connected();
    const { ingest } = server.services.a!;
    await ingest.position('1', { latitude: 1, longitude: 1, recordedAt: Date.now() });
    await ingest.statuses([{ sourceId: '1', state: 'ONLINE' }]);
    const { task } = await server.query(RESTART);
    const updates = await server.subscribe(
      'subscription ($id: ID) { taskUpdates(id: $id) { state } }',
      task,
    );
    const feed = await server.subscribe(EVENTS);
    const markers = ['sightline:format', 'sightline:archive', 'sightline:secret-check'];
    const before = await admin.mget(markers);

    listed.a.pop();
    await admin.flushall();
    const fleet = async () =>
      (await server.query('{ devices { nodes { id position { latitude } status { state } } } }'))
        .devices.nodes;
    await expect.poll(fleet).toEqual([{ id: 'a:1', position: null, status: { state: 'UNKNOWN' } }]);
    await expect.poll(() => feed.errors).toMatchObject(EXPIRED);
    await expect.poll(() => updates.errors).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
    expect(before).not.toContain(null);
    expect(await admin.mget(markers)).toEqual(before);
    expect(server.logs.join()).toContain('Redis has lost its data');
  });
});
