import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OperationContext } from '@sightline/graph';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startZenitel } from '@sightline/simulators/zenitel';
import { expect, onTestFinished, test, vi, type TestContext } from 'vitest';
import { forgetAccount } from '../../cli/src/commands/forget-account.ts';
import { byDialect, sql } from '../../core/archive/src/database/sql.ts';
import { saveEndpoint } from '../../subgraphs/fleet/src/webhooks/manage.ts';
import { createWebhookParts } from '../../subgraphs/fleet/src/webhooks/parts.ts';
import { LIST, SAVE } from '../alarms/endpoints.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import { Receiver, TO_LOOPBACK } from '../harness/receiver.ts';
import { RedisCluster } from '../harness/redis-cluster.ts';
import { siteFor, startRedisServer } from '../harness/redis-server.ts';
import { startSightline, TEST_SECRET, type TestSightline } from '../harness/sightline.ts';
import { sharedPostgres } from '../harness/stores.ts';
import { startRedis } from '../replicas/redis-rig.ts';
import { serve } from './rig.ts';

const postgresFor = sharedPostgres();
const SET_UPS = ['Redis and PostgreSQL', 'the embedded stores'] as const;
const SHOWN = `query ($from: DateTime!, $to: DateTime!) {
  devices { nodes { id } }
  events(first: 100) { totalCount nodes { deviceId } }
  eventCounts(from: $from, to: $to, by: [DEVICE]) { nodes { deviceId } }
  tasks(first: 1) { nodes { deviceId } } }`;

/** With TEST_REDIS=cluster, the Redis is a cluster. */
async function startStores(setUp: (typeof SET_UPS)[number], context: TestContext) {
  if (setUp === 'the embedded stores') {
    return { archive: { database: 'embedded', backfillDays: 0 }, nodes: [] };
  }
  const database = await (await postgresFor(context)).createDatabase();
  const archive = { database, backfillDays: 0 };
  if (process.env.TEST_REDIS !== 'cluster') {
    const { url, admin } = await startRedis(context);
    return { redis: url, archive, nodes: [admin] };
  }
  const { config, nodes } = await RedisCluster.start(siteFor(context), { replicas: 0 });
  for (const { admin } of nodes) await admin.acl('SETUSER', config.username, '+scan');
  return { redis: config, archive, nodes: nodes.map(({ admin }) => admin) };
}

/** The ids of the devices that each field tells of. */
async function shownBy(server: TestSightline) {
  const range = { from: new Date(Date.now() - 86_400_000), to: new Date(Date.now() + 3_600_000) };
  const { data } = await server.request(SHOWN, range);
  const idsIn = ({ nodes }) =>
    [...new Set<string>(nodes.map((node) => node.id ?? node.deviceId))].sort();
  return Object.fromEntries(
    Object.entries(data).map(([field, page]) => [field, idsIn(page as never)]),
  );
}

async function eventDevices(server: TestSightline) {
  const { events } = await server.query('{ events(first: 100) { nodes { deviceId } } }');
  return [...new Set<string>(events.nodes.map(({ deviceId }) => deviceId))].sort();
}

/** A Howen server with vehicles of these ids. */
async function startDepot(...ids: string[]) {
  const depot = await closing(startHowen({ devices: 1, historyDays: 0 }));
  depot.removeDevice(depot.deviceIds()[0]!);
  for (const id of ids) depot.addDevice({ id });
  return depot;
}

async function raiseAlarms(
  server: TestSightline,
  depot: Awaited<ReturnType<typeof startDepot>>,
  accountId = 'main',
) {
  await expect.poll(() => depot.subscribers()).toBe(1);
  for (const id of depot.deviceIds()) depot.pushAlarm(id, { code: 5 });
  const ids = depot.deviceIds().map((id) => `${accountId}:${id}`);
  await expect.poll(() => eventDevices(server)).toEqual(expect.arrayContaining(ids));
}

async function restart(server: TestSightline, deviceId: string): Promise<string> {
  const input = `{ deviceId: "${deviceId}", command: RESTART }`;
  return (await server.query(`mutation { sendCommand(input: ${input}) { id } }`)).sendCommand.id;
}

