import { expect, test } from 'vitest';
import { stretchBetween, type Place } from '../src/kit/route.ts';
import { arrivalOf } from '../src/town/collision.ts';
import { townDrive } from '../src/town/drives.ts';
import { placeOf, pointOf } from '../src/town/geometry.ts';
import { LINKS } from '../src/town/network.ts';
import { STREETS } from '../src/town/streets.ts';
import { startTileServer } from '../src/town/tiles/server.ts';

const START = Date.parse('2026-03-01T00:00:00Z');
const metersBetween = (a: Place, b: Place) => stretchBetween(a, b).meters;
const JUNCTION = placeOf(pointOf([9, 8]));

test('vehicles keep to the streets with no jump', () => {
  const streets = LINKS.map(({ from, to }) => [placeOf(from), placeOf(to)] as const);
  const isOnStreet = (place: Place) =>
    streets.some(
      ([from, to]) =>
        Math.abs(from.longitude - place.longitude) < 0.004 &&
        metersBetween(from, place) + metersBetween(place, to) - metersBetween(from, to) < 0.05,
    );
  const drives = Array.from({ length: 700 }, (_, number) => townDrive(`vehicle ${number}`, number));
  expect(drives.filter((drive) => !isOnStreet(drive.stateAt(START)))).toEqual([]);

  for (const drive of drives.slice(0, 10)) {
    const steps = Array.from({ length: 3600 }, (_, second) => START + second * 1000).map((ms) =>
      metersBetween(drive.stateAt(ms), drive.stateAt(ms + 1000)),
    );
    expect(Math.max(...steps)).toBeLessThan(16);
    expect(Math.max(...steps)).toBeGreaterThan(7);
  }
});

test('no two streets share a name', () => {
  expect(new Set(STREETS.map(({ name }) => name)).size).toBe(STREETS.length);
});

test.for([START, START + 86_340_000])('the van and the truck meet at speed at %i', (atMs) => {
  for (const vehicle of ['van', 'truck'] as const) {
    const drive = townDrive(vehicle, 0, arrivalOf(vehicle, atMs));
    expect(metersBetween(drive.stateAt(atMs), JUNCTION)).toBeLessThan(12);
    expect(drive.stateAt(atMs).speedKph).toBeGreaterThan(30);
    expect(drive.stateAt(atMs + 60_000)).toMatchObject({ speedKph: 0, ignition: false });
  }
});

test("a street's name is on the tiles where its vehicles drive, and the far world is left clear", async ({
  onTestFinished,
}) => {
  const server = await startTileServer();
  onTestFinished(() => server.close());
  const get = (url: string, path: string) => fetch(url.replace('{z}/{x}/{y}', path));
  const tileAt = async (url: string, zoom: number) => {
    const radians = (JUNCTION.latitude * Math.PI) / 180;
    const x = Math.floor(((JUNCTION.longitude + 180) / 360) * 2 ** zoom);
    const y = Math.floor(((1 - Math.asinh(Math.tan(radians)) / Math.PI) / 2) * 2 ** zoom);
    return (await get(url, `${zoom}/${x}/${y}`)).text();
  };
  const { url, darkUrl, maxZoom } = server.tiles;

  for (let zoom = 0; zoom <= maxZoom; zoom++) {
    const tile = await tileAt(url, zoom);
    expect(tile, `zoom ${zoom}`).toContain('<path');
    expect(tile).not.toMatch(/NaN|undefined/);
    expect(tile.length).toBeLessThan(100_000);
  }
  expect(await tileAt(url, 14)).toContain('>High Street<');
  expect(await tileAt(darkUrl, 14)).not.toBe(await tileAt(url, 14));
  expect(await (await get(url, '14/0/0')).text()).toMatch(/^<svg[^>]*><\/svg>$/);
  for (const path of ['2/4/0', '21/0/0', '2/-1/0', 'a/b/c']) {
    expect((await get(url, path)).status, path).toBe(404);
  }
});
