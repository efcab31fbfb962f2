import { expect, test } from 'vitest';
import { drive, inputOf } from '../../core/geofences/test/scenarios.ts';
import { aClient, ALL_SCOPES, clientFor } from '../harness/callers.ts';
import type { ApiClient, Json } from '../harness/client.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import {
  DELETE,
  file,
  GEOFENCES,
  SAVE,
  save,
  send,
  setGroups,
  start,
  VISITS,
  WHOLE_DAY,
  type Origin,
} from './rig.ts';

const ORIGIN: Origin = [11, 48];
const CIRCLE = { name: 'Depot', ...inputOf(400, ORIGIN) };

export function accessSuite() {
  test('a limited caller meets only its own groups and devices, and changes only what is its alone', async () => {
    const clients = [
      aClient('admin'),
      aClient('north', ALL_SCOPES, { groups: ['north'] }),
      aClient('tenant', ALL_SCOPES, { accounts: ['a'] }),
    ];
    const server = await start(['n', 's'], { auth: { clients } });
    const [admin, north, tenant] = (await Promise.all(
      clients.map(({ id }) => clientFor(server.url, id)),
    )) as [ApiClient, ApiClient, ApiClient];
    await expect
      .poll(async () => (await admin.query('{ devices { totalCount } }')).devices.totalCount)
      .toBe(3);
    await setGroups(admin, 'n', ['north']);
    await setGroups(admin, 's', ['south']);
    const all = await save(admin, { ...CIRCLE, name: 'All' });
    const both = await save(admin, { ...CIRCLE, name: 'Both', groups: ['south', 'north', 'west'] });
    const south = await save(admin, { ...CIRCLE, name: 'South', groups: ['south'] });
    const own = await save(north, { ...CIRCLE, name: 'Own', groups: ['north'] });
    for (const sourceId of ['n', 's']) await send(server, sourceId, ORIGIN, drive(0, -900, 900));
    await file(server);

    const listed = async (api: ApiClient) =>
      (await api.query(GEOFENCES)).geofences.map(({ name, groups }: Json) => `${name} ${groups}`);
    expect(await listed(north)).toEqual(['All null', 'Both north', 'Own north']);
    expect(await listed(tenant)).toEqual([
      'All null',
      'Both north,south',
      'Own north',
      'South south',
    ]);
    const visitors = async (api: ApiClient, id: string, filter?: object) =>
      (await api.query(VISITS, { id, filter, ...WHOLE_DAY })).visits.nodes.map(
        ({ deviceId }: Json) => deviceId,
      );
    expect(await visitors(admin, both)).toEqual(['a:n', 'a:s']);
    expect([await visitors(north, all), await visitors(north, both)]).toEqual([['a:n'], ['a:n']]);
    expect(await visitors(north, all, { ids: ['a:s'] })).toEqual([]);

    for (const [api, query, variables, code] of [
      [north, VISITS, { id: south, ...WHOLE_DAY }, 'NOT_FOUND'],
      [north, DELETE, { id: south }, 'NOT_FOUND'],
      [north, SAVE, { input: { ...CIRCLE, id: south, groups: ['north'] } }, 'NOT_FOUND'],
      [north, DELETE, { id: all }, 'FORBIDDEN'],
      [north, SAVE, { input: { ...CIRCLE, id: both, groups: ['north'] } }, 'FORBIDDEN'],
      [north, SAVE, { input: { ...CIRCLE, id: own } }, 'FORBIDDEN'],
      [north, SAVE, { input: { ...CIRCLE, groups: ['north', 'east'] } }, 'FORBIDDEN'],
      [tenant, DELETE, { id: own }, 'FORBIDDEN'],
    ] as const) {
      expect((await api.error(query, variables)).code, JSON.stringify(variables)).toBe(code);
    }
    await north.query(DELETE, { id: own });
    expect(await listed(admin)).toEqual(['All null', 'Both north,south,west', 'South south']);
    expect(north.replies.join()).not.toMatch(/south|west|a:s/i);
  });

  test('without an archive each field is UNSUPPORTED and names the key', async (context) => {
    const server = await start([], { redis: (await startRedisServer(context)).url });
    for (const query of [GEOFENCES, SAVE, DELETE, VISITS]) {
      expect(await server.error(query, { id: '1', input: CIRCLE, ...WHOLE_DAY })).toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringContaining('archive.database'),
      });
    }
  });
}
