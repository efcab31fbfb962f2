import { MINUTE_MS, type Instant } from '@sightline/base';
import { hasPlace, withoutPlace, type Fix } from './fixes.ts';
import { isReachable, kphBetween } from './geometry.ts';
import { highestReportedKph, reportsDriving, speedsConfirm } from './speeds.ts';

/** Repeats that report no speed are taken for a stop once they have lasted this long. */
export const LONGEST_FREEZE_MS = 10 * MINUTE_MS;
/** No vehicle leaves a real stop this fast, so the receiver has caught up with it. */
const CATCH_UP_KPH = 150;
/** A vehicle that reaches a place this fast, and would have kept that speed, did not stop there. */
const CRUISING_KPH = 30;

/**
 * A receiver that has lost the satellites may repeat its last place while the vehicle drives on. This
 * takes the place from such fixes, so that they count as a silence and not as a stop.
 */
export class FreezeFilter {
  /** The first fix at the present place. */
  #arrival: Fix | null = null;
  /** The first fix at the place before. */
  #approach: Fix | null = null;
  #mayBeFrozen = false;
  #held: Fix[] = [];

  /** The time of the oldest fix that is held back. */
  get waitingSince(): Instant {
    return this.#held[0]?.recordedAt ?? Infinity;
  }

  push(fix: Fix): Fix[] {
    const released = this.advanceTo(fix.recordedAt);
    const arrival = this.#arrival;
    if (hasPlace(fix) && !(arrival && isSamePlace(arrival, fix))) {
      return released.length > 0 ? released.concat(this.#leave(fix)) : this.#leave(fix);
    }

    const isStale = arrival && reportsDriving(arrival) && reportsDriving(fix);
    const row = isStale ? withoutPlace(fix) : fix;
    // Waiting would delay the end of every trip.
    if (fix.ignition === false) this.#mayBeFrozen = false;
    this.#held.push(row);
    return this.#mayBeFrozen ? released : released.concat(this.#held.splice(0));
  }

  /** Takes it that no fix from before this time is still to come. */
  advanceTo(instant: Instant): Fix[] {
    if (!this.#arrival || instant - this.#arrival.recordedAt <= LONGEST_FREEZE_MS) return [];
    this.#mayBeFrozen = false;
    return this.#held.splice(0);
  }

  /** Releases the repeats of the last place, now that this fix shows what they were, and then the fix. */
  #leave(fix: Fix): Fix[] {
    const arrival = this.#arrival;
    const approach = this.#approach;
    this.#approach = arrival;
    this.#arrival = fix;
    this.#mayBeFrozen = fix.speedKph == null || reportsDriving(fix);
    if (this.#held.length === 0) return [fix];

    const held = this.#held.splice(0);
    const repeat = held.findLast(hasPlace);
    const wasFrozen = arrival && repeat && catchesUp(approach, arrival, repeat, fix);
    return [...(wasFrozen ? held.map(withoutPlace) : held), fix];
  }
}

/** Whether the way to the next place fits the time since the arrival, and not that since the repeat. */
function catchesUp(approach: Fix | null, arrival: Fix, repeat: Fix, next: Fix): boolean {
  if (!isReachable(arrival, next)) return false;
  const leavingKph = kphBetween(repeat, next);
  if (leavingKph > CATCH_UP_KPH) return true;
  if (arrival.speedKph != null) {
    return leavingKph > 1.5 * highestReportedKph(arrival, next) && speedsConfirm(arrival, next);
  }
  if (!approach || next.recordedAt - approach.recordedAt > LONGEST_FREEZE_MS) return false;
  const kph = kphBetween(approach, arrival);
  return kph >= CRUISING_KPH && Math.abs(kphBetween(arrival, next) - kph) < kph / 5;
}

function isSamePlace(a: Fix, b: Fix): boolean {
  return a.latitude === b.latitude && a.longitude === b.longitude;
}
