import L from 'leaflet';
import type { DeviceSummary } from '../fleet/directory.ts';
import type { Fixes } from '../fleet/fixes.ts';
import { cluster, type ScreenPoint } from './cluster.ts';
import { MAX_ZOOM, PLACE_ZOOM, toLatLng } from './leaflet.ts';
import { Pin, type Group, type Located } from './pins.ts';

const CLUSTER_RADIUS_PX = 64;
/** From this zoom on, up to this many visible devices are drawn singly, with names and trails. */
const DETAIL = { fromZoom: 11, mostDevices: 60 };
const FIT_PADDING_PX = 48;
/** A share of the map's size. Pins are drawn this far outside it, and followed this far inside. */
const MARGIN = 0.1;
/** A map that is resized can shift this much by rounding alone. */
const MOST_DRIFT_PX = 4;

/** The room that a name takes, to the right of its pin. */
const NAME_PX = { width: 110, height: 20 };

type PinnedDevice = Located & ScreenPoint;

function isUnderName(other: ScreenPoint, named: ScreenPoint): boolean {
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
    if (selected) this.#follow(toLatLng(selected.fix));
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
      const trail = this.#fixes.trails.get(device.id);
      if (trail?.[0]) located.push({ device, trail, fix: trail[0] });
    }
    return located;
  }

  #fit(located: Located[], maxZoom: number): void {
    if (located.length === 0) return;
    const bounds = L.latLngBounds(located.map(({ fix }) => toLatLng(fix)));
    this.#map.fitBounds(bounds, {
      padding: [FIT_PADDING_PX, FIT_PADDING_PX],
      maxZoom,
      animate: false,
    });
  }

  #choose(group: Group): void {
    const canSplit = group.length > 1 && this.#map.getZoom() < MAX_ZOOM;
    if (canSplit) this.#fit(group, MAX_ZOOM);
    else this.#onSelect?.(group[0].device.id);
  }

  #placeInSight(located: Located[]): PinnedDevice[] {
    const bounds = this.#map.getBounds().pad(MARGIN);
    return located
      .filter(({ fix }) => bounds.contains(toLatLng(fix)))
      .map(({ device, trail, fix }) => {
        const { x, y } = this.#map.project(toLatLng(fix));
        return { device, trail, fix, x, y };
      });
  }

  #draw(located: Located[]): void {
    const spots = this.#placeInSight(located);
    const isDetailed = this.#map.getZoom() >= DETAIL.fromZoom && spots.length <= DETAIL.mostDevices;
    const isAlone = ({ device }: Located): boolean => isDetailed || device.id === this.#selectedId;
    const crowd = spots.filter((spot) => !isAlone(spot));
    const alone = spots.filter(isAlone).map((spot): [PinnedDevice] => [spot]);

    const unused = new Set(this.#pins.keys());
    for (const group of [...alone, ...cluster(crowd, CLUSTER_RADIUS_PX)]) {
      const { id } = group[0].device;
      const pin = this.#pins.get(id) ?? new Pin(this.#map, group, (each) => this.#choose(each));
      const hasRoomForName =
        isAlone(group[0]) && !spots.some((other) => isUnderName(other, group[0]));
      pin.show(group, { isDetailed, hasRoomForName, isSelected: id === this.#selectedId });
      this.#pins.set(id, pin);
      unused.delete(id);
    }
    for (const id of unused) {
      this.#pins.get(id)?.remove();
      this.#pins.delete(id);
    }
  }
}
