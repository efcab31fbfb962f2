import L from 'leaflet';
import { BehaviorSubject } from 'rxjs';
import type { ConsoleSettings } from '../api/settings.ts';
import { textElement } from './leaflet.ts';
import { OutlineLayer } from './outline-layer.ts';

const STORAGE_KEY = 'sightline.openStreetMap';
const OPEN_STREET_MAP_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors';

/** Off until chosen, because it tells OpenStreetMap's servers which places are looked at. */
export const wantsOpenStreetMap = new BehaviorSubject(localStorage.getItem(STORAGE_KEY) === 'on');

export function toggleOpenStreetMap(): void {
  localStorage.setItem(STORAGE_KEY, wantsOpenStreetMap.value ? 'off' : 'on');
  wantsOpenStreetMap.next(!wantsOpenStreetMap.value);
}

interface Choices {
  isStreetMapChosen: boolean;
  isDark: boolean;
}

function tilesOf(
  settings: ConsoleSettings,
  { isStreetMapChosen, isDark }: Choices,
): L.TileLayer | undefined {
  const { tiles, openStreetMapUrl } = settings;
  if (isStreetMapChosen && openStreetMapUrl) {
    return L.tileLayer(openStreetMapUrl, {
      attribution: OPEN_STREET_MAP_CREDIT,
      className: 'invertible',
    });
  }
  if (!tiles) return undefined;
  return L.tileLayer(isDark ? (tiles.darkUrl ?? tiles.url) : tiles.url, {
    maxNativeZoom: tiles.maxZoom,
    attribution: textElement('', tiles.attribution).outerHTML,
  });
}

/** Tiles if there are any. The world's outline is fetched and drawn only where there are none, or one fails. */
export function baseLayers(settings: ConsoleSettings, choices: Choices): L.Layer {
  const outline = new OutlineLayer({ zIndex: 0 });
  const tiles = tilesOf(settings, choices);
  if (!tiles) return outline;
  const layers = L.layerGroup([tiles]);
  tiles.once('tileerror', () => layers.addLayer(outline));
  return layers;
}
