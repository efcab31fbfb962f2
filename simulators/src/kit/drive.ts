import { displaced, type Place, type Stretch } from './route.ts';

export interface VehicleState extends Place {
  speedKph: number;
  headingDegrees: number;
  ignition: boolean;
  odometerMeters: number;
}

/** What really happened, to hold reported and derived trips against. */
export interface TrueTrip {
  startMs: number;
  endMs: number;
  distanceMeters: number;
  maxSpeedKph: number;
}

export interface Leg extends Stretch {
  speedKph: number;
  /** At its end. One with the ignition off ends a trip. */
  stop?: { durationMs: number; ignition: boolean };
}

interface Phase {
  stretch: Stretch;
  startMs: number;
  speedKph: number;
  ignition: boolean;
  metersBefore: number;
}

/** A timetable that ends where it starts. Its times count from its start. */
export interface Round {
  phases: Phase[];
  trips: TrueTrip[];
  durationMs: number;
  meters: number;
}

const MS_PER_METER_AT_1_KPH = 3600;
/** The odometer wraps, so that it reads like a vehicle's and not like an epoch's. */
const ROUNDS_ON_ODOMETER = 20_000;

export function roundOf(legs: Leg[]): Round {
  const round: Round = { phases: [], trips: [], durationMs: 0, meters: 0 };
  function addPhase(stretch: Stretch, speedKph: number, ignition: boolean, ms: number): void {
    const { durationMs: startMs, meters: metersBefore } = round;
    round.phases.push({ stretch, speedKph, ignition, startMs, metersBefore });
    round.durationMs += Math.round(ms);
  }

  let trip = { startMs: 0, distanceMeters: 0, maxSpeedKph: 0 };
  for (const leg of legs) {
    const { from, headingDegrees, meters, speedKph, stop } = leg;
    addPhase(leg, speedKph, true, (meters / speedKph) * MS_PER_METER_AT_1_KPH);
    round.meters += meters;
    trip.distanceMeters += meters;
    trip.maxSpeedKph = Math.max(trip.maxSpeedKph, speedKph);
    if (!stop) continue;

    const endMs = round.durationMs;
    const end = { from: displaced(from, headingDegrees, meters), headingDegrees, meters: 0 };
    addPhase(end, 0, stop.ignition, stop.durationMs);
    if (stop.ignition) continue;
    round.trips.push({ ...trip, endMs });
    trip = { startMs: round.durationMs, distanceMeters: 0, maxSpeedKph: 0 };
  }
  return round;
}

/** One vehicle's whole life as a function of time: a round, repeated for ever. */
export class Drive {
  readonly #round: Round;
  readonly #shiftMs: number;

  /** `shiftMs` is how far into its round the vehicle was at the epoch. */
  constructor(round: Round, shiftMs: number) {
    this.#round = round;
    this.#shiftMs = shiftMs;
  }

  stateAt(timeMs: number): VehicleState {
    const { phases, durationMs, meters: roundMeters } = this.#round;
    const roundsDone = Math.floor((timeMs + this.#shiftMs) / durationMs);
    const intoRoundMs = timeMs + this.#shiftMs - roundsDone * durationMs;
    const phase = phases.findLast(({ startMs }) => startMs <= intoRoundMs);
    if (!phase) throw new RangeError(`${timeMs} is not a time.`);

    const meters = (phase.speedKph * (intoRoundMs - phase.startMs)) / MS_PER_METER_AT_1_KPH;
    const { from, headingDegrees } = phase.stretch;
    const { latitude, longitude } = displaced(from, headingDegrees, meters);
    return {
      latitude,
      longitude,
      speedKph: phase.speedKph,
      headingDegrees,
      ignition: phase.ignition,
      odometerMeters: (roundsDone % ROUNDS_ON_ODOMETER) * roundMeters + phase.metersBefore + meters,
    };
  }

  /** The trips that overlap the range, oldest first. The last one may end in the future. */
  tripsBetween(fromMs: number, toMs: number): TrueTrip[] {
    const { durationMs } = this.#round;
    const trips: TrueTrip[] = [];
    const firstRoundMs =
      Math.floor((fromMs + this.#shiftMs) / durationMs) * durationMs - this.#shiftMs;
    for (let atMs = firstRoundMs; atMs <= toMs; atMs += durationMs) {
      for (const trip of this.#round.trips) {
        trips.push({ ...trip, startMs: atMs + trip.startMs, endMs: atMs + trip.endMs });
      }
    }
    return trips.filter(({ startMs, endMs }) => endMs >= fromMs && startMs <= toMs);
  }
}
