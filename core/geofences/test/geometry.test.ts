import { metersBetween } from '@sightline/trips';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Geofence, GeofenceIndex, parseGeometry, type GeofenceRecord } from '../src/index.ts';
import { placeAlong } from '../src/legs.ts';
import { boxAlong, MARGIN_METERS } from '../src/shape.ts';
import { placeOf } from './scenarios.ts';

const SEEDED = { seed: 20, numRuns: 300 };

const at = (longitude: number, latitude: number) => ({ longitude, latitude, recordedAt: 0 });
const closed = (...corners: number[][]) => [...corners, corners[0]];
const polygon = (...rings: unknown[]) => ({ type: 'Polygon', coordinates: rings });
const box = (west: number, south: number, east: number, north: number) =>
  closed([west, south], [east, south], [east, north], [west, north]);

function indexed(geometry: GeofenceRecord['geometry'], radiusMeters: number | null = null) {
  const record = { id: 'g', name: 'G', groups: null, minDwellSeconds: 0, savedAt: 0 };
  const geofence = new Geofence({ ...record, geometry, radiusMeters });
  const index = new GeofenceIndex();
  index.update([['g', geofence]]);
  function isFound(place: ReturnType<typeof at>) {
    const found = new Set<Geofence>();
    index.collect(boxAlong(place, place), found);
    return found.size > 0;
  }
  const holds = (place: ReturnType<typeof at>) =>
    isFound(place) && geofence.shape.metersOutside(place) === 0;
  return { shape: geofence.shape, isFound, holds };
}

const roundPole = (latitude: number) => closed(...[0, 90, 180, -90].map((x) => [x, latitude]));

// oxfmt-ignore
test.for([
  ['a box across 180 degrees', [box(179, -1, -179, 1)], [[180, 0], [-180, 0], [179.5, 0], [-179.5, 0]], [[0, 0.5], [178, 0], [-178, 0]]],
  ['one with corners at both 180 and -180', [closed([179, 0], [180, 0], [-180, 0], [-179, 0], [-179, 1], [-180, 1], [180, 1], [179, 1])], [[-179.5, 0.5]], [[0, 0.5]]],
  ['one that ends at 180 degrees', [box(179, 0, 180, 1)], [[180, 0.5], [-180, 0.5]], [[-179.9, 0.5]]],
  ['a ring round the north pole', [roundPole(80)], [[0, 90], [45, 85], [0, 85], [180, 81]], [[45, 79], [0, -85]]],
  ['a ring round the south pole', [roundPole(-70)], [[13, -90], [-100, -71]], [[-100, -69], [0, 85]]],
  ['one with a hole round the pole', [roundPole(70), roundPole(80)], [[10, 75], [0, 75]], [[10, 85], [10, 65]]],
  ['a cap that is drawn through the pole', [closed([-180, -80], [-60, -75], [60, -75], [180, -80], [180, -90], [-180, -90])], [[0, -77], [179, -85]], [[0, -70]]],
  ['a sector from the pole', [box(170, 80, -170, 90)], [[180, 85]], [[0, 85]]],
  ['a band round the Earth', [box(-180, -10, 180, 10)], [[0, 1], [180, 0]], [[0, 11]]],
  ['a hole that touches the border', [box(0, 0, 4, 4), closed([0, 2], [2, 1], [2, 3])], [[3, 2]], [[1.5, 2]]],
  ['repeated corners with altitudes', [closed([1, 1, 9], [2, 1, 9], [2, 1, 9], [2, 2, 9])], [[1.9, 1.1]], [[1.1, 1.9]]],
] as [string, number[][][], [number, number][], [number, number][]][])('%s, in either winding', ([, rings, inside, outside]) => {
  for (const wound of [rings, rings.map((ring) => ring.toReversed())]) {
    const { holds } = indexed(parseGeometry(polygon(...wound)));
    expect([...inside, ...outside].filter((place) => holds(at(...place)))).toEqual(inside);
  }
});

test('a circle over a pole holds the far side, and a leg across the pole passes through it', () => {
  const { holds, shape } = indexed({ type: 'Point', coordinates: [0, 89.999] }, 300);
  expect([holds(at(180, 89.999)), holds(at(90, 90)), holds(at(180, 89.998))]).toEqual([
    true,
    true,
    false,
  ]);
  expect(shape.crossings(at(90, 89.995), at(-90, 89.995))?.first).toBeCloseTo(0.25, 2);
});

const many = Array.from({ length: 5001 }, (_, step) => [
  Math.cos(step / 796),
  Math.sin(step / 796),
]);

// oxfmt-ignore
test.for([
  [polygon(closed([0, 0], [1, 1], [1, 0], [0, 1])), '`coordinates[0]` crosses itself: the edge from [1, 0] to [0, 1]'],
  [polygon(closed([179, 0], [-179, 1], [-179, 0], [179, 1])), 'crosses itself: the edge from [-179, 0] to [179, 1]'],
  [polygon(closed([0, 0], [1, 1], [2, 2], [2, 0], [1, 1], [0, 2])), 'crosses itself'],
  [polygon(box(0, 0, 2, 2), box(1, 1, 3, 1.5)), '`coordinates[1]` crosses `coordinates[0]`'],
  [polygon(box(0, 0, 1, 1), box(5, 0, 6, 1)), '`coordinates[1]` is a hole, and lies outside'],
  [polygon(closed([0, 0], [1, 1], [2, 2])), 'has no area'],
  [polygon(closed([1, 1], [1, 1], [1, 1])), 'has no area'],
  [polygon(box(0, 0, 1, 95)), 'The latitude of `coordinates[0][2]` must be from -90 to 90, and is 95'],
  [polygon(box(0, 0, 181, 1)), 'The longitude of `coordinates[0][1]` must be from -180 to 180, and is 181'],
  [polygon(closed(...many)), 'at most 5000 corners, and this one has 5001'],
  [polygon(box(0, 0, 1, 1).slice(0, -1)), 'is not closed'],
  [polygon(closed([0, 0], [1, 1])), 'at least three corners'],
  [polygon([['1', 1]]), '`coordinates[0][0]` must be two numbers'],
  [polygon(), 'must be a list of rings'],
  [{ type: 'MultiPolygon', coordinates: [[box(0, 0, 1, 1)], [closed([0, 0], [1, 1], [1, 0], [0, 1])]] }, '`coordinates[1][0]` crosses itself'],
  [{ type: 'LineString', coordinates: [] }, 'Its type is "LineString"'],
  [{ type: 'Feature', geometry: null }, 'It has no `type`'],
] as [unknown, string][])('bad geometry %# is refused with its cause', ([geometry, cause]) => {
  expect(() => parseGeometry(geometry)).toThrow(cause);
});

