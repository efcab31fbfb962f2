import { readFileSync } from 'node:fs';
import type { Json } from '@sightline/e2e/client';
import { describe, expect, test } from 'vitest';
import { ASSUMED_FIELDS } from '../src/wire/assumed-fields.ts';
import { startProxy } from './proxy.ts';
import { renamed, startRenamingProxy } from './renaming-proxy.ts';
import {
  clip,
  deviceFields,
  HOUR,
  MINUTE,
  range,
  SECOND,
  serve,
  START,
  startVendor,
  until,
} from './rig.ts';

const EVERY_NAME_OVERRIDDEN = Object.fromEntries(
  Object.entries(ASSUMED_FIELDS).map(([shape, fields]) => [
    shape,
    Object.fromEntries(fields.map((field) => [field, renamed(field)])),
  ]),
);

const LATELY = range(START - 3 * HOUR, START);
const FIX = '{ latitude longitude altitudeMeters speedKph headingDegrees recordedAt }';
const EVERYTHING = `{ devices { nodes { ... on VisionMaxDevice {
  id name model serialNumber fleetId firmwareVersion appVersion commands channels { number }
  status { state } position ${FIX} health { component state detail } vehicle { vehicleId }
  driver { driverId name employeeId email rfid } obd2 { troubleCodes { ecu description } }
  trips(${LATELY}) { nodes { id endedAt distanceMeters maxSpeedKph driverName start ${FIX} end ${FIX} } }
  recordings(${LATELY}) { nodes { id channel startedAt endedAt sizeBytes } }
  events(${LATELY}) { nodes { id media { label } ... on VisionMaxEvent {
    detail { driverId driverName vehicleId tripId hasVideo isExpired } } } }
} } } }`;

test('every unpublished name can be overridden, so the table is complete', async () => {
  const parts = await startVendor({ portal: 'master', fleets: 2, devices: 7, historyDays: 1 });
  const { vendor, clock, cids } = parts;
  vendor.addEvent(cids[0], { type: 27, fix: { atMs: START - 170 * MINUTE } });
  vendor.setHealth(cids[0], { sdCard: 'unhealthy' });
  const proxy = await startRenamingProxy(vendor.account.baseUrl);
  const direct = await serve(parts, { webhooks: false });
  const api = await serve(parts, { baseUrl: proxy.url, fieldNames: EVERY_NAME_OVERRIDDEN });
  const everything = async (client: Awaited<ReturnType<typeof serve>>) =>
    (await client.connected()).query(EVERYTHING);
  expect(await everything(api)).toEqual(await everything(direct));
  await expect.poll(() => vendor.subscriptions()).toHaveLength(8);

  const ended = await clip(api, cids[0]);
  await until(async () => {
    clock.advance(SECOND);
    return (await api.query(`{ task(id: "${ended}") { media { url } } }`)).task.media;
  });
  await vendor.setConnectivity(cids[1], 'standby');
  const waiting = await clip(api, cids[1]);
  await until(
    async () => (await api.query(`{ task(id: "${waiting}") { progress } }`)).task.progress === 0,
  );
  expect(await api.query(`mutation { cancelTask(id: "${waiting}") { state } }`)).toEqual({
    cancelTask: { state: 'CANCELLED' },
  });
  expect(proxy.unknownNames).toEqual([]);
});

test('a wrong name is an error that names the field, not an empty list', async () => {
  const api = await serve(await startVendor(), { fieldNames: { device: { cid: 'cert_id' } } });
  await expect.poll(async () => (await api.accounts())[0].problem).toMatch(/device list \(cert_id/);
});

test.for([
  [{ device: { serial_numbr: 'sn' } }, /fieldNames.device.serial_numbr: .*mean serial_number/],
  [{ devise: { cid: 'id' } }, /fieldNames.devise: .*did you mean device/],
  [{ device: { cid: 'name' } }, /fieldNames.device.cid: .*name has too/],
  [{ device: { cid: '' } }, /fieldNames.device.cid: must not be empty/],
] as const)('the override %j stops the start', async ([fieldNames, message]) => {
  await expect(serve(await startVendor(), { fieldNames })).rejects.toThrow(message);
});

test('the docs list exactly the names of the table', () => {
  const page = readFileSync(new URL('../../../docs/vendors/visionmax.md', import.meta.url), 'utf8');
  const section = page.split('### Field names')[1].split('\n#')[0];
  const items = section.matchAll(/^- `(\w+)` \([^)]*\):((?:.|\n  )*)/gm);
  const listed = [...items].map(([, shape, names]) => [shape, names.match(/\w+/g)]);
  expect(Object.fromEntries(listed)).toEqual(ASSUMED_FIELDS);
});