function starter(keys: object) {
  const folder = temporaryFolder();
  const start = (account: object, ...others: object[]) =>
    startSightline({ ...keys, folder, accounts: [{ id: 'main', ...account }, ...others] });
  return Object.assign(start, { folder });
}

test.for(SET_UPS)(
  "on %s, another server's account hides the earlier data until it lists that device, and loses none",
  async (setUp, context) => {
    const { redis, archive } = await startStores(setUp, context);
    const start = starter({ redis, archive });
    const [earlier, later] = [await startDepot('1', '2', 'sold'), await startDepot('3')];
    const tasksOf = (id: string) => (redis ? [id] : []);
    let server = await (await start(earlier.account)).connected();
    await raiseAlarms(server, earlier);
    await restart(server, 'main:2');
    const taskId = await restart(server, 'main:1');
    const { events } = await server.query(
      '{ events(filter: { devices: { ids: ["main:1"] } }) { nodes { id } } }',
    );
    await server.close();
    earlier.removeDevice('sold');

    const baseUrl = earlier.account.baseUrl.replace('http://127.0.0.1', 'https://LocalHost');
    server = await start({ ...earlier.account, baseUrl, password: 'a new password' });
    expect(await eventDevices(server)).toEqual(['main:1', 'main:2', 'main:sold']);
    await server.close();

    later.faults.add('down');
    server = await start(later.account);
    expect(await shownBy(server)).toEqual({ devices: [], events: [], eventCounts: [], tasks: [] });
    const byId = `{ event: node(id: "${events.nodes[0].id}") { id } task(id: "${taskId}") { id }
      events(filter: { devices: { ids: ["main:1"] } }) { totalCount } }`;
    expect(await server.query(byId)).toEqual({
      event: null,
      task: null,
      events: { totalCount: 0 },
    });
    await server.close();

    later.faults.clear();
    later.addDevice({ id: '2' });
    server = await (await start(later.account)).connected();
    const both = { events: ['main:2'], eventCounts: ['main:2'], tasks: tasksOf('main:2') };
    expect(await shownBy(server)).toEqual({ ...both, devices: ['main:2', 'main:3'] });
    await raiseAlarms(server, later);
    await server.close();

    later.removeDevice('3');
    server = await (await start(later.account)).connected();
    expect(await eventDevices(server)).toEqual(['main:2', 'main:3']);
    await server.close();

    server = await (await start(earlier.account)).connected();
    const all = ['main:1', 'main:2', 'main:sold'];
    expect(await shownBy(server)).toEqual({
      devices: ['main:1', 'main:2'],
      events: all,
      eventCounts: all,
      tasks: tasksOf('main:1'),
    });
  },
);

test('in a rolling change the earlier replica lets go, its open command never reaches the new server, and no eviction undoes the change', async (context) => {
  const start = starter({ redis: (await startRedisServer(context)).url });
  const [earlier, later] = [await startDepot('1', '2'), await startDepot('2')];
  const old = await (await start(earlier.account)).connected();
  await raiseAlarms(old, earlier);
  const { liveCursor } = (await old.query('{ events { liveCursor } }')).events;
  for (const id of ['1', '2']) earlier.pushAlarm(id, { code: 5 });
  await expect
    .poll(async () => (await old.query('{ events { totalCount } }')).events.totalCount)
    .toBe(4);
  const release = earlier.holdReplies(/./);
  await restart(old, 'main:2');
  const queued = await restart(old, 'main:2');

  const fresh = await start(later.account);
  release();
  await fresh.connected();

  await expect.poll(() => earlier.subscribers()).toBe(0);
  for (const server of [old, fresh]) expect(await eventDevices(server)).toEqual(['main:2']);
  expect((await fresh.query(`{ task(id: "${queued}") { state } }`)).task.state).toBe('CANCELLED');
  expect(later.commands()).toEqual([]);
  const replay = await fresh.subscribe(
    `subscription { events(after: "${liveCursor}") { node { deviceId } } }`,
  );
  await expect.poll(() => replay.items.length).toBeGreaterThan(0);
  expect(JSON.stringify(replay.items)).not.toContain('main:1');

  await old.close();
  const { store } = fresh.platform;
  const key = 'sightline:{account:main}:identities';
  await store.run((redis) => redis.del(key));
  await expect.poll(() => store.run((redis) => redis.exists(key))).toBe(1);
});

