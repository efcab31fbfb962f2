import { seededRandom } from './random.ts';
import { displaced, planRound, type Place, type Street } from './route.ts';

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

interface Phase {
  street: Street;
  startMs: number;
  speedKph: number;
  ignition: boolean;
  metersBefore: number;
}

const STREETS_PER_TRIP = 6;
const MS_PER_METER_AT_1_KPH = 3600;
/** The odometer wraps, so that it reads like a vehicle's and not like an epoch's. */
const ROUNDS_ON_ODOMETER = 20_000;

/**
 * One vehicle's whole life as a function of time: a round of two trips, with red lights on the
 * way and a stop with the ignition off after each, repeated for ever.
 */
export class Drive {
  readonly #phases: Phase[] = [];
  readonly #trips: TrueTrip[] = [];
  readonly #shiftMs: number;
  #roundMs = 0;
  #roundMeters = 0;

  constructor(seed: string, centre: Place) {
    const random = seededRandom(seed);
    const streets = planRound(centre, random);
    let trip: TrueTrip = { startMs: 0, endMs: 0, distanceMeters: 0, maxSpeedKph: 0 };

    for (const [index, street] of streets.entries()) {
      const speedKph = random.integer(30, 60);
      this.#addPhase(street, speedKph, true, (street.meters / speedKph) * MS_PER_METER_AT_1_KPH);
      this.#roundMeters += street.meters;
      trip.distanceMeters += street.meters;
      trip.maxSpeedKph = Math.max(trip.maxSpeedKph, speedKph);

      const junction = {
        ...street,
        from: displaced(street.from, street.headingDegrees, street.meters),
      };
      if ((index + 1) % STREETS_PER_TRIP === 0) {
        this.#trips.push({ ...trip, endMs: this.#roundMs });
        this.#addPhase(junction, 0, false, random.between(6, 8) * 60_000);
        trip = { startMs: this.#roundMs, endMs: 0, distanceMeters: 0, maxSpeedKph: 0 };
      } else {
        this.#addPhase(junction, 0, true, random.between(12, 40) * 1000);
      }
    }
    this.#shiftMs = random.integer(0, this.#roundMs);
  }

  stateAt(timeMs: number): VehicleState {
    const round = Math.floor((timeMs + this.#shiftMs) / this.#roundMs);
    const intoRoundMs = timeMs + this.#shiftMs - round * this.#roundMs;
    const phase = this.#phases.findLast(({ startMs }) => startMs <= intoRoundMs);
    if (!phase) throw new RangeError(`${timeMs} is not a time.`);

    const meters = (phase.speedKph * (intoRoundMs - phase.startMs)) / MS_PER_METER_AT_1_KPH;
    return {
      ...displaced(phase.street.from, phase.street.headingDegrees, meters),
      speedKph: phase.speedKph,
      headingDegrees: phase.street.headingDegrees,
      ignition: phase.ignition,
      odometerMeters:
        (round % ROUNDS_ON_ODOMETER) * this.#roundMeters + phase.metersBefore + meters,
    };
  }

  /** The trips that overlap the range, oldest first. The last one may end in the future. */
  tripsBetween(fromMs: number, toMs: number): TrueTrip[] {
    const trips: TrueTrip[] = [];
    const firstRound = Math.floor((fromMs + this.#shiftMs) / this.#roundMs);
    const firstRoundMs = firstRound * this.#roundMs - this.#shiftMs;
    for (let atMs = firstRoundMs; atMs <= toMs; atMs += this.#roundMs) {
      for (const trip of this.#trips) {
        trips.push({ ...trip, startMs: atMs + trip.startMs, endMs: atMs + trip.endMs });
      }
    }
    return trips.filter(({ startMs, endMs }) => endMs >= fromMs && startMs <= toMs);
  }

  #addPhase(street: Street, speedKph: number, ignition: boolean, durationMs: number): void {
    const metersBefore = this.#roundMeters;
    this.#phases.push({ street, speedKph, ignition, startMs: this.#roundMs, metersBefore });
    this.#roundMs += Math.round(durationMs);
  }
}