describe('a vendor that behaves otherwise than assumed', () => {
  async function serveEdited(path: RegExp, edit: (reply: Json, url: URL) => Json, options = {}) {
    const parts = await startVendor(options);
    const proxy = await startProxy(parts.vendor.account.baseUrl, {
      reply: (url, reply) => (path.test(url.pathname) ? edit(reply, url) : reply),
    });
    const api = await serve(parts, { baseUrl: proxy.url, webhooks: false });
    return { ...parts, api, baseUrl: proxy.url };
  }

  test('a device list that comes in pages is read to its end', async () => {
    const { api } = await serveEdited(/V2\/devices$/, (reply, { searchParams }) => ({
      ...reply,
      data: reply.data.slice(Number(searchParams.get('offset'))).slice(0, 2),
    }));
    await api.connected();
    expect(await api.query('{ devices { totalCount } }')).toEqual({ devices: { totalCount: 3 } });
  });

  test('one that cannot be paged is an error, not a shorter list', async () => {
    const { api } = await serveEdited(/V2\/devices$/, (reply) => ({ ...reply, total: 9 }));
    await expect
      .poll(async () => (await api.accounts())[0].problem)
      .toMatch(/cannot be read whole/);
  });

  test('a device in no fleet says what it lacks, and an old camera app takes no snapshot', async () => {
    function edit(reply: Json) {
      reply.data[0].fleet_id = null;
      reply.data[1].app_version = '11.2.9.99';
      return reply;
    }
    const { api, cids } = await serveEdited(/get-device-detail/, edit, { portal: 'master' });
    await api.connected();
    const fields = 'commands health { state } vehicle { vin } capabilities { reason }';
    expect(await deviceFields(api, cids[0], fields)).toEqual({
      commands: [],
      health: null,
      vehicle: null,
      capabilities: expect.arrayContaining([{ reason: expect.stringContaining('in no fleet') }]),
    });
    expect((await deviceFields(api, cids[1], 'commands')).commands).not.toContain('SNAPSHOT');
  });

  test('a viewer is sent to no file URL that is not HTTP', async () => {
    const { api, vendor, cids } = await serveEdited(/GetVideoDetail/, (reply) => ({
      ...reply,
      data: { videos: [{ url: 'javascript:alert(1)' }] },
    }));
    await api.connected();
    vendor.addEvent(cids[0], { type: 7 });
    const query = `{ device(id: "vans:${cids[0]}") { events(${LATELY}) { nodes { media { url } } } } }`;
    expect(await api.error(query)).toMatchObject({
      code: 'VENDOR_BAD_RESPONSE',
      message: expect.stringContaining('videos.0.url'),
    });
  });

  test("a file on the API's own host is relayed, with credentials that the viewer never sees", async () => {
    const parts = await serveEdited(/GetVideoDetail/, (reply): Json => ({
      ...reply,
      data: { videos: [{ url: `${parts.baseUrl}/V2/dashboard` }] },
    }));
    const { api, vendor, cids } = parts;
    vendor.addEvent(cids[0], { type: 7 });
    const fields = `events(${LATELY}) { nodes { media { url } } }`;
    const { events } = await deviceFields(await api.connected(), cids[0], fields);
    const response = await fetch(events.nodes[0].media[0].url, { redirect: 'manual' });
    expect([response.status, response.headers.get('location')]).toEqual([200, null]);
    expect(vendor.requests.matching(/dashboard/)).toHaveLength(1);
  });
});
