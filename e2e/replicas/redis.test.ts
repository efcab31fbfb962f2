import { execFileSync } from 'node:child_process';
import { parseConfig } from '@sightline/cli';
import { startHowen } from '@sightline/simulators/howen';
import { expect, test } from 'vitest';
import { siteFor } from '../harness/redis-server.ts';
import { startScripted } from '../harness/scripted.ts';
import { startSightline } from '../harness/sightline.ts';
import { freePort, TEST_SECRET } from '../harness/site.ts';
import { tlsIn } from './tls.ts';

const PASSWORD = 'p@ss/word%-of-redis';

function ask(port: number, ...args: string[]) {
  return execFileSync('redis-cli', ['-p', String(port), ...args], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

test('a password works in the URL or as a key, and is kept out of the log', async (context) => {
  const { port, url } = await siteFor(context).redis(['--requirepass', PASSWORD]);
  const inUrl = `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  for (const redis of [inUrl, { url, password: PASSWORD, db: 3 }]) {
    const server = await (await startScripted({ redis })).connected();
    server.platform.logger.warn(`It says ${PASSWORD}`);
    expect(server.logs.at(-1)).toContain('It says [hidden]');
  }
  expect(ask(port, '-a', PASSWORD, 'info', 'keyspace')).toMatch(/db0:.*db3:/s);
  await expect(startScripted({ redis: url })).rejects.toThrow(/Cannot connect to Redis: NOAUTH/);
  await expect(startScripted({ redis: { url, password: 'wrong' } })).rejects.toThrow(/WRONGPASS/);
});

test('TLS trusts the certificates in caFile, and no unknown one', async (context) => {
  const site = siteFor(context);
  const port = await freePort();
  await site.redis(tlsIn(site)(port));
  const url = `rediss://127.0.0.1:${port}`;
  const howen = await site.add(startHowen({ devices: 1, historyDays: 0 }));
  const keys = { accounts: [{ id: 'depot', ...howen.account }], folder: site.folder };

  await (await startSightline({ ...keys, redis: { url, caFile: 'ca.pem' } })).connected();
  await expect(startSightline({ ...keys, redis: url })).rejects.toThrow(/self-signed certificate/);
});

test('a start fails at once when no Sentinel answers', async () => {
  const redis = { sentinels: [`127.0.0.1:${await freePort()}`], masterName: 'main' };
  await expect(startScripted({ redis })).rejects.toThrow(
    /Cannot connect to Redis: All sentinels are unreachable/,
  );
});

test.for([
  ['http://redis', 'redis: must be a URL that starts with redis://'],
  ['redis://:100%@redis', 'redis: has a % in its password'],
  ['redis://redis/main', "redis: may have only a database's number as its path"],
  [{ url: 'redis://redis/0', db: 5 }, 'redis: names database 0 in `url` and 5 in `db`'],
  [{ url: 'redis://redis?db=2', db: 0 }, 'redis: names database 2 in `url` and 0 in `db`'],
  [{ cluster: ['one:6379'], db: 1 }, 'redis: cannot have `db` beside `cluster`'],
  [
    { cluster: ['one:6379'], url: 'redis://one' },
    'redis: needs either `url` or `sentinels` or `cluster`',
  ],
  [
    { cluster: ['redis://one'] },
    'redis.cluster[0]: must be a host and a port, such as redis-1:6379',
  ],
  [{ password: 'x' }, 'redis: needs either `url` or `sentinels`'],
  [{ sentinels: ['one:26379'] }, 'redis: needs `sentinels` and `masterName` together'],
  [{ sentinels: ['one'], masterName: 'main' }, 'redis.sentinels[0]: must be a host and a port'],
  [
    { url: 'redis://redis', pasword: 'x' },
    'redis.pasword: is not a known key; did you mean password?',
  ],
  [
    { url: 'redis://redis', tls: 'true', caFile: 'redis.test.ts' },
    'redis.caFile: redis.test.ts: holds no certificate',
  ],
] as const)('the configuration %j is refused with its cause', async ([redis, cause]) => {
  const file = { secret: TEST_SECRET, auth: 'none', redis, accounts: [{}] };
  await expect(parseConfig(structuredClone(file), import.meta.dirname)).rejects.toThrow(cause);
});
