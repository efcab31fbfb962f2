import L from 'leaflet';

export interface Coordinates {
  latitude: number;
  longitude: number;
}

export const MAX_ZOOM = 18;
/** For one place and the streets around it. */
export const PLACE_ZOOM = 15;
const PIN_PX = 28;

export function toLatLng({ latitude, longitude }: Coordinates): L.LatLngTuple {
  return [latitude, longitude];
}

/** To about 10 cm, and within 180 degrees even on a copy of the world. */
export function toCoordinates(place: L.LatLng): Coordinates {
  const { lat, lng } = place.wrap();
  return { latitude: Number(lat.toFixed(6)), longitude: Number(lng.toFixed(6)) };
}

/** Leaflet reads a string as HTML, so all text reaches it through an element. */
export function textElement(className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement('span'), { className, textContent: text });
}

export function pinIcon(body: HTMLElement, className = ''): L.DivIcon {
  return L.divIcon({ html: body, className, iconSize: [PIN_PX, PIN_PX] });
}
