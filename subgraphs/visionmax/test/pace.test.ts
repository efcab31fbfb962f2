import type { Json } from '@sightline/e2e/client';
import { startSightline } from '@sightline/e2e/sightline';
import { expect, test } from 'vitest';
import {
  accountState,
  clip,
  deviceFields,
  HOUR,
  MINUTE,
  range,
  SECOND,
  send,
  START,
  startRig,
  startVendor,
  stepUntil,
  until,
} from './rig.ts';

const LOGIN = /POST \/V2\/auth$/;

test('a revoked token that is answered 403 gets one new login, and then the key is blamed', async () => {
  const rig = await startRig({ badTokenStatus: 403 });
  const { api, vendor, cid } = rig;
  vendor.expireTokens();
  expect((await deviceFields(api, cid, 'obd2 { vin }')).obd2.vin).toMatch(/^1SM/);
  expect(vendor.requests.matching(LOGIN)).toHaveLength(2);

  vendor.refuse({ as: 'token' });
  await stepUntil(rig, 10 * SECOND, async () => (await accountState(api)).state === 'NEEDS_LOGIN');
  expect((await accountState(api)).problem).toContain('`apiKey`');
  expect(vendor.requests.matching(LOGIN)).toHaveLength(3);
});

test('an operation that always rejects the token costs one login, and nothing else', async () => {
  const rig = await startRig();
  const { api, vendor, clock, cid } = rig;
  vendor.refuse({ match: /V2\/trips/, as: 'token' });
  for (let hours = 1; hours <= 5; hours++) {
    const trips = `trips(${range(START - hours * HOUR, START)}) { nodes { id } }`;
    expect(await api.error(`{ device(id: "vans:${cid}") { ${trips} } }`)).toMatchObject({
      code: 'VENDOR_REFUSED',
      message: expect.stringContaining('a new login did not help'),
    });
    clock.advance(4 * MINUTE);
    expect((await deviceFields(api, cid, 'obd2 { vin }')).obd2).not.toBeNull();
  }
  await expect
    .poll(() => accountState(api))
    .toMatchObject({ state: 'CONNECTED', problem: expect.stringContaining('trip list') });
  expect(vendor.requests.matching(LOGIN)).toHaveLength(2);
});

test.for([true, false])(
  'a throttle is waited out within the operation (Retry-After: %s)',
  async (retryAfter) => {
    const rig = await startRig();
    const { api, vendor, clock, cid } = rig;
    vendor.throttle(2 * SECOND, { retryAfter });
    const answer = deviceFields(api, cid, 'health { state }');
    await until(() => clock.waitsMs.includes(2 * SECOND));
    clock.advance(2 * SECOND);
    expect((await answer).health).toHaveLength(6);
    expect(vendor.requests.matching(/healthReport/)).toHaveLength(2);

    const next = deviceFields(api, cid, 'obd2 { vin }');
    await until(() => clock.waitsMs.includes(250));
    expect(vendor.requests.matching(/obd2/), 'the wider gap holds').toEqual([]);
    clock.advance(250);
    await next;
  },
);

test('two accounts of one user share a budget', async () => {
  const { vendor, clock, cids } = await startVendor({ fleets: 2, devices: 60 });
  const shared = { ...vendor.account, webhooks: false, requestsPerMinute: 40 };
  const accounts = [12, 13].map((fleetId) => ({ ...shared, id: `fleet${fleetId}`, fleetId }));
  const api = await (await startSightline({ clock, accounts })).connected();
  const { data } = await api.request(
    `{ devices(first: ${cids.length}) { nodes { ... on VisionMaxDevice { obd2 { vin } } } } }`,
  );
  expect(data.devices.nodes.filter(({ obd2 }: Json) => obd2).length).toBeGreaterThan(20);
  expect(vendor.requests.matching().length).toBeLessThanOrEqual(40);
});

test('with 40 clips running and viewers throttled, a command is the next call', async () => {
  const { api, vendor, clock, cid, cids } = await startRig(
    { devices: 41 },
    { requestsPerMinute: 150 },
  );
  await Promise.all(cids.slice(1).map((each) => vendor.setConnectivity(each, 'standby')));
  for (const each of cids.slice(1)) await clip(api, each);
  await until(() => vendor.commands().length === 40);
  const calls = (pattern: RegExp) => vendor.requests.matching(pattern).length;
  clock.advance(2 * SECOND);
  await until(() => calls(/taskResult/) >= 40);
  clock.advance(2 * SECOND);
  // Background work has now used its 40% of the minute, and the other polls wait.
  await until(() => calls(/taskResult|webhook(\/sub|$)|V2\/devices$/) === 60);
  const viewers = '{ devices(first: 41) { nodes { ... on VisionMaxDevice { obd2 { vin } } } } }';
  expect((await api.request(viewers)).errors?.[0].extensions.code).toBe('VENDOR_THROTTLED');

  vendor.requests.clear();
  await send(api, cid, 'SNAPSHOT');
  await until(() => vendor.commands().length === 41);
  expect(vendor.requests.matching()[0].url.pathname).toContain('take-snapshot');
});
