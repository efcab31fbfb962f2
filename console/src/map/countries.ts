import L from 'leaflet';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import atlasUrl from 'world-atlas/countries-50m.json?url';

/** A coast or border, in the pixels of zoom 0. */
interface Ring {
  points: L.Point[];
  bounds: L.Bounds;
}

export interface Country {
  name: string;
  /** The largest first. */
  rings: Ring[];
}

type Atlas = Topology<{ countries: GeometryCollection<{ name: string }> }>;

function toRing(positions: GeoJSON.Position[]): Ring {
  let previous = positions[0]?.[0] ?? 0;
  const points = positions.map(([longitude = 0, latitude = 0]) => {
    // A ring that crosses the antimeridian goes on past it, not back across the whole map.
    previous = longitude + 360 * Math.round((previous - longitude) / 360);
    return L.CRS.EPSG3857.latLngToPoint(L.latLng(latitude, previous), 0);
  });
  return { points, bounds: L.bounds(points) };
}

function outlinesOf(geometry: GeoJSON.Geometry): GeoJSON.Position[][] {
  if (geometry.type === 'Polygon') return geometry.coordinates;
  return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : [];
}

function ringsOf(geometry: GeoJSON.Geometry): Ring[] {
  const areaOf = ({ bounds }: Ring): number => bounds.getSize().x * bounds.getSize().y;
  return outlinesOf(geometry)
    .map(toRing)
    .sort((a, b) => areaOf(b) - areaOf(a));
}

async function readCountries(): Promise<Country[]> {
  const response = await fetch(atlasUrl);
  const atlas = (await response.json()) as Atlas;
  return feature(atlas, atlas.objects.countries).features.map(({ properties, geometry }) => ({
    name: properties.name,
    rings: ringsOf(geometry),
  }));
}

let countries: Promise<Country[]> | undefined;

/** Natural Earth's countries, from the gateway. If they cannot be read, the next map tries again. */
export function loadCountries(): Promise<Country[]> {
  countries ??= readCountries().catch(() => {
    countries = undefined;
    return [];
  });
  return countries;
}
