import { BoundedMap } from '../../kit/bounded-map.ts';
import type { CameraEvent, History } from './history.ts';

const KEPT_EVENTS = 20_000;

export interface Incident {
  id: number;
  /** Null for the incident of a shared camera, which only its owner can read. */
  spaceId: number | null;
  sensorId: number | null;
  first: CameraEvent;
  last: CameraEvent;
  eventCount: number;
}

/** Assumed: each past event had an incident of its own. */
export function incidentOf(event: CameraEvent, spaceId: number | null): Incident {
  return { id: event.serial, spaceId, sensorId: null, first: event, last: event, eventCount: 1 };
}

export function newestFirst(
  a: Pick<CameraEvent, 'occurredAtMs' | 'serial'>,
  b: Pick<CameraEvent, 'occurredAtMs' | 'serial'>,
): number {
  return b.occurredAtMs - a.occurredAtMs || b.serial - a.serial;
}

/** The computed past, and the latest events and incidents since start-up. */
export class Events {
  readonly history: History;
  readonly incidents = new BoundedMap<number, Incident>(KEPT_EVENTS);
  readonly #recent = new BoundedMap<number, CameraEvent>(KEPT_EVENTS);
  #lastSerial: number;

  constructor(history: History) {
    this.history = history;
    this.#lastSerial = history.endSerial;
  }

  add(fields: Omit<CameraEvent, 'serial'>): CameraEvent {
    // Serials follow the clock, so that a restarted demo does not use an incident id twice.
    this.#lastSerial = Math.max(this.#lastSerial + 1, fields.receivedAtMs / 1000);
    const event = { ...fields, serial: this.#lastSerial };
    this.#recent.set(event.serial, event);
    return event;
  }

  /** Newest first. */
  ofCamera(cameraId: number): CameraEvent[] {
    const recent = [...this.#recent.values()].filter((event) => event.cameraId === cameraId);
    return [...this.history.ofCamera(cameraId), ...recent].toSorted(newestFirst);
  }
}
