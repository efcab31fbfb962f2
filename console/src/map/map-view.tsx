import 'leaflet/dist/leaflet.css';
import './map.css';
import L from 'leaflet';
import { createContext, use, useEffect, useRef, useState, type ReactNode } from 'react';
import type { ConsoleSettings } from '../api/settings.ts';
import { SettingsContext } from '../app/settings-context.ts';
import { theme } from '../app/theme.ts';
import { MAX_ZOOM, textElement } from './leaflet.ts';
import { OutlineLayer } from './outline-layer.ts';

const WHOLE_WORLD: L.MapOptions = { center: [25, 10], zoom: 2 };

const MapContext = createContext<L.Map | null>(null);

export function useMap(): L.Map {
  const map = use(MapContext);
  if (!map) throw new Error('A layer must be inside a MapView.');
  return map;
}

function createMap(element: HTMLElement, tiles: ConsoleSettings['tiles']): L.Map {
  const map = L.map(element, {
    ...WHOLE_WORLD,
    minZoom: 0,
    maxZoom: MAX_ZOOM,
    zoomControl: false,
    // Leaflet's zoom animation timer outlives the map, and throws if the view is left meanwhile.
    zoomAnimation: false,
    attributionControl: false,
    worldCopyJump: true,
  });
  new OutlineLayer().addTo(map);
  if (tiles) {
    const attribution = textElement('', tiles.attribution).outerHTML;
    const urls = { light: tiles.url, dark: tiles.darkUrl ?? tiles.url };
    const layer = L.tileLayer(urls[theme.value], { maxNativeZoom: tiles.maxZoom, attribution });
    const following = theme.subscribe((name) => layer.setUrl(urls[name]));
    layer.addTo(map.on('unload', () => following.unsubscribe()));
    L.control.attribution({ prefix: false }).addTo(map);
  }
  L.control.zoom({ position: 'bottomright' }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  return map;
}

/** The world's outline, under the configured tiles if there are any. Its children are layers. */
export function MapView({ label, children }: { label: string; children?: ReactNode }): ReactNode {
  const { tiles } = use(SettingsContext);
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map | null>(null);

  useEffect(() => {
    if (!element.current) return undefined;
    const created = createMap(element.current, tiles);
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
