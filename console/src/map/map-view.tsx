import 'leaflet/dist/leaflet.css';
import './map.css';
import L from 'leaflet';
import { Layers } from 'lucide-react';
import {
  createContext,
  use,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { useValue } from '../api/use-value.ts';
import { SettingsContext } from '../app/settings-context.ts';
import { theme } from '../app/theme.ts';
import { IconButton } from '../ui/controls.tsx';
import { baseLayers, toggleOpenStreetMap, wantsOpenStreetMap } from './base-layers.ts';
import { MAX_ZOOM, toCoordinates, type Coordinates } from './leaflet.ts';

const WHOLE_WORLD: L.MapOptions = { center: [25, 10], zoom: 2 };

const MapContext = createContext<L.Map | null>(null);

export function useMap(): L.Map {
  const map = use(MapContext);
  if (!map) throw new Error('A layer must be inside a MapView.');
  return map;
}

/** Makes the map one on which a place is picked. Enter picks its centre, for the keyboard. */
export function useMapClick(onClick: (place: Coordinates) => void): void {
  const map = useMap();
  const pick = useEffectEvent((place: L.LatLng) => onClick(toCoordinates(place)));
  useEffect(() => {
    const container = map.getContainer();
    const handlers: L.LeafletEventHandlerFnMap = {
      click: ({ latlng }) => pick(latlng),
      keypress({ originalEvent: { key, target } }) {
        if (key === 'Enter' && target === container) pick(map.getCenter());
      },
    };
    map.on(handlers);
    container.classList.add('picking');
    return () => {
      map.off(handlers);
      container.classList.remove('picking');
    };
  }, [map]);
}

/** Says what a click on the map does now. */
export function MapHint({ children }: { children: ReactNode }): ReactNode {
  return <output className="map-hint">{children}</output>;
}

function createMap(element: HTMLElement): L.Map {
  const map = L.map(element, {
    ...WHOLE_WORLD,
    minZoom: 0,
    maxZoom: MAX_ZOOM,
    zoomControl: false,
    // Leaflet's zoom animation timer outlives the map, and throws if the view is left meanwhile.
    zoomAnimation: false,
    fadeAnimation: false,
    attributionControl: false,
    worldCopyJump: true,
  });
  L.control.attribution({ prefix: false }).addTo(map);
  L.control.zoom({ position: 'bottomright' }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  return map;
}

function BaseLayers(): ReactNode {
  const map = useMap();
  const settings = use(SettingsContext);
  const isDark = useValue(theme) === 'dark';
  const isChosen = useValue(wantsOpenStreetMap);
  useEffect(() => {
    const layers = baseLayers(settings, { isStreetMapChosen: isChosen, isDark }).addTo(map);
    return () => void layers.remove();
  }, [map, settings, isChosen, isDark]);

  if (!settings.openStreetMapUrl) return null;
  return (
    <IconButton
      icon={Layers}
      label="Streets from OpenStreetMap"
      aria-pressed={isChosen}
      onClick={toggleOpenStreetMap}
    />
  );
}

/** Its children are layers. One that renders an icon button gets a place among the map's buttons. */
export function MapView({ label, children }: { label: string; children?: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map | null>(null);

  useEffect(() => {
    if (!element.current) return undefined;
    // Each map gets an element of its own, because the last one is removed a moment late.
    const container = element.current.appendChild(document.createElement('div'));
    const created = createMap(container);
    const resizing = new ResizeObserver(() => created.invalidateSize());
    resizing.observe(container);
    setMap(created);
    return () => {
      resizing.disconnect();
      container.remove();
      // React cleans up a parent first, and the layers need the map while they clean up.
      queueMicrotask(() => created.remove());
    };
  }, []);

  return (
    <section className="map" aria-label={label}>
      <div ref={element} />
      {map && (
        <div className="map-overlay">
          <MapContext value={map}>
            {children}
            <BaseLayers />
          </MapContext>
        </div>
      )}
    </section>
  );
}