test("Angelcam's new token hides nothing if it is the same user's, and all if it is another's", async (context) => {
  const options = { devices: 1, loginSite: false, eventHistoryDays: 1 };
  const [anna, bert] = [
    await closing(startAngelcam(options)),
    await closing(startAngelcam({ ...options, seed: 'bert' })),
  ];
  bert.removeCamera(bert.cameras()[0]!.id);
  // One address serves both users, as Angelcam's does.
  const baseUrl = await serve(({ url, headers }, response) => {
    const isAnna = headers.authorization!.includes('anna');
    const { account, credentials } = isAnna ? anna : bert;
    const authorization = `PersonalAccessToken ${credentials.personalAccessToken}`;
    fetch(account.baseUrl + url, { headers: { authorization } })
      .then(async (reply) => {
        const body = await reply.json();
        response
          .writeHead(reply.status)
          .end(JSON.stringify(url === '/v1/me/' ? { ...body, id: isAnna ? 1 : 2 } : body));
      })
      .catch(() => response.destroy());
  });
  const start = starter({ redis: (await startRedisServer(context)).url });
  const withToken = (personalAccessToken: string) =>
    start({ vendor: 'angelcam', baseUrl, quota: anna.account.quota, personalAccessToken });
  const camera = anna.cameras()[0]!.id;
  let server = await withToken('token-of-anna');
  await expect.poll(() => eventDevices(server)).toEqual([`main:${camera}`]);
  await server.close();
  anna.removeCamera(camera);

  server = await (await withToken('new-token-of-anna')).connected();
  await expect
    .poll(async () => (await server.query('{ devices { totalCount } }')).devices.totalCount)
    .toBe(0);
  expect(await eventDevices(server)).toEqual([`main:${camera}`]);
  await server.close();

  server = await withToken('token-of-bert');
  await expect.poll(() => eventDevices(server)).toEqual([]);
  await server.connected();
});

test("another user or vendor is not shown the earlier one's imports, which come back with it and a second port", async (context) => {
  const start = starter({ redis: (await startRedisServer(context)).url });
  const { account } = await closing(startZenitel({ devices: 1 }));
  const names = async (server: TestSightline) =>
    (await server.query('{ devices { nodes { name } } }')).devices.nodes.map(({ name }) => name);
  let server = await start({ ...account, mjpegPort: undefined, devices: [], recordings: [] });
  const device = '{ id: "0f8fad5b-d9cb-469f-a165-70867728950e", name: "Imported", protocol: RTSP }';
  await server.query(
    `mutation { zenitelImportDevices(accountId: "main", devices: [${device}]) { __typename } }`,
  );
  await server.close();

  for (const other of [{ ...account, username: 'another' }, (await startDepot('1')).account]) {
    server = await start(other);
    await expect.poll(() => names(server)).toHaveLength(1);
    expect(await names(server)).not.toContain('Imported');
    await server.close();
  }

  server = await start(account);
  await expect.poll(() => names(server)).toContain('Imported');
});

