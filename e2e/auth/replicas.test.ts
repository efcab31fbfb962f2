import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '@sightline/base';
import { SIMULATORS } from '@sightline/simulators';
import { sharedKey } from '@sightline/store';
import { decodeJwt, decodeProtectedHeader } from 'jose';
import { expect, test, type TestContext } from 'vitest';
import {
  aClient,
  clientFor,
  connectWith,
  postForm,
  secretOf,
  statusWith,
  tokenFor,
} from '../harness/callers.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import { ApiClient } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { startSightline, TEST_SECRET } from '../harness/sightline.ts';
import { AUTH, authorize, PASSWORD, refresh, runCommand, signIn, startGuarded } from './rig.ts';

async function startPair(context: TestContext, keys: object = {}) {
  const redis = await startRedisServer(context);
  const start = () => startGuarded({ redis: redis.url, ...keys });
  const [one, two] = await Promise.all([start(), start()]);
  return { redis, one, two };
}

test("a revocation on one replica closes the token's socket on another, and no other socket", async (context) => {
  const { one, two } = await startPair(context);
  const token = await tokenFor(one.url, 'backend');
  const socket = await connectWith(two.url, token);
  const bystander = await connectWith(two.url, await tokenFor(one.url, 'backend'));
  expect(await statusWith(two.url, token)).toBe(200);

  await postForm(`${one.url}/oauth/revoke`, {
    client_id: 'backend',
    client_secret: secretOf('backend'),
    token,
  });
  expect(await socket.closed).toEqual({ code: 4403, reason: 'The token has been revoked.' });
  expect(await statusWith(two.url, token)).toBe(401);
  expect(bystander.isOpen()).toBe(true);
});

test('a revocation that Redis does not take tells the client to try again', async (context) => {
  const redis = await startRedisServer(context);
  const { url, platform } = await startGuarded({ redis: redis.url });
  const token = await tokenFor(url, 'backend');
  await platform.store.redis.acl('SETUSER', 'default', '-publish');

  const form = { client_id: 'backend', client_secret: secretOf('backend'), token };
  const { status, headers, body } = await postForm(`${url}/oauth/revoke`, form);
  expect([status, headers.get('retry-after')]).toEqual([503, '1']);
  expect(body.error).toBe('temporarily_unavailable');
});

test('a code and a refresh token are good once, even when sent to two replicas at once', async (context) => {
  const { one, two } = await startPair(context);
  const urls = [one.url, two.url, one.url, two.url];
  const { form } = await authorize(one.url);
  const { refresh_token } = await signIn(one.url);
  for (const send of [
    (url: string) => postForm(`${url}/oauth/token`, form),
    (url: string) => refresh(url, refresh_token),
  ]) {
    const granted = (await Promise.all(urls.map(send))).filter(({ status }) => status === 200);
    expect(granted).toHaveLength(1);
    await expect.poll(() => statusWith(two.url, granted[0]?.body.access_token)).toBe(401);
  }
});

test('no token is trusted while Redis is away, and a revocation that went unheard is found', async (context) => {
  const redis = await startRedisServer(context, ['--appendfsync', 'always']);
  const { url, platform } = await startGuarded({ redis: redis.url });
  const [token, other] = [await tokenFor(url, 'backend'), await tokenFor(url, 'backend')];
  const socket = await connectWith(url, token);
  await platform.store.redis.set(sharedKey(`oauth:revoked:${digest(decodeJwt(token).jti)}`), 1);
  expect(await statusWith(url, token)).toBe(200);

  await redis.stop();
  await expect.poll(() => statusWith(url, token)).toBe(503);
  await redis.start();
  await expect.poll(() => statusWith(url, token)).toBe(401);
  await expect.poll(() => statusWith(url, other)).toBe(200);
  expect([4403, 1013]).toContain((await socket.closed).code);
});

test('rotate-keys reaches every replica, and with --revoke ends earlier tokens', async (context) => {
  const { redis, one, two } = await startPair(context);
  const { account } = await closing(SIMULATORS.gates!());
  const file = join(temporaryFolder(), 'sightline.yaml');
  const auth = { clients: [aClient('backend')] };
  const accounts = [{ id: 'a', ...account }];
  writeFileSync(file, JSON.stringify({ redis: redis.url, secret: TEST_SECRET, auth, accounts }));
  const before = await tokenFor(one.url, 'backend');
  const socket = await connectWith(two.url, before);

  const output = await runCommand(['rotate-keys', '--config', file]);
  const after = await tokenFor(one.url, 'backend');
  expect(output).toContain(decodeProtectedHeader(after).kid);
  for (const token of [before, after]) expect(await statusWith(two.url, token)).toBe(200);
  expect(socket.isOpen()).toBe(true);

  await runCommand(['rotate-keys', '--config', file, '--revoke']);
  expect((await socket.closed).code).toBe(4403);
  expect(await statusWith(two.url, after)).toBe(401);
  expect(await statusWith(two.url, await tokenFor(one.url, 'backend'))).toBe(200);
});

