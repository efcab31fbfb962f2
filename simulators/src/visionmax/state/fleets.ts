import type { SimulatorClock } from '../../kit/clock.ts';
import { Device } from './device.ts';
import type { Fleet } from './fleet.ts';

/** Who is asking: the master, who sees every fleet, or one fleet. */
export type Viewer = 'master' | Fleet;

const FIRST_FLEET_ID = 12;

export function sees(viewer: Viewer, device: Device): boolean {
  return viewer === 'master' || viewer === device.fleet;
}

/** The reseller's fleets and their devices. */
export class Fleets {
  readonly first: Fleet = { id: FIRST_FLEET_ID, name: 'Marlhaven Deliveries' };
  readonly all: Fleet[] = [this.first];
  readonly #seed: string;
  readonly #clock: SimulatorClock;
  readonly #byNumber = new Map<number, Device>();
  readonly #byCid = new Map<string, Device>();
  #lastNumber = 0;

  constructor(seed: string, clock: SimulatorClock, counts: { fleets: number; devices: number }) {
    this.#seed = seed;
    this.#clock = clock;
    for (let index = 1; index < counts.fleets; index++) {
      this.all.push({ id: FIRST_FLEET_ID + index, name: `Contract Fleet ${index}` });
    }
    for (let index = 0; index < counts.devices; index++) {
      this.addDevice(this.all[index % this.all.length]);
    }
  }

  withId(id: number): Fleet | undefined {
    return this.all.find((fleet) => fleet.id === id);
  }

  addDevice(fleet = this.first, name?: string): Device {
    const device = new Device(this.#seed, ++this.#lastNumber, fleet, this.#clock, name);
    this.#byNumber.set(device.number, device);
    this.#byCid.set(device.cid, device);
    return device;
  }

  removeDevice(device: Device): void {
    this.#byNumber.delete(device.number);
    this.#byCid.delete(device.cid);
  }

  devices(viewer: Viewer = 'master'): Device[] {
    return [...this.#byNumber.values()].filter((device) => sees(viewer, device));
  }

  deviceWithCid(cid: string): Device | undefined {
    return this.#byCid.get(cid);
  }

  deviceNumbered(number: number): Device | undefined {
    return this.#byNumber.get(number);
  }
}
