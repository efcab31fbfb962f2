// What an operator does, against a scripted vendor whose every row the tests know.
import { readFile } from 'node:fs/promises';
import { parse } from 'csv-parse/sync';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Json } from '../harness/client.ts';
import { aDevice, anEvent, startScripted } from '../harness/scripted.ts';
import { violationsOf } from './axe.ts';
import { shareChromium, viewUrl } from './rig.ts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const FIXED = { POSITIONS: 'It is fixed.', TRACK: 'It is fixed.', TRIPS: 'It is fixed.' };
const NO_VIDEO = {
  LIVE_STREAMS: 'It has no live view. Send SNAPSHOT for a present picture.',
  PLAYBACK: 'It cannot play from its card. Use `requestClip`, or `recordings`.',
};
const PLACE = { latitude: 10, longitude: 20 };

/** The browser is 14 hours ahead of UTC, so that a day taken in the wrong zone would show. */
const IN_KIRITIMATI = { timezoneId: 'Pacific/Kiritimati', locale: 'en-GB' };
const midnightMs = Math.floor((Date.now() + 14 * HOUR_MS) / DAY_MS) * DAY_MS - 14 * HOUR_MS;
const atHour = (daysAgo: number, hour: number) => midnightMs - daysAgo * DAY_MS + hour * HOUR_MS;
const dayOf = (daysAgo: number) => new Date(atHour(daysAgo, 14)).toISOString().slice(0, 10);

const aTrip = (key: string, startedAt: number, distanceMeters: number) => ({
  sourceId: '1',
  key,
  derived: false,
  startedAt,
  endedAt: startedAt + HOUR_MS / 2,
  distanceMeters,
  maxSpeedKph: null,
  start: null,
  end: null,
  driverName: null,
  raw: null,
});
const TRIPS = [aTrip('early', atHour(5, 1), 12_500), aTrip('late', atHour(4, 23), 7000)];

/** The actions that reached the vendor. */
const sent: string[] = [];
let server: Awaited<ReturnType<typeof startScripted>>;

beforeAll(async () => {
  const position = { ...PLACE, speedKph: 50, recordedAt: Date.now() };
  const online = { status: { state: 'ONLINE' as const } };
  server = await startScripted({
    devices: {
      a: [
        aDevice('1', {
          name: '=1+1',
          position,
          unsupported: NO_VIDEO,
          commands: ['RESTART', 'SNAPSHOT'],
          ...online,
        }),
        aDevice('2', {
          name: 'Gate',
          unsupported: { ...FIXED, ...NO_VIDEO },
          commands: ['RESTART'],
          ...online,
        }),
      ],
    },
    connect: () => ({
      tasks: {
        async start({ action, deviceId }) {
          sent.push(`${action} ${deviceId}`);
          return { state: 'SUCCEEDED' };
        },
      },
      recordings: { async *perDevice() {} },
    }),
  });
  await server.connected();
  const { ingest } = server.services.a!;
  for (const trip of TRIPS) await ingest.trip(trip);
  await ingest.events([
    ...[1, 2, 3, 4].map((hour) =>
      anEvent(`Old ${hour}`, { occurredAt: atHour(5, hour), severity: 'SEVERE' }),
    ),
    anEvent('Mild', { occurredAt: atHour(5, 5), severity: 'MINOR' }),
    ...Array.from({ length: 150 }, (_, index) =>
      anEvent(`New ${index}`, { sourceId: '2', occurredAt: atHour(1, 1) + index }),
    ),
  ]);
});
afterAll(() => server.close());

const visit = shareChromium();
const open = (view: string, params?: Record<string, string>) =>
  visit(viewUrl(server.url, view, params), IN_KIRITIMATI);

const statesOf = async (titles: RegExp) => {
  const { events } = await server.query(
    '{ events(first: 1000) { nodes { title review { state assignee } } } }',
  );
  return events.nodes
    .filter(({ title }: Json) => titles.test(title))
    .map(({ review }: Json) => [review.state, review.assignee].filter(Boolean).join(' '));
};

async function clickMap(page: Page, x: number, y: number) {
  await page.locator('.leaflet-container').click({ position: { x, y } });
}

