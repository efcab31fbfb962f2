import L from 'leaflet';
import type { Country } from './countries.ts';

export const TILE_PX = 256;

const GRID_STEPS_DEGREES = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 30];
const GRID_GAP_PX = 90;
const LABELLED_FROM_ZOOM = 7;
/** How far a label reaches into the next tile, which must then paint it too. */
const LABEL_PX = 120;

interface Tile {
  context: CanvasRenderingContext2D;
  zoom: number;
  /** In the pixels of its zoom. */
  corner: L.Point;
  colour: (name: string) => string;
}

function paintLand({ context, zoom, corner, colour }: Tile, countries: Country[]): void {
  const scale = 2 ** zoom;
  const clip = L.bounds([-2, -2], [TILE_PX + 2, TILE_PX + 2]);
  context.fillStyle = colour('land');
  context.strokeStyle = colour('border');
  for (const { rings } of countries) {
    context.beginPath();
    // Once more on each side, for the rings that reach past the antimeridian.
    for (const worlds of [-1, 0, 1]) {
      const origin = corner.add([worlds * TILE_PX * scale, 0]);
      const area = L.bounds(origin.divideBy(scale), origin.add([TILE_PX, TILE_PX]).divideBy(scale));
      for (const { points } of rings.filter(({ bounds }) => bounds.intersects(area))) {
        const placed = points.map(({ x, y }) =>
          L.point(x * scale - origin.x, y * scale - origin.y),
        );
        L.PolyUtil.clipPolygon(L.LineUtil.simplify(placed, 0.3), clip).forEach(({ x, y }, index) =>
          index === 0 ? context.moveTo(x, y) : context.lineTo(x, y),
        );
        context.closePath();
      }
    }
    context.fill('evenodd');
    context.stroke();
  }
}

function paintNames({ context, zoom, corner, colour }: Tile, countries: Country[]): void {
  context.fillStyle = colour('label');
  context.textAlign = 'center';
  for (const { name, rings } of countries) {
    const bounds = rings[0]?.bounds;
    if (!bounds || bounds.getSize().x * 2 ** zoom < 40 + name.length * 7) continue;
    const { x, y } = bounds
      .getCenter()
      .multiplyBy(2 ** zoom)
      .subtract(corner);
    context.fillText(name, x, y);
  }
}

function multiplesBetween(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  const count = Math.floor(to / step) - first + 1;
  return Array.from({ length: count }, (_, index) => first + index);
}

function paintGraticule({ context, zoom, corner, colour }: Tile): void {
  const pxPerDegree = (TILE_PX * 2 ** zoom) / 360;
  const step = GRID_STEPS_DEGREES.find((degrees) => degrees * pxPerDegree >= GRID_GAP_PX) ?? 30;
  const placeAt = (offsetPx: number): L.LatLng =>
    L.CRS.EPSG3857.pointToLatLng(corner.add([offsetPx, offsetPx]), zoom);
  const [northWest, southEast] = [placeAt(-LABEL_PX), placeAt(TILE_PX + LABEL_PX)];
  const pointOf = (row: number, column: number): L.Point =>
    L.CRS.EPSG3857.latLngToPoint(L.latLng(row * step, column * step), zoom)
      .subtract(corner)
      .round();
  const rows = multiplesBetween(southEast.lat, northWest.lat, step);
  const columns = multiplesBetween(northWest.lng, southEast.lng, step);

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
      context.fillText(`${degrees(row)}, ${degrees(column)}`, x + 6, y - 6);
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
