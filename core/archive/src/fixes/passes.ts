import type { Instant } from '@sightline/base';
import type { Position } from '@sightline/schema';
import type { Span } from '../spans.ts';
import { distance, legsOf, pointAlong, type Leg, type Point } from './legs.ts';

/** One stay of a device inside a circle. */
export interface Pass extends Span {
  closestAt: Instant;
  distanceMeters: number;
}

export interface PassSearch {
  centre: Point;
  radiusMeters: number;
  range: Span;
}

/** The part of a leg that lies inside both the circle and the range. */
function passOn(leg: Leg, { centre, radiusMeters, range }: PassSearch): Pass | null {
  const { start, end } = leg;
  if (end.at < range.from || start.at > range.to) return null;
  const [meters, awayMeters] = [distance(start, end), distance(start, centre)];
  if (awayMeters > radiusMeters + meters) return null;
  const [from, to] = [Math.max(start.at, range.from), Math.min(end.at, range.to)];
  if (meters === 0) return { from, to, closestAt: from, distanceMeters: awayMeters };

  // How far along the leg's line the point nearest to the centre lies, and half the chord there.
  const along = (awayMeters ** 2 + meters ** 2 - distance(end, centre) ** 2) / (2 * meters);
  const halfChord = Math.sqrt(radiusMeters ** 2 - Math.max(0, awayMeters ** 2 - along ** 2));
  const timeAt = (offset: number): Instant => start.at + (offset / meters) * (end.at - start.at);
  const enteredAt = Math.max(from, timeAt(along - halfChord));
  const leftAt = Math.min(to, timeAt(along + halfChord));
  // Where the line misses the circle, these are NaN.
  if (!(enteredAt <= leftAt)) return null;

  const closestAt = Math.min(Math.max(timeAt(along), enteredAt), leftAt);
  const closest = pointAlong(leg, (closestAt - start.at) / (end.at - start.at));
  return {
    from: Math.round(enteredAt),
    to: Math.round(leftAt),
    closestAt: Math.round(closestAt),
    distanceMeters: distance(closest, centre),
  };
}

/** Makes one of those passes of a device that touch. */
export function joinPasses(passes: readonly Pass[]): Pass[] {
  const whole: Pass[] = [];
  for (const pass of passes.toSorted((a, b) => a.from - b.from)) {
    const last = whole.at(-1);
    if (!last || pass.from > last.to) {
      whole.push({ ...pass });
      continue;
    }
    last.to = Math.max(last.to, pass.to);
    if (pass.distanceMeters < last.distanceMeters) {
      [last.closestAt, last.distanceMeters] = [pass.closestAt, pass.distanceMeters];
    }
  }
  return whole;
}

export function passesIn(fixes: readonly Position[], search: PassSearch): Pass[] {
  const passes: Pass[] = [];
  for (const leg of legsOf(fixes)) {
    const pass = passOn(leg, search);
    if (pass) passes.push(pass);
  }
  return joinPasses(passes);
}
