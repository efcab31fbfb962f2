// Set-ups of Redis that answer a PING and still cannot do the work.
import { once } from 'node:events';
import { globSync, readFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { refresh, signIn, startGuarded } from '../auth/rig.ts';
import { clientFor, postForm, secretOf, statusWith, tokenFor } from '../harness/callers.ts';
import { closing } from '../harness/cleanup.ts';
import { LEAST_RIGHTS, USER } from '../harness/redis-rights.ts';
import { freePort } from '../harness/redis-server.ts';
import { anEvent, startScripted } from '../harness/scripted.ts';
import { TEST_SECRET } from '../harness/site.ts';
import { doctorOnRedis, EVENTS, keysIn, metricsOf, readiness, startRedis } from './redis-rig.ts';

const POSITION = '{ device(id: "a:1") { position { latitude } } }';
const userWith = (rules: string) => [
  '--user',
  USER.username,
  'on',
  `>${USER.password}`,
  ...rules.split(' '),
];

describe('rights', () => {
  test.for([
    ['~* +@all', /may not use Sightline's pub\/sub channels.*Add `&sightline:\*`/],
    ['~* &sightline:{journal}* +@all', /may not use Sightline's pub\/sub channels/],
    ['~cache:* &* +@all', /may not use Sightline's keys.*Add `~sightline:\*`/],
    ['~* &* +@all -@scripting', /denies or has renamed EVAL, .*least rights/],
    ['~* &* +@all -xadd -time', /denies or has renamed TIME, XADD, /],
    ['~* &* +@all -publish', /denies or has renamed PUBLISH, /],
    ['~* &* +@all -subscribe', /denies or has renamed SUBSCRIBE, /],
  ] as const)(
    'a user with %s stops the start, and doctor fails',
    async ([rules, cause], context) => {
      const redis = { url: (await startRedis(context, userWith(rules))).url, ...USER };
      await expect(startScripted({ redis })).rejects.toThrow(cause);
      expect(await doctorOnRedis(redis)).toMatch(new RegExp(`FAILED Redis .*${cause.source}`));
    },
  );

  test.for(['EVAL', 'EVALSHA', 'HSCAN'])('a renamed %s stops the start', async (name, context) => {
    const { url } = await startRedis(context, ['--rename-command', name, 'hidden']);
    await expect(startScripted({ redis: url })).rejects.toThrow(`has renamed ${name},`);
  });

  test('without CONFIG, SCRIPT and INFO it works, and says what it cannot check', async (context) => {
    const hidden = ['CONFIG', 'SCRIPT', 'INFO'].flatMap((name) => [
      '--rename-command',
      name,
      `hidden-${name}`,
    ]);
    const { url } = await startRedis(context, hidden);
    const server = await (await startScripted({ redis: url })).connected();
    expect(await readiness(server)).toBe('200 ready');
    expect(server.logs.join()).toContain('does not tell through INFO whether it evicts');
  });

  test('a right that is taken away shows in /readyz until it is given back', async (context) => {
    const { url, admin } = await startRedis(context, userWith('~* &* +@all'));
    const server = await (await startScripted({ redis: { url, ...USER } })).connected();
    const { ingest } = server.services.a!;

    await admin.acl('SETUSER', USER.username, 'resetchannels');
    await expect.poll(() => readiness(server)).toMatch(/^503 .*pub\/sub channels/);
    expect((await server.error(POSITION)).code).toBe('STORE_UNAVAILABLE');
    await admin.acl('SETUSER', USER.username, '&*', '-xadd');
    await expect(ingest.events([anEvent('refused')])).rejects.toThrow('denies');
    await expect.poll(() => readiness(server)).toMatch(/^503 .*XADD/);
    await admin.acl('SETUSER', USER.username, '+xadd');
    await expect.poll(() => readiness(server)).toBe('200 ready');
    await ingest.position('1', { latitude: 7, longitude: 7, recordedAt: Date.now() });
    expect((await server.query(POSITION)).device.position).toEqual({ latitude: 7 });
  });

  test('those that the docs give are enough, and Redis has had to refuse nothing', async (context) => {
    const { url, admin } = await startRedis(context, ['--user', USER.username, ...LEAST_RIGHTS]);
    const server = await startGuarded({ redis: { url, db: 2, ...USER } });
    const api = await clientFor(server.url, 'backend');
    await expect
      .poll(async () => (await api.query('{ devices { totalCount } }')).devices.totalCount)
      .toBe(3);
    const feed = await api.subscribe(EVENTS);
    await server.services.a!.ingest.events([anEvent('one')]);
    await expect.poll(() => keysIn(feed)).toEqual(['one']);
    await api.query(
      'mutation { sendCommand(input: { deviceId: "a:1", command: RESTART, idempotencyKey: "k" }) { id } }',
    );
    expect((await refresh(server.url, (await signIn(server.url)).refresh_token)).status).toBe(200);
    const token = await tokenFor(server.url, 'backend');
    await postForm(`${server.url}/oauth/revoke`, {
      client_id: 'backend',
      client_secret: secretOf('backend'),
      token,
    });
    expect(await statusWith(server.url, token)).toBe(401);
    expect(await readiness(server)).toBe('200 ready');
    expect(await admin.acl('LOG')).toEqual([]);
  });

  test('the docs and the check at the start know every command in the source, and none of it publishes by itself', () => {
    const root = join(import.meta.dirname, '../..');
    const read = (path: string) => readFileSync(join(root, path), 'utf8');
    const source = globSync(['gateway/src/**/*.ts', '{core,subgraphs}/*/src/**/*.ts'], {
      cwd: root,
    })
      .filter((path) => !/^core\/store\/src\/(embedded|redis)\//.test(path))
      .map(read)
      .join('\n');
    const calls = source.matchAll(
      /\bredis\.call\('(\w+)'|\b(?:redis|pipeline)\.(?!call|nodes)([a-z]+)(?:Buffer)?\(/g,
    );
    const used = new Set([...calls].map(([, inLua, direct]) => (inLua ?? direct)!.toLowerCase()));
    // Only the embedded Redis is asked for this.
    used.delete('zremrangebyrank');
    const checked = read('core/store/src/redis/commands.ts');

    expect(used).toContain('xadd');
    expect([...used].filter((name) => !LEAST_RIGHTS.includes(`+${name}`))).toEqual([]);
    expect([...used].filter((name) => !new RegExp(`^  '${name}[ ']`, 'm').test(checked))).toEqual(
      [],
    );
  });
});

test('a replica is named at the start, and in /readyz when a master becomes one', async (context) => {
  const { url, admin } = await startRedis(context);
  const server = await (await startScripted({ redis: url })).connected();

  await admin.replicaof('127.0.0.1', await freePort());
  await expect
    .poll(() => readiness(server))
    .toMatch(/^503 Redis is a read-only replica. Give the primary/);
  await expect(startScripted({ redis: url })).rejects.toThrow('read-only replica');
  expect(await doctorOnRedis(url)).toContain('FAILED Redis Redis is a read-only replica');
  await admin.replicaof('NO', 'ONE');
  await expect.poll(() => readiness(server)).toBe('200 ready');

  await admin.config('SET', 'min-replicas-to-write', '1');
  await expect.poll(() => readiness(server)).toMatch(/^503 Redis has too few replicas/);
  await expect.poll(() => metricsOf(server)).toContain('sightline_redis_up{cause="replicas"} 0');
});

test('a Redis that says that it is too old stops the start', async (context) => {
  const { port } = await startRedis(context);
  const proxy = createServer((client) => {
    const redis = connect(port, '127.0.0.1').setEncoding('latin1');
    client.on('error', () => {}).pipe(redis.on('error', () => {}));
    redis.on('data', (text: string) => {
      client.write(text.replace(/redis_version:\d\.\d/, 'redis_version:6.0'), 'latin1');
    });
  }).listen(0, '127.0.0.1');
  await once(await closing(proxy), 'listening');
  const redis = `redis://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  await expect(startScripted({ redis })).rejects.toThrow(
    /Redis 6\.0\.\d+ is too old. Upgrade it to 6.2/,
  );
});

describe('databases', () => {
  test('one that the server lacks stops the start, and nothing is written', async (context) => {
    const { url, admin } = await startRedis(context, ['--databases', '1']);
    for (const redis of [{ url, db: 3 }, `${url}/3`]) {
      await expect(startScripted({ redis })).rejects.toThrow(
        'Redis has no database with the number',
      );
    }
    expect(await admin.dbsize()).toBe(0);
  });

  test('a reconnection that cannot select its own does not go on in database 0', async (context) => {
    const { url, admin } = await startRedis(context, userWith('~* &* +@all'));
    const server = await (await startScripted({ redis: { url, db: 3, ...USER } })).connected();
    await admin.acl('SETUSER', USER.username, '-select');
    await admin.client('KILL', 'USER', USER.username);
    const refusals = async () =>
      Number(/cmdstat_select:.*rejected_calls=(\d+)/.exec(await admin.info('commandstats'))?.[1]);
    await expect.poll(refusals).toBeGreaterThan(3);
    expect(await readiness(server)).toMatch(/^503/);
    await admin.acl('SETUSER', USER.username, '+select');
    await expect.poll(() => readiness(server)).toBe('200 ready');
    expect(await admin.dbsize()).toBe(0);
  });

  test('two of one server are kept apart, and the first keeps its released channels', async (context) => {
    const { url, admin } = await startRedis(context);
    const servers = await Promise.all(
      [0, 1, 2].map(async (db) => (await startScripted({ redis: { url, db } })).connected()),
    );
    const moves = await Promise.all(
      servers.map((server) =>
        server.subscribe('subscription { positions { position { latitude } } }'),
      ),
    );
    for (const [latitude, server] of servers.entries()) {
      await server.services.a!.ingest.position('1', {
        latitude,
        longitude: 1,
        recordedAt: Date.now(),
      });
    }
    for (const [latitude, server] of servers.entries()) {
      expect((await server.query(POSITION)).device.position).toEqual({ latitude });
      await expect.poll(() => moves[latitude]!.items).toEqual([{ position: { latitude } }]);
    }
    expect(await admin.pubsub('CHANNELS')).toEqual(
      expect.arrayContaining(['sightline:{account:a}:changes', 'sightline:{journal}:appended']),
    );
  });
});

test('another secret on the same data is named at each start, and a rotated one is not', async (context) => {
  const { url: redis } = await startRedis(context);
  const secret = 'another-secret-with-32-characters-or-more';
  async function isNamed(keys: object) {
    const server = await startScripted({ redis, ...keys });
    await server.close();
    return server.logs.join().includes('written under another `secret`');
  }
  // Doctor comes first, and must not make its own secret the right one.
  expect(await doctorOnRedis(redis, secret)).toContain('ok Redis');
  expect(await isNamed({})).toBe(false);
  expect([await isNamed({ secret }), await isNamed({ secret })]).toEqual([true, true]);
  expect(await doctorOnRedis(redis, secret)).toMatch(
    /warning Redis .*another `secret`.*previousSecrets/i,
  );
  expect(await isNamed({ secret, previousSecrets: [TEST_SECRET] })).toBe(false);
  expect([await isNamed({ secret }), await isNamed({})]).toEqual([false, true]);
});
