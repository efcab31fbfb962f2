// The console in Chromium, against the demo's five simulated vendors.
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startTongjiAi } from '@sightline/simulators/tongjiai';
import { startVisionMax } from '@sightline/simulators/visionmax';
import { startZenitel } from '@sightline/simulators/zenitel';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { metric } from '../harness/raw-socket.ts';
import { startSightline, type TestSightline } from '../harness/sightline.ts';
import { requireTool } from '../harness/tools.ts';
import {
  clockMsIn,
  expectPlaying,
  failOperation,
  PHONE_CALL,
  shareChromium,
  viewUrl,
} from './rig.ts';

const MINUTE_MS = 60_000;
const MARKUP = '<img src=x onerror=alert(1)>';

// Howen is driven by the tests. The others move by themselves, as in the demo.
const simulators = {
  depot: await startHowen({ devices: 4, behaviour: { downloadMs: 1000 } }),
  shops: await startAngelcam({ lively: true }),
  helmets: await startTongjiAi({ lively: true }),
  vans: await startVisionMax({ lively: true }),
  gates: await startZenitel({ lively: true }),
};
const { depot, gates } = simulators;
const [truck = '', bus = '', tanker = '', coach = ''] = depot.deviceIds();
depot.addDevice({ id: 'markup', name: MARKUP });
depot.addDevice({ id: 'new', name: 'New vehicle' });

let server: TestSightline;
let idByName: Record<string, string>;

beforeAll(async () => {
  const accounts = Object.entries(simulators).map(([id, { account }]) => ({ id, ...account }));
  server = await (await startSightline({ accounts })).connected();
  const { devices } = await server.query('{ devices { nodes { id name } } }');
  idByName = Object.fromEntries(devices.nodes.toReversed().map(({ name, id }) => [name, id]));
  await vi.waitUntil(() => depot.subscribers() === 1, { timeout: 15_000 });
});
afterAll(async () => {
  await server.close();
  await Promise.all(Object.values(simulators).map((simulator) => simulator.close()));
});

const visit = shareChromium();
const open = (view: string, params?: Record<string, string>) =>
  visit(viewUrl(server.url, view, params));
const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * MINUTE_MS).toISOString();

test('the fleet lists every vendor, a marker moves, and a status changes', async () => {
  const page = await open('fleet');
  const list = page.getByRole('list', { name: 'Devices' });
  for (const vendor of ['Angelcam', 'Howen', 'TongjiAI', 'VisionMax', 'Zenitel']) {
    await page.getByLabel('Vendor').selectOption(vendor);
    await list.getByText(vendor).first().waitFor();
  }

  depot.pushFix(coach, { latitude: 23.1, longitude: 113.2, speedKph: 33, atMs: Date.now() + 1000 });
  await page.goto(viewUrl(server.url, 'fleet', { q: 'coach' }));
  await expect.poll(() => list.getByRole('listitem').count()).toBe(1);
  const marker = page.getByLabel('Map of the fleet').getByRole('button', { name: 'Coach 104' });
  await list.getByText('33 km/h').waitFor();
  await page.getByRole('button', { name: 'Fit the map' }).click();
  await marker.getByText('Coach 104').hover();
  const before = await marker.boundingBox();
  depot.pushFix(coach, { latitude: 23.1, longitude: 113.21, atMs: Date.now() + 2000 });
  await expect.poll(async () => (await marker.boundingBox())?.x).toBeGreaterThan(before!.x + 30);

  depot.setAccessMode(coach, -1);
  await list.getByText('Offline').waitFor();
});

test('a device named like markup is shown as that text', async () => {
  depot.pushFix('markup', { latitude: 23, longitude: 113 });
  depot.pushAlarm('markup', PHONE_CALL);
  const page = await open('fleet', { q: '<img', device: 'depot:markup' });
  await page.getByRole('list', { name: 'Devices' }).getByText(MARKUP).waitFor();
  await page.getByLabel('Map of the fleet').getByText(MARKUP).waitFor();
  await page.getByRole('link', { name: 'Open device' }).click();
  await page.getByRole('heading', { name: MARKUP, level: 1 }).waitFor();
  expect(await page.title()).toContain(MARKUP);
  await page.goto(viewUrl(server.url, 'alarms', { q: '<img' }));
  await page.getByRole('list', { name: 'Alarms' }).getByText(MARKUP).waitFor();
  expect(await page.locator('img[onerror]').count()).toBe(0);
});

