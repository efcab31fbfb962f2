import type { Position } from '@sightline/schema';
import { RADIANS_PER_DEGREE } from '@sightline/trips';
import pointInPolygon from 'point-in-polygon-hao';
import { METERS_PER_DEGREE, unwrap, type Box } from './shape.ts';

export type Corner = [longitude: number, latitude: number];

/** Makes each edge go the short way round, so that longitudes may pass 180. */
function unwrapped(corners: readonly Corner[]): Corner[] {
  // A band round the Earth has all its corners at -180 and 180, and the short way would leave nothing.
  if (corners.every(([x]) => Math.abs(x) === 180)) return [...corners];
  let previous = corners[0]?.[0] ?? 0;
  return corners.map((corner) => {
    if (Math.abs(corner[0] - previous) <= 180) {
      previous = corner[0];
      return corner;
    }
    previous = unwrap(corner[0], previous);
    return [previous, corner[1]];
  });
}

/** The latitude of the pole on the smaller side of a line that goes once round the Earth. */
function poleWithin(path: readonly Corner[]): number {
  let [sum, width] = [0, 0];
  path.forEach(([x, y], index) => {
    const [nextX, nextY] = path[index + 1] ?? [x, y];
    if (Math.abs(y + nextY) < 180) sum += (nextX - x) * (y + nextY);
    width += nextX - x;
  });
  return sum / width < 0 ? -90 : 90;
}

/** A closed line. Its edges are straight in longitude and latitude, as in GeoJSON. */
export class Ring {
  /** Unwrapped. For a ring round a pole, it ends 360 degrees from where it begins. */
  readonly path: readonly Corner[];
  readonly box: Box;
  /** The path, closed over the pole if it goes round one. */
  readonly #outline: Corner[][];

  /** The last corner is the first again. */
  constructor(corners: readonly Corner[]) {
    let path = unwrapped(corners);
    let outline = path;
    if (path[0]?.[0] !== path.at(-1)?.[0]) {
      const pole = poleWithin(path);
      // From the corner nearest to the pole, the way there crosses no edge.
      const nearest = Math.max(...corners.map(([, y]) => y * pole));
      const start = corners.findIndex(([, y]) => y * pole === nearest);
      path = unwrapped([...corners.slice(start, -1), ...corners.slice(0, start + 1)]);
      const [first, last] = [path[0], path.at(-1)] as [Corner, Corner];
      outline = [...path, [last[0], pole], [first[0], pole], first];
    }
    const [xs, ys] = [outline.map(([x]) => x), outline.map(([, y]) => y)];
    this.path = path;
    this.#outline = [outline];
    this.box = {
      minX: Math.min(...xs),
      minY: Math.min(...ys),
      maxX: Math.max(...xs),
      maxY: Math.max(...ys),
    };
  }

  /** True on the line too. */
  holds({ longitude, latitude }: Pick<Position, 'longitude' | 'latitude'>): boolean {
    const { minX, minY, maxX, maxY } = this.box;
    if (latitude < minY || latitude > maxY) return false;
    for (let x = longitude + 360 * Math.ceil((minX - longitude) / 360); x <= maxX; x += 360) {
      if (pointInPolygon([x, latitude], this.#outline) !== false) return true;
    }
    return false;
  }

  /** To the nearest edge, taking the ground round the place as flat. */
  metersFrom({ longitude, latitude }: Position): number {
    const narrowing = Math.cos(latitude * RADIANS_PER_DEGREE);
    let least = Infinity;
    for (let index = 1; index < this.path.length; index++) {
      const [from, to] = [this.path[index - 1] as Corner, this.path[index] as Corner];
      const x = (unwrap(longitude, (from[0] + to[0]) / 2) - from[0]) * narrowing;
      const y = latitude - from[1];
      const [edgeX, edgeY] = [(to[0] - from[0]) * narrowing, to[1] - from[1]];
      const along = (x * edgeX + y * edgeY) / (edgeX ** 2 + edgeY ** 2) || 0;
      const share = Math.min(1, Math.max(0, along));
      least = Math.min(least, (x - share * edgeX) ** 2 + (y - share * edgeY) ** 2);
    }
    return Math.sqrt(least) * METERS_PER_DEGREE;
  }

  /** How far along a leg each edge that it meets lies, from 0 to 1. */
  crossings(start: Position, end: Position): number[] {
    const legX = unwrap(end.longitude, start.longitude) - start.longitude;
    const legY = end.latitude - start.latitude;
    const shares: number[] = [];
    for (let index = 1; index < this.path.length; index++) {
      const [from, to] = [this.path[index - 1] as Corner, this.path[index] as Corner];
      const x = from[0] - unwrap(start.longitude, (from[0] + to[0]) / 2);
      const y = from[1] - start.latitude;
      const [edgeX, edgeY] = [to[0] - from[0], to[1] - from[1]];
      const turn = legX * edgeY - legY * edgeX;
      const [ofLeg, ofEdge] = [(x * edgeY - y * edgeX) / turn, (x * legY - y * legX) / turn];
      if (ofLeg >= 0 && ofLeg <= 1 && ofEdge >= 0 && ofEdge <= 1) shares.push(ofLeg);
    }
    return shares;
  }
}
