import { curve, gridPath, pairs, pointOf, raggedCurve } from '../geometry.ts';
import { BEACHES, COAST, LAKES, PATHS, PIERS, RIVER, WOODS } from '../plan.ts';
import { BLOCKS, buildingsOf, treesOf } from './blocks.ts';
import { Canvas, rounded, TILE_PIXELS, type TileAddress } from './canvas.ts';
import { drawLabels } from './labels.ts';
import type { Palette } from './palettes.ts';
import { ROAD_STYLES, ROADS } from './roads.ts';

const CENTRE = { x: 0, y: 0 };
/** The sea fades out towards this distance, so that the plan has no edge on the world's map. */
const SEA_METERS = 90_000;
const ISLAND_FROM_ZOOM = 8;
const BLOCKS_FROM_ZOOM = 11;
const BUILDINGS_FROM_ZOOM = 15;
const EDGES_FROM_ZOOM = 16;
/** Below it, roads are thinner than their least width, or they would cover the town. */
const FULL_ROADS_FROM_ZOOM = 14;
const RIVER_METERS = { source: 14, mouth: 84 };
const SHALLOWS_METERS = 130;
const TREE_METERS = 9;

const coast = raggedCurve(COAST);
const beaches = BEACHES.map(curve);
const woods = WOODS.map(raggedCurve);
const lakes = LAKES.map(curve);
const paths = PATHS.map(curve);
const piers = PIERS.map((path) => gridPath(path).map(pointOf));
const river = pairs(curve(RIVER));

function drawSea(canvas: Canvas, { water }: Palette): void {
  const radius = rounded(SEA_METERS * canvas.scale);
  if (!canvas.shows([CENTRE], radius)) return;
  const { x, y } = canvas.pixelOf(CENTRE);
  const stops = `<stop offset="0.4" stop-color="${water}"/><stop offset="1" stop-color="${water}" stop-opacity="0"/>`;
  canvas.add(
    `<radialGradient id="sea" gradientUnits="userSpaceOnUse" cx="${x}" cy="${y}" r="${radius}">${stops}</radialGradient>`,
  );
  canvas.add(`<rect width="${TILE_PIXELS}" height="${TILE_PIXELS}" fill="url(#sea)"/>`);
}

function drawLand(canvas: Canvas, palette: Palette): void {
  canvas.stroke([coast, ...beaches], palette.shallows, SHALLOWS_METERS * canvas.scale);
  canvas.fill(piers, palette.industry, palette.buildingEdge);
  canvas.fill(beaches, palette.sand);
  canvas.fill([coast], palette.land);
  canvas.fill(woods, palette.wood);
}

function drawBlocks(canvas: Canvas, palette: Palette): void {
  const { zoom, scale } = canvas;
  const blocks = BLOCKS.filter(({ corners }) => canvas.shows(corners));
  for (const use of new Set(blocks.map((block) => block.use))) {
    const outlines = blocks.filter((block) => block.use === use).map(({ corners }) => corners);
    canvas.fill(outlines, palette[use]);
  }
  if (zoom < BUILDINGS_FROM_ZOOM) return;
  const edge = zoom >= EDGES_FROM_ZOOM ? palette.buildingEdge : undefined;
  canvas.fill(blocks.flatMap(buildingsOf), palette.building, edge);
  canvas.stroke(paths, palette.path, 1.2, '3 3');
  if (edge) canvas.dots(blocks.flatMap(treesOf), palette.tree, TREE_METERS * scale);
}

function drawWater(canvas: Canvas, { shallows }: Palette): void {
  const { source, mouth } = RIVER_METERS;
  canvas.fill(lakes, shallows);
  for (const [index, reach] of river.entries()) {
    const meters = source + (mouth - source) * Math.sqrt(index / river.length);
    canvas.stroke([reach], shallows, meters * canvas.scale);
  }
}

function drawRoads(canvas: Canvas, palette: Palette): void {
  const thinning = Math.min(1, 1.6 ** (canvas.zoom - FULL_ROADS_FROM_ZOOM));
  const classes = [...ROAD_STYLES]
    .filter(([, { fromZoom }]) => canvas.zoom >= fromZoom)
    .map(([name, { widthMeters, leastPixels }]) => ({
      name,
      lines: ROADS.filter((road) => road.class === name).map(({ points }) => points),
      pixels: Math.max(widthMeters * canvas.scale + 1, leastPixels) * thinning,
    }));
  // All edges go first, so that none crosses another road at a junction.
  for (const { name, lines, pixels } of classes) {
    canvas.stroke(lines, palette[`${name}Edge`], pixels + 1.6 * thinning);
  }
  for (const { name, lines, pixels } of classes) canvas.stroke(lines, palette[name], pixels);
}

/** One tile of the street plan, as SVG. Far from the town it is transparent. */
export function drawTile(address: TileAddress, palette: Palette): string {
  const canvas = new Canvas(address);
  if (address.zoom >= ISLAND_FROM_ZOOM) {
    drawSea(canvas, palette);
    drawLand(canvas, palette);
  } else {
    canvas.dots([CENTRE], palette.townText, 6);
  }
  if (address.zoom >= BLOCKS_FROM_ZOOM) {
    drawBlocks(canvas, palette);
    drawWater(canvas, palette);
    drawRoads(canvas, palette);
  }
  drawLabels(canvas, palette);
  return canvas.toSvg();
}
