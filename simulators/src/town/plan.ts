// The town as it was drawn. Every path is in grid points, which geometry.ts bends into metres.
import type { GridPoint } from './geometry.ts';

export const TOWN_NAME = 'Marlhaven';

const USES = {
  h: 'houses',
  t: 'terraces',
  s: 'shops',
  i: 'industry',
  c: 'civic',
  q: 'square',
  p: 'park',
} as const;

export type LandUse = (typeof USES)[keyof typeof USES];

/** One letter for each block. The river runs down the empty column. */
const BLOCKS = [
  '....hhhh.... .hhh.....',
  '..hhhhhhhppp hhhhhh...',
  '.hhhhhhhhppp hhhcchh..',
  '.hhcchhhhppp thhcchhh.',
  'hhhhhhttttct ttthhhhh.',
  'hhhhhttttttt ttthhpphh',
  'hpphhttsssst sttthpphh',
  'hpphhttsqsst ssttiiii.',
  'hhhhhtttssst tttiiiiii',
  '.hhhhttttttt tiiiiiiii',
  '.hhhhhttpttt iiiiiiii.',
  '..hhhhhttttt iiiiiii..',
];

export const ROWS = BLOCKS.length;
export const COLUMNS = 22;

/** Of the block south-east of this junction. Open country and the river have none. */
export function landUseAt([column, row]: GridPoint): LandUse | undefined {
  const uses: Partial<Record<string, LandUse>> = USES;
  return uses[BLOCKS[row]?.[column] ?? ''];
}

export type StreetClass = 'main' | 'secondary' | 'local';

/** These run from junction to junction. Local streets fill in between the blocks. */
export const THROUGH_STREETS: [name: string, StreetClass, path: string][] = [
  ['High Street', 'main', '0,8 13,8'],
  ['Eastgate', 'main', '13,8 22,8'],
  ['Harbour Road', 'main', '9,1 9,12'],
  ['Kings Avenue', 'main', '0,4 21,4'],
  ['Dock Road', 'main', '16,0 16,12'],
  ['Beacon Hill', 'secondary', '7,6 2,1'],
  ['Castle Street', 'secondary', '3,6 18,6'],
  ['Chapel Road', 'secondary', '5,0 5,12'],
  ['The Strand', 'secondary', '2,12 12,12'],
  ['Ferry Road', 'secondary', '1,10 21,10'],
  ['Orchard Road', 'secondary', '2,1 19,1'],
  ['Mill Quay', 'secondary', '13,1 13,12'],
  ['Foundry Way', 'secondary', '20,2 20,12'],
];

export const COUNTRY_ROADS: [name: string, StreetClass, path: string][] = [
  ['Coast Road', 'main', '0,8 -1.4,8 -3,6.5 -2.6,4.2 -1,4 0,4'],
  ['North Road', 'main', '9,1 9,-0.6 10,-2.4 13,-3 15.6,-2 16,-0.8 16,0'],
  ['Cliff Road', 'main', '21,4 22.5,4 24.2,5.2 24.2,7.4 23,8 22,8'],
  ['Lighthouse Lane', 'local', '2,1 0.8,-0.2 -1,-0.6 -2.6,-1.6 -4,-2.4'],
  ['Moor Lane', 'local', '5,0 5,-1.2 4,-2.4 4.4,-3.8'],
  ['Heath Lane', 'local', '19,1 20.5,1 22,-0.4 23.6,-0.8'],
];

/** Each is used in turn, with each ending. */
export const LOCAL_NAMES =
  `Alder Anchor Baker Bell Birch Bramble Candle Cedar Clover Compass Cooper Curlew Draper Elm Fern
  Gannet Garden Glover Hazel Heron Holly Juniper Kiln Lantern Larch Linden Maple Mariner Mason Meadow
  Net Oak Otter Pilot Plover Poplar Rope Rowan Saddler Salt Skipper Tanner Tern Thistle Vine Weaver
  Well Willow Wren Yew`.split(/\s+/);

export const COAST = `12.5,12.3 11.6,12.4 10.4,12.4 9,12.35 7.5,12.35 6,12.35 4.5,12.35 3,12.4 1.4,12.4
  0.2,11.2 -0.6,9.8 -2.4,9.5
  -4.2,8.4 -4.6,6.2 -3.6,4.6 -4.2,3 -2.8,1.6 -3.2,0 -5,-1.4 -5.4,-3.2 -3.4,-3.4 -1.6,-2.2 0.6,-2.6
  1.8,-4.4 4.4,-5.4 7,-4.6 9,-5.6 12,-6.4 15,-5.6 16.6,-4 19,-3.8 21,-2.6 23.6,-2.8 25.6,-1.4 25,0.8
  23.8,2.2 25.4,3.6 26.6,5.8 25.8,8.2 24,9.2 22.8,10.4 21.6,11.4 20.8,12.4 19.6,12.4 18.4,12.4 17.2,12.4 16,12.4 14.7,12.4 13.4,12.4
  12.5,12.3`;