test('any JSON is either a geometry or BAD_USER_INPUT', () => {
  const corner = fc
    .tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -2, max: 2 }))
    .map(([x, y]) => [45 * x, 45 * y]);
  const rings = fc.array(
    fc.array(corner).map((corners) => closed(...corners)),
    { maxLength: 2 },
  );
  const geometry = fc.record({
    type: fc.constantFrom('Polygon', 'MultiPolygon'),
    coordinates: fc.oneof(rings, fc.jsonValue()),
  });
  const outcomes = new Set<unknown>();
  fc.assert(
    fc.property(fc.oneof(geometry, fc.jsonValue()), (value) => {
      try {
        outcomes.add(indexed(parseGeometry(value)).shape.metersOutside(at(1, 1)) >= 0);
      } catch (error) {
        outcomes.add(Reflect.get(error as object, 'code'));
      }
    }),
    SEEDED,
  );
  expect(outcomes).toEqual(new Set([true, 'BAD_USER_INPUT']));
});

const origins = fc.tuple(fc.constantFrom(180, -179.995, 0, 11), fc.integer({ min: -80, max: 80 }));
const offsets = fc.tuple(
  fc.integer({ min: -1200, max: 1200 }),
  fc.integer({ min: -1200, max: 1200 }),
);
const near = (origin: [number, number], [east, north]: [number, number]) => ({
  ...placeOf(origin, east, north),
  recordedAt: 0,
});

/** A star round the origin. Its corners go by angle, so it never crosses itself. */
function starOf(radii: number[]): [number, number][] {
  return radii.map((radius, step) => {
    const angle = (2 * Math.PI * step) / radii.length;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

const stars = fc
  .array(fc.integer({ min: 100, max: 1000 }), { minLength: 4, maxLength: 20 })
  .map(starOf);

function starAt(origin: [number, number], star: [number, number][]) {
  const corners = star
    .map((corner) => near(origin, corner))
    .map(({ longitude, latitude }) => [longitude, latitude]);
  return indexed(parseGeometry(polygon(closed(...corners))));
}

/** On a flat map: the angles that the edges take up add up to a full turn only inside. */
function flatMetersOutside(star: [number, number][], [east, north]: [number, number]) {
  const corners = star.map(([x, y]) => [x - east, y - north] as const);
  let [turn, least] = [0, Infinity];
  corners.forEach(([x, y], step) => {
    const [nextX, nextY] = corners[(step + 1) % corners.length]!;
    turn += Math.atan2(x * nextY - y * nextX, x * nextX + y * nextY);
    for (let share = 0; share <= 1; share += 0.001) {
      least = Math.min(least, Math.hypot(x + share * (nextX - x), y + share * (nextY - y)));
    }
  });
  return Math.abs(turn) > Math.PI ? 0 : least;
}

test('a polygon is the same anywhere on Earth and in either winding, and the index finds its margin', () => {
  fc.assert(
    fc.property(origins, stars, offsets, fc.boolean(), (origin, star, offset, isReversed) => {
      const { shape, isFound } = starAt(origin, isReversed ? star.toReversed() : star);
      const meters = shape.metersOutside(near(origin, offset));
      expect(Math.abs(meters - flatMetersOutside(star, offset))).toBeLessThan(2);
      expect(meters > MARGIN_METERS || isFound(near(origin, offset))).toBe(true);
    }),
    SEEDED,
  );
});

test('all of a leg that is inside lies between its crossings, which lie on the border', () => {
  let passes = 0;
  fc.assert(
    fc.property(
      origins,
      fc.oneof(stars, fc.integer({ min: 5, max: 1000 })),
      offsets,
      offsets,
      (origin, form, from, to) => {
        const { shape } =
          typeof form === 'number'
            ? indexed({ type: 'Point', coordinates: origin }, form)
            : starAt(origin, form);
        const [start, end] = [near(origin, from), near(origin, to)];
        fc.pre(
          shape.metersOutside(start) > 0 &&
            shape.metersOutside(end) > 0 &&
            metersBetween(start, end) > 0,
        );
        const { first = 1, last = 0 } = shape.crossings(start, end) ?? {};
        const metersAt = (share: number) => shape.metersOutside(placeAlong(start, end, share));
        for (let share = 0; share <= 1; share += 0.02) {
          if (share < first - 0.005 || share > last + 0.005) {
            expect(metersAt(share)).toBeGreaterThan(0);
          }
        }
        if (first > last) return;
        passes += 1;
        expect(Math.max(metersAt(first), metersAt(last))).toBeLessThan(2);
      },
    ),
    SEEDED,
  );
  expect(passes).toBeGreaterThan(50);
});
