import type { Position } from '@sightline/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simplifyPath } from '../src/simplify.ts';
import { Journey } from './journey.ts';

const pathOf = (places: [number, number][]): Position[] =>
  places.map(([latitude, longitude], recordedAt) => ({ latitude, longitude, recordedAt }));

/** On a flat map, which is right to a millimetre this close to 0,0. */
function metersFromSegment(fix: Position, a: Position, b: Position) {
  const [east, north] = [b.longitude - a.longitude, b.latitude - a.latitude];
  const [x, y] = [fix.longitude - a.longitude, fix.latitude - a.latitude];
  const along = Math.min(1, Math.max(0, (x * east + y * north) / (east ** 2 + north ** 2) || 0));
  return Math.hypot(x - along * east, y - along * north) * 111_195;
}

test('keeps the ends and the corners', () => {
  const { fixes } = new Journey().drive(2, 36, 90).drive(2, 36, 0);
  expect(simplifyPath(fixes, 10)).toEqual([fixes[0], fixes[12], fixes.at(-1)]);
});

test('keeps the turning point of a road that is driven there and back', () => {
  const { fixes } = new Journey().drive(2, 36, 0).drive(1, 36, 180);
  expect(simplifyPath(fixes, 10)).toEqual([fixes[0], fixes[12], fixes.at(-1)]);
});

test.each([0, 1, 2])('leaves a path of %i fixes as it is', (length) => {
  const fixes = new Journey().drive(1).fixes.slice(0, length);
  expect(simplifyPath(fixes, 10)).toEqual(fixes);
});

test('sees a straight road and a bend across the antimeridian', () => {
  const straight = pathOf([
    [-16.8, 179.998],
    [-16.8, 179.9999],
    [-16.8, -179.9999],
    [-16.8, -179.998],
  ]);
  const bent = pathOf([
    [-16.8, 179.998],
    [-16.8002, 180],
    [-16.8, -179.998],
  ]);
  expect(simplifyPath(straight, 10)).toEqual([straight[0], straight[3]]);
  expect(simplifyPath(bent, 10)).toEqual(bent);
});

test('keeps every corner of a zigzag of 10,000 fixes', () => {
  const zigzag = pathOf(
    Array.from({ length: 10_000 }, (_, index) => [(index % 2) / 1000, index / 1000]),
  );
  expect(simplifyPath(zigzag, 10)).toHaveLength(10_000);
});

test('leaves out no fix that is further from the line than the tolerance', () => {
  const degrees = fc.integer({ min: -300, max: 300 }).map((steps) => steps / 100_000);
  const anyPath = fc
    .array(fc.tuple(degrees, degrees), { minLength: 2, maxLength: 60, size: 'max' })
    .map(pathOf);
  const property = fc.property(anyPath, fc.nat(400), (fixes, toleranceMeters) => {
    const path = simplifyPath(fixes, toleranceMeters);
    for (const fix of fixes) {
      const before = path.findLast(({ recordedAt }) => recordedAt <= fix.recordedAt)!;
      const after = path.find(({ recordedAt }) => recordedAt >= fix.recordedAt)!;
      expect(metersFromSegment(fix, before, after)).toBeLessThanOrEqual(toleranceMeters + 0.01);
    }
  });
  fc.assert(property, { seed: 1 });
});
