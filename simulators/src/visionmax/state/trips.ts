import { BoundedMap } from '../../kit/bounded-map.ts';
import type { SimulatorClock } from '../../kit/clock.ts';
import { unixSeconds } from '../documented/values.ts';
import type { Device } from './device.ts';
import type { TimeRange } from './events.ts';
import type { Fleets } from './fleets.ts';

export interface Trip {
  id: number;
  device: Device;
  startMs: number;
  /** Missing while the trip is under way. */
  endMs?: number | undefined;
  distanceMeters: number;
  maxSpeedKph: number;
}

const KEPT_TRIPS = 10_000;
const HOUR_MS = 3_600_000;
/** An id is the start and then the device's number, so that the trip can be computed from it. */
const DEVICE_NUMBERS = 1_000_000;

function tripId(device: Device, startMs: number): number {
  return unixSeconds(startMs) * DEVICE_NUMBERS + device.number;
}

export function tripIdAt(device: Device, atMs: number): number | null {
  const [trip] = device.drive.tripsBetween(atMs, atMs);
  return trip ? tripId(device, trip.startMs) : null;
}

/** Trips that were added, and those of each vehicle's drive that overlap the `driven` range. */
export class Trips {
  readonly #added = new BoundedMap<number, Trip>(KEPT_TRIPS);
  readonly #fleets: Fleets;
  readonly #clock: SimulatorClock;
  readonly #driven: TimeRange;

  constructor(fleets: Fleets, clock: SimulatorClock, driven: TimeRange) {
    this.#fleets = fleets;
    this.#clock = clock;
    this.#driven = driven;
  }

  start(device: Device, startMs: number): Trip {
    const id = tripId(device, startMs);
    const trip = { id, device, startMs, distanceMeters: 0, maxSpeedKph: 0 };
    this.#added.set(id, trip);
    return trip;
  }

  find(id: number): Trip | undefined {
    const device = this.#fleets.deviceNumbered(id % DEVICE_NUMBERS);
    if (!device) return undefined;
    const startMs = Math.floor(id / DEVICE_NUMBERS) * 1000;
    // A trip may have begun before the driven range, which is why the search reaches on.
    const candidates = this.#computed(device, { startMs, endMs: startMs + HOUR_MS });
    return this.#added.get(id) ?? candidates.find((trip) => trip.id === id);
  }

  /** Those that overlap the range, oldest first. */
  between(devices: Device[], range: TimeRange): Trip[] {
    const wanted = new Set(devices);
    const added = [...this.#added.values()].filter(
      ({ device, startMs, endMs = Infinity }) =>
        wanted.has(device) && startMs <= range.endMs && endMs >= range.startMs,
    );
    const computed = devices.flatMap((device) => this.#computed(device, range));
    return [...added, ...computed].sort((a, b) => a.id - b.id);
  }

  /** How much of the range has computed trips. */
  drivenMs(range: TimeRange): number {
    const { startMs, endMs } = this.#clamp(range);
    return Math.max(0, endMs - startMs);
  }

  #clamp({ startMs, endMs }: TimeRange): TimeRange {
    return {
      startMs: Math.max(startMs, this.#driven.startMs),
      endMs: Math.min(endMs, this.#driven.endMs, this.#clock.now()),
    };
  }

  #computed(device: Device, range: TimeRange): Trip[] {
    if (this.drivenMs(range) === 0) return [];
    const { startMs, endMs } = this.#clamp(range);
    return device.drive.tripsBetween(startMs, endMs).map((trip) => ({
      ...trip,
      id: tripId(device, trip.startMs),
      device,
      endMs: trip.endMs <= this.#clock.now() ? trip.endMs : undefined,
    }));
  }
}
