import { SECOND_MS } from '@sightline/base';
import type { Fix } from './fixes.ts';
import { isReachable, metersBetween, turnsBack } from './geometry.ts';
import type { Leg } from './legs.ts';

/** Between closer fixes, the receiver's noise would add more distance than the road's bends. */
const SPACING_METERS = 10;
const SPACING_MS = 3 * SECOND_MS;
const MOST_SKIPPED = 12;
/** Leaving points out must bring the way closer to its expected length, by this share of theirs. */
const SKIP_COST_SHARE = 0.2;
/** A line is odd if its length is off by this share of the expected one. */
const ODD_SHARE = 0.15;

/** A fix, with totals from the start of the drive. */
interface Tally {
  fix: Fix;
  expectedMeters: number;
  tooLongLegs: number;
}

/** A point of the way. */
interface Point extends Tally {
  /** The line to it from the point before has an odd length, or turns back. */
  isOdd: boolean;
  /** Along the best way to this point. */
  meters: number;
  /** How far that way's lines are from their expected lengths. */
  errorMeters: number;
}

/**
 * Measures a drive along straight lines. Around legs that are too long, it takes the way through the
 * fixes that best matches the vehicle's speed, which leaves stray ones out. Its memory is constant.
 */
export class Odometer {
  readonly #points: Point[];
  /** Up to the last leg. */
  #total: Tally;
  /** Up to the last movement. It becomes a point if it is far enough from the last one. */
  #tip: Tally | null = null;

  constructor(fix: Fix) {
    this.#total = { fix, expectedMeters: 0, tooLongLegs: 0 };
    this.#points = [{ ...this.#total, isOdd: false, meters: 0, errorMeters: 0 }];
  }

  get meters(): number {
    return (this.#tip && this.#pointAt(this.#tip)?.meters) ?? 0;
  }

  /** Legs in which the vehicle stood add nothing: one line crosses them once it moves again. */
  add(leg: Leg): void {
    const before = this.#total;
    this.#total = {
      fix: leg.end,
      expectedMeters: before.expectedMeters + leg.expectedMeters,
      tooLongLegs: before.tooLongLegs + (leg.isTooLong ? 1 : 0),
    };
    if (leg.verdict === 'stood') return;

    const tip = this.#tip;
    if (tip && this.#isFarEnough(tip.fix, leg)) this.#addPoint(tip);
    // After a jump, the way goes on from where the receiver now is.
    if (tip && tip !== before && !isReachable(tip.fix, before.fix)) this.#addPoint(before);
    this.#tip = this.#total;
  }

  #isFarEnough(tip: Fix, next: Leg): boolean {
    const last = this.#points.at(-1)?.fix ?? tip;
    // Vehicles stop at corners, so the place of a stop is kept however soon it is reached.
    const hasStood = next.start.recordedAt - tip.recordedAt >= SPACING_MS;
    if (!hasStood && tip.recordedAt - last.recordedAt < SPACING_MS) return false;
    return metersBetween(last, tip) >= SPACING_METERS;
  }

  #addPoint(tally: Tally): void {
    const point = this.#pointAt(tally);
    if (point && this.#points.push(point) > MOST_SKIPPED + 1) this.#points.shift();
  }

  #pointAt(tally: Tally): Point | undefined {
    const points = this.#points;
    const last = points.at(-1);
    if (!last) return undefined;
    const meters = metersBetween(last.fix, tally.fix);
    const isOdd = isOddLine(points.at(-2), last, tally, meters);
    let best = extend(last, tally, meters, isOdd);
    if (!isOdd) return best;

    for (const [index, from] of points.entries()) {
      // Stray fixes lie between two odd lines, and one of their lines is too long.
      if (!points[index + 1]?.isOdd || tally.tooLongLegs === from.tooLongLegs) continue;
      const skipping = extend(from, tally, metersBetween(from.fix, tally.fix), isOdd);
      skipping.errorMeters += SKIP_COST_SHARE * (tally.expectedMeters - from.expectedMeters);
      if (skipping.errorMeters < best.errorMeters && isReachable(from.fix, tally.fix)) {
        best = skipping;
      }
    }
    return best;
  }
}

function isOddLine(before: Tally | undefined, from: Tally, to: Tally, meters: number): boolean {
  if (to.tooLongLegs > from.tooLongLegs) return true;
  const expectedMeters = to.expectedMeters - from.expectedMeters;
  return (
    Math.abs(meters - expectedMeters) > ODD_SHARE * expectedMeters ||
    (before !== undefined && turnsBack(before.fix, from.fix, to.fix))
  );
}

function extend(from: Point, to: Tally, meters: number, isOdd: boolean): Point {
  const { fix, expectedMeters, tooLongLegs } = to;
  return {
    fix,
    expectedMeters,
    tooLongLegs,
    isOdd,
    // Where the receiver has corrected itself, nobody drove the difference.
    meters: from.meters + (isReachable(from.fix, fix, meters) ? meters : 0),
    errorMeters: from.errorMeters + Math.abs(meters - (expectedMeters - from.expectedMeters)),
  };
}