test('an alarm arrives, and its link shows the place and plays the evidence', async () => {
  const page = await open('alarms', { vendor: 'HOWEN', q: 'New', kind: 'driver' });
  await page.getByText('No alarms').waitFor();
  depot.pushAlarm(truck, PHONE_CALL);
  depot.pushAlarm('new', { code: 7 });
  depot.pushAlarm('new', { ...PHONE_CALL, evidence: true });
  const alarms = page.getByRole('list', { name: 'Alarms' }).getByRole('button');
  await alarms.getByText('Phone call').click();
  expect(await alarms.count()).toBe(1);

  await page.reload();
  await page.getByLabel('Where the alarm happened').getByText('Phone call').waitFor();
  await expectPlaying(page.getByRole('region', { name: 'Alarm', exact: true }));
});

test('the wall plays four vendors as HLS, and their streams close after it is left', async (context) => {
  requireTool(context, 'ffmpeg');
  const names = ['Truck 101', 'Shop entrance', 'Helmet 1 (Tower crane)', 'Main gate camera'];
  const query = new URLSearchParams(names.map((name) => ['device', idByName[name] ?? '']));
  const page = await visit(`${server.url}/#/wall?${query}`);
  const tiles = names.map((name) =>
    page.getByRole('region', { name }).locator('[data-format=HLS]'),
  );
  await Promise.all(tiles.map(expectPlaying));
  await tiles[3]!.getByText('Live').waitFor();
  await expect.poll(() => [depot.openStreams(), gates.openStreams()]).toEqual([1, 1]);

  await page.getByRole('link', { name: 'Accounts' }).click();
  await expect.poll(() => page.locator('video').count()).toBe(0);
  await expect.poll(() => [depot.openStreams(), gates.openStreams()]).toEqual([0, 0]);
  await page.getByRole('region', { name: 'shops' }).getByText('Calls left in 24 h').waitFor();
});

test('leaving the fleet ends its subscription to positions', async () => {
  const subscribers = () => metric(server.url, 'subscribers');
  await expect.poll(subscribers).toBe(0);
  const page = await open('fleet');
  // Every view follows statuses, new alarms and reviews.
  await expect.poll(subscribers).toBe(4);
  await page.getByRole('link', { name: 'Accounts' }).click();
  await expect.poll(subscribers).toBe(3);
});

test('the wall plays two vendors back from one instant, and says why a third cannot', async () => {
  const at = minutesAgo(40);
  const names = ['Truck 101', 'Shop entrance', 'Helmet 1 (Tower crane)'];
  const query = new URLSearchParams(names.map((name) => ['device', idByName[name] ?? '']));
  const page = await visit(`${server.url}/#/wall?${query}&at=${at}`);
  await page.getByText('TongjiAI serves whole clips only').waitFor();
  for (const name of names.slice(0, 2)) {
    const tile = page.getByRole('region', { name });
    await expectPlaying(tile);
    await expect.poll(() => clockMsIn(tile)).toBeGreaterThan(Date.parse(at));
    expect(await clockMsIn(tile)).toBeLessThan(Date.parse(at) + MINUTE_MS);
  }
});

