import { badInput, quoted } from '@sightline/base';
import { checkPolygon } from './check-polygon.ts';
import type { Corner } from './ring.ts';

type PolygonGeometry =
  | { type: 'Polygon'; coordinates: Corner[][] }
  | { type: 'MultiPolygon'; coordinates: Corner[][][] };

export type Geometry = PolygonGeometry | { type: 'Point'; coordinates: Corner };

/** Of one geofence. In the worst case the check for crossings compares every two edges. */
const MOST_CORNERS = 5000;

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}

function listAt(value: unknown, path: string, what: string): unknown[] {
  if (Array.isArray(value) && value.length > 0) return value as unknown[];
  throw badInput(`\`${path}\` must be a list of ${what}, and not an empty one.`);
}

/** An altitude is left out. */
function parseCorner(value: unknown, path: string): Corner {
  const [longitude, latitude] = Array.isArray(value) ? (value as unknown[]) : [];
  if (typeof longitude !== 'number' || typeof latitude !== 'number') {
    throw badInput(`\`${path}\` must be two numbers: a longitude and a latitude.`);
  }
  if (!(Math.abs(latitude) <= 90)) {
    throw badInput(
      `The latitude of \`${path}\` must be from -90 to 90, and is ${latitude}. GeoJSON puts the longitude first.`,
    );
  }
  if (!(Math.abs(longitude) <= 180)) {
    throw badInput(`The longitude of \`${path}\` must be from -180 to 180, and is ${longitude}.`);
  }
  return [longitude, latitude];
}

function parseRing(value: unknown, path: string): Corner[] {
  const corners = listAt(value, path, 'positions').map((corner, index) =>
    parseCorner(corner, `${path}[${index}]`),
  );
  if (String(corners[0]) !== String(corners.at(-1))) {
    throw badInput(`The ring \`${path}\` is not closed: its last position must repeat its first.`);
  }
  if (corners.length < 4) throw badInput(`The ring \`${path}\` must have at least three corners.`);
  return corners;
}

function parsePolygon(value: unknown, path: string): Corner[][] {
  return listAt(value, path, 'rings').map((ring, index) => parseRing(ring, `${path}[${index}]`));
}

export function polygonsOf(geometry: PolygonGeometry): Corner[][][] {
  return geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
}

export function cornerCount(geometry: Geometry): number {
  if (geometry.type === 'Point') return 0;
  let count = 0;
  for (const rings of polygonsOf(geometry)) for (const ring of rings) count += ring.length - 1;
  return count;
}

function parseCoordinates(type: unknown, coordinates: unknown): PolygonGeometry {
  if (type === 'Polygon') return { type, coordinates: parsePolygon(coordinates, 'coordinates') };
  if (type === 'MultiPolygon') {
    const polygons = listAt(coordinates, 'coordinates', 'polygons');
    return {
      type,
      coordinates: polygons.map((each, index) => parsePolygon(each, `coordinates[${index}]`)),
    };
  }
  const found = typeof type === 'string' ? `Its type is ${quoted(type, 40)}.` : 'It has no `type`.';
  throw badInput(
    `\`geometry\` must be a GeoJSON Polygon or MultiPolygon, or a Feature that holds one. ${found}`,
  );
}

/** Gives the bare geometry of a user's GeoJSON, or throws BAD_USER_INPUT with what is wrong and where. */
export function parseGeometry(value: unknown): PolygonGeometry {
  const given = fieldOf(value, 'type') === 'Feature' ? fieldOf(value, 'geometry') : value;
  const geometry = parseCoordinates(fieldOf(given, 'type'), fieldOf(given, 'coordinates'));
  const count = cornerCount(geometry);
  if (count > MOST_CORNERS) {
    throw badInput(
      `A geofence may have at most ${MOST_CORNERS} corners, and this one has ${count}. Simplify it.`,
    );
  }
  polygonsOf(geometry).forEach((rings, index) => {
    const path = geometry.type === 'Polygon' ? 'coordinates' : `coordinates[${index}]`;
    checkPolygon(rings, (ring) => `\`${path}[${ring}]\``);
  });
  return geometry;
}
