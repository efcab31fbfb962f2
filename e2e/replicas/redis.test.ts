import { execFileSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withScope } from '@sightline/base';
import { parseConfig } from '@sightline/cli';
import { startHowen } from '@sightline/simulators/howen';
import { expect, test } from 'vitest';
import { siteFor } from '../harness/redis-server.ts';
import { aDevice, anEvent, startScripted } from '../harness/scripted.ts';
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

test('every script runs on a Redis Cluster node, which refuses keys of two slots', async (context) => {
  const cluster = ['--cluster-enabled', 'yes', '--cluster-port', String(await freePort())];
  const { port, url } = await siteFor(context).redis(cluster);
  ask(port, 'cluster', 'addslotsrange', '0', '16383');
  await expect.poll(() => ask(port, 'cluster', 'info')).toContain('cluster_state:ok');
  const server = await startScripted({
    redis: url,
    devices: { a: [aDevice('1', { commands: ['RESTART'] }), aDevice('2')] },
    budget: { gapMs: 1, windows: [{ limit: 100, windowMs: 60_000 }] },
  });
  await server.connected();

  const services = server.services.a!;
  const { ingest, budget, cache, keptTrack } = services;
  const fix = { latitude: 1, longitude: 1, recordedAt: Date.now() };
  await ingest.events([anEvent('one'), anEvent('two')]);
  await ingest.position('1', fix);
  await ingest.statuses([{ sourceId: '1', state: 'ONLINE' }]);
  await ingest.trip({ sourceId: '1', key: 'trip', endedAt: null } as never);
  await ingest.removeDevices(['2']);
  await keptTrack.add('1', fix);
  await cache.remember({ group: '1', key: 'k', ttlMs: 60_000 }, async () => 'value');
  await services.heldMessages.hold('unlisted', 'message');
  await services.records('notes').set('k', 'value');
  await services.records('notes').delete('k');
  await services.transact('notes', async (changes) => {
    changes.push(services.records('notes').change('k', 'value'));
  });
  await withScope({ priority: 'interactive', callerId: 'caller' }, () => budget.take());
  await budget.pause(1);
  await services
    .login({ identity: 1, credentials: 1, obtain: async () => 'token', secretsOf: () => [] })
    .token();
  await server.query(
    'mutation { sendCommand(input: { deviceId: "a:1", command: RESTART }) { id } }',
  );
  await server.platform.journal.find(['a:1:one', 'a:1:two']);

  // A new script fails here until the lines above run it.
  const root = join(import.meta.dirname, '../..');
  const defined = globSync(['gateway/src/**/*.ts', '{core,subgraphs}/*/src/**/*.ts'], {
    cwd: root,
  }).flatMap(
    (path) => readFileSync(join(root, path), 'utf8').match(/= define(Fenced)?Script\(/g) ?? [],
  );
  const run = () =>
    Object.keys(server.platform.store.redis).filter((key) => /^script[0-9a-f]{40}$/.test(key));
  await expect.poll(run).toHaveLength(defined.length);
  expect(ask(port, 'info', 'errorstats')).not.toContain('CROSSSLOT');
  expect(ask(port, 'eval', 'return 1', '2', 'one', 'two')).toContain('CROSSSLOT');
});
