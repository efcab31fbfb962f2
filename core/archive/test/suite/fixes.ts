import { HOUR_MS, inBatches, MINUTE_MS } from '@sightline/base';
import type { StoreName } from '@sightline/e2e/stores';
import type { Position } from '@sightline/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pointOf } from '../../src/fixes/legs.ts';
import { passesIn } from '../../src/fixes/passes.ts';
import { aFix, ALL, drive, EVER, METERS_PER_DEGREE, NOW, type Rig } from '../rig.ts';

const T = NOW - 6 * HOUR_MS;
const north = (meters: number) => meters / METERS_PER_DEGREE;

export function fixesSuite({ open }: Rig, store: StoreName) {
  test('fixes that come in any order, and twice, are each kept once', async (context) => {
    const { archive } = await open(context, store);
    const track = drive(T + 10 * MINUTE_MS, 200);
    const [shuffled] = fc.sample(fc.shuffledSubarray([...track, ...track], { minLength: 802 }), {
      seed: 1,
    });
    for (const batch of inBatches(shuffled!, 60)) {
      for (const fix of batch) archive.recorder('a').fix('a:1', fix);
      await archive.recorder('a').flush();
      await archive.inbox.file('a');
    }

    expect((await archive.fixes.read(['a:1'], EVER)).get('a:1')).toEqual(track);
    const hour = { from: T + HOUR_MS, to: T + 2 * HOUR_MS };
    expect((await archive.fixes.read(['a:1', 'a:2'], hour)).get('a:1')).toEqual(
      track.slice(100, 221),
    );
    expect([await archive.fixes.oldest('a:1'), await archive.fixes.oldest('a:2')]).toEqual([
      track[0]!.recordedAt,
      null,
    ]);
    expect(await archive.inbox.count('a')).toBe(0);
  });

  test("of two fixes of one instant, the vendor's history counts, and else the first", async (context) => {
    const { archive } = await open(context, store);
    const speedAfter = async (speedKph: number, origin: 'live' | 'history') => {
      await archive.fixes.put('a', new Map([['a:1', [aFix(T, 1, 1, speedKph)]]]), origin);
      return (await archive.fixes.read(['a:1'], EVER)).get('a:1')!.map((fix) => fix.speedKph);
    };
    expect(await speedAfter(1, 'live')).toEqual([1]);
    expect(await speedAfter(2, 'live')).toEqual([1]);
    expect(await speedAfter(3, 'history')).toEqual([3]);
    expect(await speedAfter(4, 'live')).toEqual([3]);
  });

  test('sightings follow the line between fixes, but not across a silence or to a spike', async (context) => {
    const { archive } = await open(context, store);
    const across = (from: number, gapMs: number) => [
      aFix(from, 48 - north(400), 11),
      aFix(from + gapMs, 48 + north(400), 11),
    ];
    const tracks: Record<string, Position[]> = {
      'a:between': across(T + MINUTE_MS, 40_000),
      'a:on the hour': across(T - 20_000, 40_000),
      'a:silent': across(T, 30 * MINUTE_MS),
      'a:spike': [aFix(T, 49, 11), aFix(T + 10_000, 48, 11), aFix(T + 20_000, 49, 11)],
      'a:coarse': [{ ...aFix(T, 48, 11), isCoarse: true } as Position],
      'a:parked': [0, 1, 2, 3, 4].map((n) => aFix(T + n * 40 * MINUTE_MS, 48 + north(50), 11, 0)),
      'a:date line': [aFix(T, -16.8, 179.996), aFix(T + 40_000, -16.8, -179.996)],
      'a:pole': [aFix(T, 90 - north(400), 10), aFix(T + 40_000, 90 - north(400), -170)],
      'b:other': across(T, 40_000),
    };
    // The later fix comes first, so the leg between two hours appears only with the earlier one.
    for (const [id, fixes] of Object.entries(tracks)) {
      for (const fix of fixes.toReversed()) {
        await archive.fixes.put(id[0]!, new Map([[id, [fix]]]), 'live');
      }
    }
    const find = async (latitude: number, longitude: number, range = EVER) => {
      const scope = { accountIds: ['a'], deviceIds: null };
      const passes = await archive.sightings.find(
        scope,
        { latitude, longitude, radiusMeters: 100 },
        range,
      );
      const rows = passes.map((pass) => [
        pass.deviceId,
        [pass.from - T, pass.closestAt - T, pass.to - T, Math.round(pass.distanceMeters)],
      ]);
      return Object.fromEntries(rows);
    };

    expect(await find(48, 11)).toEqual({
      'a:between': [75_000, 80_000, 85_000, 0],
      'a:on the hour': [-5000, 0, 5000, 0],
      'a:parked': [0, 0, 160 * MINUTE_MS, 50],
    });
    expect(await find(48, 11, { from: T - 9000, to: T - 2000 })).toEqual({
      'a:on the hour': [-5000, -2000, -2000, 40],
    });
    expect(Object.keys(await find(-16.8, 180))).toEqual(['a:date line']);
    expect(Object.keys(await find(-16.8, -180))).toEqual(['a:date line']);
    expect(await find(90, 77)).toEqual({ 'a:pole': [15_000, 20_000, 25_000, 0] });
  });

  test('a pass is found whole while its later fixes still wait in the inbox', async (context) => {
    const { archive } = await open(context, store);
    const [first, ...rest] = drive(T, 2);
    const recorder = archive.recorder('a');
    recorder.fix('a:1', first!);
    await recorder.flush();
    await archive.inbox.file('a');
    for (const fix of rest) recorder.fix('a:1', fix);
    await recorder.flush();

    const circle = { latitude: 48 + north(250), longitude: 11, radiusMeters: 100 };
    const waiting = await archive.sightings.find(ALL, circle, EVER);
    await archive.inbox.file('a');
    expect(waiting).toHaveLength(1);
    expect(await archive.sightings.find(ALL, circle, EVER)).toEqual(waiting);
  });

  test('the place index misses nothing that a search of every fix finds', async (context) => {
    const { archive } = await open(context, store);
    const step = fc.tuple(fc.integer({ min: -900, max: 900 }), fc.integer({ min: -900, max: 900 }));
    const walks = fc.sample(fc.array(step, { minLength: 150, maxLength: 150 }), {
      seed: 3,
      numRuns: 30,
    });
    const tracks = new Map(
      walks.map((walk, number) => {
        let [up, right] = [0, 0];
        const fixes = walk.map(([dy, dx], index) => {
          const longitude = ((360 + north((right += dx)) + 360) % 360) - 180;
          return aFix(T + index * MINUTE_MS, north((up += dy)), longitude);
        });
        return [`a:${number}`, fixes];
      }),
    );
    await archive.fixes.put('a', tracks, 'history');

    let found = 0;
    const place = fc.tuple(step, fc.constantFrom(20, 200, 900, 4000, 9000));
    for (const [[up, right], radiusMeters] of fc.sample(place, { seed: 4, numRuns: 25 })) {
      const longitude = ((720 + north(4 * right)) % 360) - 180;
      const circle = { latitude: north(4 * up), longitude, radiusMeters };
      const search = { centre: pointOf(circle), radiusMeters, range: EVER };
      const expected = [...tracks].flatMap(([id, fixes]) =>
        passesIn(fixes, search).map(({ from, to }) => `${id} ${from} ${to}`),
      );
      const passes = await archive.sightings.find(ALL, circle, EVER);
      expect(passes.map(({ deviceId, from, to }) => `${deviceId} ${from} ${to}`).sort()).toEqual(
        expected.sort(),
      );
      found += expected.length;
    }
    expect(found).toBeGreaterThan(500);
  });
}
