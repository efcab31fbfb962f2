import { expect, test } from 'vitest';
import { aClient, clientFor } from '../harness/callers.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { startScripted } from '../harness/scripted.ts';

const QUERY = '{ caller { name scopes accountIds groups } hasArchive }';

test('each caller learns its own name and limits', async () => {
  const clients = [
    aClient('guard', ['read'], { accounts: ['a'], groups: ['North'] }),
    aClient('owner'),
  ];
  const { url } = await startScripted({ auth: { clients } });
  const [guard, owner] = [await clientFor(url, 'guard'), await clientFor(url, 'owner')];

  expect(await guard.query(QUERY)).toEqual({
    caller: { name: 'guard', scopes: ['read'], accountIds: ['a'], groups: ['North'] },
    hasArchive: true,
  });
  expect((await owner.query(QUERY)).caller).toEqual({
    name: 'owner',
    scopes: ['read', 'write', 'admin'],
    accountIds: null,
    groups: null,
  });
});

test('a server with a Redis and no database says that it has no archive', async (context) => {
  const server = await startScripted({ redis: (await startRedisServer(context)).url });
  expect(await server.query(QUERY)).toMatchObject({
    caller: { name: 'anonymous' },
    hasArchive: false,
  });
});
