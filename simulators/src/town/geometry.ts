import { seededRandom } from '../kit/random.ts';
import type { Place } from '../kit/route.ts';

/** A place on the plan's grid, in blocks from its north-west corner. Junctions have whole numbers. */
export type GridPoint = readonly [column: number, row: number];

/** Metres east and south of the town's centre, on the Web Mercator plane. */
export interface Point {
  x: number;
  y: number;
}

/** In the open North Sea, so that the town covers no real one. */
const CENTRE: Place = { latitude: 54.75, longitude: 2.25 };
const RADIANS_PER_DEGREE = Math.PI / 180;
const CENTRE_RADIANS = CENTRE.latitude * RADIANS_PER_DEGREE;

/** The width of the whole world's map, at the town's scale. */
export const WORLD_METERS = 40_075_017 * Math.cos(CENTRE_RADIANS);
/** The north-west corner of that map. */
export const WORLD_CORNER: Point = {
  x: -WORLD_METERS * (0.5 + CENTRE.longitude / 360),
  y: -WORLD_METERS * (0.5 - Math.asinh(Math.tan(CENTRE_RADIANS)) / (2 * Math.PI)),
};

/**
 * Varies the grid's spacing and bends it, so that it looks like a town that grew. The main bend is a
 * complex sine, which keeps corners square.
 */
export function pointOf([column, row]: GridPoint): Point {
  const east = 116 * (column - 11 + 0.18 * Math.sin(column * 1.1));
  const south = 124 * (row - 6 + 0.15 * Math.sin(row * 1.3 + 1));
  const [along, across] = [east / 640 + 5.5, south / 900];
  return {
    x: east - 125 * Math.cos(along) * Math.sinh(across) + 26 * Math.sin(row / 1.9 + 0.4),
    y: south + 105 * Math.sin(along) * Math.cosh(across),
  };
}

export function placeOf({ x, y }: Point): Place {
  const mercatorRadians = 2 * Math.PI * (0.5 - (y - WORLD_CORNER.y) / WORLD_METERS);
  return {
    latitude: Math.atan(Math.sinh(mercatorRadians)) / RADIANS_PER_DEGREE,
    longitude: CENTRE.longitude + (360 * x) / WORLD_METERS,
  };
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** Each item with the next. */
export function pairs<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

/** Reads a path such as `0,4 3,4 5.5,6`. */
export function gridPath(text: string): GridPoint[] {
  return text.split(/\s+/).map((pair) => {
    const [column = 0, row = 0] = pair.split(',').map(Number);
    return [column, row];
  });
}

/** Rounds a path's corners by Chaikin's method. One that ends where it starts is a ring. */
function smooth(corners: Point[], passes: number): Point[] {
  let points = corners;
  const [first, last] = [points.slice(0, 1), points.slice(-1)];
  const isRing = first[0]?.x === last[0]?.x && first[0]?.y === last[0]?.y;
  for (let pass = 0; pass < passes; pass++) {
    const cut = pairs(points).flatMap(([a, b]) => [between(a, b, 0.25), between(a, b, 0.75)]);
    points = isRing ? [...cut, ...cut.slice(0, 1)] : [...first, ...cut, ...last];
  }
  return points;
}

export function curve(text: string): Point[] {
  return smooth(gridPath(text).map(pointOf), 4);
}

/** A curve with the inlets of a natural edge. */
export function raggedCurve(text: string): Point[] {
  const random = seededRandom(text);
  const corners = gridPath(text).map(pointOf);
  const ragged = pairs(corners).flatMap(([from, to]) => {
    const reach = distance(from, to) / 9;
    const stray = ({ x, y }: Point): Point => ({
      x: x + random.between(-reach, reach),
      y: y + random.between(-reach, reach),
    });
    return [stray(between(from, to, 1 / 3)), stray(between(from, to, 2 / 3)), to];
  });
  return smooth([...corners.slice(0, 1), ...ragged], 2);
}
