import { startHowen } from '@sightline/simulators/howen';
import { test } from 'vitest';
import { siteFor } from '../harness/redis-server.ts';
import { Service } from '../harness/service.ts';
import { launchSightline } from '../harness/sightline.ts';
import { freePort } from '../harness/site.ts';
import { tlsIn } from './tls.ts';

const PASSWORD = 'password-of-redis';
const SENTINEL_PASSWORD = 'password-of-the-sentinel';

test.concurrent(
  'after a Sentinel failover, with TLS and passwords, a subscription goes on',
  { timeout: 90_000 },
  async (context) => {
    const { expect } = context;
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

    const howen = await site.add(startHowen({ devices: 1, historyDays: 0 }));
    const accounts = [{ id: 'depot', ...howen.account }];
    const redis = {
      sentinels: [`127.0.0.1:${await freePort()}`, `127.0.0.1:${sentinelPort}`],
      masterName: 'main',
      password: PASSWORD,
      sentinelPassword: SENTINEL_PASSWORD,
      caFile: 'ca.pem',
    };
    const server = await site.add(launchSightline({ accounts, redis, folder: site.folder }));
    await server.connected();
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
