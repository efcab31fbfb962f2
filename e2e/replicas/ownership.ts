// The replica that is killed or paused runs as a separate process.
import { once } from 'node:events';
import { startHowen } from '@sightline/simulators/howen';
import { test, type TestContext } from 'vitest';
import { ApiClient } from '../harness/client.ts';
import { openRawSocket } from '../harness/raw-socket.ts';
import { siteFor } from '../harness/redis-server.ts';
import { launchSightline } from '../harness/sightline.ts';
import { ownedBy } from '../harness/site.ts';

const SLOW = { timeout: 120_000 };
const PATIENTLY = { timeout: 40_000 };
const RESTART =
  'mutation ($id: ID!) { sendCommand(input: { deviceId: $id, command: RESTART }) { id } }';

/** The victim starts first, and so owns every account to begin with. */
async function startPair(context: TestContext, ids: string[], accountKeys = {}) {
  const site = siteFor(context);
  const redis = (await site.redis()).url;
  const howens = await Promise.all(
    ids.map((seed) => site.add(startHowen({ seed, devices: 8, historyDays: 0 }))),
  );
  const accounts = howens.map(({ account }, index) => ({
    id: ids[index],
    ...account,
    ...accountKeys,
  }));
  const victim = await (await site.sightline('serve', { redis, accounts })).start();
  const sockets = () => howens.map((howen) => howen.subscribers());
  await context.expect.poll(sockets, PATIENTLY).toEqual(ids.map(() => 1));
  const survivor = await site.add(launchSightline({ redis, accounts, folder: site.folder }));
  await survivor.connected();
  return {
    victim,
    survivor,
    howen: howens[0]!,
    sockets,
    logins: () => howens.map(({ requests }) => requests.matching(/apiLogin/).length),
    ownedBySurvivor: () => ownedBy({ output: survivor.logs.join('') }).sort(),
  };
}

test.concurrent(
  'replicas spread the accounts, and take over from a killed one within 15 s and with no new login',
  SLOW,
  async (context) => {
    const { expect } = context;
    const { victim, survivor, howen, sockets, logins, ownedBySurvivor } = await startPair(context, [
      'a',
      'b',
    ]);
    await expect
      .poll(() => [ownedBy(victim), ownedBySurvivor(), sockets()], PATIENTLY)
      .toEqual([['a'], ['b'], [1, 1]]);
    const feed = await survivor.subscribe('subscription { events { node { id } } }');

    await victim.stop('SIGKILL');
    const missed = howen.pushAlarm(howen.deviceIds()[0]!, { code: 5 });
    await expect
      .poll(() => [ownedBySurvivor(), sockets()], { timeout: 15_000 })
      .toEqual([
        ['a', 'b'],
        [1, 1],
      ]);
    await expect
      .poll(() => feed.items)
      .toEqual([{ node: { id: expect.stringContaining(missed) } }]);
    expect(logins()).toEqual([1, 1]);
  },
);

test.concurrent(
  'an owner that wakes from a pause writes no stale state and sends no command',
  SLOW,
  async (context) => {
    const { expect } = context;
    const { victim, survivor, howen, sockets, ownedBySurvivor } = await startPair(context, ['a'], {
      requestGapMs: 600,
    });
    const [watched = '', ...commanded] = howen.deviceIds();
    for (const id of howen.deviceIds()) howen.setAccessMode(id, 1);
    const online = async () =>
      (await survivor.query('{ devices(filter: { states: [ONLINE] }) { totalCount } }')).devices
        .totalCount;
    const taskStates = async () =>
      (await survivor.query('{ tasks { nodes { state } } }')).tasks.nodes.map(({ state }) => state);
    await expect.poll(online).toBe(8);

    // The pause finds most commands claimed, and waiting for the gap between calls.
    await Promise.all(commanded.map((id) => survivor.query(RESTART, { id: `a:${id}` })));
    await expect.poll(taskStates).toContain('SUCCEEDED');
    victim.signal('SIGSTOP');
    // The paused owner's socket keeps this for when it wakes. By then it is no longer true.
    howen.setAccessMode(watched, -1);
    howen.cutSockets();
    howen.setAccessMode(watched, 1);
    await expect.poll(() => [ownedBySurvivor(), sockets()], PATIENTLY).toEqual([['a'], [1]]);
    await expect.poll(taskStates).not.toContain('RUNNING');
    const [states, commands] = [await taskStates(), howen.commands()];
    expect(states).toContain('UNCONFIRMED');
    expect(commands.length).toBeLessThan(commanded.length);
    const changes = await survivor.subscribe(
      `subscription { statusChanges(filter: { ids: ["a:${watched}"] }) { status { state } } }`,
    );

    victim.signal('SIGCONT');
    // It logs that it has given the account up only once all its work has ended.
    await expect.poll(() => ownedBy(victim), PATIENTLY).toEqual([]);
    const { device } = await new ApiClient(victim.url).query(
      `{ device(id: "a:${watched}") { status { state } } }`,
    );
    expect([device.status.state, changes.items]).toEqual(['ONLINE', []]);
    expect([await taskStates(), howen.commands(), sockets()]).toEqual([states, commands, [1]]);
  },
);

test.concurrent(
  'SIGTERM closes sockets for a reconnect, answers the request under way and gives the lease up',
  SLOW,
  async (context) => {
    const { expect } = context;
    const { victim, survivor, howen, sockets, logins, ownedBySurvivor } = await startPair(
      context,
      ['a'],
      { timeoutMs: 3000 },
    );
    const lease = () => survivor.platform.store.redis.get('sightline:{account:a}:lease');
    const victimsLease = await lease();
    const client = await openRawSocket(victim.url);
    await client.subscribe('subscription { events { cursor } }');
    const closed = once(client.socket, 'close');

    const asked = () => howen.requests.matching(/Track/i).length;
    howen.faults.add('hang', { match: /Track/i, times: 1 });
    const underWay = new ApiClient(victim.url).error(
      `{ device(id: "a:${howen.deviceIds()[0]}") { track(from: "2026-01-01T00:00:00Z", to: "2026-01-01T01:00:00Z") { nodes { latitude } } } }`,
    );
    await expect.poll(asked).toBe(1);

    expect(await victim.stop('SIGTERM')).toBe(0);
    expect((await closed)[0]).toBe(1012);
    expect((await underWay).message).toContain('did not answer in time');
    expect(victimsLease).not.toBeNull();
    expect(await lease()).not.toBe(victimsLease);
    await expect.poll(() => [ownedBySurvivor(), sockets()]).toEqual([['a'], [1]]);
    expect(logins()).toEqual([1]);
  },
);
