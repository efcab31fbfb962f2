import { DAY_MS, HOUR_MS, MINUTE_MS } from '@sightline/base';
import type { StoreName } from '@sightline/e2e/stores';
import { Geofence, VisitFinder } from '@sightline/geofences';
import type { Position } from '@sightline/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Visit } from '../../src/visits/visits.ts';
import { aFix, ALL, METERS_PER_DEGREE, NOW, type Rig } from '../rig.ts';

const START = NOW - 4 * DAY_MS;

const geofence = new Geofence({
  id: 'g',
  name: 'Depot',
  geometry: { type: 'Point', coordinates: [11, 48] },
  radiusMeters: 300,
  groups: null,
  minDwellSeconds: 0,
  savedAt: 0,
});

const fixAt = (at: number, north: number, kph: number) =>
  aFix(at, Number((48 + north / METERS_PER_DEGREE).toFixed(6)), 11, kph);

/** Drives to a place, and stands there for some minutes: silently, or with drifting fixes. */
const stops = fc.tuple(
  fc.constantFrom(-6000, -1000, 0, 295, 310, 5000),
  fc.constantFrom(0, 7, 50, 200, 900),
  fc.boolean(),
);

function trackOf(plan: [north: number, minutes: number, isSilent: boolean][]): Position[] {
  let [at, here] = [START, 5000];
  const fixes: Position[] = [];
  for (const [north, minutes, isSilent] of plan) {
    while (here !== north) {
      here += Math.max(-500, Math.min(500, north - here));
      fixes.push(fixAt((at += 30_000), here, 60));
    }
    for (let minute = 0; minute < minutes; minute += 5) {
      at += 5 * MINUTE_MS;
      if (!isSilent) fixes.push(fixAt(at, here + 12 * Math.sin(at), 0));
    }
  }
  return fixes.filter(({ recordedAt }) => recordedAt < NOW);
}

export function visitsSuite({ open }: Rig, store: StoreName) {
  test('the pages of any range have the visits that the whole tracks give', async (context) => {
    const { archive } = await open(context, store);
    const plans = fc.sample(fc.array(stops, { minLength: 25, maxLength: 30 }), {
      seed: 3,
      numRuns: 4,
    });
    const tracks = new Map(plans.map((plan, index) => [`a:${index}`, trackOf(plan)]));
    await archive.fixes.put('a', tracks, 'history');
    const all = [...tracks]
      .flatMap(([deviceId, track]) => {
        const finder = new VisitFinder(geofence);
        finder.add(track);
        return finder.finish(NOW).map((visit) => ({ ...visit, deviceId, isPartial: false }));
      })
      .sort((a, b) => b.enteredAt - a.enteredAt);
    expect(all.length).toBeGreaterThan(30);

    const minutes = fc.tuple(fc.nat(5000), fc.constantFrom(0, 100, 3000));
    for (const [first, length] of [
      [0, 6000] as const,
      ...fc.sample(minutes, { seed: 3, numRuns: 12 }),
    ]) {
      const range = { from: START + first * MINUTE_MS, to: START + (first + length) * MINUTE_MS };
      const query = { scope: ALL, geofence, range, positions: new Map() };
      const found: Visit[] = [];
      for (let known = -1; known < found.length;) {
        known = found.length;
        found.push(...(await archive.visits.list(query, found.at(-1) ?? null, 15)));
      }
      expect(found, `from minute ${first}`).toEqual(
        all.filter(
          ({ enteredAt, leftAt }) => enteredAt <= range.to && (leftAt ?? Infinity) >= range.from,
        ),
      );
    }
  });

  test('a stay that reaches too far beyond the range says that it is partial', async (context) => {
    const { archive } = await open(context, store);
    const stay = Array.from({ length: 96 }, (_, hour) => fixAt(START + hour * HOUR_MS, 0, 0));
    await archive.fixes.put('a', new Map([['a:long', stay]]), 'history');
    const range = { from: START + 2 * DAY_MS, to: START + 2 * DAY_MS };
    async function visitAmong(others: number) {
      const places = Array.from(
        { length: others },
        (_, index) => [`a:${index}`, stay[0]!] as const,
      );
      const query = { scope: ALL, geofence, range, positions: new Map(places) };
      return (await archive.visits.list(query, null, 2000)).find(
        ({ deviceId }) => deviceId === 'a:long',
      );
    }
    expect(await visitAmong(0)).toMatchObject({ enteredAt: START, leftAt: null, isPartial: false });
    expect(await visitAmong(999)).toMatchObject({
      enteredAt: range.from - 21 * HOUR_MS,
      isPartial: true,
    });
  });
}
