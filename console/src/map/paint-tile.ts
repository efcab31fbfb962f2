import L from 'leaflet';
import type { Country } from './countries.ts';

export const TILE_PX = 256;

const WIDEST_STEP_DEGREES = 30;
const GRID_STEPS_DEGREES = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];
const GRID_GAP_PX = 90;
const LABELLED_FROM_ZOOM = 7;
/** How far a label reaches into the next tile, which must then paint it too. */
const LABEL_PX = 120;
const LABEL_INSET_PX = 6;
/** The width that a country needs to get its name. */
const NAME_PX = { margins: 40, letter: 7 };
const SMALLEST_DETAIL_PX = 0.3;
/** A little larger than a tile, so that the cut is not stroked as a border. */
const CLIP = L.bounds([-2, -2], [TILE_PX + 2, TILE_PX + 2]);

interface Tile {
  context: CanvasRenderingContext2D;
  zoom: number;
  /** In the pixels of its zoom. */
  corner: L.Point;
  colour: (name: string) => string;
}

/** Adds a ring to the path. `origin` is the tile's corner, in the pixels of its zoom. */
function traceRing({ context, zoom }: Tile, points: L.Point[], origin: L.Point): void {
  const scale = 2 ** zoom;
  const placed = points.map(({ x, y }) => L.point(x * scale - origin.x, y * scale - origin.y));
  const simplified = L.LineUtil.simplify(placed, SMALLEST_DETAIL_PX);
  const [first, ...rest] = L.PolyUtil.clipPolygon(simplified, CLIP);
  if (!first) return;
  context.moveTo(first.x, first.y);
  for (const { x, y } of rest) context.lineTo(x, y);
  context.closePath();
}

function paintLand(tile: Tile, countries: Country[]): void {
  const { context, zoom, corner, colour } = tile;
  const scale = 2 ** zoom;
  // Once more on each side, for the rings that reach past the antimeridian.
  const copies = [-1, 0, 1].map((worlds) => {
    const origin = corner.add([worlds * TILE_PX * scale, 0]);
    const area = L.bounds(origin.divideBy(scale), origin.add([TILE_PX, TILE_PX]).divideBy(scale));
    return { origin, area };
  });
  context.fillStyle = colour('land');
  context.strokeStyle = colour('border');
  for (const { rings } of countries) {
    context.beginPath();
    for (const { origin, area } of copies) {
      const inSight = rings.filter(({ bounds }) => bounds.intersects(area));
      for (const { points } of inSight) traceRing(tile, points, origin);
    }
    context.fill('evenodd');
    context.stroke();
  }
}

function paintNames({ context, zoom, corner, colour }: Tile, countries: Country[]): void {
  const scale = 2 ** zoom;
  context.fillStyle = colour('label');
  context.textAlign = 'center';
  for (const { name, rings } of countries) {
    const bounds = rings[0]?.bounds;
    const neededPx = NAME_PX.margins + name.length * NAME_PX.letter;
    if (!bounds || bounds.getSize().x * scale < neededPx) continue;
    const { x, y } = bounds.getCenter().multiplyBy(scale).subtract(corner);
    context.fillText(name, x, y);
  }
}

/** The whole numbers whose product with `step` lies in the range. */
function stepsBetween(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  const count = Math.floor(to / step) - first + 1;
  return Array.from({ length: count }, (_, index) => first + index);
}

function paintGraticule({ context, zoom, corner, colour }: Tile): void {
  const pxPerDegree = (TILE_PX * 2 ** zoom) / 360;
  const step =
    GRID_STEPS_DEGREES.find((degrees) => degrees * pxPerDegree >= GRID_GAP_PX) ??
    WIDEST_STEP_DEGREES;
  const placeAt = (offsetPx: number): L.LatLng =>
    L.CRS.EPSG3857.pointToLatLng(corner.add([offsetPx, offsetPx]), zoom);
  const northWest = placeAt(-LABEL_PX);
  const southEast = placeAt(TILE_PX + LABEL_PX);
  const pointOf = (row: number, column: number): L.Point =>
    L.CRS.EPSG3857.latLngToPoint(L.latLng(row * step, column * step), zoom)
      .subtract(corner)
      .round();
  const rows = stepsBetween(southEast.lat, northWest.lat, step);
  const columns = stepsBetween(northWest.lng, southEast.lng, step);

  context.fillStyle = colour('grid');
  for (const row of rows) context.fillRect(0, pointOf(row, 0).y, TILE_PX, 1);
  for (const column of columns) context.fillRect(pointOf(0, column).x, 0, 1, TILE_PX);
  if (zoom < LABELLED_FROM_ZOOM) return;

  const degrees = (index: number): string => `${Number((index * step).toFixed(3))}°`;
  context.fillStyle = colour('label');
  context.textAlign = 'left';
  for (const row of rows.filter((index) => index % 2 === 0)) {
    for (const column of columns.filter((index) => index % 2 === 0)) {
      const { x, y } = pointOf(row, column);
      context.fillText(
        `${degrees(row)}, ${degrees(column)}`,
        x + LABEL_INSET_PX,
        y - LABEL_INSET_PX,
      );
    }
  }
}

export function paintTile(
  context: CanvasRenderingContext2D,
  coords: L.Coords,
  countries: Country[],
): void {
  const style = getComputedStyle(document.documentElement);
  const tile: Tile = {
    context,
    zoom: coords.z,
    corner: L.point(coords.x * TILE_PX, coords.y * TILE_PX),
    colour: (name) => style.getPropertyValue(`--map-${name}`),
  };
  context.font = `10px ${style.fontFamily}`;
  paintLand(tile, countries);
  paintGraticule(tile);
  paintNames(tile, countries);
}