test('the inbox filters by day and severity, and reviews by keyboard, many at once and with undo', async () => {
  const page = await open('alarms');
  const rows = page.getByRole('list', { name: 'Alarms' }).getByRole('button');
  await page.getByRole('link', { name: /Alarms ?, 155 open/ }).waitFor();
  await expect
    .poll(() => page.getByRole('img', { name: 'Alarms by day' }).getAttribute('aria-label'))
    .toMatch(/: 5\. .*: 0\. .*: 150\. .*: 0$/);

  await page.getByLabel('Last day').fill(dayOf(5));
  await page.getByText('5 alarms', { exact: true }).waitFor();
  await page.getByText('This range has gaps').waitFor();
  await page.getByLabel('Severity').selectOption('Severe');
  await expect.poll(() => rows.count()).toBe(4);

  await page.getByRole('heading', { name: 'Alarms' }).click();
  for (const key of ['j', 'x', 'j', 'j', 'Shift+X', 'a']) await page.keyboard.press(key);
  await page.getByText('3 alarms acknowledged').waitFor();
  expect(await statesOf(/^Old/)).toEqual(['ACKNOWLEDGED', 'ACKNOWLEDGED', 'ACKNOWLEDGED', 'OPEN']);
  await page.getByRole('link', { name: /Alarms ?, 152 open/ }).waitFor();

  await page.getByLabel('Select all listed').check();
  await page.keyboard.press('s');
  await page.getByLabel('Assignee').fill('Night shift');
  expect(await violationsOf(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await rows.getByText('Night shift').nth(3).waitFor();

  await page.getByLabel('Select all listed').check();
  await page.getByRole('button', { name: 'Resolve' }).click();
  await rows.getByText('Resolved').nth(3).waitFor();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByText('Undone').waitFor();
  expect(await statesOf(/^Old/)).toEqual([
    ...Array(3).fill('ACKNOWLEDGED Night shift'),
    'OPEN Night shift',
  ]);

  // A colleague's change brings an alarm into a list that it did not match before.
  await page.getByRole('link', { name: 'Dismissed' }).click();
  await page.getByText('No alarms').waitFor();
  const { events } = await server.query(
    '{ events(filter: { severities: [SEVERE] }) { nodes { id } } }',
  );
  await server.query(
    'mutation ($ids: [ID!]!) { reviewEvents(ids: $ids, state: DISMISSED) { id } }',
    { ids: [events.nodes[0].id] },
  );
  await rows.getByText('Old 4').waitFor();
});

test('a report adds up by local day, says that it has gaps, and exports a formula as text', async () => {
  const page = await open('reports', { by: 'both' });
  const totals = page.getByRole('group', { name: 'Totals' }).getByRole('button');
  await expect
    .poll(() => totals.allTextContents())
    .toEqual(['Distance19.5 km', 'Driving time1 h', 'Trips2', 'Alarms155']);
  await page.getByText('This range has gaps').waitFor();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export CSV' }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/^driving-.*-incomplete\.csv$/);
  expect(parse(await readFile(await download.path()), { bom: true })).toEqual([
    [
      'Day',
      'Device',
      'Device id',
      'Distance (km)',
      'Driving time (h)',
      'Trips',
      'Alarms',
      'Complete',
    ],
    [dayOf(1), 'Gate', 'a:2', '0', '0', '0', '150', 'no'],
    [dayOf(4), "'=1+1", 'a:1', '7', '0.5', '1', '0', 'no'],
    [dayOf(5), "'=1+1", 'a:1', '12.5', '0.5', '1', '5', 'no'],
  ]);
});

test('a date picker leads straight to the trips and recordings of a day', async () => {
  const page = await open('device', { id: 'a:1', tab: 'trips' });
  const askedFrom = async (operation: string, timeMs: number) => {
    const request = await page.waitForRequest((each) => {
      const { operationName, variables } = each.postDataJSON() ?? {};
      return operationName === operation && Date.parse(variables.from) === timeMs;
    });
    return Date.parse(request.postDataJSON().variables.to) - timeMs;
  };
  const [dayMs] = await Promise.all([
    askedFrom('Trips', atHour(5, 0)),
    page.getByLabel('Day').fill(dayOf(5)),
  ]);
  expect(dayMs).toBe(DAY_MS);

  await page.getByRole('link', { name: 'Recordings' }).click();
  const [periodMs] = await Promise.all([
    askedFrom('Timeline', atHour(5, 9)),
    page.getByLabel('From', { exact: true }).fill(`${dayOf(5)}T09:00`),
  ]);
  expect(periodMs).toBe(3 * HOUR_MS);
});

test("a restart is confirmed only while moving, and what a device lacks has a button and no API's word", async () => {
  const page = await open('device', { id: 'a:1', tab: 'live' });
  await page.getByRole('button', { name: 'Restart' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText('moving at 50 km/h').waitFor();
  expect(sent).toEqual([]);
  await dialog.getByRole('button', { name: 'Restart' }).click();
  await expect.poll(() => sent).toEqual(['RESTART a:1']);

  expect(await page.getByRole('main').textContent()).toContain('It cannot play from its card.');
  expect(await page.getByRole('main').textContent()).not.toMatch(/requestClip|SNAPSHOT/);
  await page.getByRole('button', { name: 'Take a picture' }).click();
  await expect.poll(() => sent.at(-1)).toBe('SNAPSHOT a:1');

  await page.goto(
    viewUrl(server.url, 'wall', { device: 'a:1', at: new Date(atHour(1, 0)).toISOString() }),
  );
  await page.getByRole('button', { name: 'Request a clip' }).click();
  await expect.poll(() => sent.at(-1)).toBe('CLIP a:1');

  await page.goto(viewUrl(server.url, 'device', { id: 'a:2' }));
  await page.getByRole('button', { name: 'Restart' }).click();
  await expect.poll(() => sent.at(-1)).toBe('RESTART a:2');
});

test('while the socket is away, a vehicle keeps its last known position', async () => {
  const page = await visit('about:blank');
  await page.routeWebSocket('**/graphql', (socket) => socket.close());
  await page.goto(viewUrl(server.url, 'device', { id: 'a:1' }));
  await page.getByText('Reconnecting. The feed').waitFor();
  const card = page.getByRole('region', { name: 'Position' });
  await card.getByText('Last known position').waitFor();
  expect(await card.textContent()).toContain('10.00000, 20.00000');
});

test('a device is renamed, grouped and placed, and geofences are drawn, changed and deleted', async () => {
  const page = await open('fleet', { device: 'a:2' });
  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Name').fill('North gate');
  await page.getByLabel('New group').fill('Gates');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('heading', { name: 'North gate', exact: true }).waitFor();
  await page.getByRole('button', { name: '=1+1', exact: true }).waitFor();
  await page.getByRole('button', { name: 'Place', exact: true }).click();
  await clickMap(page, 300, 400);
  await page.getByText('North gate is placed').waitFor();
  expect(
    (await server.query('{ device(id: "a:2") { name groups location { latitude longitude } } }'))
      .device,
  ).toEqual({
    name: 'North gate',
    groups: ['Gates'],
    location: { latitude: expect.closeTo(10, 1), longitude: expect.closeTo(20, 1) },
  });
  await page.getByLabel('Group', { exact: true }).selectOption('Gates');
  await page.getByText('1 device ·').waitFor();

  const saved = async () =>
    (await server.query('{ geofences { name radiusMeters geometry } }')).geofences;
  async function draw(button: string, name: string, clicks: [number, number][]) {
    await page.getByRole('button', { name: button }).click();
    await page.getByText(/^Click (each|the centre)/).waitFor();
    for (const [x, y] of clicks) await clickMap(page, x, y);
    await page.getByText('Drag a handle').waitFor();
    await page.getByLabel('Name').fill(name);
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('list', { name: 'Geofences' }).getByText(name).waitFor();
  }
  await page.getByRole('link', { name: 'Geofences' }).click();
  await draw('Draw an area', 'Yard', [
    [100, 100],
    [300, 100],
    [300, 250],
    [100, 100],
  ]);
  await draw('Draw a circle', 'Ring', [
    [200, 500],
    [260, 500],
  ]);
  const [ring, yard] = await saved();
  expect(yard.geometry.coordinates[0]).toHaveLength(4);
  expect(ring.radiusMeters).toBeGreaterThan(10);

  await page.getByRole('list', { name: 'Geofences' }).getByText('Ring').click();
  await page.getByRole('button', { name: 'Edit' }).click();
  const edge = page.locator('.marker-icon').last();
  const { x, y } = (await edge.boundingBox())!;
  await edge.hover();
  await page.mouse.down();
  await page.mouse.move(x + 60, y, { steps: 3 });
  await page.mouse.up();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(async () => (await saved())[0].radiusMeters).toBeGreaterThan(ring.radiusMeters);

  await page.getByRole('button', { name: 'Delete…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect.poll(saved).toMatchObject([{ name: 'Yard' }]);
});
