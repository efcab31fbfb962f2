import L from 'leaflet';
import { useEffect } from 'react';
import { useDevice } from '../fleet/directory.ts';
import { pinIcon, textElement, toLatLng, type Coordinates } from '../map/leaflet.ts';
import { useMap, useMapClick } from '../map/map-view.tsx';
import type { SharedClock } from '../media/shared-clock.ts';
import type { Camera } from './cameras.ts';
import { placeAt, type PathPoint } from './path.ts';

const FIT: L.FitBoundsOptions = { padding: [12, 12], animate: false };

const PATH_STYLES = {
  playing: { weight: 4, opacity: 0.8 },
  idle: { weight: 2, opacity: 0.5, dashArray: '2 5' },
};

export function PlaceChooser({ onChoose }: { onChoose: (place: Coordinates) => void }): null {
  useMapClick(onChoose);
  return null;
}

export function AreaLayer(area: Coordinates & { radiusMeters: number }): null {
  const { latitude, longitude, radiusMeters } = area;
  const map = useMap();
  useEffect(() => {
    const centre = L.latLng(latitude, longitude);
    const fit = (): unknown => map.fitBounds(centre.toBounds(2 * radiusMeters), FIT);
    const layer = L.layerGroup([
      L.circle(centre, { radius: radiusMeters, className: 'area', interactive: false }),
      L.circleMarker(centre, { radius: 4, className: 'area-centre', interactive: false }),
    ]);
    fit();
    layer.addTo(map);
    // The map shrinks when footage appears beside it.
    map.on('resize', fit);
    return () => {
      map.off('resize', fit);
      layer.remove();
    };
  }, [map, latitude, longitude, radiusMeters]);
  return null;
}

interface CameraLayerProps {
  camera: Camera;
  /** Undefined for a fixed camera, and until it is read. */
  path?: PathPoint[];
  /** For the alarm's own device: where it is shown if it has no path. */
  alarmPlace?: Coordinates;
  /** The others are drawn faintly. */
  isPlaying: boolean;
  clock: SharedClock;
}

/** A camera's number, which moves along its path with the clock. */
export function CameraLayer({
  camera,
  path,
  alarmPlace,
  isPlaying,
  clock,
}: CameraLayerProps): null {
  const map = useMap();
  const { number, colourClass, isFixed } = camera;
  const location = useDevice(camera.id)?.location;
  const fixedPlace = isFixed ? location : null;

  useEffect(() => {
    const placeOf = (atMs: number): Coordinates | undefined =>
      fixedPlace ?? placeAt(path ?? [], atMs) ?? alarmPlace;
    const first = placeOf(clock.fromMs);
    if (!first) return undefined;
    const body = textElement('pin');
    body.append(
      textElement(`camera-number ${colourClass}${fixedPlace ? ' fixed' : ''}`, String(number)),
    );
    const marker = L.marker(toLatLng(first), {
      icon: pinIcon(body),
      interactive: false,
      keyboard: false,
      zIndexOffset: isPlaying ? 1000 : 0,
    });
    const line = L.polyline(path?.map(toLatLng) ?? [], {
      className: `path ${colourClass}`,
      ...PATH_STYLES[isPlaying ? 'playing' : 'idle'],
      interactive: false,
    });
    const layer = L.layerGroup([line, marker]).addTo(map);
    const subscription = clock.state.subscribe(({ atMs }) =>
      marker.setLatLng(toLatLng(placeOf(atMs) ?? first)),
    );
    return () => {
      subscription.unsubscribe();
      layer.remove();
    };
  }, [map, number, colourClass, fixedPlace, path, alarmPlace, isPlaying, clock]);
  return null;
}
