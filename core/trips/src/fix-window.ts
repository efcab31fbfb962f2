import { MINUTE_MS, SECOND_MS, type Instant } from '@sightline/base';
import { hasPlace, type Fix } from './fixes.ts';
import type { Side } from './persistence.ts';

/** A fix is judged by none that is further away than this. */
export const WINDOW_MS = 15 * MINUTE_MS;
export const MOST_SAMPLES = 30;
/** The first fix in each such slot of the clock is a sample, so it does not matter where reading began. */
const SLOT_MS = 10 * SECOND_MS;

/**
 * The fixes that wait for a verdict, and a sample of those before them. What looks ahead of the
 * oldest waiting fix returns undefined while fixes that are still to come could change the answer.
 */
export class FixWindow {
  readonly #waiting: Fix[] = [];
  readonly #samples: Fix[] = [];
  #last: Fix | undefined;
  #secondLast: Fix | undefined;
  #completeUntil: Instant = -Infinity;

  /** The oldest waiting fix. */
  get current(): Fix | undefined {
    return this.#waiting[0];
  }

  /** The last judged fix that has a place. */
  get last(): Fix | undefined {
    return this.#last;
  }

  get secondLast(): Fix | undefined {
    return this.#secondLast;
  }

  add(fix: Fix): void {
    this.#waiting.push(fix);
  }

  /** Takes it that no fix from before this time is still to come. */
  advanceTo(instant: Instant): void {
    this.#completeUntil = Math.max(this.#completeUntil, instant);
  }

  /** Moves on from the current fix. */
  shift(): void {
    const fix = this.#waiting.shift();
    if (!fix || !hasPlace(fix)) return;
    if (opensSlot(this.#last, fix) && this.#samples.push(fix) > MOST_SAMPLES) this.#samples.shift();
    this.#secondLast = this.#last;
    this.#last = fix;
  }

  /** The start of the leg from `start` to `end`, and up to `count` fixes in all, going back. */
  before(start: Fix, end: Fix, count: number): Side {
    const side: Side = [start];
    for (let index = this.#samples.length - 1; index >= 0 && side.length < count; index--) {
      const sample = this.#samples[index];
      if (!sample || end.recordedAt - sample.recordedAt > WINDOW_MS) break;
      if (sample !== start) side.push(sample);
    }
    return side;
  }

  /** The current fix and the samples after it: up to `count` in all, and none after `isLast`. */
  after(end: Fix, count: number, isLast: (fix: Fix) => boolean): Side | undefined {
    const side: Side = [end];
    let previous = end;
    for (const fix of this.#waiting) {
      if (fix.recordedAt - end.recordedAt > WINDOW_MS) return side;
      if (hasPlace(fix)) {
        if (opensSlot(previous, fix) || (fix !== end && isLast(fix))) side.push(fix);
        previous = fix;
      }
      if (side.length === count || isLast(fix)) return side;
    }
    return this.#completeUntil > end.recordedAt + WINDOW_MS ? side : undefined;
  }

  /** The first match within this time after the current fix, or null if there is none. */
  findAhead(withinMs: number, matches: (fix: Fix) => boolean): Fix | null | undefined {
    const { current } = this;
    const until = (current?.recordedAt ?? Infinity) + withinMs;
    for (const fix of this.#waiting) {
      if (fix.recordedAt > until) return null;
      if (fix !== current && matches(fix)) return fix;
      if (fix.recordedAt === until) return null;
    }
    return this.#completeUntil > until ? null : undefined;
  }
}

function opensSlot(previous: Fix | undefined, fix: Fix): boolean {
  return (
    !previous || Math.floor(previous.recordedAt / SLOT_MS) !== Math.floor(fix.recordedAt / SLOT_MS)
  );
}
