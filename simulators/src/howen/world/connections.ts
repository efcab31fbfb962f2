import { OFFLINE, ONLINE_4G, type Vehicle } from './fleet.ts';
import { remember } from './recent.ts';
import type { Setting } from './setting.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, timesBetween, type TimeRange } from './zone.ts';

const KEPT_CHANGES = 10_000;
const OUTAGE_PERIOD_MS = DAY_MS / 3;
const OUTAGE_MS = 2 * MINUTE_MS;
/** Keeps the vehicles' outages apart. */
const STAGGER_MS = 37 * MINUTE_MS;

export interface ConnectionChange {
  vehicle: Vehicle;
  atMs: number;
  accessMode: number;
}

/** When each device went offline and came back: three short outages a day, and staged changes. */
export class Connections {
  readonly #setting: Setting;
  readonly #changes: ConnectionChange[] = [];

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  change(vehicle: Vehicle, accessMode: number): void {
    const atMs = this.#setting.clock.now();
    vehicle.accessMode = accessMode;
    if (accessMode === OFFLINE) vehicle.lastOfflineAtMs = atMs;
    if (accessMode > 0) vehicle.lastOnlineAtMs = atMs;
    remember(this.#changes, { vehicle, atMs, accessMode }, KEPT_CHANGES);
  }

  /** Newest first. */
  within(vehicle: Vehicle, range: TimeRange): ConnectionChange[] {
    const fromMs = Math.max(range.fromMs - OUTAGE_MS, vehicle.createdAtMs);
    const toMs = Math.min(range.toMs, this.#setting.startedAtMs - HOUR_MS);
    const phaseMs = vehicle.number * STAGGER_MS;
    const computed = timesBetween(fromMs, toMs, OUTAGE_PERIOD_MS, phaseMs).flatMap((atMs) => [
      { vehicle, atMs, accessMode: OFFLINE },
      { vehicle, atMs: atMs + OUTAGE_MS, accessMode: ONLINE_4G },
    ]);
    return [...computed, ...this.#changes]
      .filter((change) => change.vehicle === vehicle && range.includes(change.atMs))
      .reverse();
  }
}
