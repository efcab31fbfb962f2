import type { Drive } from '../../kit/drive.ts';
import { seededRandom } from '../../kit/random.ts';
import { arrivalOf } from '../../town/collision.ts';
import { townDrive } from '../../town/drives.ts';
import { Refusal } from '../status.ts';
import { healthyFix, type Fix } from './fix.ts';
import { guid } from './ids.ts';
import type { Setting } from './setting.ts';

export const OFFLINE = -1;
export const ONLINE_4G = 5;

const MAX_ADDED_VEHICLES = 10_000;
const ROLES = ['Truck', 'Bus', 'Tanker', 'Coach', 'Mixer', 'Reefer'];
/** The first vehicles, in order. */
const AT_COLLISION = ['truck', 'bus'] as const;

export interface NewVehicle {
  id: string;
  name?: string;
  /** It ends in the number of channels. Default: Hero-ME41-04. */
  model?: string;
  channelNames?: string[];
}

export interface Vehicle extends Required<NewVehicle> {
  /** Its place in the fleet, which varies its computed history. */
  number: number;
  accessMode: number;
  createdAtMs: number;
  /** Null for a device that was registered and has never connected. */
  lastOnlineAtMs: number | null;
  lastOfflineAtMs: number | null;
}

export function channelCountOf(model: string): number {
  return Number(model.slice(-2));
}

/** The account's devices. */
export class Fleet {
  readonly id: string;
  readonly #setting: Setting;
  readonly #limit: number;
  readonly #vehicles = new Map<string, Vehicle>();
  readonly #drives = new WeakMap<Vehicle, Drive>();
  #added = 0;

  constructor(setting: Setting, size: number) {
    this.id = guid(setting.seed, 'fleet');
    this.#setting = setting;
    this.#limit = size + MAX_ADDED_VEHICLES;
    const firstId = seededRandom(setting.seed).integer(200, 899) * 100_000 + 1;
    for (let index = 0; index < size; index++) {
      const name = `${ROLES[index % ROLES.length]} ${101 + index}`;
      const channelNames = ['Road', 'Driver', 'Left', 'Rear'];
      this.add({ id: String(firstId + index), name, channelNames }, setting.historyFromMs);
    }
  }

  add({ id, name = id, model = 'Hero-ME41-04', channelNames }: NewVehicle, atMs: number): Vehicle {
    if (this.#vehicles.has(id)) throw new Refusal('deviceExists');
    if (this.#vehicles.size >= this.#limit) throw new Refusal('serverError');
    const vehicle = {
      id,
      name,
      model,
      channelNames: channelNames ?? defaultChannelNames(model),
      number: this.#added++,
      accessMode: ONLINE_4G,
      createdAtMs: atMs,
      lastOnlineAtMs: atMs,
      lastOfflineAtMs: null,
    };
    this.#vehicles.set(id, vehicle);
    return vehicle;
  }

  remove(id: string): void {
    if (!this.#vehicles.delete(id)) throw new Refusal('noDevice');
  }

  all(): Vehicle[] {
    return [...this.#vehicles.values()];
  }

  /** Assumed: unknown ids in a comma-separated list are left out, not refused. */
  listed(ids: string): Vehicle[] {
    return [...new Set(ids.split(','))].flatMap((id) => this.#vehicles.get(id) ?? []);
  }

  matching(keyword: string): Vehicle[] {
    return this.all().filter(({ id, name }) => id.includes(keyword) || name.includes(keyword));
  }

  get(id: string): Vehicle {
    const vehicle = this.#vehicles.get(id);
    if (!vehicle) throw new Refusal('noDevice');
    return vehicle;
  }

  getOnline(id: string): Vehicle {
    const vehicle = this.get(id);
    if (vehicle.accessMode === OFFLINE) throw new Refusal('offline');
    return vehicle;
  }

  /** Planned on first use, so that a large fleet starts at once. */
  driveOf(vehicle: Vehicle): Drive {
    const drive = this.#drives.get(vehicle) ?? this.#planDrive(vehicle);
    this.#drives.set(vehicle, drive);
    return drive;
  }

  fixAt(vehicle: Vehicle, atMs: number): Fix {
    return healthyFix(this.driveOf(vehicle).stateAt(atMs), atMs, vehicle.channelNames.length);
  }

  #planDrive({ id, number }: Vehicle): Drive {
    const { seed, collisionAtMs } = this.#setting;
    const part = AT_COLLISION[number];
    const arrival = part && collisionAtMs ? arrivalOf(part, collisionAtMs) : undefined;
    return townDrive(`${seed}/${id}`, number, arrival);
  }
}

export function defaultChannelNames(model: string): string[] {
  return Array.from({ length: channelCountOf(model) }, (_, index) => `ch${index + 1}`);
}
