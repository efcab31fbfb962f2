import { SECOND_MS, type Instant, type Settings } from '@sightline/base';
import { TripDetector, type TripChange } from './detector.ts';
import { FeedGaps } from './feed-gaps.ts';
import { compareFixes, hasPlace, isInformative, type Fix } from './fixes.ts';
import { JumpFilter } from './jump-filter.ts';

/** So many fixes wait, until the next sweep at most, for a repeat or an earlier one that is late. */
const HELD_FIXES = 4;
/** How much longer than the last one a fix may take to arrive. */
const DELIVERY_SLACK_MS = 10 * SECOND_MS;
/** History can make an uncertain detector certain while it lags by no more than this many fixes. */
const RECENT_FIXES = 100;

export interface TimeRange {
  from: Instant;
  to: Instant;
}

/** Does for one device's pushed fixes what `cleanTrack` and `deriveTrips` do for its history. */
export class LiveDetector {
  readonly #sourceId: string;
  readonly #rules: Settings['trips'];
  readonly #filter = new JumpFilter();
  readonly #held: Fix[] = [];
  #detector: TripDetector;
  #gaps = new FeedGaps();
  /** The latest cleaned fixes, kept only while the detector is uncertain. */
  #recent: Fix[] = [];
  #releasedUntil: Instant = -Infinity;
  /** A timer has made a decision that holds only if no fix from before this time arrives. */
  #assumedUntil: Instant = -Infinity;
  /** When a trip ended that only a silence has ended. */
  #silentSince: Instant | null = null;
  #outdated: TimeRange | null = null;
  /** When the last new fix arrived. */
  heardAt: Instant;

  constructor(sourceId: string, rules: Settings['trips'], now: Instant) {
    this.#sourceId = sourceId;
    this.#rules = rules;
    this.#detector = new TripDetector(sourceId, rules, -Infinity);
    this.heardAt = now;
  }

  /** Whether the feed alone shows all that bears on the present trip. */
  get isCertain(): boolean {
    return this.#detector.isCertain;
  }

  accept(fix: Fix, now: Instant): TripChange[] {
    if (!isInformative(fix)) return [];
    if (fix.recordedAt <= this.#releasedUntil) {
      const repeated = this.#filter.recall(fix.recordedAt);
      if (!repeated || compareFixes(fix, repeated) < 0) {
        this.#detector.markMissed(this.#releasedUntil);
        this.#recent = [];
        this.#markOutdated(fix.recordedAt, fix.recordedAt);
      }
      return [];
    }

    const index = this.#held.findLastIndex(({ recordedAt }) => recordedAt <= fix.recordedAt);
    const before = this.#held[index];
    if (before?.recordedAt === fix.recordedAt) {
      if (compareFixes(fix, before) < 0) this.#held[index] = fix;
      return [];
    }
    this.heardAt = now;
    if (index === this.#held.length - 1) this.#held.push(fix);
    else this.#held.splice(index + 1, 0, fix);
    return this.#held.length > HELD_FIXES ? this.#releaseOldest() : [];
  }

  /** Releases the held fixes, and lets time pass. */
  sweep(now: Instant): TripChange[] {
    const changes: TripChange[] = [];
    // A fix from the future stays behind, or every true one after it would count as late.
    while (this.#held[0] && this.#held[0].recordedAt <= now) changes.push(...this.#releaseOldest());

    // Time counts from the last arrival, because a device that uploads old fixes is not silent.
    const deviceNow = Math.min(now, this.#releasedUntil + now - this.heardAt) - DELIVERY_SLACK_MS;
    if (deviceNow <= this.#releasedUntil) return changes;
    const waitedSince = this.#waitingSince;
    changes.push(...this.#detect(this.#filter.advanceTo(deviceNow)));
    const timed = this.#detector.advanceTo(Math.min(deviceNow, this.#filter.waitingSince));
    if (timed.length > 0 || this.#waitingSince !== waitedSince) this.#assumedUntil = deviceNow;

    for (const change of timed) {
      // A silence may be the feed's and not the device's, unless the ignition was off before it.
      const { end, endedAt } = change.trip;
      const isGuess = end !== null && end.ignition !== false && endedAt === end.recordedAt;
      if (isGuess) this.#silentSince = endedAt;
      changes.push(isGuess ? { ...change, isCertain: false } : change);
    }
    return changes;
  }

  /** The time in which late fixes may have changed trips since the last call, if there is any. */
  takeOutdated(): TimeRange | null {
    const range = this.#outdated;
    this.#outdated = null;
    return range;
  }

  /**
   * Goes on from the device's cleaned history since `from`, if that joins up with the feed and leaves
   * no doubt. Returns the changes that only the feed shows.
   */
  resumeFrom(history: Fix[], from: Instant): TripChange[] {
    const [first, last] = [this.#recent[0], this.#recent.at(-1)];
    if (!first || !last || this.isCertain) return [];
    const known = history.filter(({ recordedAt }) => recordedAt <= last.recordedAt);
    const knownUntil = known.at(-1)?.recordedAt ?? -Infinity;
    if (knownUntil < first.recordedAt) return [];

    const detector = new TripDetector(this.#sourceId, this.#rules, from);
    const gaps = new FeedGaps(known);
    for (const fix of known) follow(detector, gaps, fix);
    const changes = this.#recent
      .filter(({ recordedAt }) => recordedAt > knownUntil)
      .flatMap((fix) => follow(detector, gaps, fix));
    if (!detector.isCertain) return [];
    [this.#detector, this.#gaps, this.#recent] = [detector, gaps, []];
    return changes;
  }

  get #waitingSince(): Instant {
    return Math.min(this.#detector.waitingSince, this.#filter.waitingSince);
  }

  #markOutdated(from: Instant, to: Instant): void {
    const known = this.#outdated ?? { from, to };
    this.#outdated = { from: Math.min(from, known.from), to: Math.max(to, known.to) };
  }

  #releaseOldest(): TripChange[] {
    const fix = this.#held.shift();
    if (!fix) return [];
    const isFirst = this.#releasedUntil === -Infinity;
    const refutesTimer = fix.recordedAt < this.#assumedUntil;
    if (isFirst || refutesTimer) this.#detector.markMissed(fix.recordedAt);
    if (refutesTimer || this.#silentSince !== null) {
      this.#markOutdated(this.#silentSince ?? this.#releasedUntil, fix.recordedAt);
    }
    if (hasPlace(fix)) this.#silentSince = null;
    this.#assumedUntil = -Infinity;
    this.#releasedUntil = fix.recordedAt;
    return this.#detect(this.#filter.push(fix));
  }

  #detect(fixes: Fix[]): TripChange[] {
    const changes: TripChange[] = [];
    for (const fix of fixes) {
      if (fix.recordedAt <= this.#filter.unsureUntil) this.#detector.markMissed(fix.recordedAt);
      for (const change of follow(this.#detector, this.#gaps, fix)) changes.push(change);
      if (!this.isCertain) this.#recent.push(fix);
      else if (this.#recent.length > 0) this.#recent = [];
      if (this.#recent.length > RECENT_FIXES) this.#recent.shift();
    }
    return changes;
  }
}

function follow(detector: TripDetector, gaps: FeedGaps, fix: Fix): TripChange[] {
  if (gaps.endsGap(fix)) detector.markMissed(fix.recordedAt);
  return detector.push(fix);
}
