import { UserTable } from '@sightline/archive';
import { NO_SETTINGS, SightlineError } from '@sightline/base';
import { TableMirror } from '@sightline/platform';
import { storeUnavailable } from '@sightline/store';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { runSql } from '../harness/postgres.ts';
import { idsOf, move, update, UPDATE, type Deployment } from './rig.ts';

const CHANNEL = 'sightline:table:devices';
const LIST = '{ devices { totalCount } }';

/** For two replicas on PostgreSQL. */
export function faultsSuite(it: Deployment, databaseUrl: () => string) {
  beforeEach(async () => {
    const groupsOf = (id: string) => (id === 'a:mine' ? ['north'] : []);
    await update(it.admin, ...(await idsOf(it.admin)).map((id) => ({ id, groups: groupsOf(id) })));
    expect(await idsOf(it.north)).toEqual(['a:mine']);
  });

  /** Makes every replica lose its subscriptions to Redis, and waits until the last has them again. */
  async function interruptRedis() {
    const { store, bus } = it.last.platform;
    const gap = Promise.withResolvers<void>();
    onTestFinished(bus.listen('a channel of the test', { onMessage() {}, onGap: gap.resolve }));
    await store.run((redis) => redis.call('CLIENT', 'KILL', 'TYPE', 'pubsub'));
    await gap.promise;
    await vi.waitFor(() => it.first.platform.bus.flush(), { timeout: 30_000 });
  }

  test.for([
    ['commits', []],
    ['dies', ['a:mine']],
  ] as const)(
    'a replica waits for a writer that has announced its change and then %s',
    async ([ending, ids]) => {
      const { database } = it.first.platform.archive!;
      const [announced, ended] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
      vi.spyOn(database, 'durableTransaction').mockImplementationOnce((lock, work) =>
        database.transaction(lock, async (transaction) => {
          await work(transaction);
          announced.resolve();
          await ended.promise;
          if (ending === 'dies') throw new SightlineError('STORE_UNAVAILABLE', 'It died.');
        }),
      );
      const writing = it.admin.request(UPDATE, { input: [{ id: 'a:mine', groups: [] }] });
      await announced.promise;
      await it.last.platform.bus.flush();
      expect(it.last.platform.deviceSettings.isCurrent).toBe(false);
      const reading = idsOf(it.north);
      ended.resolve();
      expect(await reading).toEqual(ids);
      await writing;
    },
  );

  test('a change that cannot be announced is not stored', async () => {
    const { store } = it.first.platform;
    const publish = store.publish.bind(store);
    const refusing = vi
      .spyOn(store, 'publish')
      .mockImplementation((channel, message) =>
        channel === CHANNEL ? Promise.reject(storeUnavailable()) : publish(channel, message),
      );
    const error = await it.admin.error(UPDATE, { input: [{ id: 'a:mine', groups: [] }] });
    refusing.mockRestore();
    expect(error.code).toBe('STORE_UNAVAILABLE');
    const fresh = new TableMirror(it.last.platform, 'devices');
    await fresh.current();
    expect(fresh.rows.get('a:mine')).toMatchObject({ groups: ['north'] });
  });

  test('a change that was missed in a gap of Redis is read afterwards', async () => {
    const table = new UserTable('devices');
    const rows = new Map([
      ['a:mine', null],
      ['a:mover', { ...NO_SETTINGS, groups: ['north'] }],
    ]);
    await it.first.platform.archive!.database.transaction(table.lock, (each) =>
      table.write(each, rows),
    );
    await interruptRedis();
    expect(await idsOf(it.north)).toEqual(['a:mover']);
  });

  test('without the archive, access goes on while it is certain, and then fails closed', async () => {
    const url = new URL(databaseUrl());
    const name = url.pathname.slice(1);
    url.pathname = '/postgres';
    const allow = (isAllowed: boolean) =>
      runSql(url.href, `ALTER DATABASE ${name} ALLOW_CONNECTIONS ${isAllowed}`);
    await allow(false);
    await runSql(
      url.href,
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
    );

    const error = await it.admin.error(UPDATE, { input: [{ id: 'a:mine', groups: [] }] });
    expect(error.code).toBe('STORE_UNAVAILABLE');
    expect(await idsOf(it.north)).toEqual(['a:mine']);

    const positions =
      'subscription { positions(filter: { ids: ["a:mine"] }) { position { latitude } } }';
    const [wide, narrow] = [
      await it.owner.subscribe(positions),
      await it.north.subscribe(positions),
    ];
    await it.first.platform.store.publish(CHANNEL, '');
    await move(it, 'a:mine', 77);
    await expect.poll(() => wide.items.at(-1)).toEqual({ position: { latitude: 77 } });
    await expect
      .poll(() => narrow.errors)
      .toMatchObject([{ extensions: { code: 'STORE_UNAVAILABLE' } }]);
    expect(narrow.items).not.toContainEqual({ position: { latitude: 77 } });
    for (const query of [LIST, '{ device(id: "a:mine") { id } }', '{ tasks { nodes { id } } }']) {
      expect((await it.north.error(query)).code).toBe('STORE_UNAVAILABLE');
    }
    expect((await it.owner.query(LIST)).devices.totalCount).toBe(5);
    expect((await it.owner.query('{ accounts { problem } }')).accounts[0].problem).toContain(
      'may be out of date',
    );

    await allow(true);
    await expect.poll(() => idsOf(it.north)).toEqual(['a:mine']);
  });
}
