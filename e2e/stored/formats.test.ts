// Each sample is what one format version stored, and what the API answered from it. Never edit one.
// With RECORD_SAMPLE=1 this file writes the sample of the present version, if there is none yet.
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Platform } from '@sightline/platform';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startVisionMax } from '@sightline/simulators/visionmax';
import { startZenitel } from '@sightline/simulators/zenitel';
import { FORMAT_VERSION } from '@sightline/store';
import { Redis } from 'ioredis';
import { expect, test } from 'vitest';
import { aClient, clientFor } from '../harness/callers.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { startScripted } from '../harness/scripted.ts';
import { startSightline } from '../harness/sightline.ts';

const samplePath = (version: number) => join(import.meta.dirname, `format-${version}.json`);

const FIXED = {
  publicUrl: 'http://127.0.0.1:1',
  auth: { clients: [aClient('reader')] },
  journal: { backfillHours: 1 },
};
const LOGIN = { identity: 'sample', credentials: 'sample', secretsOf: () => [] };

const EVERYTHING = `query ($from: DateTime!, $to: DateTime!) {
  devices { nodes { id name raw commands status { state since } position { latitude recordedAt } capabilities { reason }
    ... on VisionMaxDevice { track(from: $from, to: $to) { nodes { latitude recordedAt } } } } }
  events(to: $to) { edges { cursor node { id type occurredAt details raw } } }
  tasks { nodes { id action state requestedBy } } }`;

/** The token that a server with this data folder uses, if logging in would give `fresh`. */
async function tokenIn(folder: string, fresh: string) {
  const { services } = await startScripted({ folder });
  return services.a!.login({ ...LOGIN, obtain: async () => fresh }).token();
}

/** The commands that write a key again. Leases and what else lapses within minutes are left out. */
async function commandsFor(redis: Platform['store']['redis'], key: string): Promise<string[][]> {
  const lifeMs = await redis.pttl(key);
  if (lifeMs >= 0 && lifeMs < 300_000) return [];
  const type = await redis.type(key);
  if (type === 'string') return [['SET', key, (await redis.get(key))!]];
  if (type === 'hash') return [['HSET', key, ...Object.entries(await redis.hgetall(key)).flat()]];
  if (type === 'set') return [['SADD', key, ...(await redis.smembers(key))]];
  if (type === 'zset') {
    return [['ZADD', key, ...(await redis.zrange(key, '0', '-1', 'WITHSCORES')).reverse()]];
  }
  return (await redis.xrange(key, '-', '+')).map(([id, fields]) => ['XADD', key, id, ...fields]);
}

async function recordSample() {
  const [shops, depot, vans, gates] = await Promise.all([
    closing(startAngelcam({ devices: 1 })),
    closing(startHowen({ devices: 1 })),
    closing(startVisionMax({ devices: 1 })),
    closing(startZenitel({ devices: 1 })),
  ]);
  const accounts = Object.entries({ shops, depot, vans, gates }).map(([id, { account }]) => ({
    id,
    ...account,
  }));
  const server = await startSightline({
    ...FIXED,
    accounts: accounts.map((each) => (each.id === 'vans' ? { ...each, webhooks: false } : each)),
  });
  const api = await clientFor(server.url, 'reader');

  const deviceId = `depot:${depot.deviceIds()[0]}`;
  await expect.poll(() => depot.subscribers()).toBe(1);
  depot.pushAlarm(depot.deviceIds()[0]!, { code: 5 });
  await api.query(
    'mutation ($deviceId: ID!) { sendCommand(input: { deviceId: $deviceId, command: RESTART, idempotencyKey: "k" }) { id } }',
    { deviceId },
  );
  const range = { from: new Date(Date.now() - 3_600_000), to: new Date(Date.now() + 60_000) };
  await expect
    .poll(async () => JSON.stringify(await api.query(EVERYTHING, range)))
    .toMatch(/^(?!.*UNKNOWN).*PANIC.*SUCCEEDED/);
  const answer = await api.query(EVERYTHING, range);
  const { redis } = server.platform.store;
  const commands = (
    await Promise.all((await redis.keys('*')).sort().map((key) => commandsFor(redis, key)))
  ).flat();

  const folder = temporaryFolder();
  await tokenIn(folder, 'kept');
  const files = globSync('*/*', { cwd: folder }).map((path) => [
    path,
    readFileSync(join(folder, path), 'utf8'),
  ]);
  // Port 1 on loopback: the sample must answer with every vendor down.
  const unreachable = JSON.parse(
    JSON.stringify(accounts).replaceAll(/(127\.0\.0\.1:|Port":)\d+/g, (_, start) => `${start}1`),
  );
  writeFileSync(
    samplePath(FORMAT_VERSION),
    JSON.stringify(
      { now: Date.now(), accounts: unreachable, range, answer, commands, files },
      null,
      1,
    ),
  );
}

if (process.env.RECORD_SAMPLE && !existsSync(samplePath(FORMAT_VERSION))) {
  test('records a sample', recordSample);
}

for (let version = 1; version <= FORMAT_VERSION; version++) {
  const read = (): Json => JSON.parse(readFileSync(samplePath(version), 'utf8'));

  test(`what format ${version} kept in Redis opens whole`, async (context) => {
    const { now, accounts, range, answer, commands } = read();
    const { url } = await startRedisServer(context);
    const redis = new Redis(url);
    for (const [name, ...args] of commands) await redis.call(name, ...args);
    redis.disconnect();

    const server = await startSightline({
      ...FIXED,
      accounts,
      redis: url,
      clock: new ManualClock(now),
    });
    const api = await clientFor(server.url, 'reader');
    expect(await api.query(EVERYTHING, range)).toEqual(answer);
  });

  test(`the token file of format ${version} opens`, async () => {
    const folder = temporaryFolder();
    for (const [path, text] of read().files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    expect(await tokenIn(folder, 'new')).toBe('kept');
  });
}

test('a Redis in a later format stops the start', async (context) => {
  const { url } = await startRedisServer(context);
  const redis = new Redis(url);
  await redis.set('sightline:format', FORMAT_VERSION + 1);
  redis.disconnect();
  await expect(startScripted({ redis: url })).rejects.toThrow('Upgrade Sightline');
});
