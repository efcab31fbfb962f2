import { randomUUID } from 'node:crypto';
import { BoundedMap } from '../../kit/bounded-map.ts';
import { EVENT_TYPES } from '../documented/event-types.ts';
import type { CaptureMode, Severity } from '../documented/vocabulary.ts';
import { derive } from './derive.ts';
import type { Device, Fix } from './device.ts';
import type { Fleets } from './fleets.ts';

export interface TimeRange {
  startMs: number;
  endMs: number;
}

export interface Asset {
  fileType: 'VIDEO' | 'SNAPSHOT';
  captureMode: CaptureMode;
}

export interface CameraEvent {
  ticket: string;
  device: Device;
  type: number;
  name: string;
  severity: Severity;
  /** Where and when it happened. */
  fix: Fix;
  assets: Asset[];
  /** What its videos cover. */
  video: TimeRange;
  uploaded: boolean;
  taskId?: string;
  nfcId?: string;
}

export type EventDetails = Partial<Omit<CameraEvent, 'device' | 'type' | 'fix'>>;

const KEPT_EVENTS = 20_000;
const VIDEO_BEFORE_MS = 6000;
const VIDEO_AFTER_MS = 2000;
const HOUR_SECONDS = 3600;
const SHORTEST_SLOT_SECONDS = 10;
/** Knuth's, for a hash by multiplication. */
const SCRAMBLER = 2_654_435_761;
const MOVING_TYPES = [7, 22, 6, 31, 8, 34, 32, 7, 39, 48, 21, 30, 47];
const STANDING_TYPES = [33, 73, 34, 4, 22];
// No impact and nothing severe happens by itself, so that the town's collision stands out.
const PARKED_TYPES = [13, 14];
const SEVERITIES: Severity[] = ['Minor', 'Moderate', 'Minor', 'Moderate', 'Minor'];

export function assetsOf(fileType: Asset['fileType'], modes: CaptureMode[]): Asset[] {
  return modes.map((captureMode) => ({ fileType, captureMode }));
}

/** A type and severity that suit what the vehicle is doing. Another `turn` gives others. */
export function plausibleEvent(
  device: Device,
  atMs: number,
  turn: number,
): { type: number; severity: Severity } {
  const { speedKph, ignition } = device.drive.stateAt(atMs);
  const stillTypes = ignition ? STANDING_TYPES : PARKED_TYPES;
  const types = speedKph > 0 ? MOVING_TYPES : stillTypes;
  return {
    type: types[turn % types.length] ?? 1,
    severity: SEVERITIES[(turn % 7) % SEVERITIES.length] ?? 'Minor',
  };
}

function isWithin({ fix }: CameraEvent, { startMs, endMs }: TimeRange): boolean {
  return fix.atMs >= startMs && fix.atMs <= endMs;
}

function buildEvent(device: Device, type: number, fix: Fix, details: EventDetails): CameraEvent {
  const { name = 'Unknown', uploads } = EVENT_TYPES[type] ?? {};
  const assets = details.assets ?? [
    ...assetsOf('VIDEO', uploads === 'video' ? device.cameras : []),
    ...assetsOf('SNAPSHOT', uploads ? device.cameras : []),
  ];
  return {
    ticket: details.ticket ?? randomUUID(),
    device,
    type,
    name,
    severity: 'Minor',
    fix,
    assets,
    video: { startMs: fix.atMs - VIDEO_BEFORE_MS, endMs: fix.atMs + VIDEO_AFTER_MS },
    uploaded: assets.length === 0,
    ...details,
  };
}

/**
 * Events that were added, and a computed past. That past is cut into slots of one event each,
 * which go to the devices in turn: about one event an hour for each device.
 */
export class Events {
  readonly #added = new BoundedMap<string, CameraEvent>(KEPT_EVENTS);
  readonly #discarded = new BoundedMap<string, true>(KEPT_EVENTS);
  readonly #fleets: Fleets;
  readonly #past: TimeRange;
  readonly #deviceCount: number;
  readonly #slotMs: number;
  readonly #accountMark: string;
  /** Paging through a week would otherwise compute the whole week for each page. */
  #lastComputed: (TimeRange & { events: CameraEvent[] }) | undefined;

  constructor(seed: string, fleets: Fleets, past: TimeRange) {
    this.#fleets = fleets;
    this.#past = past;
    this.#deviceCount = Math.max(1, fleets.devices().length);
    // A floor keeps a huge fleet's past small enough to list in one go.
    this.#slotMs =
      Math.max(SHORTEST_SLOT_SECONDS, Math.floor(HOUR_SECONDS / this.#deviceCount)) * 1000;
    this.#accountMark = derive(seed, 'tickets', 3);
  }

  add(device: Device, type: number, fix: Fix, details: EventDetails): CameraEvent {
    const event = buildEvent(device, type, fix, details);
    this.#added.set(event.ticket, event);
    return event;
  }

  discard({ ticket }: CameraEvent): void {
    this.#discarded.set(ticket, true);
  }

  find(ticket: string): CameraEvent | undefined {
    const event = this.#added.get(ticket) ?? this.#inSlot(Number.parseInt(ticket.slice(-12), 16));
    return event?.ticket === ticket && this.#exists(event) ? event : undefined;
  }

  /** Oldest first. */
  between(range: TimeRange): CameraEvent[] {
    const added = [...this.#added.values()].filter((event) => isWithin(event, range));
    const events = added.concat(this.#computedIn(range)).filter((event) => this.#exists(event));
    return added.length === 0 ? events : events.sort((a, b) => a.fix.atMs - b.fix.atMs);
  }

  #computedIn(range: TimeRange): CameraEvent[] {
    const { startMs, endMs } = range;
    const last = this.#lastComputed;
    if (last?.startMs === startMs && last.endMs === endMs) return last.events;
    const events: CameraEvent[] = [];
    const firstSlot = Math.floor(Math.max(startMs, this.#past.startMs) / this.#slotMs);
    const lastSlot = Math.floor(Math.min(endMs, this.#past.endMs) / this.#slotMs);
    for (let slot = firstSlot; slot <= lastSlot; slot++) {
      const event = this.#inSlot(slot);
      if (event && isWithin(event, range)) events.push(event);
    }
    this.#lastComputed = { startMs, endMs, events };
    return events;
  }

  #exists({ ticket, device }: CameraEvent): boolean {
    return !this.#discarded.has(ticket) && this.#fleets.deviceNumbered(device.number) === device;
  }

  #inSlot(slot: number): CameraEvent | undefined {
    const scrambled = Math.imul(slot, SCRAMBLER) >>> 0;
    const atMs = slot * this.#slotMs + (scrambled % (this.#slotMs / 1000)) * 1000;
    const device = this.#fleets.deviceNumbered((slot % this.#deviceCount) + 1);
    if (!device || atMs < this.#past.startMs || atMs >= this.#past.endMs) return undefined;

    // The ticket ends in its slot, so that the event can be computed again from the ticket.
    const head = scrambled.toString(16).padStart(8, '0');
    const ticket = `${head}-0000-4${this.#accountMark}-8000-${slot.toString(16).padStart(12, '0')}`;
    const { type, severity } = plausibleEvent(device, atMs, scrambled);
    return buildEvent(device, type, device.fixAt(atMs), { ticket, severity, uploaded: true });
  }
}