test('tokens survive a restart and a new secret, but not a new password', async (context) => {
  const { url: redis } = await startRedisServer(context);
  const secret = 'another-secret-with-32-characters-or-more';
  const first = await startGuarded({ redis });
  const tokens = await signIn(first.url);
  await first.close();

  const second = await startGuarded({ redis, secret, previousSecrets: [TEST_SECRET] });
  const renewed = (await refresh(second.url, tokens.refresh_token)).body;
  await second.close();

  const third = await startGuarded({ redis, secret });
  for (const { access_token } of [tokens, renewed]) {
    expect(await statusWith(third.url, access_token)).toBe(200);
  }
  const { status, body: latest } = await refresh(third.url, renewed.refresh_token);
  expect(status).toBe(200);

  const passwordHash = (await runCommand(['hash-password'], `${PASSWORD}\n`)).trim();
  const auth = { ...AUTH, users: [{ ...AUTH.users[0], passwordHash }] };
  const { url } = await startGuarded({ redis, secret, auth });
  expect(await statusWith(url, renewed.access_token)).toBe(401);
  expect((await refresh(url, latest.refresh_token)).body.error).toBe('invalid_grant');
  expect(await statusWith(url, (await signIn(url)).access_token)).toBe(200);
});

test('narrowing or removing a client reaches the tokens that it already has', async (context) => {
  const { url: redis } = await startRedisServer(context);
  const before = await startGuarded({ redis });
  const [backend, reader] = [
    await tokenFor(before.url, 'backend'),
    await tokenFor(before.url, 'reader'),
  ];
  await before.close();

  const clients = [aClient('backend', ['read'], { accounts: ['c'] })];
  const { url } = await startGuarded({ redis, auth: { clients } });
  const api = new ApiClient(url, backend);
  expect(await api.query('{ accounts { id } }')).toEqual({ accounts: [{ id: 'c' }] });
  const restart = 'mutation { sendCommand(input: { deviceId: "c:1", command: RESTART }) { id } }';
  expect(await api.error(restart)).toMatchObject({ code: 'FORBIDDEN' });
  expect(await statusWith(url, reader)).toBe(401);
});

test('requests are counted across replicas, for each caller and minute', async (context) => {
  const clock = new ManualClock();
  const { one, two } = await startPair(context, { clock, limits: { requestsPerMinute: 200 } });
  const token = await tokenFor(one.url, 'backend');
  const sent = Array.from({ length: 300 }, (_, index) =>
    statusWith((index % 2 ? one : two).url, token),
  );
  const statuses = await Promise.all(sent);
  expect(new Set(statuses)).toEqual(new Set([200, 429]));
  // A replica may still hold the rest of a block, which is two requests at most.
  for (const { url } of [one, one, two, two]) statuses.push(await statusWith(url, token));
  expect(statuses.filter((status) => status === 200)).toHaveLength(200);
  expect(await statusWith(one.url, await tokenFor(one.url, 'reader'))).toBe(200);
  clock.advance(60_000);
  expect(await statusWith(one.url, token)).toBe(200);
});

test('a Redis dump holds no token, password or key in the clear', async (context) => {
  const redis = await startRedisServer(context, ['--rdbcompression', 'no']);
  const simulators = await Promise.all(Object.values(SIMULATORS).map((start) => closing(start())));
  const ids = simulators.map((_, index) => String.fromCharCode('a'.charCodeAt(0) + index));
  const accounts = simulators.map(({ account }, index) => ({ ...account, id: ids[index] }));
  const { url, platform, logs } = await startSightline({ redis: redis.url, accounts, auth: AUTH });
  const api = await clientFor(url, 'backend');
  const states = async () => (await api.query('{ accounts { state } }')).accounts;
  await expect.poll(states).toEqual(ids.map(() => ({ state: 'CONNECTED' })));
  await api.query('{ devices { nodes { raw liveStreams { url } } } }');
  const { form } = await authorize(url);
  const tokens = (await postForm(`${url}/oauth/token`, form)).body;

  await platform.store.redis.save();
  const dump = readFileSync(join(redis.folder, 'dump.rdb'), 'latin1');
  expect(dump).toContain('oauth:RefreshToken:');
  const secrets = [
    ...simulators.flatMap((simulator) => simulator.secrets()),
    PASSWORD,
    TEST_SECRET,
    secretOf('backend'),
    form.code,
    '"kty"',
    tokens.access_token,
    tokens.refresh_token,
  ];
  expect(secrets.filter((secret) => (dump + logs.join('')).includes(secret))).toEqual([]);

  const lasting = [];
  for (const key of await platform.store.redis.keys('sightline:oauth:*')) {
    if ((await platform.store.redis.ttl(key)) === -1) lasting.push(key);
  }
  expect(lasting).toEqual(['sightline:oauth:signing-keys']);
});
