import type { ApiClient, Json } from '@sightline/e2e/client';
import { OPERATIONS as MANUAL } from '@sightline/simulators/visionmax';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { operationNamed, OPERATIONS, type OperationName } from '../src/client/operations.ts';
import { deviceFields, MINUTE, startRig, until, type Rig } from './rig.ts';

const NAMES = Object.keys(OPERATIONS) as OperationName[];

function call(api: ApiClient, name: OperationName, input: object = {}, confirm = true) {
  const [type, field, more] =
    operationNamed(name).effect === 'reads'
      ? ['query', 'visionmaxRead', '']
      : ['mutation', 'visionmaxWrite', `confirm: ${confirm}`];
  const query = `${type}($input: VisionMaxOperationInput) {
    reply: ${field}(accountId: "vans", operation: ${name}, input: $input ${more}) }`;
  return api.request(query, { input });
}

let fleet: Rig;
let master: Rig;
beforeAll(async () => {
  fleet = await startRig({ fleets: 2, devices: 4 }, { webhooks: false });
  master = await startRig({ portal: 'master', fleets: 2 }, { webhooks: false });
});
afterAll(() => Promise.all([fleet.close(), master.close()]));

describe('the table of operations', () => {
  test("has the manual's 161, with their portals", () => {
    expect(NAMES).toHaveLength(161);
    const portals = Object.values(OPERATIONS).map(([route, portal]) => [
      route,
      // These belong to a portal, though they need no token.
      /(\/auth|\/logout)$/.test(route) ? 'open' : portal,
    ]);
    expect(Object.fromEntries(portals)).toEqual(MANUAL);
  });

  test.for([
    ['VisionMaxReadOperation', ['reads']],
    ['VisionMaxWriteOperation', ['writes', 'destroys']],
  ] as const)('is what the enum %s says', async ([type, effects]) => {
    const query = `{ __type(name: "${type}") { enumValues { name description } } }`;
    const { enumValues } = (await fleet.api.query(query)).__type;
    const expected = Object.entries(OPERATIONS)
      .filter(([, [, , effect]]) => effects.some((each) => each === effect))
      .map(([name, [route, , effect]]) => [
        name,
        effect === 'destroys' ? `${route}. Needs \`confirm\`.` : route,
      ]);
    expect(Object.fromEntries(enumValues.map(Object.values))).toEqual(Object.fromEntries(expected));
  });

  test('counts a GET that acts as a write, and every deletion as destroying', () => {
    for (const [route, , effect] of Object.values(OPERATIONS)) {
      if (/wakeup|logout/.test(route)) expect(effect, route).toBe('writes');
      if (/delete|format|discard|restore/i.test(route)) expect(effect, route).toBe('destroys');
    }
  });
});

