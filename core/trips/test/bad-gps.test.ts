import { describe, expect, test } from 'vitest';
import { withFreeze, withSpeedSpike } from '../../../simulators/src/kit/bad-gps.ts';
import { withoutPlace } from '../src/fixes.ts';
import { badTracks, spoiledDrives } from './bad-gps.ts';
import { at, Journey, jumped } from './journey.ts';
import { cleaned, tripsOf } from './stored-track.ts';

/** Set TRIP_SEEDS to try more. */
const SEEDS = Number(process.env.TRIP_SEEDS ?? 25);

describe.each([1, 3, 10, 30, 60, 120])('with a fix every %i s', (seconds) => {
  test.each(badTracks(seconds))('%s', async (_, fixes, kilometres) => {
    const trips = await tripsOf(fixes);
    expect(trips).toHaveLength(kilometres.length);
    for (const [index, { distanceMeters, maxSpeedKph }] of trips.entries()) {
      expect(distanceMeters! / 1000).toBeCloseTo(kilometres[index]!, 1);
      expect(maxSpeedKph ?? 0).toBeLessThanOrEqual(60);
    }

    if (seconds < 10) return;
    const [from, to] = [at(13), at(21)];
    expect(await tripsOf(fixes, { from, to, pageSize: 7 })).toEqual(
      trips.filter(({ startedAt, endedAt }) => startedAt <= to && endedAt! >= from),
    );
  });
});

test('23 km stay 23 km when the receiver repeats its place for 3 minutes', async () => {
  const { fixes } = new Journey().park(1).drive(23, 60).park(1);
  const frozen = withFreeze(fixes, { first: 60, count: 18, keepsSpeed: true });
  expect(await tripsOf(frozen)).toEqual(await tripsOf(fixes));
});

test('a freeze in slow traffic splits no trip, though no speeds are reported', async () => {
  const journey = new Journey(120).park(8).drive(30, 33).park(8);
  const fixes = journey.fixes.map((fix) => ({ ...fix, speedKph: null }));
  const frozen = withFreeze(fixes, { first: 10, count: 3, keepsSpeed: true });
  expect(await tripsOf(frozen)).toEqual(await tripsOf(fixes));
});

test('the top speed is 60 in spite of one speed of 655 km/h', async () => {
  const { fixes } = new Journey().drive(10, 60).park(1);
  const spiked = withSpeedSpike(fixes, { first: 30, count: 1, speedKph: 655 });
  expect(await tripsOf(spiked)).toMatchObject([{ maxSpeedKph: 60 }]);
});

test('one ignition-off fix at a red light splits no trip', async () => {
  const { fixes } = new Journey().drive(5).stand(0.5).park(0.1).stand(0.5).drive(5).park(1);
  expect(await tripsOf(fixes)).toMatchObject([{ distanceMeters: 6000 }]);
});

test('a row without a position ends a trip at its own time, and at the last place', async () => {
  const { fixes } = new Journey().drive(5);
  const switchedOff = withoutPlace({ ignition: false, recordedAt: at(6) });
  expect(await tripsOf([...fixes, switchedOff], { now: at(7) })).toMatchObject([
    { endedAt: at(6), end: fixes.at(-1) },
  ]);
});

test('a track has neither coarse fixes nor rows without a position', async () => {
  const { fixes } = new Journey().stand(2);
  const others = fixes.flatMap((fix) => [
    { ...jumped(fix, 1500), isCoarse: true, recordedAt: fix.recordedAt + 1000 },
    withoutPlace({ ignition: true, recordedAt: fix.recordedAt + 2000 }),
  ]);
  expect(await cleaned([...fixes, ...others])).toEqual(fixes);
});

test('drift, strays, freezes and speed spikes change no count of trips, and no distance by 3%', async () => {
  const failures: string[] = [];
  for (let seed = 0; seed < SEEDS; seed++) {
    const { clean, spoiled } = spoiledDrives(seed);
    const [right, found] = [await tripsOf(clean), await tripsOf(spoiled)];
    const [ofRight, ofFound] = [right, found].map((trips) => trips.map((t) => t.distanceMeters!));
    const holds =
      right.length >= 2 &&
      found.length === right.length &&
      ofFound!.every((meters, index) => Math.abs(meters / ofRight![index]! - 1) <= 0.03);
    if (!holds) failures.push(`seed ${seed}: ${ofFound!.join()} m, not ${ofRight!.join()} m`);
  }
  expect(failures).toEqual([]);
});
