// Names, groups and places, and access by group. The parts are in files of their own, and share servers.
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { sql } from '../../core/archive/src/database/sql.ts';
import { clientFor, tokenFor } from '../harness/callers.ts';
import { temporaryFolder } from '../harness/cleanup.ts';
import { runSql } from '../harness/postgres.ts';
import { siteFor } from '../harness/redis-server.ts';
import { aDevice, anEvent, startScripted } from '../harness/scripted.ts';
import { Site } from '../harness/site.ts';
import { sharedPostgres } from '../harness/stores.ts';
import { requireTool } from '../harness/tools.ts';
import { accessSuite } from './access.ts';
import { faultsSuite } from './faults.ts';
import { deploy, idsOf, OPTIONS, update, UPDATE, type Deployment } from './rig.ts';
import { settingsSuite } from './settings.ts';

const postgres = sharedPostgres();
const NO_SKIP = { skip: () => '' as never };
const hasTools = requireTool(NO_SKIP, 'postgres') && requireTool(NO_SKIP, 'redis-server');

for (const [store, modes] of [
  ['SQLite', ['one process']],
  ['PostgreSQL', ['router', 'stitching']],
  ['PostgreSQL', ['split']],
] as const) {
  describe.skipIf(store === 'PostgreSQL' && !hasTools)(`${store}, ${modes.join(' and ')}`, () => {
    const [site, deployment] = [new Site(), {} as Deployment];
    let database = '';

    async function sharedStores() {
      database = await (await postgres(NO_SKIP)).createDatabase();
      await runSql(database, 'ALTER ROLE sightline SET synchronous_commit = off');
      return { archive: { database, backfillDays: 0 }, redis: (await site.redis()).url };
    }
    beforeAll(async () => {
      Object.assign(
        deployment,
        await deploy(site, modes, store === 'SQLite' ? {} : await sharedStores()),
      );
    });
    afterAll(() => site.close());

    // Only fleet serves these, so split mode adds nothing to what the next suite shows of them.
    if (modes[0] !== 'split') describe('names, groups and places', () => settingsSuite(deployment));
    describe('a caller that is limited to groups', () => accessSuite(deployment));
    if (modes[0] === 'split') return;

    test("a user's change is synced to disk, and other writes need not be", async () => {
      const { deviceSettings, archive } = deployment.first.platform;
      const [setting, synced, unsynced] =
        store === 'SQLite'
          ? [sql`PRAGMA synchronous`, 2, 1]
          : [sql`SHOW synchronous_commit`, 'on', 'off'];
      const seen: object[] = [];
      await deviceSettings.change(async (_, transaction) => {
        seen.push(...(await transaction.all<object>(setting)));
        return new Map();
      });
      seen.push(
        ...(await archive!.database.transaction('other', (each) => each.all<object>(setting))),
      );
      expect(seen.flatMap(Object.values)).toEqual([synced, unsynced]);
    });
    if (modes.length > 1) describe('faults', () => faultsSuite(deployment, () => database));
  });
}

test('thousands of devices keep what was set across a restart, up to the limit of groups', async () => {
  const sourceIds = Array.from({ length: 2000 }, (_, index) => String(index));
  const options = { folder: temporaryFolder(), devices: { a: sourceIds.map((id) => aDevice(id)) } };
  const before = await (await startScripted(options)).connected();
  const set = (ids: string[], groupsOf: (id: string) => string[]) =>
    before.request('mutation ($input: [DeviceUpdate!]!) { updateDevices(input: $input) { id } }', {
      input: ids.map((id) => ({ id: `a:${id}`, name: `Van ${id}.`, groups: groupsOf(id) })),
    });
  const own = (id: string) => [1, 2, 3, 4, 5].map((number) => `${id} ${number}`);
  for (const half of [sourceIds.slice(0, 1000), sourceIds.slice(1000)]) {
    expect((await set(half, own)).errors).toBeUndefined();
  }
  expect((await set(['7'], (id) => [...own(id), 'one more'])).errors).toMatchObject([
    { message: 'There may be at most 10000 groups, and this makes 10001.' },
  ]);
  expect((await set(['7'], () => ['instead'])).errors).toBeUndefined();
  await before.close();

  const after = await (await startScripted(options)).connected();
  expect(await idsOf(after, { groups: ['instead', '7 1', '1999 5'] })).toEqual(['a:1999', 'a:7']);
  expect(await idsOf(after, { search: 'van 12.' })).toEqual(['a:12']);
});

test('without an archive devices have no groups, and a limited caller sees none', async (context) => {
  const site = siteFor(context);
  const { owner, north, ingestOf } = await deploy(site, ['one process'], {
    redis: (await site.redis()).url,
  });
  await ingestOf('a').events([anEvent('alarm', { sourceId: 'mine' })]);

  const { device } = await owner.query(
    '{ device(id: "a:mine") { name sourceName groups location { latitude } } }',
  );
  expect(device).toEqual({
    name: 'Device mine',
    sourceName: 'Device mine',
    groups: [],
    location: null,
  });
  expect(await idsOf(owner, { groups: ['north'] })).toEqual([]);
  const counts = '{ devices { totalCount } events { totalCount } }';
  expect(await owner.query(counts)).toEqual({
    devices: { totalCount: 5 },
    events: { totalCount: 1 },
  });
  expect(await north.query(counts)).toEqual({
    devices: { totalCount: 0 },
    events: { totalCount: 0 },
  });
  for (const query of ['{ groups { name } }', UPDATE]) {
    expect(await owner.error(query, { input: [{ id: 'a:mine', name: 'x' }] })).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining('`archive.database`'),
    });
  }
});

test("an account's problem, its metrics and a watched task stay within the caller's groups", async () => {
  const sent = Promise.withResolvers<void>();
  const server = await startScripted({
    ...OPTIONS,
    connect: () => ({
      feedStatus: () => ({ readUntil: 'now', advice: '', problem: 'Cannot read "hidden".' }),
      tasks: { start: () => sent.promise.then(() => ({ state: 'SUCCEEDED' })) },
    }),
  });
  const [owner, north] = [
    await clientFor(server.url, 'owner'),
    await clientFor(server.url, 'north'),
  ];
  const problems = '{ accounts { problem } node(id: "a") { ... on Account { problem } } }';
  await expect.poll(async () => (await owner.query(problems)).node.problem).toContain('hidden');
  const seen = await north.query(problems);
  expect(seen.node.problem).toContain('has a problem');
  expect(JSON.stringify(seen)).not.toContain('hidden');

  const metricsStatus = async (id: string) =>
    (
      await fetch(`${server.url}/metrics`, {
        headers: { authorization: `Bearer ${await tokenFor(server.url, id)}` },
      })
    ).status;
  expect([await metricsStatus('owner'), await metricsStatus('north')]).toEqual([200, 403]);

  await vi.waitUntil(async () => (await idsOf(owner)).length === 5);
  await update(owner, { id: 'a:mine', groups: ['north'] });
  const { sendCommand } = await north.query(
    'mutation { sendCommand(input: { deviceId: "a:mine", command: RESTART }) { id } }',
  );
  const watch = await north.subscribe(
    `subscription { taskUpdates(id: "${sendCommand.id}") { state } }`,
  );
  await expect.poll(() => watch.items.at(-1)).toEqual({ state: 'RUNNING' });
  await update(owner, { id: 'a:mine', groups: [] });
  sent.resolve();
  await expect.poll(() => watch.errors).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
  expect(watch.items.at(-1)).toEqual({ state: 'RUNNING' });
});
