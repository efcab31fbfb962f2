import { readHistory, type TripDraft } from '@sightline/base';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyNoisyFixes, at, Journey, jumped, shuffled, simulatedDrive, START } from './journey.ts';
import { deviceNamed, rowsOf, StoredTrack, tripHistory, tripsOf, VAN } from './stored-track.ts';

const minuteOf = (instant: number | null) => instant && (instant - START) / 60_000;
const spans = (trips: TripDraft[]) =>
  trips.map(({ startedAt, endedAt }) => [minuteOf(startedAt), minuteOf(endedAt)]);
const spansOf = async (journey: Journey, options?: Parameters<typeof tripsOf>[1]) =>
  spans(await tripsOf(journey.fixes, options));
/** A fix each half minute, so a trip that follows a stop starts half a minute before its drive. */
const journey = () => new Journey(30);

describe('the rules', () => {
  test('a trip has its ends, distance and top speed', async () => {
    const { fixes } = journey().park(1).drive(2).drive(1, 72).park(1);
    expect(await tripsOf(fixes)).toEqual([
      {
        sourceId: 'van',
        key: `trip-${at(0.5)}`,
        derived: true,
        startedAt: at(0.5),
        endedAt: at(4),
        distanceMeters: 2400,
        maxSpeedKph: 72,
        start: fixes[1],
        end: fixes[8],
        driverName: null,
        raw: null,
      },
    ]);
  });

  test('a trip needs 500 m', async () => {
    expect(await spansOf(journey().drive(1, 29).park(1))).toEqual([]);
    expect(await spansOf(journey().drive(1, 31).park(1))).toEqual([[0, 1]]);
    expect(
      await spansOf(journey().drive(1, 29).park(1), { rules: { minDistanceMeters: 100 } }),
    ).toEqual([[0, 1]]);
  });

  test('a trip ends at the first fix of a stop of 5 minutes', async () => {
    const stop = journey().drive(3).stand(5.5).drive(3).park(1);
    expect(await spansOf(stop)).toEqual([
      [0, 3],
      [8, 11.5],
    ]);
    expect(await spansOf(stop, { rules: { stopMinutes: 10 } })).toEqual([[0, 11.5]]);
  });

  test('a red light splits no trip, even one of 4 minutes', async () => {
    expect(await spansOf(journey().drive(3).stand(1).drive(1).stand(4).drive(3).park(1))).toEqual([
      [0, 12],
    ]);
  });

  test('a trip ends at ignition off', async () => {
    const errand = journey().drive(3).stand(1).park(1).drive(3).park(9);
    expect(await spansOf(errand)).toEqual([
      [0, 4],
      [4.5, 8],
    ]);
    expect(await spansOf(errand, { rules: { endAtIgnitionOff: false } })).toEqual([[0, 8]]);
  });

  test("a trip ends at the last fix before an hour's silence, and outlasts a shorter one", async () => {
    const silent = (minutes: number) =>
      journey().drive(3).silence(minutes, 30_000).drive(3).park(1);
    expect(await spansOf(silent(60))).toEqual([
      [0, 2.5],
      [63, 66],
    ]);
    expect(await spansOf(silent(59))).toEqual([[0, 65]]);
    expect(await spansOf(silent(20), { rules: { silenceMinutes: 15 } })).toEqual([
      [0, 2.5],
      [23, 26],
    ]);
  });

  test('a short silence in one place is a stop', async () => {
    const trips = await spansOf(journey().drive(3).stand(0.5).silence(20).drive(3).park(1));
    expect(trips).toEqual([
      [0, 3],
      [23.5, 26.5],
    ]);
  });

  test('a trip under way has no end, and keeps its key when it gets one', async () => {
    const { fixes } = journey().drive(10);
    const [underWay] = await tripsOf(fixes, { now: at(30) });
    const [ended] = await tripsOf(fixes, { now: at(70) });
    expect(underWay).toMatchObject({
      startedAt: at(0),
      endedAt: null,
      end: null,
      distanceMeters: 5700,
    });
    expect(ended).toMatchObject({ key: underWay!.key, endedAt: at(9.5) });
  });

  test.each([
    [20, {}],
    [20, { speedKph: null }],
    [90, {}],
  ])('a night of drift within %i m is no trip, given %o', async (radiusMeters, lacks) => {
    const { fixes } = new Journey(5).drift(600, radiusMeters);
    expect(await tripsOf(fixes.map((fix) => ({ ...fix, ...lacks })))).toEqual([]);
  });

  test('drift before and after a trip does not hold it open', async () => {
    const trips = await tripsOf(new Journey().drift(60).drive(10).drift(60).fixes);
    expect(trips).toHaveLength(1);
    expect(minuteOf(trips[0]!.startedAt)).toBeGreaterThanOrEqual(58);
    expect(minuteOf(trips[0]!.endedAt)).toBeLessThanOrEqual(72);
  });

  test('a crawl through a jam is one trip', async () => {
    expect(await spansOf(journey().drive(3).drive(30, 4).drive(3).park(1))).toEqual([[0, 36]]);
  });

  test('being carried with the ignition off is no trip, if the wire has been seen to work', async () => {
    const { fixes } = journey().stand(2).park(30).drive(90);
    const carried = fixes.map((fix) => ({ ...fix, ignition: fix.recordedAt < at(2) }));
    expect(await tripsOf(carried)).toEqual([]);
    expect(await tripsOf(carried, { from: at(100) })).toEqual([]);
    expect(await tripsOf(carried, { rules: { endAtIgnitionOff: false } })).toHaveLength(1);
  });

  test('neither a jump nor a correction adds to the distance', async () => {
    const { fixes } = journey().drive(5).silence(0, 50_000).drive(5).park(1);
    expect(await tripsOf(fixes.with(3, jumped(fixes[3]!)))).toMatchObject([
      { distanceMeters: 5700 },
    ]);
  });
});

