import { SECOND_MS, type Instant } from '@sightline/base';
import { FixWindow, WINDOW_MS } from './fix-window.ts';
import { hasPlace, type Fix } from './fixes.ts';
import { FreezeFilter, LONGEST_FREEZE_MS } from './freeze-filter.ts';
import { metersBetween } from './geometry.ts';
import { judgeLeg, type Leg } from './legs.ts';
import { DRIFT_METERS } from './persistence.ts';
import { reportsStanding } from './speeds.ts';

/** No step depends on a fix from longer before it than this. */
export const LOOK_BACK_MS = WINDOW_MS + LONGEST_FREEZE_MS;
/** An ignition that is on again within this time was not switched off. */
const GLITCH_MS = 30 * SECOND_MS;
/** The longest wait for the next fix of a device that reports seldom. */
const NEXT_FIX_MS = 150 * SECOND_MS;

/** A fix, and what its neighbours show about it. */
export interface Step {
  fix: Fix;
  /** The way from the last place. Null for the first fix, and for one without a place. */
  leg: Leg | null;
  /** The vehicle stands, and its ignition is off and stays off. */
  isSwitchedOff: boolean;
}

/** Judges one device's cleaned fixes, in time order. A doubtful one waits for those after it. */
export class Motion {
  readonly #freezes = new FreezeFilter();
  readonly #window = new FixWindow();
  #ignition: boolean | null | undefined;

  /** The time of the oldest fix that has no verdict yet. */
  get waitingSince(): Instant {
    return this.#window.current?.recordedAt ?? this.#freezes.waitingSince;
  }

  push(fix: Fix): Step[] {
    return this.#judge(this.#freezes.push(fix), fix.recordedAt);
  }

  /** Takes it that no fix from before this time is still to come. */
  advanceTo(instant: Instant): Step[] {
    return this.#judge(this.#freezes.advanceTo(instant), instant);
  }

  #judge(fixes: Fix[], instant: Instant): Step[] {
    const window = this.#window;
    for (const fix of fixes) {
      // Without a place, only a change of the ignition is news.
      const isChange = fix.ignition != null && this.#ignition === !fix.ignition;
      if (isChange || hasPlace(fix)) window.add(fix);
      this.#ignition = fix.ignition ?? this.#ignition;
    }
    window.advanceTo(Math.min(instant, this.#freezes.waitingSince));

    const steps: Step[] = [];
    for (let fix = window.current; fix; fix = window.current) {
      const isSwitchedOff = this.#isSwitchedOff(fix);
      if (isSwitchedOff === undefined) break;
      const leg = window.last && hasPlace(fix) ? judgeLeg(window, window.last, fix) : null;
      if (leg === undefined) break;
      steps.push({ fix, leg, isSwitchedOff });
      window.shift();
    }
    return steps;
  }

  /** Returns undefined while that takes later fixes. */
  #isSwitchedOff(fix: Fix): boolean | undefined {
    if (fix.ignition !== false) return false;
    const isPlaced = hasPlace(fix);
    const goesOn = (later: Fix): boolean =>
      later.ignition === true ||
      (isPlaced && hasPlace(later) && metersBetween(fix, later) > DRIFT_METERS);

    if (!isPlaced || !reportsStanding(fix)) {
      const next = this.#window.findAhead(isPlaced ? NEXT_FIX_MS : GLITCH_MS, () => true);
      if (next === undefined) return undefined;
      if (next && goesOn(next)) return false;
    }
    const contradiction = this.#window.findAhead(GLITCH_MS, goesOn);
    return contradiction === undefined ? undefined : contradiction === null;
  }
}
