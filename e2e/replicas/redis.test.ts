import { execFileSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseConfig } from '@sightline/cli';
import { withScope } from '@sightline/core';
import { startHowen } from '@sightline/simulators/howen';
import { expect, test } from 'vitest';
import { siteFor } from '../harness/redis-server.ts';
import { aDevice, anEvent, startScripted } from '../harness/scripted.ts';
import { Service } from '../harness/service.ts';
import { startSightline } from '../harness/sightline.ts';
import { freePort, TEST_SECRET, type Site } from '../harness/site.ts';

const PASSWORD = 'p@ss/word%-of-redis';
const SENTINEL_PASSWORD = 'password-of-the-sentinel';

function ask(port: number, ...args: string[]) {
  return execFileSync('redis-cli', ['-p', String(port), ...args], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/** Writes a self-signed ca.pem, and gives the arguments of a server that speaks only TLS. */
function tlsIn({ folder }: Site) {
  const [key, certificate] = [join(folder, 'key.pem'), join(folder, 'ca.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=redis -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], {
    stdio: 'pipe',
  });
  const files = [
    '--tls-key-file',
    key,
    '--tls-cert-file',
    certificate,
    '--tls-ca-cert-file',
    certificate,
  ];
  return (port: number) => [
    ...`--port 0 --tls-port ${port} --tls-auth-clients no --tls-replication yes`.split(' '),
    ...files,
  ];
}

async function howenIn(site: Site) {
  const howen = await site.add(startHowen({ devices: 1, historyDays: 0 }));
  return { howen, accounts: [{ id: 'depot', ...howen.account }] };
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
  const keys = { accounts: (await howenIn(site)).accounts, folder: site.folder };

  await (await startSightline({ ...keys, redis: { url, caFile: 'ca.pem' } })).connected();
  await expect(startSightline({ ...keys, redis: url })).rejects.toThrow(/self-signed certificate/);
});

test(
  'after a Sentinel failover, with TLS and passwords, a subscription goes on',
  { timeout: 90_000 },
  async (context) => {
    const site = siteFor(context);
    const tls = tlsIn(site);
    const [masterPort, replicaPort, sentinelPort] = [
      await freePort(),
      await freePort(),
      await freePort(),
    ];
    const common = [
      '--requirepass',
      PASSWORD,
      '--masterauth',
      PASSWORD,
      '--repl-diskless-sync-delay',
      '0',
    ];
    const master = await site.redis([...tls(masterPort), ...common]);
    const replica = await site.redis([
      ...tls(replicaPort),
      ...common,
      '--replicaof',
      '127.0.0.1',
      String(masterPort),
    ]);
    await expect.poll(() => replica.output).toContain('Finished with success');
    const file = site.write(
      'sentinel.conf',
      `bind 127.0.0.1
    requirepass ${SENTINEL_PASSWORD}
    sentinel monitor main 127.0.0.1 ${masterPort} 1
    sentinel auth-pass main ${PASSWORD}
    sentinel down-after-milliseconds main 2000
    sentinel failover-timeout main 5000`,
    );
    const command = ['redis-server', file, '--sentinel', ...tls(sentinelPort)];
    await (await site.add(new Service(command, /\+slave/))).start();

    const { howen, accounts } = await howenIn(site);
    const redis = {
      sentinels: [`127.0.0.1:${await freePort()}`, `127.0.0.1:${sentinelPort}`],
      masterName: 'main',
      password: PASSWORD,
      sentinelPassword: SENTINEL_PASSWORD,
      caFile: 'ca.pem',
    };
    const server = await (
      await startSightline({ accounts, redis, folder: site.folder })
    ).connected();
    await expect.poll(() => howen.subscribers()).toBe(1);
    const feed = await server.subscribe('subscription { events { node { id } } }');
    const raise = (id: string) =>
      howen.pushAlarm(howen.deviceIds()[0]!, { id, code: 5, startedAtMs: Date.now() + 1000 });
    const heard = () => feed.items.map(({ node }) => node.id.split(':').at(-1));
    raise('before');
    await expect.poll(heard).toEqual(['before']);
    await server.platform.store.redis.wait(1, 5000);

    await master.stop();
    raise('meanwhile');
    await expect.poll(heard, { timeout: 60_000 }).toEqual(['before', 'meanwhile']);
    raise('after');
    await expect.poll(heard).toEqual(['before', 'meanwhile', 'after']);
    expect(replica.output).toContain('MASTER MODE enabled');
    expect(howen.requests.matching(/apiLogin/)).toHaveLength(1);
  },
);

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
  await services.records('notes').set('k', 'value');
  await services.records('notes').delete('k');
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
  const defined = globSync(['{core,gateway}/src/**/*.ts', 'subgraphs/*/src/**/*.ts'], {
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
