import type { Fix } from './fix.ts';
import { OFFLINE, type Fleet, type Vehicle } from './fleet.ts';
import { remember } from './recent.ts';
import type { Setting } from './setting.ts';
import { timesBetween, type TimeRange } from './zone.ts';

export const LIVE_STEP_MS = 2000;
export const HISTORY_STEP_MS = 10_000;
const KEPT_FIXES = 100_000;

/** A computed point has no `fix`: only those of the page that is asked for are worked out. */
export interface TrackPoint {
  vehicle: Vehicle;
  atMs: number;
  fix?: Fix;
}

/** Every vehicle's fixes: those of its drive, and those that a test staged. */
export class Tracks {
  readonly #setting: Setting;
  readonly #fleet: Fleet;
  readonly #staged: TrackPoint[] = [];
  readonly #lastPushed = new WeakMap<Vehicle, Fix>();

  constructor(setting: Setting, fleet: Fleet) {
    this.#setting = setting;
    this.#fleet = fleet;
  }

  add(vehicle: Vehicle, staged: Partial<Fix>): Fix {
    const atMs = staged.atMs ?? this.#setting.clock.now();
    const fix = { ...this.#fleet.fixAt(vehicle, atMs), ...staged };
    remember(this.#staged, { vehicle, atMs, fix }, KEPT_FIXES);
    return fix;
  }

  setLast(vehicle: Vehicle, fix: Fix): void {
    this.#lastPushed.set(vehicle, fix);
  }

  /** The one that arrived last, which need not be the newest. */
  last(vehicle: Vehicle): Fix | undefined {
    const pushed = this.#lastPushed.get(vehicle);
    if (pushed || vehicle.lastOnlineAtMs === null) return pushed;
    const atMs = Math.floor((this.#setting.startedAtMs - 1) / HISTORY_STEP_MS) * HISTORY_STEP_MS;
    return this.#fleet.fixAt(vehicle, atMs);
  }

  /** Oldest first. */
  within(vehicle: Vehicle, range: TimeRange): TrackPoint[] {
    const computed = this.#computedTimes(vehicle, range).map((atMs) => ({ vehicle, atMs }));
    return [...computed, ...this.#staged.filter((point) => point.vehicle === vehicle)]
      .filter(({ atMs }) => range.includes(atMs))
      .sort((a, b) => a.atMs - b.atMs);
  }

  fixOf({ vehicle, atMs, fix }: TrackPoint): Fix {
    return fix ?? this.#fleet.fixAt(vehicle, atMs);
  }

  #pastTimes(vehicle: Vehicle, fromMs: number, toMs: number): number[] {
    const { parkedStepMs } = this.#setting;
    const times = timesBetween(fromMs, toMs, HISTORY_STEP_MS);
    if (parkedStepMs === HISTORY_STEP_MS) return times;

    // The fix on either side of a trip stays, because it tells when the ignition was turned.
    const drive = this.#fleet.driveOf(vehicle);
    const trips = drive.tripsBetween(fromMs - HISTORY_STEP_MS, toMs + HISTORY_STEP_MS);
    let next = 0;
    return times.filter((atMs) => {
      if (atMs - HISTORY_STEP_MS > (trips[next]?.endMs ?? Infinity)) next++;
      const isDriving = atMs + HISTORY_STEP_MS >= (trips[next]?.startMs ?? Infinity);
      return isDriving || atMs % parkedStepMs === 0;
    });
  }

  #computedTimes(vehicle: Vehicle, range: TimeRange): number[] {
    const { startedAtMs, lively, clock } = this.#setting;
    const fromMs = Math.max(range.fromMs, vehicle.createdAtMs);
    const past = this.#pastTimes(vehicle, fromMs, Math.min(range.toMs, startedAtMs - 1));
    if (!lively) return past;

    // An offline device keeps its fixes, and hands them in when it is back.
    const heardUntilMs = vehicle.accessMode === OFFLINE ? vehicle.lastOfflineAtMs : clock.now();
    const toMs = Math.min(range.toMs, heardUntilMs ?? 0);
    return [...past, ...timesBetween(Math.max(fromMs, startedAtMs), toMs, LIVE_STEP_MS)];
  }
}
