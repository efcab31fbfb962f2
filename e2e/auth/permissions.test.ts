import { Cipher } from '@sightline/base';
import { parseConfig } from '@sightline/cli';
import { CallerTokens } from '@sightline/graph';
import { expect, test, vi } from 'vitest';
import { aClient, clientFor } from '../harness/callers.ts';
import { ApiClient, type Json } from '../harness/client.ts';
import { aDevice, anEvent } from '../harness/scripted.ts';
import { TEST_SECRET } from '../harness/sightline.ts';
import { AUTH, beginSignIn, PASSWORD, signIn, startGuarded } from './rig.ts';

const COUNT = '{ devices { totalCount } }';

function untilListed(api: ApiClient) {
  return vi.waitUntil(async () => (await api.query(COUNT)).devices.totalCount === 3, {
    timeout: 15_000,
  });
}

test("counts, feeds and an equal subscription show none of another account's", async () => {
  const { url, services } = await startGuarded();
  const [all, onlyA] = [await clientFor(url, 'backend'), await clientFor(url, 'reader')];
  await untilListed(all);
  const query = 'subscription { events { node { title } } }';
  const [wide, narrow] = [await all.subscribe(query), await onlyA.subscribe(query)];
  await services.b!.ingest.events([anEvent('of b')]);
  await services.a!.ingest.events([anEvent('of a')]);

  await expect.poll(() => wide.items).toHaveLength(2);
  await expect.poll(() => narrow.items).toEqual([{ node: { title: 'of a' } }]);
  expect((await onlyA.query(COUNT)).devices.totalCount).toBe(1);
  const { events } = await onlyA.query('{ events { edges { node { title } } } }');
  expect(events.edges).toEqual([{ node: { title: 'of a' } }]);
});

test('positions, statuses, trips and tasks of another account reach no subscriber', async () => {
  const commands = ['RESTART' as const];
  const { url, services } = await startGuarded({
    devices: {
      a: [aDevice('1', { commands })],
      b: [aDevice('1', { commands })],
      c: [aDevice('1')],
    },
  });
  const [all, onlyA] = [await clientFor(url, 'backend'), await clientFor(url, 'reader')];
  await untilListed(all);
  const feeds = [];
  for (const field of [
    'positions { device { id } }',
    'statusChanges { device { id } }',
    'tripUpdates { device { id } }',
    'taskUpdates { deviceId }',
  ]) {
    const query = `subscription { ${field} }`;
    feeds.push({ field, wide: await all.subscribe(query), narrow: await onlyA.subscribe(query) });
  }
  const idsIn = ({ items }: Json) =>
    new Set(items.map(({ device, deviceId }: Json) => deviceId ?? device.id));

  // The hidden account goes first, so a leak would arrive before what the test waits for.
  for (const accountId of ['b', 'a']) {
    const { ingest } = services[accountId]!;
    await ingest.position('1', { latitude: 1, longitude: 1, recordedAt: Date.now() });
    await ingest.statuses([{ sourceId: '1', state: 'OFFLINE' }]);
    await ingest.trip({ sourceId: '1', key: 'trip', endedAt: null } as never);
    await all.query(
      `mutation { sendCommand(input: { deviceId: "${accountId}:1", command: RESTART }) { id } }`,
    );
  }
  for (const { field, wide, narrow } of feeds) {
    await expect.poll(() => idsIn(wide), { message: field }).toEqual(new Set(['a:1', 'b:1']));
    await expect.poll(() => idsIn(narrow), { message: field }).toEqual(new Set(['a:1']));
  }
});

test("an alias cannot steer an entity hop to another account's device", async () => {
  const asked: string[] = [];
  const { url } = await startGuarded({
    devices: { a: [aDevice('1', { name: 'b:1' })], b: [aDevice('1')], c: [aDevice('1')] },
    connect: () => ({ health: async (devices) => devices.map(({ id }) => (asked.push(id), [])) }),
  });
  await untilListed(await clientFor(url, 'backend'));
  await (
    await clientFor(url, 'reader')
  ).query('{ devices { nodes { id: name health { state } } } }');
  expect(asked).toEqual(['a:1']);
});

