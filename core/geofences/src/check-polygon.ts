import { badInput } from '@sightline/base';
import RBush from 'rbush';
import { orient2d } from 'robust-predicates';
import { Ring, type Corner } from './ring.ts';
import { unwrap, type Box } from './shape.ts';

interface Edge extends Box {
  ring: number;
  /** Its place among those edges of its ring that have a length. */
  index: number;
  isLast: boolean;
  from: Corner;
  to: Corner;
}

function sideOf({ from, to }: Edge, [x, y]: Corner): number {
  return Math.sign(orient2d(from[0], from[1], to[0], to[1], x, y));
}

function edgesOf({ path }: Ring, ring: number, shift: number): Edge[] {
  const corners = path
    .filter(([x, y], index) => x !== path[index - 1]?.[0] || y !== path[index - 1]?.[1])
    .map(([x, y]): Corner => [x + shift, y]);
  return corners.slice(1).map((to, index) => {
    const from = corners[index] ?? to;
    const [minX, maxX] = [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
    const [minY, maxY] = [Math.min(from[1], to[1]), Math.max(from[1], to[1])];
    return { ring, index, isLast: index === corners.length - 2, from, to, minX, minY, maxX, maxY };
  });
}

/** For an earlier and a later edge whose boxes meet. Rings may touch each other, but not themselves. */
function isInConflict(a: Edge, b: Edge): boolean {
  const isOneRing = a.ring === b.ring;
  if (isOneRing && (b.index === a.index + 1 || (a.index === 0 && b.isLast))) return false;
  const acrossA = sideOf(a, b.from) * sideOf(a, b.to);
  if (acrossA > 0) return false;
  const acrossB = sideOf(b, a.from) * sideOf(b, a.to);
  return isOneRing ? acrossB <= 0 : acrossA < 0 && acrossB < 0;
}

function hasArea({ path }: Ring): boolean {
  const [first = [0, 0], last = first] = [path[0], path.at(-1)];
  const [x, y] = path.find((other) => other[0] !== first[0] || other[1] !== first[1]) ?? first;
  const isRoundPole = first[0] !== last[0];
  return isRoundPole || path.some((other) => orient2d(...first, x, y, ...other) !== 0);
}

function liesWithin(inner: Ring, outer: Ring): boolean {
  const { minY, maxY } = outer.box;
  if (inner.box.minY < minY || inner.box.maxY > maxY) return false;
  return inner.path.every(([longitude, latitude]) => outer.holds({ longitude, latitude }));
}

function written([x, y]: Corner): string {
  return `[${Number((Math.abs(x) > 180 ? unwrap(x, 0) : x).toFixed(7))}, ${y}]`;
}

/** Throws unless the rings are an outer one and its holes. `nameOf` names a ring in a message. */
export function checkPolygon(corners: Corner[][], nameOf: (ring: number) => string): void {
  const rings = corners.map((ofRing) => new Ring(ofRing));
  const [outer] = rings as [Ring];
  const middleOf = ({ box }: Ring): number => (box.minX + box.maxX) / 2;
  const edges = rings.flatMap((ring, index) => {
    if (!hasArea(ring)) {
      throw badInput(`${nameOf(index)} has no area: its corners lie on one line.`);
    }
    if (ring.box.maxX - ring.box.minX > 720) {
      throw badInput(`${nameOf(index)} goes round the Earth more than once.`);
    }
    const turns = Math.round((middleOf(outer) - middleOf(ring)) / 360);
    return edgesOf(ring, index, 360 * turns);
  });

  const tree = new RBush<Edge>().load(edges);
  for (const edge of edges) {
    for (const other of tree.search(edge)) {
      const isLater = (other.ring - edge.ring || other.index - edge.index) > 0;
      if (!isLater || !isInConflict(edge, other)) continue;
      const what = other.ring === edge.ring ? 'itself' : nameOf(edge.ring);
      throw badInput(
        `${nameOf(other.ring)} crosses ${what}: the edge from ${written(other.from)} to ${written(other.to)} intersects that from ${written(edge.from)} to ${written(edge.to)}.`,
      );
    }
  }
  const stray = rings.findIndex((ring) => ring !== outer && !liesWithin(ring, outer));
  if (stray > 0) {
    throw badInput(
      `${nameOf(stray)} is a hole, and lies outside ${nameOf(0)}. For separate areas, use a MultiPolygon.`,
    );
  }
}
