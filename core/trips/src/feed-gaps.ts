import { SECOND_MS, type Instant } from '@sightline/base';
import { hasPlace, type Fix } from './fixes.ts';
import { mapLegs, median, metersBetween } from './geometry.ts';
import { DRIFT_METERS } from './persistence.ts';
import { reportsRolling, reportsStanding } from './speeds.ts';

/** A pause is a gap when it is this many of the device's usual intervals, and not tiny. */
const GAP_INTERVALS = 2.5;
const SHORTEST_GAP_MS = 15 * SECOND_MS;

/** Learns how often a device reports while it moves, to tell when some of its fixes are missing. */
export class FeedGaps {
  #lastPlace: Fix | null = null;
  #lastAt: Instant = -Infinity;
  #longestPauseMs = 0;
  #usualMs: number;

  /** `known` are some of the device's fixes, in time order, from which to learn its interval at once. */
  constructor(known: Fix[] = []) {
    const moving = known.filter((fix) => hasPlace(fix) && !reportsStanding(fix));
    const intervalsMs = mapLegs(moving, (start, end) => end.recordedAt - start.recordedAt);
    this.#usualMs = intervalsMs.length > 0 ? median(intervalsMs) : 10 * SECOND_MS;
  }

  /** Takes each fix in turn. Returns whether driving may have been missed just before this one. */
  endsGap(fix: Fix): boolean {
    const last = this.#lastPlace;
    const pauseMs = last ? Math.max(this.#longestPauseMs, fix.recordedAt - this.#lastAt) : 0;
    this.#lastAt = fix.recordedAt;
    this.#longestPauseMs = hasPlace(fix) ? 0 : pauseMs;
    if (hasPlace(fix)) this.#lastPlace = fix;
    if (!last) return false;

    const hasMoved =
      hasPlace(fix) && (reportsRolling(fix) || metersBetween(last, fix) > DRIFT_METERS);
    if (!hasMoved && !reportsRolling(last)) return false;
    const isGap = pauseMs > Math.max(SHORTEST_GAP_MS, GAP_INTERVALS * this.#usualMs);
    // One gap must not pass for the usual interval.
    if (hasPlace(fix)) this.#usualMs = Math.min(pauseMs, 2 * this.#usualMs);
    return isGap;
  }
}