describe('reading', () => {
  test('a trip that crosses both edges of the range keeps its start, end and key', async () => {
    const { fixes } = journey().park(5).drive(600).park(5);
    const stored = new StoredTrack({ van: fixes });
    expect(await tripsOf(stored, { from: at(300), to: at(301) })).toEqual(await tripsOf(fixes));
    expect(stored.reads).toHaveLength(5);
  });

  test('follows a trip for 24 hours beyond each edge, and no further', async () => {
    const stored = new StoredTrack({ van: new Journey(60).drive(4000).fixes });
    expect(spans(await tripsOf(stored, { from: at(2000), to: at(2001) }))).toEqual([[560, null]]);
    expect(stored.reads).toHaveLength(7);
  });

  test.each([
    ['no fixes', []],
    ['short trips', simulatedDrive('a', 10_000, at(0), at(600)).fixes],
    ['a vehicle that idles', journey().drift(600).fixes],
  ])('takes one read for %s', async (_, fixes) => {
    const stored = new StoredTrack({ van: fixes });
    await tripsOf(stored, { from: at(200), to: at(300) });
    expect(stored.reads).toHaveLength(1);
  });

  test('the first trip of a long range costs only its own pages', async () => {
    const stored = new StoredTrack(
      { van: simulatedDrive('a', 10_000, at(0), at(1440)).fixes },
      200,
    );
    for await (const chunk of readHistory(tripHistory(stored.byDevice), [VAN], {
      from: at(0),
      to: at(1440),
      wanted: 1,
    })) {
      if (chunk.rows.some(({ startedAt }) => startedAt < chunk.reached!)) break;
    }
    expect(stored.pagesRead).toBe(1);
  });

  test('a batch is one read, and only the devices that need it are read further', async () => {
    const van = journey().silence(200).drive(9).park(1).fixes;
    const stored = new StoredTrack(
      { van, bus: journey().silence(100).drive(120).park(1).fixes },
      50,
    );
    const history = tripHistory(stored.byBatch);
    if (!('perBatch' in history)) throw new Error('The batch was lost.');

    const chunks = history.perBatch([VAN, deviceNamed('bus')], {
      from: at(190),
      to: at(210),
      wanted: 9,
    });
    expect(spans(await rowsOf(chunks, ({ startedAt }) => startedAt))).toEqual([
      [200, 209],
      [100, 220],
    ]);
    expect(stored.reads.map(({ sourceIds }) => sourceIds)).toEqual([['van', 'bus'], ['bus']]);
  });

  test('a page that fails is an error, not a shorter list', async () => {
    const history = tripHistory({
      async *perDevice() {
        yield {
          rows: journey()
            .drive(9)
            .fixes.map((position) => ({ sourceId: 'van', position })),
          reached: at(9),
        };
        throw new Error('Page 2 failed.');
      },
    });
    const chunks = readHistory(history, [VAN], { from: at(0), to: at(60), wanted: 9 });
    await expect(rowsOf(chunks, ({ startedAt }) => startedAt)).rejects.toThrow('Page 2 failed.');
  });
});

