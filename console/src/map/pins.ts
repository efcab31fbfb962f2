import L from 'leaflet';
import { STATE_TONES } from '../fleet/device-badges.tsx';
import type { DeviceSummary } from '../fleet/directory.ts';
import type { Fix } from '../fleet/fixes.ts';
import { formatCompact, formatCount } from '../format/labels.ts';
import type { Cluster } from './cluster.ts';
import { pinIcon, textElement, toLatLng, type Coordinates } from './leaflet.ts';

export interface Located {
  device: DeviceSummary;
  place: Coordinates;
  /** Newest first. Empty for a fixed device. */
  trail: readonly Fix[];
}

export type PinCluster = Cluster<Located>;

interface PinStyle {
  isSelected: boolean;
  /** Whether the pin is drawn with its trail. */
  isDetailed: boolean;
  /** Without room, the name shows on hover and focus. */
  hasRoomForName: boolean;
}

const SELECTED_Z_INDEX = 1000;

/** One device, or a cluster, on the map. It is changed in place, so that CSS can glide it along. */
export class Pin {
  readonly #face = textElement('pin-face');
  readonly #name = textElement('pin-name');
  readonly #body = textElement('pin');
  readonly #marker: L.Marker;
  readonly #trail = L.polyline([], { className: 'trail', interactive: false });
  #cluster: PinCluster;

  constructor(map: L.Map, cluster: PinCluster, onChoose: (cluster: PinCluster) => void) {
    this.#cluster = cluster;
    this.#body.append(this.#face, this.#name);
    const icon = pinIcon(this.#body, 'pin-anchor');
    this.#marker = L.marker(toLatLng(cluster.place), { icon, riseOnHover: true })
      .on('click', () => onChoose(this.#cluster))
      .on('keypress', ({ originalEvent }) => {
        if (originalEvent.key === 'Enter') onChoose(this.#cluster);
      })
      .addTo(map);
    this.#trail.addTo(map);
  }

  show(cluster: PinCluster, style: PinStyle): void {
    this.#cluster = cluster;
    const { device, trail } = cluster.first;
    const [fix] = trail;
    const isCluster = cluster.size > 1;
    const isMoving = device.status.state === 'ONLINE' && Boolean(fix?.speedKph);
    const isDetailed = !isCluster && (style.isDetailed || style.isSelected);

    this.#body.className = isCluster
      ? 'pin cluster'
      : `pin tone-${STATE_TONES[device.status.state]}`;
    this.#body.classList.toggle('fixed', !isCluster && !fix);
    this.#body.classList.toggle('small', style.isDetailed);
    this.#body.classList.toggle('selected', style.isSelected);
    this.#body.classList.toggle('named', style.hasRoomForName || style.isSelected);
    this.#body.classList.toggle('moving', isMoving && fix?.headingDegrees != null);
    this.#face.style.rotate = isCluster ? '' : `${fix?.headingDegrees ?? 0}deg`;
    this.#face.textContent = isCluster ? formatCompact(cluster.size) : '';
    this.#name.textContent = isCluster ? '' : device.name;

    const label = isCluster ? formatCount(cluster.size, 'device') : device.name;
    this.#marker.getElement()?.setAttribute('aria-label', label);
    this.#marker
      .setLatLng(toLatLng(cluster.place))
      .setZIndexOffset(style.isSelected ? SELECTED_Z_INDEX : 0);
    this.#trail.setLatLngs(isDetailed ? trail.map(toLatLng) : []);
  }

  remove(): void {
    this.#marker.remove();
    this.#trail.remove();
  }
}