export const BEACHES = [
  '9.4,12.1 6,13.2 3,13.6 0.4,13.2 -0.9,11.5 -0.7,9.4 3,11 9.4,12.1',
  '25.3,0.3 24.6,2.2 25.8,4 23.6,3.4 23,2.2 24,1 25.3,0.3',
];

/** Straight-sided, and built out into the sea. */
export const PIERS = [
  '9.85,12.1 10.15,12.1 10.15,13.5 10.7,13.5 10.7,13.8 9.85,13.8',
  '14.2,12.1 15,12.1 15,13.7 14.2,13.7',
  '16.2,12.1 17,12.1 17,13.9 16.2,13.9',
  '18.2,12.1 19,12.1 19,13.6 18.2,13.6',
  '20.3,12 20.5,12 20.7,14.2 18.6,15.1 18.55,14.93 20.5,14.08',
];

export const RIVER = `11,-4.2 12.2,-3.4 11.6,-2 12.8,-0.8 12.5,0.5 12.5,2 12.5,3 12.5,4 12.5,5 12.5,6
  12.5,7 12.5,8 12.5,9 12.5,10 12.5,11 12.5,12 12.5,12.4`;

export const LAKES = [
  '9.7,2.2 10.4,1.7 11.4,2 11.5,2.8 10.8,2.7 10.2,3.3 9.6,2.9 9.7,2.2',
  '9.6,-4.4 10.4,-5.1 11.6,-4.8 11.6,-3.9 10.6,-3.6 9.6,-4.4',
  '18.6,5.8 19.2,5.5 19.5,6.1 18.9,6.4 18.6,5.8',
];

export const WOODS = [
  '5.6,-0.6 5.4,-2 6.2,-3.8 8,-3.6 9.2,-2.8 8.5,-1.4 8.4,-0.3 7,-0.5 5.6,-0.6',
  '9.5,0.7 9.5,-0.8 10.6,-2 11.4,-1.4 12,-0.4 11.9,0.8 9.5,0.7',
  '17.2,-0.4 16.8,-2 18.4,-3 20.6,-1.8 20.8,0 19.4,0.6 17.6,0.6 17.2,-0.4',
  '-0.4,3.4 -2.4,3.2 -2,1.4 -1,0.2 0.8,0.6 0.7,2 0.6,3.4 -0.4,3.4',
  '13,-3.6 12.8,-5.2 14.6,-5 15.6,-3.6 14.6,-3.1 13,-3.6',
  '22.4,5 23.4,5.2 23.7,6.6 23,7.6 22.3,7 22.4,5',
  '-0.4,4.6 -2,4.7 -2.3,6.2 -1.2,7.5 -0.3,7 -0.4,4.6',
];

export const PATHS = [
  '9,2 9.5,1.5 11,1.3 11.8,2 11.8,3.2 10.6,3.6 9.4,3.4 9,3',
  '11,4 11,3.7 10.6,3.52',
  '1,7 1.6,6.6 2.2,7.3 3,7',
  '2,6 2.3,6.7 1.7,7.3 2,8',
  '18,5 18.3,6.2 19,6.8 20,6.6',
  '9,-0.6 7.8,-1.2 7.2,-2.6 5.8,-2.6 4.3,-2.1',
];

export type LabelKind = 'district' | 'landmark' | 'park' | 'water';

/** The earlier one wins where two would overlap. */
export const LABELS: [text: string, LabelKind, GridPoint, fromZoom: number][] = [
  ['Market Square', 'landmark', [8.5, 7.35], 14],
  ['Old Town', 'district', [7.4, 5], 13],
  ['Docklands', 'district', [18, 11.1], 13],
  ['Westcliff', 'district', [2.5, 9.1], 13],
  ['Northfield', 'district', [6.8, 2.4], 14],
  ['Eastwold', 'district', [18.3, 4.6], 13],
  ['Freight Depot', 'landmark', [17, 8.6], 14],
  ['Hospital', 'landmark', [17, 2.7], 14],
  ['Ferry Terminal', 'landmark', [10, 12.9], 14],
  ['Town Hall', 'landmark', [10.5, 4.5], 15],
  ['Market Hall', 'landmark', [9.55, 8.5], 16],
  ['Corner Stores', 'landmark', [9.5, 7.45], 16],
  ['Bus Station', 'landmark', [14.5, 6.5], 15],
  ['School', 'landmark', [3.6, 3.5], 15],
  ['Building Site', 'landmark', [14.5, 10.9], 15],
  ['Lighthouse', 'landmark', [-4, -2.4], 14],
  ['Abbey Park', 'park', [10.5, 3.45], 14],
  ['West Green', 'park', [2, 7], 15],
  ['Eastwold Common', 'park', [19, 6.7], 15],
  ['Marl Wood', 'park', [7, -2], 14],
  ['Heath Wood', 'park', [18.8, -1], 14],
  ['Long Sands', 'park', [3, 12.85], 15],
  ['Marl Harbour', 'water', [13, 14.6], 13],
  ['Marl Water', 'water', [10.7, -4.4], 15],
];
