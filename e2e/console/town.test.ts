// The console on the demo itself, as `npm start` runs it.
import type { Locator } from 'playwright-core';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { startDemo } from '../../cli/src/run/demo.ts';
import { ApiClient } from '../harness/client.ts';
import { violationsOf } from './axe.ts';
import { shareChromium, viewUrl } from './rig.ts';

const WITNESSES = { 'Van 101': 'VisionMax', 'Truck 101': 'Howen', 'Shop entrance': 'Angelcam' };

let demo: Awaited<ReturnType<typeof startDemo>>;
let api: ApiClient;

beforeAll(async () => {
  // The collision was 20 minutes ago, so an hour of history is enough.
  demo = await startDemo({ listen: { port: 0 }, archive: { backfillDays: 1 / 24 } });
  api = new ApiClient(demo.url);
}, 120_000);
afterAll(async () => {
  await api.close();
  await demo.close();
});

const visit = shareChromium();

/** A short clip may have ended by now, so this asks what has been played and not whether it moves. */
async function expectPlayed(tile: Locator) {
  const playedSeconds = () =>
    tile.locator('video').evaluate((video: HTMLVideoElement) => {
      const hasFrames = video.getVideoPlaybackQuality().totalVideoFrames > 0;
      const { played } = video;
      return hasFrames && played.length > 0 ? played.end(played.length - 1) - played.start(0) : 0;
    });
  await expect.poll(playedSeconds, { timeout: 60_000 }).toBeGreaterThan(0.5);
}

test(
  "one click leads from the first view to three vendors' footage of the collision",
  { timeout: 180_000 },
  async () => {
    const collisions = '{ events(filter: { types: [COLLISION] }) { nodes { id occurredAt } } }';
    const [collision] = await vi.waitUntil(
      async () => {
        const { nodes } = (await api.query(collisions)).events;
        return nodes.length > 0 && nodes;
      },
      { timeout: 60_000, interval: 200 },
    );
    const page = await visit(demo.url);
    await page.getByLabel('Open emergencies').getByRole('link', { name: 'Collision' }).click();

    for (const [name, vendor] of Object.entries(WITNESSES)) {
      const tile = page.getByRole('region', { name }).filter({ hasText: vendor });
      await expectPlayed(tile);
      const shownMs = Date.parse((await tile.getByRole('timer').getAttribute('datetime')) ?? '');
      expect(Math.abs(shownMs - Date.parse(collision.occurredAt)), vendor).toBeLessThan(180_000);
    }
    await page
      .getByLabel('Map of the place')
      .locator('.path')
      .first()
      .waitFor({ state: 'attached' });
    await page.getByRole('button', { name: 'Pause all' }).click();
    await expect
      .poll(() =>
        page
          .locator('video')
          .evaluateAll((all: HTMLVideoElement[]) => all.every(({ paused }) => paused)),
      )
      .toBe(true);
    expect(await violationsOf(page)).toEqual([]);

    const colleague = await page.context().newPage();
    await colleague.goto(viewUrl(demo.url, 'alarms', { kind: 'emergency' }));
    const row = colleague.locator(`[data-alarm="${collision.id}"]`);
    await row.waitFor();
    expect(await row.getByText('Acknowledged').count()).toBe(0);
    await page.getByRole('button', { name: 'Acknowledge' }).click();
    await row.getByText('Acknowledged').waitFor();
  },
);

test('axe finds nothing in any view or theme', { timeout: 180_000 }, async () => {
  const { devices, events } = await api.query(`{
    devices(filter: { search: "Truck 101" }) { nodes { id } }
    events(filter: { devices: { vendors: [VISIONMAX] } }, first: 1) { nodes { id } }
  }`);
  const id = devices.nodes[0].id;
  const page = await visit('about:blank');
  const firstOf = (list: string) => page.getByRole('list', { name: list }).getByRole('listitem');
  const views: [string, Record<string, string>, Locator][] = [
    ['fleet', { group: 'Buses' }, page.locator('.pin')],
    ['fleet', { tab: 'geofences' }, firstOf('Geofences')],
    [
      'alarms',
      { kind: 'emergency', alarm: events.nodes[0].id },
      page.getByLabel('Where the alarm happened'),
    ],
    ['device', { id, tab: 'recordings' }, page.getByText(/^\d+ recordings?$/)],
    ['device', { id, tab: 'trips' }, page.getByLabel('Day')],
    ['wall', { mode: 'stills', group: 'Car parks' }, page.locator('.tile .chip')],
    ['wall', {}, page.getByText('The wall is empty')],
    ['reports', { group: 'Buses' }, page.getByRole('img', { name: 'Distance by day' })],
    ['accounts', {}, page.getByText('Webhook endpoints')],
  ];
  for (const [view, params, content] of views) {
    await page.goto(viewUrl(demo.url, view, params));
    await content.first().waitFor();
    expect.soft(await violationsOf(page), view).toEqual([]);
  }
});
