import { distance, pairs, pointOf, type GridPoint, type Point } from './geometry.ts';
import type { StreetClass } from './plan.ts';
import { STREETS } from './streets.ts';

/** One direction of a street, from a junction to the next. */
export interface Link {
  from: Point;
  to: Point;
  speedKph: number;
  /** The links that start where it ends. */
  onward: Link[];
}

const SPEEDS_KPH: Record<StreetClass, number> = { main: 48, secondary: 40, local: 30 };
const TURN_RADIANS = 0.4;
const TURN_SECONDS = 25;
const U_TURN_SECONDS = 300;

function linkStreets(): Map<string, Link> {
  const links = new Map<string, Link>();
  const leaving = new Map<string, Link[]>();
  function linksFrom(junction: GridPoint): Link[] {
    const list = leaving.get(String(junction)) ?? [];
    leaving.set(String(junction), list);
    return list;
  }
  for (const { junctions, class: streetClass } of STREETS) {
    for (const [from, to] of [...pairs(junctions), ...pairs(junctions.toReversed())]) {
      const speedKph = SPEEDS_KPH[streetClass];
      const link = { from: pointOf(from), to: pointOf(to), speedKph, onward: linksFrom(to) };
      linksFrom(from).push(link);
      links.set(`${String(from)} ${String(to)}`, link);
    }
  }
  return links;
}

const linksByPath = linkStreets();

export const LINKS = [...linksByPath.values()];

/** Takes the two junctions, such as `8,8 9,8`. */
export function linkAlong(path: string): Link {
  const link = linksByPath.get(path);
  if (!link) throw new RangeError(`No street of the town runs along ${path}.`);
  return link;
}

function radiansBetween(a: Link, b: Link): number {
  const [ax, ay] = [a.to.x - a.from.x, a.to.y - a.from.y];
  const [bx, by] = [b.to.x - b.from.x, b.to.y - b.from.y];
  return Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by));
}

export function isTurn(link: Link, next: Link): boolean {
  return radiansBetween(link, next) > TURN_RADIANS;
}

function secondsOnto(link: Link, next: Link): number {
  const driving = Math.ceil((distance(next.from, next.to) * 3.6) / next.speedKph);
  if (!isTurn(link, next)) return driving;
  return driving + (distance(link.from, next.to) === 0 ? U_TURN_SECONDS : TURN_SECONDS);
}

/** The links after `start`, up to and including `end`. It is Dijkstra's search, with a bucket for each second. */
export function quickestWay(start: Link, end: Link): Link[] {
  type Step = { link: Link; before?: Step };
  const dueAt: (Step[] | undefined)[] = [[{ link: start }]];
  const reached = new Set<Link>();
  for (let seconds = 0; seconds < dueAt.length; seconds++) {
    for (const step of dueAt[seconds] ?? []) {
      if (step.link === end && step.before) {
        const way: Link[] = [];
        for (let at = step; at.before; at = at.before) way.unshift(at.link);
        return way;
      }
      if (reached.has(step.link)) continue;
      reached.add(step.link);
      for (const link of step.link.onward) {
        (dueAt[seconds + secondsOnto(step.link, link)] ??= []).push({ link, before: step });
      }
    }
  }
  throw new RangeError("The town's streets are not all joined.");
}
