// Space is cut into cubes, the cells. For each hour of each device the index has the box around its
// cells, and their names. Names repeat every 31 cells, which at worst costs a needless read.
import { allOf, byDialect, joined, sql, type Sql, type Value } from '../database/sql.ts';
import { distance, EARTH_RADIUS_METERS, pointAlong, type Leg, type Point } from './legs.ts';

const CELL_METERS = 500;
const STEP_METERS = 200;
/** A leg is sampled in steps, and a long one dips below the ground. */
const SLACK_METERS = STEP_METERS / 2 + 20;
const LETTERS = 31;
/** The database tests so many names at most. With more, the caller's test is quicker. */
const MOST_NAMES_IN_SQL = 16;

function cellOf(meters: number): number {
  return Math.floor(meters / CELL_METERS);
}

/** Each axis has letters of its own, so a name cannot be found across two others. */
function letterOf(cell: number, axis: number): number {
  return 33 + axis * LETTERS + (((cell % LETTERS) + LETTERS) % LETTERS);
}

function nameOf(x: number, y: number, z: number): string {
  return String.fromCharCode(letterOf(x, 0), letterOf(y, 1), letterOf(z, 2));
}

/** The columns of `fix_places` for these legs. Without legs, the box holds nothing. */
export function placeColumns(legs: readonly Leg[]): Record<string, Value> {
  const far = cellOf(2 * EARTH_RADIUS_METERS);
  const box = { min_x: far, max_x: -far, min_y: far, max_y: -far, min_z: far, max_z: -far };
  const names = new Set<string>();
  let [lastX, lastY, lastZ] = [far, far, far];
  for (const leg of legs) {
    const steps = Math.ceil(distance(leg.start, leg.end) / STEP_METERS) || 1;
    for (let step = 0; step <= steps; step++) {
      const point = pointAlong(leg, step / steps);
      const [x, y, z] = [cellOf(point.x), cellOf(point.y), cellOf(point.z)];
      if (x === lastX && y === lastY && z === lastZ) continue;
      [lastX, lastY, lastZ] = [x, y, z];
      names.add(nameOf(x, y, z));
      [box.min_x, box.max_x] = [Math.min(box.min_x, x), Math.max(box.max_x, x)];
      [box.min_y, box.max_y] = [Math.min(box.min_y, y), Math.max(box.max_y, y)];
      [box.min_z, box.max_z] = [Math.min(box.min_z, z), Math.max(box.max_z, z)];
    }
  }
  return { ...box, cells: [...names].join('') };
}

/** The cells in which a leg that touches a circle must have left a name. */
export class Neighbourhood {
  readonly #centre: Point;
  readonly #reachMeters: number;
  /** Null for a circle so wide that it has every name. */
  readonly #names: Set<string> | null;

  constructor(centre: Point, radiusMeters: number) {
    this.#centre = centre;
    this.#reachMeters = radiusMeters + SLACK_METERS;
    this.#names = 2 * this.#reachMeters < LETTERS * CELL_METERS ? this.#findNames() : null;
  }

  /** True for every row of `fix_places` that `holdsAny` accepts, and for some more. */
  get condition(): Sql {
    const [x, y, z] = this.#cellRanges();
    const find = byDialect({ sqlite: sql`instr`, postgres: sql`strpos` });
    const names = this.#names && this.#names.size <= MOST_NAMES_IN_SQL ? [...this.#names] : null;
    const tests = names?.map((name) => sql`${find}(cells, ${name}) > 0`);
    return allOf(
      sql`max_x >= ${x[0]} AND min_x <= ${x[1]} AND max_y >= ${y[0]} AND min_y <= ${y[1]}`,
      sql`max_z >= ${z[0]} AND min_z <= ${z[1]}`,
      tests && sql`(${joined(tests, ' OR ')})`,
    );
  }

  holdsAny(cells: string): boolean {
    if (!this.#names) return true;
    for (let start = 0; start < cells.length; start += 3) {
      if (this.#names.has(cells.slice(start, start + 3))) return true;
    }
    return false;
  }

  #cellRanges(): [[number, number], [number, number], [number, number]] {
    const around = (meters: number): [number, number] => [
      cellOf(meters - this.#reachMeters),
      cellOf(meters + this.#reachMeters),
    ];
    return [around(this.#centre.x), around(this.#centre.y), around(this.#centre.z)];
  }

  #findNames(): Set<string> {
    const centre = this.#centre;
    const nearest = (cell: number, meters: number): number =>
      Math.min(Math.max(meters, cell * CELL_METERS), (cell + 1) * CELL_METERS);
    const [xs, ys, zs] = this.#cellRanges();
    const names = new Set<string>();
    for (let x = xs[0]; x <= xs[1]; x++) {
      for (let y = ys[0]; y <= ys[1]; y++) {
        for (let z = zs[0]; z <= zs[1]; z++) {
          const point = {
            x: nearest(x, centre.x),
            y: nearest(y, centre.y),
            z: nearest(z, centre.z),
          };
          if (distance(point, centre) <= this.#reachMeters) names.add(nameOf(x, y, z));
        }
      }
    }
    return names;
  }
}
