import { seededRandom, type Random } from '../kit/random.ts';
import { gridPath, pairs, type GridPoint } from './geometry.ts';
import {
  COLUMNS,
  landUseAt,
  LOCAL_NAMES,
  ROWS,
  THROUGH_STREETS,
  type StreetClass,
} from './plan.ts';

export interface Street {
  name: string;
  class: StreetClass;
  /** It is straight from each to the next. */
  junctions: GridPoint[];
}

const ENDINGS = ['Street', 'Lane', 'Road', 'Row', 'Way'];
/** The share of the streets between two residential blocks that are left out. */
const MERGED_SHARE = 0.17;

function junctionsAlong(path: string): GridPoint[] {
  const [[column, row] = [0, 0], [endColumn, endRow] = [0, 0]] = gridPath(path);
  const steps = Math.max(Math.abs(endColumn - column), Math.abs(endRow - row));
  return Array.from({ length: steps + 1 }, (_, step) => [
    column + step * Math.sign(endColumn - column),
    row + step * Math.sign(endRow - row),
  ]);
}

/** Whether a local street runs east or south from one junction to the next. */
function hasStreet(from: GridPoint, to: GridPoint, random: Random): boolean {
  const [column, row] = from;
  const runsEast = to[1] === row;
  const sides = [landUseAt(from), landUseAt(runsEast ? [column, row - 1] : [column - 1, row])];
  if (sides.every((use) => use === undefined || use === 'park')) return false;
  if (sides[0] !== sides[1]) return true;
  if (sides[0] === 'civic') return false;
  if (sides[0] === 'industry') return (runsEast ? row : column) % 2 === 0;
  return sides[0] === 'shops' || random.between(0, 1) > MERGED_SHARE;
}

function planStreets(): Street[] {
  const through = THROUGH_STREETS.map(([name, streetClass, path]) => ({
    name,
    class: streetClass,
    junctions: junctionsAlong(path),
  }));
  const taken = new Set(through.flatMap(({ junctions }) => pairs(junctions).map(String)));
  const gridLines = [
    ...Array.from({ length: ROWS + 1 }, (_, row) => `0,${row} ${COLUMNS},${row}`),
    ...Array.from({ length: COLUMNS + 1 }, (_, column) => `${column},0 ${column},${ROWS}`),
  ];

  const random = seededRandom('streets');
  const runs: GridPoint[][] = [];
  for (const [from, to] of gridLines.flatMap((line) => pairs(junctionsAlong(line)))) {
    if (taken.has(String([from, to])) || !hasStreet(from, to, random)) continue;
    const run = runs.at(-1);
    if (run?.at(-1) === from) run.push(to);
    else runs.push([from, to]);
  }
  const local = runs.map((junctions, index): Street => {
    const lap = Math.floor(index / LOCAL_NAMES.length);
    // A step that shares no factor with the list's length keeps neighbours out of alphabetical order.
    const stem = LOCAL_NAMES[(index * 17) % LOCAL_NAMES.length];
    const ending = ENDINGS[(index + lap) % ENDINGS.length];
    return { name: `${stem} ${ending}`, class: 'local', junctions };
  });
  return [...through, ...local];
}

/** The streets that vehicles use, and that the map shows. */
export const STREETS = planStreets();
