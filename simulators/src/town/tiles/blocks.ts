import { seededRandom, type Random } from '../../kit/random.ts';
import { between, pointOf, type GridPoint, type Point } from '../geometry.ts';
import { COLUMNS, landUseAt, ROWS, type LandUse } from '../plan.ts';
import { STREETS } from '../streets.ts';

export interface Block {
  at: GridPoint;
  use: LandUse;
  /** Clockwise from the north-west. */
  corners: [Point, Point, Point, Point];
}

/** A rectangle, in shares of its block's width and height. */
type Plot = [left: number, top: number, right: number, bottom: number];

/** What the streets take of each side. */
const MARGIN = 0.1;
const DIAGONAL_CLEARANCE = 0.13;
const TREES_PER_BLOCK = 14;

/** The blocks that a street cuts from north-west to south-east. */
const CUT_BLOCKS = new Set(
  STREETS.flatMap(({ junctions: [first, ...rest] }) =>
    first && rest[0]?.every((value, axis) => value !== first[axis]) ? rest.map(String) : [],
  ),
);

export const BLOCKS = Array.from({ length: COLUMNS * ROWS }).flatMap((_, index): Block[] => {
  const [column, row] = [index % COLUMNS, Math.floor(index / COLUMNS)];
  const use = landUseAt([column, row]);
  if (!use) return [];
  const corner = (east: number, south: number): Point => pointOf([column + east, row + south]);
  const corners: Block['corners'] = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
  return [{ at: [column, row], use, corners }];
});

function within({ corners: [nw, ne, se, sw] }: Block, across: number, down: number): Point {
  return between(between(nw, ne, across), between(sw, se, across), down);
}

/** Buildings that face the four streets, so many to a side, around a yard. */
function frontages(random: Random, count: number, gap: number): Plot[] {
  const [near, far] = [MARGIN, 1 - MARGIN];
  const width = (far - near) / count;
  const plots: Plot[] = [];
  for (let index = 0; index < count; index++) {
    const [from, to] = [near + index * width + gap, near + (index + 1) * width - gap];
    const deep = (): number => (width - 2 * gap) * random.between(0.72, 1);
    plots.push([from, near, to, near + deep()], [from, far - deep(), to, far]);
    if (index === 0 || index === count - 1) continue;
    plots.push([near, from, near + deep(), to], [far - deep(), from, far, to]);
  }
  return plots;
}

function sheds(random: Random): Plot[] {
  const split = random.between(0.4, 0.62);
  const plots: Plot[] = [
    [0.13, 0.14, random.between(0.6, 0.87), split - 0.05],
    [random.between(0.13, 0.45), split + 0.05, 0.87, random.between(0.76, 0.87)],
  ];
  return random.between(0, 1) < 0.5 ? plots : plots.map(([a, b, c, d]) => [b, a, d, c]);
}

const PLOTS: Record<LandUse, (random: Random) => Plot[]> = {
  houses: (random) => frontages(random, 5, 0.026).filter(() => random.between(0, 1) > 0.12),
  terraces: (random) => frontages(random, 5, 0.004),
  shops: (random) => frontages(random, 4, 0.005),
  industry: sheds,
  civic: () => [
    [0.18, 0.2, 0.82, 0.4],
    [0.18, 0.4, 0.36, 0.8],
    [0.64, 0.4, 0.82, 0.8],
  ],
  // The market's stalls.
  square: () =>
    [0.22, 0.38, 0.54, 0.7].flatMap((left) =>
      [0.62, 0.74].map((top): Plot => [left, top, left + 0.09, top + 0.05]),
    ),
  park: () => [],
};

/** The outlines of its buildings. They are worked out anew each time, which is cheaper than keeping them. */
export function buildingsOf(block: Block): Point[][] {
  const isCut = CUT_BLOCKS.has(String(block.at));
  return PLOTS[block.use](seededRandom(String(block.at)))
    .filter(
      ([left, top, right, bottom]) =>
        !isCut || Math.max(left - bottom, top - right) > DIAGONAL_CLEARANCE,
    )
    .map(([left, top, right, bottom]) => [
      within(block, left, top),
      within(block, right, top),
      within(block, right, bottom),
      within(block, left, bottom),
    ]);
}

export function treesOf(block: Block): Point[] {
  const random = seededRandom(String(block.at));
  const scatter = (count: number, margin: number): Point[] =>
    Array.from({ length: count }, () =>
      within(block, random.between(margin, 1 - margin), random.between(margin, 1 - margin)),
    );
  if (block.use === 'park') return scatter(TREES_PER_BLOCK, MARGIN);
  return block.use === 'houses' ? scatter(4, 0.3) : [];
}
