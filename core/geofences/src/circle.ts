import type { Position } from '@sightline/schema';
import { metersBetween } from '@sightline/trips';
import {
  boxAlong,
  MARGIN_METERS,
  spanOf,
  widen,
  type Box,
  type Crossings,
  type Shape,
} from './shape.ts';

/** It knows only distances, so it has no special case at 180 degrees or at the poles. */
export class Circle implements Shape {
  readonly boxes: Box[];
  readonly #centre: Position;
  readonly #radiusMeters: number;

  constructor(latitude: number, longitude: number, radiusMeters: number) {
    this.#centre = { latitude, longitude, recordedAt: 0 };
    this.#radiusMeters = radiusMeters;
    this.boxes = [widen(boxAlong(this.#centre, this.#centre), radiusMeters + MARGIN_METERS)];
  }

  metersOutside(place: Position): number {
    return Math.max(0, metersBetween(this.#centre, place) - this.#radiusMeters);
  }

  crossings(start: Position, end: Position): Crossings | null {
    const length = metersBetween(start, end);
    const toStart = metersBetween(this.#centre, start);
    const toEnd = metersBetween(this.#centre, end);
    // How far along the leg's line the point nearest to the centre lies, and half the chord there.
    const along = (toStart ** 2 + length ** 2 - toEnd ** 2) / (2 * length);
    const halfChord = Math.sqrt(this.#radiusMeters ** 2 - Math.max(0, toStart ** 2 - along ** 2));
    // Where the line misses the circle, these are NaN.
    const shares = [(along - halfChord) / length, (along + halfChord) / length];
    return spanOf(shares.filter((share) => share >= 0 && share <= 1));
  }
}
