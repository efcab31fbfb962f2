import { BoundedMap } from '../../kit/bounded-map.ts';
import { alarmKind, HARSH_BRAKING } from './alarm-kinds.ts';
import type { Fix } from './fix.ts';
import type { Fleet, Vehicle } from './fleet.ts';
import { guid } from './ids.ts';
import type { Setting } from './setting.ts';
import { MINUTE_MS, timesBetween, type TimeRange } from './zone.ts';

const KEPT_ALARMS = 50_000;
const PERIOD_MS = 53 * MINUTE_MS;
/** Spreads the vehicles' alarms over the period. */
const STAGGER_MS = 1_213_000;
const LONGEST_COMPUTED_MS = MINUTE_MS;

export interface StagedAlarm {
  /** Howen's `ec`. */
  code: number;
  /** Howen's `det`. */
  details?: Record<string, string>;
  /** The exact `alarmvalue` of its history rows. Default: the details as `key:value; ` pairs. */
  alarmValue?: string;
  /** The exact `createtime` of its history rows, which are still found by their true time. */
  createTime?: string;
  /** Default: a new one. An id that is known updates that alarm. */
  id?: string;
  /** Default: now. */
  startedAtMs?: number;
  /** The times of its ongoing rows in history. */
  ongoingAtMs?: number[];
  endedAtMs?: number;
  /** When the server heard of it. Default: when it happened. */
  reportedAtMs?: number;
  /** Default: where the vehicle was. */
  fix?: Partial<Fix>;
  /** Whether it has a clip and a picture. Default: false. */
  evidence?: boolean;
}

export interface Alarm extends StagedAlarm {
  vehicle: Vehicle;
  startedAtMs: number;
}

/** Every vehicle's alarms: about one an hour before the start, and those raised since. */
export class Alarms {
  readonly #setting: Setting;
  readonly #fleet: Fleet;
  readonly #raised = new BoundedMap<string, Alarm>(KEPT_ALARMS);
  #count = 0;

  constructor(setting: Setting, fleet: Fleet) {
    this.#setting = setting;
    this.#fleet = fleet;
    const [truck] = fleet.all();
    if (truck && setting.collisionAtMs !== undefined) {
      this.add(truck, { ...HARSH_BRAKING, startedAtMs: setting.collisionAtMs - 1000 });
    }
  }

  add(vehicle: Vehicle, staged: StagedAlarm): Alarm {
    const { seed, clock } = this.#setting;
    const id = staged.id ?? guid(seed, 'raised', this.#setting.startedAtMs, this.#count++);
    const alarm = { startedAtMs: clock.now(), ...this.#raised.get(id), ...staged, id, vehicle };
    this.#raised.set(id, alarm);
    return alarm;
  }

  /** Those that touch the range, and perhaps a few beside it, in no order. */
  around(vehicles: Vehicle[], range: TimeRange): Alarm[] {
    const wanted = new Set(vehicles);
    const raised = [...this.#raised.values()].filter(({ vehicle }) => wanted.has(vehicle));
    return [...vehicles.flatMap((vehicle) => this.#computed(vehicle, range)), ...raised];
  }

  idOf({ id, vehicle, startedAtMs }: Alarm): string {
    return id ?? guid(this.#setting.seed, 'alarm', vehicle.id, startedAtMs);
  }

  fixOf({ vehicle, startedAtMs, fix }: Alarm): Fix {
    return { ...this.#fleet.fixAt(vehicle, startedAtMs), ...fix };
  }

  #computed(vehicle: Vehicle, range: TimeRange): Alarm[] {
    const fromMs = Math.max(range.fromMs - LONGEST_COMPUTED_MS, vehicle.createdAtMs);
    const toMs = Math.min(range.toMs, this.#setting.startedAtMs - LONGEST_COMPUTED_MS);
    const phaseMs = (vehicle.number * STAGGER_MS) % PERIOD_MS;
    return timesBetween(fromMs, toMs, PERIOD_MS, phaseMs).map((startedAtMs) => {
      const { lastsMs, ...kind } = alarmKind(Math.floor(startedAtMs / PERIOD_MS) + vehicle.number);
      return { ...kind, vehicle, startedAtMs, endedAtMs: lastsMs && startedAtMs + lastsMs };
    });
  }
}
