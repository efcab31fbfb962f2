import L from 'leaflet';
import { useEffect } from 'react';
import type { Tone } from '../ui/status.tsx';
import { pinIcon, PLACE_ZOOM, textElement, toLatLng, type Coordinates } from './leaflet.ts';
import { useMap } from './map-view.tsx';

const ROUTE_FIT: L.FitBoundsOptions = { padding: [64, 64], maxZoom: 16, animate: false };

function flag(place: Coordinates, tone: Tone, name: string): L.Marker {
  const body = textElement(`pin named tone-${tone}`);
  body.append(textElement('pin-face'), textElement('pin-name', name));
  return L.marker(toLatLng(place), { icon: pinIcon(body), interactive: false, keyboard: false });
}

interface RouteLayerProps {
  start: Coordinates | null;
  /** Null while under way. */
  end: Coordinates | null;
  /** It may hold only a part of the route, or none. */
  path?: Coordinates[];
}

export function RouteLayer({ start, end, path }: RouteLayerProps): null {
  const map = useMap();
  useEffect(() => {
    const layer = L.featureGroup();
    if (path?.length) {
      layer.addLayer(L.polyline(path.map(toLatLng), { className: 'route', interactive: false }));
    }
    if (start) layer.addLayer(flag(start, 'good', 'Start'));
    if (end) layer.addLayer(flag(end, 'info', 'End'));
    const bounds = layer.getBounds();
    if (bounds.isValid()) map.fitBounds(bounds, ROUTE_FIT);
    layer.addTo(map);
    return () => void layer.remove();
  }, [map, start, end, path]);
  return null;
}

export function PlaceLayer({ place, name }: { place: Coordinates; name: string }): null {
  const map = useMap();
  useEffect(() => {
    map.setView(toLatLng(place), PLACE_ZOOM + 1, { animate: false });
    const marker = flag(place, 'bad', name).addTo(map);
    return () => void marker.remove();
  }, [map, place, name]);
  return null;
}