test('an answer that another caller has fetched stays hidden', async () => {
  const { url } = await startGuarded({
    connect: () => ({
      health: async (devices) =>
        devices.map(({ id }) => [{ component: id, state: 'HEALTHY', detail: null }]),
    }),
  });
  const [all, onlyA] = [await clientFor(url, 'backend'), await clientFor(url, 'reader')];
  await untilListed(all);
  const query = '{ device(id: "b:1") { health { component } } }';
  // The second run is compiled.
  for (let run = 0; run < 2; run++) expect((await all.query(query)).device.health).toHaveLength(1);
  expect(await onlyA.query(query)).toEqual({ device: null });
});

test("one caller cannot spend a whole account's quota", async () => {
  const { url } = await startGuarded({
    budget: { windows: [{ limit: 10, windowMs: 60_000 }] },
    connect: ({ budget }) => ({ playback: async () => (await budget.take(), []) }),
  });
  const [greedy, other] = [await clientFor(url, 'backend'), await clientFor(url, 'reader')];
  await untilListed(greedy);
  const play = (minute: number) =>
    `{ device(id: "a:1") { playback(from: "2026-03-01T08:0${minute}:00Z") { url } } }`;
  for (let minute = 0; minute < 5; minute++) await greedy.query(play(minute));
  expect(await greedy.error(play(5))).toMatchObject({ code: 'RATE_LIMITED', accountId: 'a' });
  expect(await other.query(play(5))).toEqual({ device: { playback: [] } });
});

const [user] = AUTH.users;

test('a user has the groups that the client has too, and the consent page names them', async () => {
  const clients = AUTH.clients.map((client) => ({ ...client, groups: ['<b>', 'north'] }));
  const { url } = await startGuarded({
    auth: { clients, users: [{ ...user, groups: ['south', '<b>'] }] },
  });
  const { agent } = await beginSignIn(url);
  const consent = await agent.submit({ username: 'dispatcher', password: PASSWORD });
  expect(await consent.text()).toMatch(/<dt>Groups<\/dt><dd>&[#\w]+;b&[#\w]+;<\/dd>/);
  const api = new ApiClient(url, (await signIn(url)).access_token);
  expect(await api.query('{ caller { groups } }')).toEqual({ caller: { groups: ['<b>'] } });
});

test('caller tokens work between versions, and one without groups shows a limited caller nothing', () => {
  const tokens = new CallerTokens({ secrets: [TEST_SECRET] }, 'fleet');
  const cipher = new Cipher([TEST_SECRET], 'pass:fleet');
  const earlier = { id: 'someone', scopes: ['read' as const], accountIds: ['a'] };
  const token = cipher.seal(JSON.stringify({ caller: earlier, expiresAt: Date.now() + 60_000 }));
  expect(tokens.read(token)).toEqual({ ...earlier, groups: null });

  const readByEarlier = (groups: string[] | null) =>
    JSON.parse(cipher.open(tokens.write({ ...earlier, groups }))!.text).caller;
  expect(readByEarlier(null)).toEqual(earlier);
  expect(readByEarlier(['north'])).toEqual({ ...earlier, accountIds: [] });
  expect(tokens.read(tokens.write({ ...earlier, groups: [] }))).toEqual({ ...earlier, groups: [] });
});

test.each([
  [{ clients: [aClient('anonymous')] }, 'auth.clients[0].id: anonymous is reserved'],
  [{ clients: [aClient('Dispatcher')], users: [user] }, 'auth.users[0].name: dispatcher is also'],
  [
    { clients: [aClient('x', ['read'], { accounts: ['depto'] })] },
    'depto is not an account; did you mean depot?',
  ],
  [
    { clients: [aClient('x', ['read'], { groups: ['*'] })] },
    'auth.clients[0].groups[0]: must not be `*`',
  ],
  [{ clients: [aClient('x', ['root'])] }, 'auth.clients[0].scopes[0]: must be one of read'],
  [{ clients: [{ id: 'x', scopes: ['read'] }] }, 'auth.clients[0]: needs a `secret`'],
  [
    { users: [{ ...user, passwordHash: 'plain' }] },
    'must be a hash from `sightline hash-password`',
  ],
  [
    { issuer: { url: 'http://login.test', audience: 'x' } },
    'auth.issuer.url: must start with https://',
  ],
  [{}, 'auth: needs `clients`, `users` or `issuer`'],
])('a wrong `auth` is named: %#', async (auth: Json, message) => {
  const file = { secret: TEST_SECRET, auth, accounts: [{ id: 'depot' }] };
  await expect(parseConfig(file, '.')).rejects.toThrow(message);
});
