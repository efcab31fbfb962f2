import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backfillOf } from '../src/accounts/backfill.ts';
import { placeAt } from '../src/investigate/path.ts';
import { cluster } from '../src/map/cluster.ts';
import { instantAfter, joinSpans } from '../src/media/footage.ts';
import { stepFor } from '../src/media/in-step.ts';

const seeded = { seed: 9, numRuns: 200 };
const spans = fc.array(
  fc
    .tuple(fc.nat(1000), fc.nat(100))
    .map(([startMs, lengthMs]) => ({ startMs, endMs: startMs + lengthMs })),
);

test('clusters hold every spot once, and only spots that are near each other', () => {
  const [zoom, radiusPx] = [10, 64];
  const degreesOf = (px: number) => (px * 360) / (256 * 2 ** zoom);
  const coordinate = fc.integer({ min: -500, max: 500 }).map(degreesOf);
  const place = fc.record({ latitude: coordinate, longitude: coordinate });
  fc.assert(
    fc.property(fc.array(fc.record({ place }), { maxLength: 40, size: 'max' }), (given) => {
      const clusters = cluster(given, zoom, radiusPx);
      const held = clusters.flatMap(({ items }) => items());
      expect(held).toHaveLength(given.length);
      expect(new Set(held).size).toBe(given.length);
      const apart = (a: (typeof given)[number], b: (typeof given)[number]) =>
        Math.hypot(a.place.latitude - b.place.latitude, a.place.longitude - b.place.longitude);
      for (const { first, size, items: read } of clusters) {
        const items = read();
        expect(items).toHaveLength(size);
        expect(first).toBe(given.find((spot) => items.includes(spot)));
        expect(items.every((spot) => apart(spot, first) < degreesOf(radiusPx + 1))).toBe(true);
        const near = clusters.filter(
          (other) => apart(other.first, first) < degreesOf(radiusPx - 1),
        );
        expect(near).toHaveLength(1);
      }
    }),
    { ...seeded, numRuns: 50 },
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

test.for([
  ['is in step', { atMs: 10_200 }, { pauses: false, jumpSeconds: 0 }],
  ['is ahead', { atMs: 11_000 }, { pauses: true, jumpSeconds: 0 }],
  [
    'has waited, and is still ahead',
    { atMs: 10_200, isPaused: true },
    { pauses: true, jumpSeconds: 0 },
  ],
  ['is behind', { atMs: 7000 }, { pauses: false, jumpSeconds: 3 }],
  [
    'is behind, with little loaded',
    { atMs: 7000, reachSeconds: 2 },
    { pauses: false, jumpSeconds: 0 },
  ],
  ['is far behind', { atMs: -90_000 }, { pauses: false, jumpSeconds: 19.5 }],
  [
    'is a file that ended earlier',
    { atMs: -90_000, isWhole: true },
    { pauses: false, jumpSeconds: 0 },
  ],
] as const)('a video that %s follows the shared clock', ([, video, step]) => {
  const state = { isPaused: false, reachSeconds: 20, isWhole: false, ...video };
  expect(stepFor(state, { atMs: 10_000, phase: 'playing' })).toEqual(step);
  expect(stepFor(state, { atMs: 10_000, phase: 'paused' }).pauses).toBe(true);
});

test('a vehicle is between its fixes, and at the ends of its path outside them', () => {
  const path = [
    { atMs: 100, latitude: 1, longitude: 10 },
    { atMs: 200, latitude: 3, longitude: 20 },
  ];
  expect([0, 100, 150, 200, 300].map((atMs) => placeAt(path, atMs)?.longitude)).toEqual([
    10, 10, 15, 20, 20,
  ]);
  expect(placeAt([], 0)).toBeUndefined();
});

test("a backfill's progress counts each pending hour of its own account once", () => {
  const hour = 3_600_000;
  const gap = (from: number, to: number, more = {}) => ({
    accountId: 'a',
    reason: 'PENDING' as const,
    from: new Date(from * hour).toISOString(),
    to: new Date(to * hour).toISOString(),
    ...more,
  });
  const others = [gap(0, 20, { reason: 'NOT_RECORDED' }), gap(0, 99, { accountId: 'b' })];
  expect(backfillOf([gap(20, 40), gap(20, 30), ...others], 'a', 100 * hour)).toEqual({
    pendingMs: 20 * hour,
    share: 0.75,
  });
  expect(backfillOf(others, 'a', 100 * hour)).toEqual({ pendingMs: 0, share: 1 });
});
