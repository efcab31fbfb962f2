import { MINUTE_MS, type Instant } from '@sightline/base';
import { hasPlace, withoutPlace, type Fix } from './fixes.ts';
import { isReachable, kphBetween } from './geometry.ts';
import { highestReportedKph, reportsDriving, speedsConfirm } from './speeds.ts';

/** Repeats that report no speed are taken for a stop once they have lasted this long. */
export const LONGEST_FREEZE_MS = 10 * MINUTE_MS;
/** No vehicle leaves a real stop this fast, so the receiver has caught up with it. */
const CATCH_UP_KPH = 150;

/**
 * A receiver that has lost the satellites may repeat its last place while the vehicle drives on. This
 * takes the place from such fixes, so that they count as a silence and not as a stop.
 */
export class FreezeFilter {
  /** The first fix at the present place. */
  #arrival: Fix | null = null;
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
      released.push(...this.#leave(fix), fix);
      return released;
    }

    const isStale = arrival && reportsDriving(arrival) && reportsDriving(fix);
    const row = isStale ? withoutPlace(fix) : fix;
    // Waiting would delay the end of every trip.
    if (fix.ignition === false) this.#mayBeFrozen = false;
    if (!this.#mayBeFrozen) return [...released, ...this.#held.splice(0), row];
    this.#held.push(row);
    return released;
  }

  /** Takes it that no fix from before this time is still to come. */
  advanceTo(instant: Instant): Fix[] {
    if (!this.#arrival || instant - this.#arrival.recordedAt <= LONGEST_FREEZE_MS) return [];
    this.#mayBeFrozen = false;
    return this.#held.splice(0);
  }

  /** Releases the repeats of the last place, now that the next place shows what they were. */
  #leave(fix: Fix): Fix[] {
    const arrival = this.#arrival;
    const held = this.#held.splice(0);
    const repeat = held.findLast(hasPlace);
    this.#arrival = fix;
    this.#mayBeFrozen = fix.speedKph == null || reportsDriving(fix);
    return arrival && repeat && catchesUp(arrival, repeat, fix) ? held.map(withoutPlace) : held;
  }
}

/** Whether the way to the next place fits the time since the arrival, and not that since the repeat. */
function catchesUp(arrival: Fix, repeat: Fix, next: Fix): boolean {
  if (!isReachable(arrival, next)) return false;
  const leavingKph = kphBetween(repeat, next);
  return (
    leavingKph > CATCH_UP_KPH ||
    (leavingKph > 1.5 * highestReportedKph(arrival, next) && speedsConfirm(arrival, next))
  );
}

function isSamePlace(a: Fix, b: Fix): boolean {
  return a.latitude === b.latitude && a.longitude === b.longitude;
}
