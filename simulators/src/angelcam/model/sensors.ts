import { z } from 'zod';
import type { SimulatorClock } from '../../kit/clock.ts';
import { derivedHex } from './credentials.ts';

export const sensorType = z.enum([
  'motion',
  'camera_motion',
  'door_window',
  'smoke',
  'fire',
  'glass_break',
  'shock_vibration',
  'water',
  'perimeter_entry',
]);
export type SensorType = z.infer<typeof sensorType>;

/** Assumed: every category but `motion_detected`, which is the only one published. */
export const SENSOR_KINDS: Record<SensorType, { label: string; title: string; category: string }> =
  {
    motion: { label: 'motion sensor', title: 'Motion detected', category: 'motion_detected' },
    camera_motion: {
      label: 'camera motion',
      title: 'Motion detected',
      category: 'motion_detected',
    },
    door_window: { label: 'door contact', title: 'Door open', category: 'door_window_opened' },
    smoke: { label: 'smoke detector', title: 'Smoke detected', category: 'smoke_detected' },
    fire: { label: 'heat detector', title: 'Fire detected', category: 'fire_detected' },
    glass_break: { label: 'glass sensor', title: 'Glass broken', category: 'glass_break_detected' },
    shock_vibration: { label: 'shock sensor', title: 'Shock detected', category: 'shock_detected' },
    water: { label: 'leak sensor', title: 'Water detected', category: 'water_detected' },
    perimeter_entry: {
      label: 'light barrier',
      title: 'Line crossed',
      category: 'perimeter_entered',
    },
  };

/** The second sensor of each camera, in turn. */
export const SECOND_SENSORS: SensorType[] = [
  'door_window',
  'perimeter_entry',
  'glass_break',
  'smoke',
  'shock_vibration',
  'water',
  'motion',
];

/** Names need not be unique, and a sensor need not be bound to a camera. */
export interface SensorDraft {
  name: string;
  type: SensorType;
  camera?: number | null;
  /** How long it holds an incident back: up to 180. Default: 0. */
  delaySeconds?: number;
}

export interface Sensor extends Required<SensorDraft> {
  readonly id: number;
  /** Null when it belongs to the owner of a shared camera, so that no list shows it. */
  readonly spaceId: number | null;
  readonly hash: string;
  readonly createdAtMs: number;
  enabled: boolean;
  eventCount: number;
}

export class Sensors {
  readonly #seed: string;
  readonly #clock: SimulatorClock;
  readonly #byId = new Map<number, Sensor>();
  #lastId = 0;

  constructor(seed: string, clock: SimulatorClock) {
    this.#seed = seed;
    this.#clock = clock;
  }

  all(): Sensor[] {
    return [...this.#byId.values()];
  }

  get(id: number): Sensor | undefined {
    return this.#byId.get(id);
  }

  add(draft: SensorDraft, spaceId: number | null): Sensor {
    const id = ++this.#lastId;
    const sensor: Sensor = {
      camera: null,
      delaySeconds: 0,
      ...draft,
      id,
      spaceId,
      hash: `hash${derivedHex(this.#seed, `sensor/${id}`, 16)}`,
      createdAtMs: this.#clock.now(),
      enabled: true,
      eventCount: 0,
    };
    this.#byId.set(id, sensor);
    return sensor;
  }

  remove({ id }: Sensor): void {
    this.#byId.delete(id);
  }
}