test.for(SET_UPS)(
  'on %s, forget-account deletes all of one account and nothing of another',
  async (setUp, context) => {
    const { redis, archive, nodes } = await startStores(setUp, context);
    const start = starter({ redis, archive, outgoingWebhooks: TO_LOOPBACK });
    const receiver = await closing(Receiver.start());
    receiver.answer = () => 500;
    const [gone, kept] = [await startDepot('1'), await startDepot('1')];
    const other = { id: 'main-2', ...kept.account };
    let server = await (await start(gone.account, other)).connected();
    for (const devices of [null, { accountIds: ['main'] }, { ids: ['main:1', 'main-2:1'] }]) {
      await server.query(SAVE, { input: { url: receiver.url, filter: { devices } } });
    }
    const caller = { id: 'customer', scopes: [], accountIds: ['main'], groups: null };
    const limited = new OperationContext(server.platform, caller);
    await saveEndpoint(createWebhookParts(server.platform)!, limited, { url: receiver.url });
    await raiseAlarms(server, kept, 'main-2');
    gone.pushFix('1');
    await raiseAlarms(server, gone);
    await restart(server, 'main:1');
    await expect
      .poll(async () => JSON.stringify((await server.query(LIST)).webhookEndpoints[0].attempts))
      .toContain('main:1');
    const ids = (await server.query('{ events { nodes { id } } }')).events.nodes.map(
      ({ id }) => id,
    );
    await server.query(`mutation {
      updateDevices(input: [{ id: "main:1", name: "Mine" }, { id: "main-2:1", name: "Kept" }]) { id }
      reviewEvents(ids: ${JSON.stringify(ids)}, state: RESOLVED) { id } }`);
    const config = join(start.folder, 'sightline.yaml');
    const listen = { port: Number(new URL(server.url).port) };
    const keys = {
      listen,
      redis,
      archive,
      secret: TEST_SECRET,
      auth: 'none',
      logLevel: 'silent',
    };
    writeFileSync(config, JSON.stringify({ ...keys, accounts: [other] }));
    const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());

    await expect(forgetAccount('*', { config, yes: true })).rejects.toThrow(
      'letters, digits and dashes',
    );
    await expect(forgetAccount('main', { config, yes: true })).rejects.toThrow(
      /still serves main|Stop it first/,
    );
    await server.close();
    await expect(forgetAccount('main', { config })).rejects.toThrow('Add --yes');
    writeFileSync(config, JSON.stringify({ ...keys, listen: { port: 0 }, accounts: [other] }));
    await forgetAccount('main', { config, yes: true });

    if (redis) {
      const stored: unknown[] = [];
      for (const node of nodes) stored.push(await node.keys('*'));
      stored.push(await nodes[0]!.xrange('sightline:{journal}:stream', '-', '+'));
      stored.push(await nodes[0]!.zrangebylex('sightline:{journal}:by-time', '-', '+'));
      const left = JSON.stringify(stored);
      expect(left).not.toMatch(/main[:}]/);
      expect(left).toContain('main-2:1');
    } else {
      expect(readdirSync(join(start.folder, '.sightline/tokens-v1'))).toEqual(['main-2.login']);
    }
    server = await startSightline({ redis, archive, folder: start.folder, accounts: [other] });
    await server.connected();
    const query = '{ devices { nodes { name } } events { nodes { review { state } } } }';
    expect(await server.query(query)).toEqual({
      devices: { nodes: [{ name: 'Kept' }] },
      events: { nodes: [{ review: { state: 'RESOLVED' } }] },
    });
    expect(await eventDevices(server)).toEqual(['main-2:1']);
    expect(
      (await server.query('{ webhookEndpoints { filter waiting } }')).webhookEndpoints,
    ).toEqual([
      { filter: { devices: null }, waiting: 1 },
      { filter: { devices: { accountIds: [] } }, waiting: 0 },
      { filter: { devices: { ids: ['main-2:1'] } }, waiting: 1 },
    ]);
    // This reads every table, so that a new one cannot be left out.
    const { database } = server.platform.archive!;
    const [{ number }] = (await database.all(sql`SELECT number FROM devices`)) as [
      { number: number },
    ];
    for (const { name } of await database.all<{ name: string }>(
      byDialect({
        sqlite: sql`SELECT name FROM sqlite_schema WHERE type = 'table'`,
        postgres: sql`SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()`,
      }),
    )) {
      const rows = await database.all<{ device?: number }>(sql([`SELECT * FROM ${name}`] as never));
      expect(JSON.stringify(rows), name).not.toMatch(/main[:"\\]/);
      expect(
        rows.filter(({ device = number }) => device !== number),
        name,
      ).toEqual([]);
    }
  },
);