describe('for any track', () => {
  test('shuffling, duplicating and adding 0,0 fixes change no trip', async () => {
    const property = fc.asyncProperty(anyNoisyFixes, fc.nat(), async (fixes, seed) => {
      const some = shuffled(fixes, seed).slice(0, 100);
      const zeros = some.map((fix, index) => ({
        ...fix,
        latitude: 0,
        longitude: 0,
        recordedAt: fix.recordedAt + (index % 2),
      }));
      expect(await tripsOf(shuffled([...fixes, ...some, ...zeros], seed))).toEqual(
        await tripsOf(fixes),
      );
    });
    await fc.assert(property, { seed: 3, numRuns: 100 });
  });

  test('any cut of the range gives the same trips', async () => {
    const anyRules = fc.record({
      stopMinutes: fc.constantFrom(1, 5, 20),
      silenceMinutes: fc.constantFrom(10, 60, 200),
    });
    const anyCut = fc.tuple(fc.nat(), fc.nat(90), fc.integer({ min: 20, max: 300 }));
    const property = fc.asyncProperty(
      anyNoisyFixes,
      anyRules,
      anyCut,
      async (fixes, rules, [index, minutes, pageSize]) => {
        const from = fixes[index % fixes.length]!.recordedAt;
        const to = from + minutes * 60_000;
        const whole = await tripsOf(fixes, { rules });
        expect(await tripsOf(fixes, { from, to, pageSize, rules })).toEqual(
          whole.filter(({ startedAt, endedAt }) => startedAt <= to && endedAt! >= from),
        );
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe.each([2000, 10_000])('on simulated drives with a fix every %i ms', (everyMs) => {
  test.for([
    ['all fields', {}],
    ['no ignition', { ignition: null }],
    ['no ignition or speed', { ignition: null, speedKph: null }],
  ] as const)(
    'with %s, distance is within one percent and each end within one fix',
    async ([, lacks], { annotate }) => {
      const errors: { percent: number; ms: number }[] = [];
      for (let seed = 0; seed < 20; seed++) {
        const { drive, fixes } = simulatedDrive(`vehicle-${seed}`, everyMs, at(-40), at(160));
        const truths = drive.tripsBetween(at(0), at(120));
        const all = await tripsOf(fixes.map((fix) => ({ ...fix, ...lacks })));
        const trips = all.filter(
          (trip) => trip.endedAt! > truths[0]!.startMs && trip.startedAt < truths.at(-1)!.endMs,
        );
        expect(trips).toHaveLength(truths.length);

        for (const [index, { startMs, endMs, distanceMeters }] of truths.entries()) {
          const trip = trips[index]!;
          errors.push({
            percent: Math.abs(trip.distanceMeters! / distanceMeters - 1) * 100,
            ms: Math.max(Math.abs(trip.startedAt - startMs), Math.abs(trip.endedAt! - endMs)),
          });
        }
      }
      const worstPercent = Math.max(...errors.map(({ percent }) => percent));
      const worstMs = Math.max(...errors.map(({ ms }) => ms));
      await annotate(
        `${errors.length} trips: at worst ${worstPercent.toFixed(3)}% and ${worstMs} ms`,
      );
      expect(worstPercent).toBeLessThan(1);
      expect(worstMs).toBeLessThanOrEqual(everyMs);
    },
  );
});
