import L from 'leaflet';
import { useEffect } from 'react';
import { textElement, toLatLng, useMap } from './map-view.tsx';

interface Place {
  latitude: number;
  longitude: number;
}

function flag(place: Place, tone: string, name: string): L.Marker {
  const html = textElement(`pin named tone-${tone}`);
  html.append(textElement('pin-face'), textElement('pin-name', name));
  const icon = L.divIcon({ html, className: '', iconSize: [28, 28] });
  return L.marker(toLatLng(place), { icon, interactive: false, keyboard: false });
}

export function RouteLayer({ path }: { path: Place[] }): null {
  const map = useMap();
  useEffect(() => {
    const [start, end] = [path[0], path.at(-1)];
    if (!start || !end) return undefined;
    const line = L.polyline(path.map(toLatLng), { className: 'route', interactive: false });
    map.fitBounds(line.getBounds(), { padding: [48, 48], maxZoom: 16, animate: false });
    const layer = L.layerGroup([line, flag(start, 'good', 'Start'), flag(end, 'info', 'End')]);
    layer.addTo(map);
    return () => void layer.remove();
  }, [map, path]);
  return null;
}

export function PlaceLayer({ place, name }: { place: Place; name: string }): null {
  const map = useMap();
  useEffect(() => {
    map.setView(toLatLng(place), 13, { animate: false });
    const marker = flag(place, 'bad', name).addTo(map);
    return () => void marker.remove();
  }, [map, place, name]);
  return null;
}
