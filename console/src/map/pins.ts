import L from 'leaflet';
import { STATE_TONES } from '../fleet/device-badges.tsx';
import type { DeviceSummary } from '../fleet/directory.ts';
import type { Fix } from '../fleet/fixes.ts';
import { formatCount } from '../format/labels.ts';
import { pinIcon, textElement, toLatLng } from './leaflet.ts';

export interface Located {
  device: DeviceSummary;
  fix: Fix;
  /** Newest first. */
  trail: readonly Fix[];
}

export type Group = [Located, ...Located[]];

interface PinStyle {
  isSelected: boolean;
  /** Whether the pin is drawn with its trail. */
  isDetailed: boolean;
  /** Without room, the name shows on hover and focus. */
  hasRoomForName: boolean;
}

const SELECTED_Z_INDEX = 1000;

const compact = new Intl.NumberFormat(undefined, { notation: 'compact' });

/** One device, or a cluster, on the map. It is changed in place, so that CSS can glide it along. */
export class Pin {
  readonly #face = textElement('pin-face');
  readonly #name = textElement('pin-name');
  readonly #body = textElement('pin');
  readonly #marker: L.Marker;
  readonly #trail = L.polyline([], { className: 'trail', interactive: false });
  #group: Group;

  constructor(map: L.Map, group: Group, onChoose: (group: Group) => void) {
    this.#group = group;
    this.#body.append(this.#face, this.#name);
    const icon = pinIcon(this.#body, 'pin-anchor');
    this.#marker = L.marker(toLatLng(group[0].fix), { icon, riseOnHover: true })
      .on('click', () => onChoose(this.#group))
      .on('keypress', ({ originalEvent }) => {
        if (originalEvent.key === 'Enter') onChoose(this.#group);
      })
      .addTo(map);
    this.#trail.addTo(map);
  }

  show(group: Group, style: PinStyle): void {
    this.#group = group;
    const [{ device, fix, trail }] = group;
    const isCluster = group.length > 1;
    const isMoving = device.status.state === 'ONLINE' && Boolean(fix.speedKph);
    const isDetailed = !isCluster && (style.isDetailed || style.isSelected);

    this.#body.className = isCluster
      ? 'pin cluster'
      : `pin tone-${STATE_TONES[device.status.state]}`;
    this.#body.classList.toggle('selected', style.isSelected);
    this.#body.classList.toggle('named', style.hasRoomForName);
    this.#body.classList.toggle('moving', isMoving && fix.headingDegrees !== null);
    this.#face.style.rotate = isCluster ? '' : `${fix.headingDegrees ?? 0}deg`;
    this.#face.textContent = isCluster ? compact.format(group.length) : '';
    this.#name.textContent = isCluster ? '' : device.name;

    const label = isCluster ? formatCount(group.length, 'device') : device.name;
    this.#marker.getElement()?.setAttribute('aria-label', label);
    this.#marker.setLatLng(toLatLng(fix)).setZIndexOffset(style.isSelected ? SELECTED_Z_INDEX : 0);
    this.#trail.setLatLngs(isDetailed ? trail.map(toLatLng) : []);
  }

  remove(): void {
    this.#marker.remove();
    this.#trail.remove();
  }
}
