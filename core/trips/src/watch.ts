import { SECOND_MS, type Instant, type Settings } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { TripDetector, type Finding } from './detector.ts';
import { compareFixes } from './fixes.ts';
import { metersBetween } from './geometry.ts';
import { JumpFilter } from './jump-filter.ts';
import { DRIFT_METERS, ROLLING_KPH } from './motion.ts';

/** So many fixes wait, until the next sweep at most, for a twin or an earlier one that is late. */
const HELD_FIXES = 4;
/** A pause is a gap in the feed when it is this many of the device's usual intervals, and not tiny. */
const GAP_INTERVALS = 2.5;
const SHORTEST_GAP_MS = 15 * SECOND_MS;

/** Does for one device's pushed fixes what `cleanTrack` and `deriveTrips` do for its history. */
export class Watch {
  readonly #filter = new JumpFilter();
  readonly #detector: TripDetector;
  readonly #rules: Settings['trips'];
  readonly #held: Position[] = [];
  #releasedUntil: Instant = -Infinity;
  #lastGood: Position | null = null;
  #movingIntervalMs = 10 * SECOND_MS;
  /** When the last new fix arrived. */
  heardAt: Instant;

  constructor(sourceId: string, rules: Settings['trips'], now: Instant) {
    this.#detector = new TripDetector(sourceId, rules);
    this.#rules = rules;
    this.heardAt = now;
  }

  accept(fix: Position, now: Instant): Finding[] {
    if (fix.recordedAt <= this.#releasedUntil) {
      const twin = this.#filter.recall(fix.recordedAt);
      if (!twin || compareFixes(fix, twin) < 0) this.#detector.doubt();
      return [];
    }

    const index = this.#held.findLastIndex(({ recordedAt }) => recordedAt <= fix.recordedAt);
    const before = this.#held[index];
    if (before?.recordedAt === fix.recordedAt) {
      if (compareFixes(fix, before) < 0) this.#held[index] = fix;
      return [];
    }
    this.heardAt = now;
    this.#held.splice(index + 1, 0, fix);
    return this.#held.length > HELD_FIXES ? this.#releaseOldest() : [];
  }

  sweep(now: Instant): Finding[] {
    const findings: Finding[] = [];
    // A fix from the future stays behind, or every true one after it would count as late.
    while (this.#held[0] && this.#held[0].recordedAt <= now) {
      findings.push(...this.#releaseOldest());
    }

    // A device that is uploading old fixes is not silent.
    const deviceNow = Math.min(now, this.#releasedUntil + now - this.heardAt);
    findings.push(...this.#detect(this.#filter.advanceTo(deviceNow)));
    const bySilence = this.#detector.advanceTo(Math.min(deviceNow, this.#filter.waitingSince));
    // The silence may be the feed's, and not the device's.
    return findings.concat(bySilence.map(doubted));
  }

  #releaseOldest(): Finding[] {
    const fix = this.#held.shift();
    if (!fix) return [];
    this.#releasedUntil = fix.recordedAt;
    return this.#detect(this.#filter.push(fix));
  }

  #detect(fixes: Position[]): Finding[] {
    const findings: Finding[] = [];
    for (const fix of fixes) {
      const followsGap = this.#noteInterval(fix);
      const isShaky = fix.recordedAt <= this.#filter.shakyUntil;
      const found = this.#detector.push(fix);
      findings.push(...(followsGap || isShaky ? found.map(doubted) : found));
      const isOff = this.#rules.endAtIgnitionOff && fix.ignition === false;
      if (isShaky || (followsGap && !isOff)) this.#detector.doubt();
    }
    return findings;
  }

  /** Returns whether driving may have been missed just before this fix. */
  #noteInterval(fix: Position): boolean {
    const last = this.#lastGood;
    this.#lastGood = fix;
    if (!last) return false;

    const isMoving = (fix.speedKph ?? 0) >= ROLLING_KPH || (last.speedKph ?? 0) >= ROLLING_KPH;
    if (!isMoving && metersBetween(last, fix) <= DRIFT_METERS) return false;

    const intervalMs = fix.recordedAt - last.recordedAt;
    const isGap = intervalMs > Math.max(SHORTEST_GAP_MS, GAP_INTERVALS * this.#movingIntervalMs);
    // One gap must not pass for the usual interval.
    this.#movingIntervalMs = Math.min(intervalMs, 2 * this.#movingIntervalMs);
    return isGap;
  }
}

function doubted(finding: Finding): Finding {
  return { ...finding, isCertain: false };
}
