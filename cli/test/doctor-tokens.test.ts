import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { closing, temporaryFolder } from '@sightline/e2e/cleanup';
import { startRedisServer } from '@sightline/e2e/redis-server';
import { startSightline, TEST_SECRET, type TestSightline } from '@sightline/e2e/sightline';
import { SIGHTLINE } from '@sightline/e2e/site';
import type { Simulator } from '@sightline/simulators';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startTongjiAi } from '@sightline/simulators/tongjiai';
import { startVisionMax } from '@sightline/simulators/visionmax';
import { describe, expect, test, type TestContext } from 'vitest';
import { doctor, editReplies } from './doctor-rig.ts';

const LOGINS = /^POST .*(oauth\/token|apiLogin|\/auth|token)/i;
const loginsAt = ({ requests }: Simulator) => requests.matching(LOGINS).length;

/** Without the WebSocket, doctor has no push to wait for. */
const startDepot = () =>
  closing(startHowen({ devices: 1, historyDays: 1, behaviour: { webSocket: 'refuse' } }));

/** Each of these takes a call with the stored token. */
const NEEDS_TOKENS = `{
  angelcamMe(accountId: "shops") { id }
  devices(filter: { accountIds: ["depot", "vans"] }) { nodes { health { component } } }
}`;

describe.for(['the embedded Redis', 'redis-server'])('on %s', (kind) => {
  async function startSite(context: TestContext) {
    const folder = temporaryFolder();
    const redis = kind === 'redis-server' ? (await startRedisServer(context)).url : undefined;
    const named = (accounts: object[]) => accounts.map((account) => ({ id: 'shops', ...account }));

    async function storedTokens({ platform: { store } }: TestSightline) {
      const keys = (await store.redis.keys('*:token:*')).sort();
      const files = readdirSync(folder, { recursive: true, withFileTypes: true })
        // The running server writes to its archive all the time.
        .filter((entry) => entry.isFile() && !entry.name.includes('archive'))
        .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8'));
      return { keys, values: await store.redis.mget(keys), files };
    }

    return {
      storedTokens,
      serve: async (...accounts: object[]) =>
        (await startSightline({ folder, redis, accounts: named(accounts) })).connected(),
      // On redis-server doctor is not told the port, and must see the server there.
      doctor: (accounts: object[], server?: TestSightline, keys = {}) =>
        doctor(named(accounts), {
          folder,
          redis,
          listen: { port: server && !redis ? Number(new URL(server.url).port) : 0 },
          ...keys,
        }),
    };
  }

  test('a running server keeps its tokens, and nobody logs in or refreshes', async (context) => {
    const site = await startSite(context);
    const shops = await closing(startAngelcam({ login: 'oauth', devices: 1 }));
    const depot = await startDepot();
    const helmets = await closing(startTongjiAi());
    const vans = await closing(startVisionMax({ fleets: 2, devices: 2 }));
    const simulators = [shops, depot, helmets, vans];
    const accounts = [
      shops.account,
      { id: 'depot', ...depot.account },
      { id: 'helmets', ...helmets.account },
      { id: 'vans', ...vans.account, fleetId: vans.fleetIds[1] },
    ];
    const server = await site.serve(...accounts);
    await expect.poll(async () => (await site.storedTokens(server)).keys).toHaveLength(4);
    const [tokens, logins] = [await site.storedTokens(server), simulators.map(loginsAt)];
    depot.addDevice({ id: 'new-truck', name: 'New truck' });

    // Under a newer secret, a server would encrypt the tokens anew, and the running one lose them.
    const rotated = { secret: `new-${TEST_SECRET}`, previousSecrets: [TEST_SECRET] };
    const { text } = await site.doctor(accounts, server, rotated);

    expect(text.match(/skipped +Login +Doctor borrows the server's token/g)).toHaveLength(4);
    expect(text).toMatch(/skipped +Statuses +It means entering a camera's room/);
    expect(text).toMatch(/To fix:\n {2}depot: Push channel\n$/);
    expect(text).toMatch(/ok +Device list +2 devices/);
    await server.platform.accounts.get('depot')?.devices.current();
    expect(server.platform.accounts.get('depot')?.devices.all()).toHaveLength(1);
    expect((await server.query(NEEDS_TOKENS)).devices.nodes).toHaveLength(2);
    expect(await site.storedTokens(server)).toEqual(tokens);
    expect(logins).not.toContain(0);
    expect(simulators.map(loginsAt)).toEqual(logins);
  });

  test('a wrong password does not hide behind a stored token', async (context) => {
    const site = await startSite(context);
    const depot = await startDepot();
    const vans = await closing(startVisionMax({ devices: 1 }));
    const accounts = [
      { id: 'depot', ...depot.account },
      { id: 'vans', ...vans.account },
    ];
    const wrong = accounts.map((account) => ({ ...account, password: 'not-the-right-one' }));
    const server = await site.serve(...accounts);
    const tokens = await site.storedTokens(server);

    const beside = await site.doctor(wrong, server);

    // With a Redis that the server shares, a line about the feed comes first.
    expect(beside.text).toMatch(
      /\(Howen\)\n( +ok +Feed .*\n)? +warning +Login +The credentials in the file are not/,
    );
    expect(beside.text).toMatch(/\(VisionMax\)\n( +ok +Feed .*\n)? +FAILED +Login .*`password`/);
    expect(loginsAt(depot)).toBe(1);
    expect(await site.storedTokens(server)).toEqual(tokens);

    await server.close();
    expect((await site.doctor(wrong)).text).toMatch(/\(Howen\)\n +FAILED +Login .*`password`/);
  });

  test('a refresh token that doctor spends first is passed on to the server', async (context) => {
    const site = await startSite(context);
    const shops = await closing(startAngelcam({ login: 'oauth', devices: 1 }));

    expect((await site.doctor([shops.account])).text).toMatch(
      /ok +Login .*stored where the server/,
    );
    expect((await site.doctor([shops.account])).works).toBe(true);
    await site.serve(shops.account);

    expect(loginsAt(shops)).toBe(1);
  });

  test("doctor does not refresh a server's ended token, seen or not", async (context) => {
    const site = await startSite(context);
    const shops = await closing(startAngelcam({ login: 'oauth', devices: 1 }));
    const account = { ...shops.account, webhookSecret: undefined };
    const server = await site.serve(account);
    await expect.poll(() => shops.requests.matching(/events/)).not.toEqual([]);
    shops.expireAccessTokens();

    for (const seen of [server, undefined]) {
      const { text } = await site.doctor([account], seen);
      expect(text).toMatch(/FAILED +Login +The stored token has ended/);
    }
    const otherSecret = await site.doctor([account], undefined, { secret: `new-${TEST_SECRET}` });

    expect(otherSecret.text).toMatch(/FAILED +Login .*cannot be read.*`secret`/);
    expect(loginsAt(shops)).toBe(1);
    expect(await server.query('{ angelcamMe(accountId: "shops") { id } }')).toEqual({
      angelcamMe: { id: expect.any(String) },
    });
  });
});

/** A folder in the place of the draft fails the write, also for root. */
function blockTokenFile(folder: string) {
  mkdirSync(join(folder, '.sightline/tokens-v1/main.login.new'), { recursive: true });
}

test('a refresh token is not spent while its successor could not be stored', async () => {
  const shops = await closing(startAngelcam({ login: 'oauth', devices: 1 }));
  const folder = temporaryFolder();
  blockTokenFile(folder);

  const { works, text } = await doctor([shops.account], { folder });

  expect(text).toMatch(/FAILED .*dataDir: .*main.login.new: it is a folder/);
  expect(works).toBe(false);
  expect(loginsAt(shops)).toBe(0);
});

test('a new refresh token that cannot be stored is not said to be stored', async () => {
  const shops = await closing(startAngelcam({ login: 'oauth', devices: 1 }));
  const folder = temporaryFolder();
  const baseUrl = await editReplies(shops.account.baseUrl, (path) => {
    if (path.includes('oauth/token')) blockTokenFile(folder);
  });

  const { works, text } = await doctor([{ ...shops.account, baseUrl }], { folder });

  expect(text).toMatch(/FAILED +Login .*could not be stored/);
  expect(works).toBe(false);
});

test('Ctrl-C during a login that spends the refresh token loses nothing', async () => {
  const shops = await closing(startAngelcam({ login: 'oauth', devices: 1 }));
  const baseUrl = await editReplies(shops.account.baseUrl, (path) => {
    if (path.includes('oauth/token')) interrupted.kill('SIGINT');
  });
  const accounts = [{ id: 'main', ...shops.account, baseUrl }];
  const folder = temporaryFolder();
  const config = join(folder, 'sightline.yaml');
  const file = { listen: { port: 0 }, secret: TEST_SECRET, auth: 'none', accounts };
  writeFileSync(config, JSON.stringify(file));

  const [node, ...args] = [...SIGHTLINE, 'doctor', '--config', config];
  const interrupted = spawn(node, args, { stdio: 'ignore' });
  expect(await once(interrupted, 'exit')).toEqual([null, 'SIGINT']);

  expect((await doctor(accounts, { folder })).text).toMatch(/skipped +Login +Doctor borrows/);
  expect(loginsAt(shops)).toBe(1);
});

test("on redis-server, doctor's calls count in the server's budget", async (context) => {
  const { url: redis } = await startRedisServer(context);
  const shops = await closing(startAngelcam({ devices: 1 }));
  await doctor([shops.account], { redis });
  const calls = shops.requests.matching().length;

  const other = { ...shops.account, id: 'other', baseUrl: shops.loginUrl };
  const { store } = (await startSightline({ redis, accounts: [other] })).platform;

  expect(await store.redis.keys('*{account:main}*')).toEqual([
    'sightline:{account:main}:budget-user',
  ]);
  const { user } = JSON.parse((await store.redis.get('sightline:{account:main}:budget-user'))!);
  expect(await store.redis.zcard(`sightline:{budget:${user}}:calls:86400000:all`)).toBe(calls);
});
