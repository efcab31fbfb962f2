import type { Position } from '@sightline/schema';
import { EARTH_RADIUS_METERS, RADIANS_PER_DEGREE } from './geometry.ts';

/** On the unit sphere, where neither the antimeridian nor a pole is special. */
type Vector = readonly [x: number, y: number, z: number];

const LONG_SPAN_FIXES = 1000;

/** Douglas-Peucker: keeps both ends, and leaves out no fix further from the line than the tolerance. */
export function simplifyPath(fixes: readonly Position[], toleranceMeters: number): Position[] {
  const points = fixes.map(toVector);
  const tolerance = Math.max(0, toleranceMeters) / EARTH_RADIUS_METERS;
  const kept = new Set([0, fixes.length - 1]);
  const spans: [first: number, last: number][] = [[0, fixes.length - 1]];

  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    const split = splitOf(points, first, last, tolerance);
    if (split === null) continue;
    kept.add(split);
    spans.push([first, split], [split, last]);
  }
  return fixes.filter((_, index) => kept.has(index));
}

/** Where to divide a span, or null if a straight line will do for it. */
function splitOf(points: Vector[], first: number, last: number, tolerance: number): number | null {
  const [start, end] = [points[first], points[last]];
  if (!start || !end) return null;

  const distanceOf = distanceToArc(start, end);
  let furthest: number | null = null;
  let greatest = tolerance;
  for (let index = first + 1; index < last; index++) {
    const distance = distanceOf(points[index] ?? start);
    if (distance > greatest) [furthest, greatest] = [index, distance];
  }
  if (furthest === null) return null;

  // A zigzag would shed one fix at a time, in quadratic time. So a long span is never split near an end.
  const margin = last - first > LONG_SPAN_FIXES ? Math.floor((last - first) / 16) : 0;
  return Math.min(Math.max(furthest, first + margin), last - margin);
}

/** In radians, near enough for distances that are small beside the Earth. */
function distanceToArc(start: Vector, end: Vector): (point: Vector) => number {
  const normal = cross(start, minus(end, start));
  const normalLength = Math.sqrt(dot(normal, normal));
  const onward = cross(normal, start);
  const backward = cross(end, normal);
  return (point) => {
    const isAlongside = dot(point, onward) > 0 && dot(point, backward) > 0 && normalLength > 1e-12;
    if (isAlongside) return Math.abs(dot(point, normal)) / normalLength;
    return Math.min(chord(point, start), chord(point, end));
  };
}

function toVector({ latitude, longitude }: Position): Vector {
  const [north, east] = [latitude * RADIANS_PER_DEGREE, longitude * RADIANS_PER_DEGREE];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

function chord(a: Vector, b: Vector): number {
  const difference = minus(a, b);
  return Math.sqrt(dot(difference, difference));
}

function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}
