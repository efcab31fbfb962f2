import L from 'leaflet';
import type { DeviceSummary } from '../fleet/directory.ts';
import type { Fixes } from '../fleet/fixes.ts';
import { fixedPlaceOf } from '../fleet/place.ts';
import { alone, cluster } from './cluster.ts';
import { MAX_ZOOM, PLACE_ZOOM, toLatLng } from './leaflet.ts';
import { Pin, type Located, type PinCluster } from './pins.ts';

const CLUSTER_RADIUS_PX = 64;
/** From this zoom on, up to this many visible devices get names and trails, and only those that overlap are clustered. */
const DETAIL = { fromZoom: 11, mostDevices: 60, clusterRadiusPx: 20 };
const FIT_PADDING_PX = 48;
/** A share of the map's size. Pins are drawn this far outside it, and followed this far inside. */
const MARGIN = 0.1;
/** A map that is resized can shift this much by rounding alone. */
const MOST_DRIFT_PX = 4;

/** The room that a name takes, to the right of its pin. */
const NAME_PX = { width: 130, height: 22 };

function isUnderName(other: L.Point, named: L.Point): boolean {
  const acrossPx = other.x - named.x;
  return acrossPx > 0 && acrossPx < NAME_PX.width && Math.abs(other.y - named.y) < NAME_PX.height;
}

/** Draws a fleet with no help from React. Clustering keeps the pins few, whatever its size. */
export class FleetPins {
  readonly #map: L.Map;
  readonly #fixes: Fixes;
  readonly #onSelect?: (deviceId: string) => void;
  readonly #pins = new Map<string, Pin>();
  #devices: DeviceSummary[] = [];
  #selectedId?: string;
  /** Where the selected device was last drawn. */
  #selectedPlace?: L.LatLngTuple;
  #hasFollowed = false;
  /** The last automatic fit. Once the map is anywhere else, the viewer has taken over. */
  #fitted?: { count: number; zoom: number; center: L.LatLng };

  constructor(map: L.Map, fixes: Fixes, onSelect?: (deviceId: string) => void) {
    this.#map = map;
    this.#fixes = fixes;
    this.#onSelect = onSelect;
  }

  set(devices: DeviceSummary[], selectedId?: string): void {
    if (selectedId !== this.#selectedId) this.#selectedPlace = undefined;
    this.#devices = devices;
    this.#selectedId = selectedId;
    this.update();
  }

  update(): void {
    const located = this.#locate();
    const selected = located.find(({ device }) => device.id === this.#selectedId);
    if (selected) this.#follow(toLatLng(selected.place));
    else if (located.length !== this.#fitted?.count && this.#isUntouched()) this.fitAll();
    this.#draw(located);
  }

  fitAll(): void {
    const located = this.#locate();
    this.#fit(located, PLACE_ZOOM);
    const map = this.#map;
    this.#fitted = { count: located.length, zoom: map.getZoom(), center: map.getCenter() };
  }

  clear(): void {
    for (const pin of this.#pins.values()) pin.remove();
    this.#pins.clear();
  }

  #isUntouched(): boolean {
    if (!this.#fitted) return !this.#hasFollowed;
    const { zoom, center } = this.#fitted;
    const driftPx = this.#map.project(center).distanceTo(this.#map.project(this.#map.getCenter()));
    return zoom === this.#map.getZoom() && driftPx < MOST_DRIFT_PX;
  }

  /** Pans to a newly selected device, and follows one that drives out of view. */
  #follow(place: L.LatLngTuple): void {
    const before = this.#selectedPlace;
    const inSight = this.#map.getBounds().pad(-MARGIN);
    this.#selectedPlace = place;
    this.#hasFollowed = true;
    if (!before) this.#map.setView(place, Math.max(this.#map.getZoom(), PLACE_ZOOM));
    else if (inSight.contains(before) && !inSight.contains(place)) this.#map.panTo(place);
  }

  #locate(): Located[] {
    const located: Located[] = [];
    for (const device of this.#devices) {
      const fixedPlace = fixedPlaceOf(device);
      const listed = device.position ? [device.position] : [];
      const trail = fixedPlace ? [] : (this.#fixes.trails.get(device.id) ?? listed);
      const place = fixedPlace ?? trail[0];
      if (place) located.push({ device, place, trail });
    }
    return located;
  }

  #fit(located: Located[], maxZoom: number): void {
    if (located.length === 0) return;
    const bounds = L.latLngBounds(located.map(({ place }) => toLatLng(place)));
    this.#map.fitBounds(bounds, {
      padding: [FIT_PADDING_PX, FIT_PADDING_PX],
      maxZoom,
      animate: false,
    });
  }

  #choose({ first, size, items }: PinCluster): void {
    if (size > 1 && this.#map.getZoom() < MAX_ZOOM) this.#fit(items(), MAX_ZOOM);
    else this.#onSelect?.(first.device.id);
  }

  #draw(located: Located[]): void {
    const zoom = Math.round(this.#map.getZoom());
    const bounds = this.#map.getBounds().pad(MARGIN);
    const inSight = located.filter(({ place }) => bounds.contains(toLatLng(place)));
    const isDetailed = zoom >= DETAIL.fromZoom && inSight.length <= DETAIL.mostDevices;
    const isSelected = ({ device }: Located): boolean => device.id === this.#selectedId;
    const radiusPx = isDetailed ? DETAIL.clusterRadiusPx : CLUSTER_RADIUS_PX;
    const clusters = [
      ...inSight.filter(isSelected).map(alone),
      ...cluster(
        inSight.filter((each) => !isSelected(each)),
        zoom,
        radiusPx,
      ),
    ];
    const pointOf = ({ place }: PinCluster): L.Point => this.#map.project(toLatLng(place));
    const points = isDetailed ? clusters.map(pointOf) : [];

    const unused = new Set(this.#pins.keys());
    for (const each of clusters) {
      const { id } = each.first.device;
      const pin = this.#pins.get(id) ?? new Pin(this.#map, each, (chosen) => this.#choose(chosen));
      const point = pointOf(each);
      const hasRoomForName = isDetailed && !points.some((other) => isUnderName(other, point));
      pin.show(each, { isDetailed, hasRoomForName, isSelected: isSelected(each.first) });
      this.#pins.set(id, pin);
      unused.delete(id);
    }
    for (const id of unused) {
      this.#pins.get(id)?.remove();
      this.#pins.delete(id);
    }
  }
}
