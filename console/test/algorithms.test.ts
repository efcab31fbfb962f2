import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cluster, type Spot } from '../src/map/cluster.ts';
import { instantAfter, joinSpans } from '../src/media/footage.ts';

const seeded = { seed: 9, numRuns: 200 };
const coordinate = fc.integer({ min: -500, max: 500 });
const spans = fc.array(
  fc
    .tuple(fc.nat(1000), fc.nat(100))
    .map(([startMs, lengthMs]) => ({ startMs, endMs: startMs + lengthMs })),
);

test('clusters hold every spot once, near their first, and keep apart', () => {
  const distance = (a: Spot, b: Spot) => Math.hypot(a.x - b.x, a.y - b.y);
  const spots = fc.array(fc.record({ x: coordinate, y: coordinate }), { size: 'medium' });
  fc.assert(
    fc.property(spots, (given) => {
      const groups = cluster(given, 64);
      expect(groups.flat()).toHaveLength(given.length);
      expect(new Set(groups.flat()).size).toBe(given.length);
      for (const [first, ...rest] of groups) {
        expect(rest.every((spot) => distance(spot, first) < 64)).toBe(true);
        expect(groups.filter(([other]) => distance(other, first) < 64)).toHaveLength(1);
      }
    }),
    seeded,
  );
});

test('the clock of a playback skips the gaps between recordings', () => {
  const footage = [
    { startMs: 100, endMs: 200 },
    { startMs: 500, endMs: 600 },
  ];
  expect([0, 50, 60, 170].map((ms) => instantAfter(150, ms, footage))).toEqual([
    150, 200, 510, 620,
  ]);
  expect(instantAfter(300, 10, footage)).toBe(510);
  expect(instantAfter(300, 10, [])).toBe(310);
});

test('the footage between the start and the clock is as long as what was played', () => {
  fc.assert(
    fc.property(spans, fc.nat(1000), fc.nat(300), (footage, startMs, playedMs) => {
      const endless = [...footage, { startMs: 1200, endMs: 9999 }];
      const clockMs = instantAfter(startMs, playedMs, endless);
      const lengths = joinSpans(endless).map((span) =>
        Math.max(0, Math.min(span.endMs, clockMs) - Math.max(span.startMs, startMs)),
      );
      expect(lengths.reduce((sum, each) => sum + each)).toBe(playedMs);
    }),
    seeded,
  );
});
