import {
  HOUR_MS,
  type Chunk,
  type Clock,
  type DeviceRecord,
  type History,
  type HistoryQuery,
  type Instant,
  type Settings,
  type TrackPoint,
  type TripDraft,
} from '@sightline/base';
import type { Position } from '@sightline/schema';
import { TripDetector, type TripChange } from './detector.ts';
import { pointsOf } from './fixes.ts';
import { mapHistory, type Read } from './map-history.ts';

/** How far beyond each edge of the range the first read goes, and then each further one. */
const FIRST_REACH_MS = HOUR_MS;
const FURTHER_REACHES_MS = [3 * HOUR_MS, 9 * HOUR_MS, 24 * HOUR_MS];
/** A trip takes many fixes, so the largest pages are the cheapest. */
const FIXES_WANTED = 10_000;

/**
 * The trips that overlap a range, from a cleaned track. One that crosses an edge keeps its true start
 * and end, if they lie within 24 hours of that edge.
 */
export function deriveTrips(
  track: History<TrackPoint>,
  rules: Settings['trips'],
  clock: Clock,
): History<TripDraft> {
  return mapHistory(
    track,
    (read) => (devices, query) => new Derivation(read, rules, query, clock.now()).run(devices),
  );
}

interface DeviceState {
  device: DeviceRecord;
  detector: TripDetector;
  /** Read, and not yet given to the detector. */
  fixes: Position[];
}

class Derivation {
  readonly #read: Read<TrackPoint>;
  readonly #rules: Settings['trips'];
  readonly #from: Instant;
  readonly #to: Instant;
  readonly #now: Instant;

  constructor(read: Read<TrackPoint>, rules: Settings['trips'], query: HistoryQuery, now: Instant) {
    this.#read = read;
    this.#rules = rules;
    this.#from = query.from;
    this.#to = Math.min(query.to, now);
    this.#now = now;
  }

  async *run(devices: readonly DeviceRecord[]): AsyncGenerator<Chunk<TripDraft>> {
    if (this.#from > this.#to) return;
    let from = this.#from - FIRST_REACH_MS;
    let open = devices.map((device): DeviceState => ({
      device,
      detector: this.#detector(device, from),
      fixes: [],
    }));
    let hasLookedBack = false;

    for (const reachMs of [FIRST_REACH_MS, ...FURTHER_REACHES_MS]) {
      const to = Math.min(this.#to + reachMs, this.#now);
      for await (const reached of this.#fill(open, from, to)) {
        if (reached < this.#from) continue;
        if (!hasLookedBack) await this.#lookBack(open);
        hasLookedBack = true;

        const rows = open.flatMap((state) => this.#endedTrips(state, reached));
        open = open.filter(({ detector }) => detector.earliestStart(reached) <= this.#to);
        const starts = open.map(({ detector }) => detector.earliestStart(reached));
        yield { rows, reached: starts.reduce((a, b) => Math.min(a, b), this.#to + 1) };
        if (open.length === 0) return;
      }
      if (to === this.#now) break;
      from = to + 1;
    }
    const underWay = open.flatMap(({ detector }) => detector.underWay ?? []);
    yield { rows: underWay.filter(({ startedAt }) => startedAt <= this.#to) };
  }

  /** Adds a span's fixes to each device's, and yields each time before which they are complete. */
  async *#fill(states: DeviceState[], from: Instant, to: Instant): AsyncGenerator<Instant> {
    const bySourceId = new Map(states.map((state) => [state.device.sourceId, state]));
    const devices = states.map(({ device }) => device);
    for await (const chunk of this.#read(devices, { from, to, wanted: FIXES_WANTED })) {
      for (const { sourceId, position } of pointsOf(chunk)) {
        if (position.recordedAt >= from && position.recordedAt <= to) {
          bySourceId.get(sourceId)?.fixes.push(position);
        }
      }
      if (chunk.reached !== undefined && chunk.reached <= to) yield chunk.reached;
    }
    yield to + 1;
  }

  /** Reads further back for the vehicles that have not been seen at rest before the range. */
  async #lookBack(states: DeviceState[]): Promise<void> {
    let seesFrom = this.#from - FIRST_REACH_MS;
    let unsettled = states;
    for (const reachMs of FURTHER_REACHES_MS) {
      unsettled = unsettled.filter((state) => !this.#restsBeforeRange(state, seesFrom));
      if (unsettled.length === 0) return;

      const [from, to] = [this.#from - reachMs, seesFrom - 1];
      for await (const reached of this.#fill(unsettled, from, to)) {
        if (reached > to) seesFrom = from;
      }
      for (const state of unsettled) state.detector = this.#detector(state.device, from);
    }
  }

  #restsBeforeRange(state: DeviceState, seesFrom: Instant): boolean {
    const trial = this.#detector(state.device, seesFrom);
    feed(trial, state.fixes, this.#from);
    return trial.isCertain;
  }

  #endedTrips(state: DeviceState, until: Instant): TripDraft[] {
    const changes = feed(state.detector, state.fixes, until);
    state.fixes = state.fixes.filter(({ recordedAt }) => recordedAt >= until);
    const trips = changes.filter(({ isTrip }) => isTrip).map(({ trip }) => trip);
    return trips.filter(
      ({ startedAt, endedAt }) =>
        endedAt !== null && endedAt >= this.#from && startedAt <= this.#to,
    );
  }

  #detector({ sourceId }: DeviceRecord, seesFrom: Instant): TripDetector {
    return new TripDetector(sourceId, this.#rules, seesFrom);
  }
}

/** Gives the detector everything from before a time. */
function feed(detector: TripDetector, fixes: Position[], until: Instant): TripChange[] {
  const due = fixes
    .filter(({ recordedAt }) => recordedAt < until)
    .sort((a, b) => a.recordedAt - b.recordedAt);
  return due.flatMap((fix) => detector.push(fix)).concat(detector.advanceTo(until));
}