describe('the passthrough', () => {
  const SESSION_BODIES: Partial<Record<OperationName, object | null>> = {
    LOGIN: null,
    MASTER_LOGIN: null,
    LOGOUT: null,
    MASTER_LOGOUT: null,
    TOKEN_SWITCH: { fleet_id: 12 },
    MASTER_FLEET_DELEGATE: { fleet_id: 12, expire_at: 600 },
  };

  test('brings each of the 161 to the vendor, with the token that it takes', async () => {
    for (const name of NAMES) {
      const { method, path, parameter, portal } = operationNamed(name);
      const { api, vendor } = portal === 'master' ? master : fleet;
      const isPlain = !(name in SESSION_BODIES);
      const body = isPlain && method !== 'GET' ? { probe: [name] } : SESSION_BODIES[name];
      const pathParameter = parameter && 'a/b c?#';
      vendor.requests.clear();
      const { errors } = await call(api, name, { pathParameter, query: { probe: '&=' }, body });

      const expectedPath = path.replace(/\{\w+\}/, 'a%2Fb%20c%3F%23');
      const arrived = vendor.requests
        .matching(isPlain ? /probe=%26%3D/ : /./)
        .filter((request) => request.method === method && request.url.pathname === expectedPath);
      expect(arrived, name).toHaveLength(1);
      if (isPlain) expect(arrived[0].body.toString(), name).toBe(body ? JSON.stringify(body) : '');
      // The simulator judges the made-up values only once it has accepted the key and the token.
      expect(errors?.[0].message ?? 'accepted', name).toMatch(/accepted|HTTP 400|not found/);
    }
    for (const { api, vendor } of [fleet, master]) {
      const said = [...api.replies, ...api.logs].join();
      expect(vendor.secrets().filter((secret) => said.includes(secret))).toEqual([]);
    }
  });

  const devices = (count: number) => ({ cids: Array.from({ length: count }, String) });

  test.for<[OperationName, object, string, RegExp]>([
    ['VEHICLE_DELETE', { pathParameter: '1' }, 'BAD_USER_INPUT', /`confirm: true`/],
    ['VEHICLE_DETAIL', {}, 'BAD_USER_INPUT', /vehicle_id/],
    ['VEHICLE_DETAIL', { pathParameter: '..' }, 'BAD_USER_INPUT', /cannot be/],
    ['DASHBOARD', { pathParameter: '1' }, 'BAD_USER_INPUT', /takes no `pathParameter`/],
    ['DASHBOARD', { body: {} }, 'BAD_USER_INPUT', /GET/],
    ['DASHBOARD', { query: { a: {} } }, 'BAD_USER_INPUT', /`query`/],
    ['DASHBOARD', { fleetId: 13 }, 'BAD_USER_INPUT', /master account/],
    ['VEHICLE_LIST', { query: { page_size: 21 } }, 'BAD_USER_INPUT', /20 at most/],
    ['BULK_CONFIGURATION_PATCH', { body: devices(101) }, 'BAD_USER_INPUT', /100 devices/],
    ['LOGIN', { body: { email: 'other@example.com' } }, 'BAD_USER_INPUT', /own credentials/],
    ['OTA_APP_LIST', {}, 'UNSUPPORTED', /portal: master/],
  ])('refuses %s before it is sent (%#)', async ([name, input, code, message]) => {
    fleet.vendor.requests.clear();
    const { errors } = await call(fleet.api, name, input, false);
    expect(errors).toMatchObject([
      { message: expect.stringMatching(message), extensions: { code } },
    ]);
    expect(fleet.vendor.requests.matching(/^(?!GET \/V2\/devices$)/)).toEqual([]);
  });

  test('takes a bulk call of 100, and replies that have no envelope', async () => {
    const bulk = await call(fleet.api, 'BULK_CONFIGURATION_PATCH', { body: devices(100) });
    expect(bulk.data.reply.result).toBe(true);
    expect((await call(fleet.api, 'CONFIGURATION')).data.reply).toHaveProperty('Heavy');
    const { kid } = await fleet.vendor.sign('GPS_UPDATE', {});
    const key = await call(fleet.api, 'WEBHOOK_SIGNING_KEY', { pathParameter: kid });
    expect(key.data.reply).toMatch(/^-----BEGIN PUBLIC KEY/);
  });

  test('an exported spreadsheet keeps its bytes', async () => {
    const { reply } = (await call(master.api, 'MASTER_ACTIVITY_EXPORT')).data;
    expect(reply.contentType).toContain('excel');
    expect(Buffer.from(reply.base64, 'base64').toString('hex')).toBe('d0cf11e0a1b11ae1');
  });

  test("a master names the fleet of a fleet's call, and may not delegate for over a day", async () => {
    const { api } = master;
    expect((await call(api, 'DEVICE_LIST')).errors?.[0].message).toContain('`fleetId`');
    expect((await call(api, 'DEVICE_LIST', { fleetId: 13 })).data.reply.total).toBe(1);
    const body = { fleet_id: 12, expire_at: 86_401 };
    expect((await call(api, 'MASTER_FLEET_DELEGATE', { body })).errors?.[0].message).toContain(
      '86400',
    );
  });

  test('a switch moves the account to that fleet, until a logout', async () => {
    const { api, vendor, cids } = fleet;
    const fleetsListed = async () => {
      const query = '{ devices { nodes { ... on VisionMaxDevice { fleetId } } } }';
      return (await api.query(query)).devices.nodes.map(({ fleetId }: Json) => fleetId);
    };
    const unknown = await call(api, 'TOKEN_SWITCH', { body: { fleet_id: 99 } });
    expect(unknown.errors?.[0].extensions.code).toBe('NOT_FOUND');
    vendor.requests.clear();
    await call(api, 'TOKEN_SWITCH', { body: { fleet_id: 13 } });
    await expect.poll(fleetsListed).toEqual([13, 13]);
    expect(vendor.requests.matching(/POST \/V2\/auth$/)).toEqual([]);

    vendor.expireTokens();
    expect((await deviceFields(api, cids[1], 'obd2 { vin }')).obd2).not.toBeNull();
    await call(api, 'LOGOUT');
    await expect.poll(fleetsListed).toEqual([12, 12]);
  });
});

test('a hook that an administrator stops stays stopped, and a lost one is registered again', async () => {
  const { api, vendor, clock } = await startRig();
  const change = (verb: string, args: string) =>
    `mutation { visionmax${verb}Webhook(accountId: "vans", ${args}) { url reachesSightline } }`;
  async function stopped() {
    const list = await api.query('{ visionmaxWebhooks(accountId: "vans") { hook url } }');
    return list.visionmaxWebhooks.filter(({ url }: Json) => !url).map(({ hook }: Json) => hook);
  }
  await api.query(change('Unsubscribe', 'hook: GPS_UPDATE'));
  await call(api, 'WEBHOOK_UNSUBSCRIBE', { body: { hook_name: 'TASK_UPDATE' } });
  await until(() => {
    clock.advance(10 * MINUTE);
    return vendor.subscriptions().length === 6;
  });
  await expect.poll(stopped).toEqual(['GPS_UPDATE']);

  expect(await api.query(change('Subscribe', 'hook: GPS_UPDATE'))).toEqual({
    visionmaxSubscribeWebhook: { url: `${api.url}/webhooks/vans`, reachesSightline: true },
  });
  await expect.poll(stopped).toEqual([]);
  expect((await api.error(change('Subscribe', 'hook: DEVICE_PROVISIONED'))).code).toBe(
    'UNSUPPORTED',
  );
  expect((await api.error(change('Subscribe', 'hook: GPS_UPDATE, url: "x"'))).code).toBe(
    'BAD_USER_INPUT',
  );
});
