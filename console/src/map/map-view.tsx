import 'leaflet/dist/leaflet.css';
import './map.css';
import L from 'leaflet';
import { createContext, use, useEffect, useRef, useState, type ReactNode } from 'react';
import { SettingsContext } from '../app/settings-context.ts';
import { OutlineLayer } from './outline-layer.ts';

export const MAX_ZOOM = 18;

const MapContext = createContext<L.Map | null>(null);

export function useMap(): L.Map {
  const map = use(MapContext);
  if (!map) throw new Error('A layer must be inside a MapView.');
  return map;
}

export function toLatLng(place: { latitude: number; longitude: number }): L.LatLngTuple {
  return [place.latitude, place.longitude];
}

/** Leaflet reads a string as HTML, so all text reaches it through an element. */
export function textElement(className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement('span'), { className, textContent: text });
}

/** The world's outline, under the configured tiles if there are any. Its children are layers. */
export function MapView({ label, children }: { label: string; children?: ReactNode }): ReactNode {
  const { tiles } = use(SettingsContext);
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map | null>(null);

  useEffect(() => {
    if (!element.current) return undefined;
    const created = L.map(element.current, {
      center: [25, 10],
      zoom: 2,
      minZoom: 0,
      maxZoom: MAX_ZOOM,
      zoomControl: false,
      // Leaflet's timer for it outlives the map, and throws if the view is left meanwhile.
      zoomAnimation: false,
      attributionControl: false,
      worldCopyJump: true,
    });
    new OutlineLayer().addTo(created);
    if (tiles) {
      const attribution = textElement('', tiles.attribution).outerHTML;
      L.tileLayer(tiles.url, { maxNativeZoom: tiles.maxZoom, attribution }).addTo(created);
      L.control.attribution({ prefix: false }).addTo(created);
    }
    L.control.zoom({ position: 'bottomright' }).addTo(created);
    L.control.scale({ imperial: false }).addTo(created);

    const resizing = new ResizeObserver(() => created.invalidateSize());
    resizing.observe(element.current);
    setMap(created);
    return () => {
      resizing.disconnect();
      created.remove();
    };
  }, [tiles]);

  return (
    <section className="map" aria-label={label}>
      <div ref={element} />
      <MapContext value={map}>{map && children}</MapContext>
    </section>
  );
}
