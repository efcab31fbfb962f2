import { expect, test } from 'vitest';
import { OPERATIONS } from '../../src/visionmax/index.ts';
import { form, startRig } from './rig.ts';

test('all 161 operations check the key, the token and the portal', async () => {
  const { simulator, call, callWith, logIn } = await startRig();
  const master = callWith((await logIn('master')).data.access_token);
  expect(Object.keys(OPERATIONS)).toHaveLength(161);

  for (const [operation, portal] of Object.entries(OPERATIONS)) {
    const line = operation.replace(/\{\w+\}/, 'x');
    const [method, path] = line.split(' ');
    const keyless = await fetch(simulator.account.baseUrl + path, { method });
    expect(await keyless.json(), operation).toEqual({ message: 'Forbidden' });
    expect((await callWith()(line)).status === 401, operation).toBe(portal !== 'open');
    if (portal === 'open') continue;
    expect((await call(line)).status === 403, operation).toBe(portal === 'master');
    expect((await master(line)).status === 403, operation).toBe(portal === 'fleet');
  }
});

test('an operation without behaviour gives the envelope, and an unknown path 404', async () => {
  const { call } = await startRig();
  expect(await call('GET /V2/dashboard')).toMatchObject({ result: true, code: 'S00000' });
  expect((await call('GET /v2/dashboard')).status).toBe(404);
  expect((await call('POST /V2/dashboard')).status).toBe(405);
});

test('a login needs its type and the right portal, and can be refused', async () => {
  const { simulator, callWith, logIn } = await startRig();
  const { email, password } = simulator.account;
  expect((await callWith()('POST /V2/auth', { email, password })).status).toBe(400);
  const atMaster = await callWith()('POST /portal/V1/auth', { email, password, type: 'email' });
  expect(atMaster.status).toBe(401);
  simulator.faults.add('refuse-login', { times: 1 });
  expect((await logIn('fleet')).status).toBe(401);
  const { data } = await logIn('fleet');
  expect(simulator.secrets()).toContain(data.access_token);
});

test('a switch takes form data, revokes its token and opens the other fleet', async () => {
  const { call, callWith, logIn } = await startRig({ fleets: 2, devices: 3 });
  expect((await logIn('fleet')).data.fleets).toMatchObject([{ id: 12 }, { id: 13 }]);
  expect((await call('POST /V2/auth/token-switch', { fleet_id: 13 })).status).toBe(400);
  const unknown = await call('POST /V2/auth/token-switch', form({ fleet_id: 99 }));
  expect(Object.keys(unknown.data)).toEqual(['fleets']);
  const [ofFirstFleet] = (await call('GET /V2/devices')).data;

  const { data } = await call('POST /V2/auth/token-switch', form({ fleet_id: 13 }));
  const switched = callWith(data.access_token);
  expect((await call('GET /V2/devices')).status).toBe(401);
  expect((await switched('GET /V2/devices')).data).toMatchObject([{ fleet_id: 13 }]);
  expect((await switched(`GET /V2/devices/health/${ofFirstFleet.cid}`)).status).toBe(404);
});

test('a delegated token lasts as long as was asked, and at most a day', async () => {
  const { call, callWith, clock } = await startRig({ portal: 'master' });
  const delegate = (seconds: number) =>
    call('POST /portal/V1/auth/fleet-delegate', form({ fleet_id: 12, expire_at: seconds }));
  expect((await delegate(86_401)).status).toBe(400);
  const delegated = callWith((await delegate(60)).token);
  expect((await delegated('GET /V2/devices')).total).toBe(10);
  clock.advance(60_000);
  expect((await delegated('GET /V2/devices')).status).toBe(401);
});

test('requests past the rate get 429 until the next second', async () => {
  const { call, clock } = await startRig({ requestsPerSecond: 1 });
  expect((await call('GET /V2/dashboard')).status).toBe(429);
  clock.advance(1000);
  expect((await call('GET /V2/dashboard')).status).toBe(200);
});

test('vehicle pages and bulk calls have their limits', async () => {
  const { call, device } = await startRig({ devices: 25 });
  expect((await call('GET /V2/vehicle/list?page_size=21')).status).toBe(400);
  expect((await call('GET /V2/vehicle/list?page=2&page_size=20')).data).toHaveLength(5);
  const vehicle = JSON.parse((await call(`GET /V2/vehicle/device/${device.serialNumber}`)).text);
  expect(vehicle.vehicle_id).toBe(device.vehicleId);
  const bulk = { cids: Array.from({ length: 101 }, () => device.cid) };
  expect((await call('POST /V2/Configuration/V2/configuration/bulk/devices', bulk)).status).toBe(
    400,
  );
});
