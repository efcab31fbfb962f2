import L from 'leaflet';
import type { GeofenceFragment, GeofenceInput } from '../generated/operations.ts';
import { toCoordinates, toLatLng } from '../map/leaflet.ts';

export type Geofence = GeofenceFragment;
/** Has either a circle or a GeoJSON geometry. */
export type Shape = Pick<GeofenceInput, 'circle' | 'geometry'>;
export type ShapeLayer = L.Circle | L.Polygon;

type Area = GeoJSON.Polygon | GeoJSON.MultiPolygon;

export function shapeOf({ geometry, radiusMeters }: Geofence): Shape {
  if (radiusMeters === null) return { geometry };
  const [longitude = 0, latitude = 0] = (geometry as GeoJSON.Point).coordinates;
  return { circle: { latitude, longitude, radiusMeters } };
}

export function layerOf({ circle, geometry }: Shape, options: L.PathOptions): ShapeLayer {
  if (circle) return L.circle(toLatLng(circle), { ...options, radius: circle.radiusMeters });
  const { type, coordinates } = geometry as Area;
  // A ring that crosses 180 degrees goes on past it, and not back across the whole map.
  let previous: number | undefined;
  const toCorner = ([longitude, latitude]: number[]): L.LatLng => {
    const lng = longitude ?? 0;
    previous = lng + 360 * Math.round(((previous ?? lng) - lng) / 360);
    return L.latLng(latitude ?? 0, previous);
  };
  const polygons = type === 'Polygon' ? [coordinates] : coordinates;
  const corners = polygons.map((rings) => rings.map((ring) => ring.map(toCorner)));
  return L.polygon(type === 'Polygon' ? corners.flat() : corners, options);
}

export function shapeOfLayer(layer: ShapeLayer): Shape {
  if (layer instanceof L.Circle) {
    const radiusMeters = Math.max(1, Math.round(layer.getRadius()));
    return { circle: { ...toCoordinates(layer.getLatLng()), radiusMeters } };
  }
  const area = layer.toGeoJSON().geometry;
  const wrap = (rings: GeoJSON.Position[][]): GeoJSON.Position[][] =>
    rings.map((ring) =>
      ring.map(([lng = 0, lat = 0]) => {
        const { longitude, latitude } = toCoordinates(L.latLng(lat, lng));
        return [longitude, latitude];
      }),
    );
  const coordinates = area.type === 'Polygon' ? wrap(area.coordinates) : area.coordinates.map(wrap);
  return { geometry: { type: area.type, coordinates } };
}

/** Also for a layer that is on no map, where a circle cannot give its own. */
export function boundsOf(layer: ShapeLayer): L.LatLngBounds {
  return layer instanceof L.Circle
    ? layer.getLatLng().toBounds(2 * layer.getRadius())
    : layer.getBounds();
}
