import type { Instant, TripDraft } from '@sightline/base';
import type { Fix } from './fixes.ts';
import { metersBetween } from './geometry.ts';
import { isMovement, type Leg } from './legs.ts';
import { Odometer } from './odometer.ts';
import { driftMetersOf, WIDEST_DRIFT_METERS } from './persistence.ts';
import { credibleKph } from './speeds.ts';

/** So many driven legs are no drift. */
const CONVINCING_LEGS = 2;

/** A vehicle's movement from one stop to the next. It becomes a trip if it gets far enough. */
export class Drive {
  readonly start: Fix;
  /** The end of the last movement, which is the first fix of the present stop. */
  movedUntil: Fix;
  /** The vehicle is being towed or ferried. */
  isCarried: boolean;
  readonly #odometer: Odometer;
  /** How far the receiver's fixes hopped just before the start. */
  readonly #driftMeters: number;
  #metersAtStop: number | null = null;
  #maxSpeedKph: number | null = null;
  #furthestMeters = 0;
  #drivenLegs = 0;

  constructor({ start, before }: Leg, isCarried: boolean) {
    this.start = this.movedUntil = start;
    this.isCarried = isCarried;
    this.#odometer = new Odometer(start);
    this.#driftMeters = before ? driftMetersOf(before) : 0;
  }

  get #meters(): number {
    return this.#metersAtStop ?? this.#odometer.meters;
  }

  add(leg: Leg): void {
    // What follows the last movement is no part of a drive that ends here.
    if (isMovement(leg)) this.#metersAtStop = null;
    else this.#metersAtStop ??= this.#odometer.meters;
    const isHop = leg.mayBeHop && leg.meters < this.#driftMeters;
    this.#odometer.add(isHop ? { ...leg, verdict: 'stood', expectedMeters: 0 } : leg);
    if (leg.verdict === 'driven') this.#drivenLegs++;
    if (!isMovement(leg)) return;

    this.movedUntil = leg.end;
    if (this.#furthestMeters < WIDEST_DRIFT_METERS) {
      this.#furthestMeters = Math.max(this.#furthestMeters, metersBetween(this.start, leg.end));
    }
    const kph = leg.isTooLong ? null : credibleKph(leg.start, leg.end, leg.meters);
    if (kph !== null) this.#maxSpeedKph = Math.max(kph, this.#maxSpeedKph ?? 0);
  }

  isTrip(minDistanceMeters: number): boolean {
    // Drift can add up to any distance, but it gets nowhere.
    const awayMeters = Math.min(WIDEST_DRIFT_METERS, 0.8 * minDistanceMeters);
    const neededMeters = this.#drivenLegs < CONVINCING_LEGS ? awayMeters : awayMeters / 2;
    return (
      !this.isCarried && this.#furthestMeters >= neededMeters && this.#meters >= minDistanceMeters
    );
  }

  toTrip(sourceId: string, end: Fix | null, endedAt: Instant | null): TripDraft {
    return {
      sourceId,
      key: `trip-${this.start.recordedAt}`,
      derived: true,
      startedAt: this.start.recordedAt,
      endedAt,
      distanceMeters: Math.round(this.#meters),
      maxSpeedKph: this.#maxSpeedKph,
      start: this.start,
      end,
      driverName: null,
      raw: null,
    };
  }
}
