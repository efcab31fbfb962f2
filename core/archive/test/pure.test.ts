import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Calendar } from '../src/calendar.ts';
import { packFixes, unpackFixes } from '../src/fixes/packing.ts';
import { clip, coarsen, subtract, unite, type Span } from '../src/spans.ts';
import { at, drive, NOW } from './rig.ts';

const SEEDED = { seed: 17, numRuns: 300 };

test('packing gives back every field exactly, also one that it has never heard of', () => {
  const decimal = fc.tuple(fc.integer(), fc.nat(9)).map(([units, places]) => units / 10 ** places);
  const number = fc.oneof(decimal, fc.double(), fc.maxSafeInteger());
  const fix = fc.record(
    {
      latitude: number,
      longitude: decimal,
      recordedAt: fc.oneof(
        fc.nat().map((seconds) => seconds * 1000),
        number,
      ),
      altitudeMeters: fc.option(number),
      speedKph: fc.option(decimal),
      headingDegrees: fc.constant(null),
      ignition: fc.option(fc.boolean()),
      quality: fc.option(fc.string({ unit: 'binary' })),
      satellites: fc.option(fc.nat(20)),
    },
    { requiredKeys: ['latitude', 'longitude', 'recordedAt'], noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(fix, { maxLength: 30 }), (fixes) => {
      expect(unpackFixes(packFixes(fixes))).toStrictEqual(fixes);
    }),
    SEEDED,
  );
});

test('an hour of driving packs into a few bytes a fix, and a row that is cut short is refused', () => {
  const packed = packFixes(drive(NOW, 60));
  expect(packed.length / 121).toBeLessThan(8);
  expect(() => unpackFixes(packed.slice(0, -3))).toThrow('cut short');
});

test('spans behave as the sets of instants that they stand for', () => {
  const span = fc.record({ from: fc.nat(40), to: fc.nat(40) });
  const instantsOf = (spans: Span[]) =>
    [...Array(41).keys()].filter((at) => spans.some(({ from, to }) => at >= from && at <= to));
  fc.assert(
    fc.property(fc.array(span), fc.array(span), span, (spans, holes, range) => {
      const [all, out] = [instantsOf(spans), instantsOf(holes)];
      expect(instantsOf(unite(spans))).toEqual(all);
      expect(instantsOf(subtract(spans, holes))).toEqual(all.filter((at) => !out.includes(at)));
      expect(instantsOf(clip(spans, range))).toEqual(
        all.filter((at) => instantsOf([range]).includes(at)),
      );
      expect(coarsen(spans, 2).length).toBeLessThanOrEqual(2);
      expect(instantsOf(coarsen(spans, 2))).toEqual(expect.arrayContaining(all));
    }),
    SEEDED,
  );
});

test.for([
  ['Europe/Oslo', '2026-03-29T12:00:00Z', '2026-03-29', '2026-03-28T23:00:00Z', 23],
  ['Europe/Oslo', '2026-10-25T12:00:00Z', '2026-10-25', '2026-10-24T22:00:00Z', 25],
  ['Asia/Kathmandu', '2026-01-01T18:15:00Z', '2026-01-02', '2026-01-01T18:15:00Z', 24],
  ['America/Santiago', '2026-09-06T12:00:00Z', '2026-09-06', '2026-09-06T04:00:00Z', 23],
  ['Australia/Lord_Howe', '2026-04-05T00:00:00Z', '2026-04-05', '2026-04-04T13:00:00Z', 24.5],
] as const)('in %s, %s lies on %s', ([zone, instant, name, start, hours]) => {
  const from = at(start);
  expect(new Calendar(zone).dayOf(at(instant))).toEqual({
    name,
    from,
    to: from + hours * 3_600_000 - 1,
  });
});

test.for(['Mars/Olympus', '', '2026-01-01T00:00Z', '+01:07'])('%j is no time zone', (zone) => {
  expect(() => new Calendar(zone)).toThrow(expect.objectContaining({ code: 'BAD_USER_INPUT' }));
});