test('a click on the timeline seeks, the clock follows, and a clip finishes', async () => {
  const page = await open('device', {
    id: `depot:${truck}`,
    tab: 'recordings',
    at: minutesAgo(20),
  });
  const main = page.getByRole('main');
  await expectPlaying(main);

  const timeline = page.getByRole('slider');
  const startMs = Number(await timeline.getAttribute('aria-valuemin'));
  const replay = page.waitForRequest(/\/media\//);
  await timeline.click();
  await replay;
  const middleMs = startMs + 90 * MINUTE_MS;
  await expect
    .poll(async () => Math.abs((await clockMsIn(main)) - middleMs))
    .toBeLessThan(MINUTE_MS);
  const seekedMs = await clockMsIn(main);
  await expect.poll(() => clockMsIn(main)).toBeGreaterThan(seekedMs + 500);

  // The last hour lacks the moment that plays, so its recordings must not move the clock.
  await page.getByRole('button', { name: '1 h', exact: true }).click();
  await main.getByText(/^\d+ recordings?$/).waitFor();
  const browsedMs = await clockMsIn(main);
  await expect.poll(() => clockMsIn(main)).toBeGreaterThan(browsedMs);
  expect(await clockMsIn(main)).toBeLessThan(seekedMs + 2 * MINUTE_MS);

  await page.getByRole('button', { name: 'Clip from here' }).click();
  const requests = page.getByRole('region', { name: 'Requests' });
  await requests.getByText('Succeeded').waitFor();
  await requests.getByRole('button', { name: 'Show the result' }).click();
  await expectPlaying(page.getByRole('dialog'));
});

test('a trip is drawn, and a dangerous command is sent only once confirmed', async () => {
  depot.pushFix(tanker, { speedKph: 60, atMs: Date.now() + 1000 });
  // Just after midnight today has no trips, so the link names the last hours.
  const page = await open('device', { id: `depot:${tanker}`, tab: 'trips', until: minutesAgo(1) });
  await page.getByLabel("The trip's route").locator('.route').waitFor({ state: 'attached' });
  await page.getByLabel("The trip's route").getByText('End').waitFor();
  await page.getByRole('region', { name: 'Position' }).getByText('60 km/h').waitFor();

  await page.getByRole('button', { name: 'Cut fuel' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Cut fuel' }).click();
  await dialog.getByRole('alert').getByText('moving at 60 km/h').waitFor();
  expect(depot.commands()).toEqual([]);

  await dialog.getByLabel('even if the vehicle is moving').check();
  await dialog.getByRole('button', { name: 'Cut fuel' }).click();
  await page.getByRole('region', { name: 'Requests' }).getByText('Succeeded').waitFor();
  expect(depot.commands()).toMatchObject([{ deviceId: tanker }]);
});

test('a stream that fails says why, and starts when its device is back', async () => {
  depot.setAccessMode(bus, -1);
  const page = await open('device', { id: `depot:${bus}` });
  await page.getByText('Offline', { exact: true }).waitFor();
  await expect.poll(() => page.getByRole('alert').first().textContent()).toMatch(/offline/i);
  depot.setAccessMode(bus, 5);
  await expectPlaying(page.getByRole('main'));
});

test('a device that cannot be read is not passed off as missing, and can be read again', async () => {
  const device = `depot:${truck}`;
  const page = await open('accounts');
  await failOperation(page, 'Device');
  await page.goto(viewUrl(server.url, 'fleet', { device }));
  const preview = page.getByRole('complementary', { name: 'Truck 101' });
  expect(await preview.getByRole('alert').textContent()).toContain('cannot be reached');

  const mend = await failOperation(page, 'Wall');
  await page.goto(viewUrl(server.url, 'wall', { device }));
  const tile = page.getByRole('region', { name: device });
  expect(await tile.getByRole('alert').textContent()).toContain('cannot be reached');
  await mend();
  await tile.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('region', { name: 'Truck 101' }).waitFor();
});

test('the keyboard reaches a device, and no view is wider than a phone', async () => {
  const page = await visit(viewUrl(server.url, 'fleet', { vendor: 'HOWEN' }), {
    viewport: { width: 360, height: 720 },
  });
  await page.getByLabel('Search devices').fill('10');
  await page
    .getByRole('list', { name: 'Devices' })
    .getByRole('button', { name: 'Bus 102' })
    .focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Coach 104' }).waitFor();

  const loadedContent = {
    fleet: page.getByRole('list', { name: 'Devices' }).getByRole('button'),
    alarms: page.getByRole('list', { name: 'Alarms' }).getByRole('button'),
    wall: page.getByRole('button', { name: 'Add a device' }),
    accounts: page.getByText('Calls left'),
    reports: page.getByRole('table'),
    investigate: page.getByText('Choose a place'),
    [`device?id=depot:${truck}&tab=recordings`]: page.getByText(/^\d+ recordings?$/),
  };
  for (const [view, content] of Object.entries(loadedContent)) {
    await page.goto(`${server.url}/#/${view}`);
    await content.first().waitFor();
    const overflowPx = await page
      .getByRole('main')
      .evaluate((main) => main.scrollWidth - innerWidth);
    expect(overflowPx, view).toBe(0);
  }
});
