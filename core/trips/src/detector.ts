import { MINUTE_MS, type Instant, type Settings, type TripDraft } from '@sightline/base';
import { Drive } from './drive.ts';
import { hasPlace, type Fix } from './fixes.ts';
import { isReachable, metersAt } from './geometry.ts';
import { isMovement, type Leg } from './legs.ts';
import { LOOK_BACK_MS, Motion, type Step } from './motion.ts';
import { highestReportedKph, ROLLING_KPH } from './speeds.ts';

/** An ignition wire is believed for this long after it last read on. History reads further back. */
const WIRE_TRUST_MS = 45 * MINUTE_MS;
/** A wire that comes on within this time of setting off was only late. */
const LATE_IGNITION_MS = 5 * MINUTE_MS;
/** The speed that is assumed across a silence if none is reported, and the most that is assumed. */
const TOWN_KPH = 30;
const HIGHWAY_KPH = 100;

/** A drive has become long enough to be a trip, or has ended. */
export interface TripChange {
  trip: TripDraft;
  /** False for a drive that ended without becoming one. */
  isTrip: boolean;
  /** False if fixes that the detector has not seen could change it. */
  isCertain: boolean;
}

/**
 * The trip rules, for history and the live feed alike: one device's cleaned fixes go in, in time
 * order, and changes come out. It reads no clock, and its memory is bounded.
 */
export class TripDetector {
  readonly #sourceId: string;
  readonly #rules: Settings['trips'];
  readonly #stopMs: number;
  readonly #motion = new Motion();
  readonly #changes: TripChange[] = [];
  /** The last fix with a place, unless a stop or a silence lies between it and the next. */
  #last: Fix | null = null;
  #drive: Drive | null = null;
  #isTrip = false;
  #isParked = false;
  #previous: Fix | null = null;
  #wireOnAt: Instant = -Infinity;
  /** No fix from this time on has been missed. */
  #seesFrom: Instant;
  #stillSince: Instant = Infinity;
  #isCertain = false;

  /** `seesFrom` promises that no fix from that time on is left out. */
  constructor(sourceId: string, rules: Settings['trips'], seesFrom: Instant) {
    this.#sourceId = sourceId;
    this.#rules = rules;
    this.#stopMs = rules.stopMinutes * MINUTE_MS;
    this.#seesFrom = seesFrom;
  }

  /** Whether it has seen the vehicle at rest, so that nothing earlier bears on what it finds next. */
  get isCertain(): boolean {
    return this.#isCertain;
  }

  /** The time of the oldest fix that has no verdict yet. */
  get waitingSince(): Instant {
    return this.#motion.waitingSince;
  }

  get underWay(): TripDraft | null {
    return this.#drive && this.#isTrip ? this.#drive.toTrip(this.#sourceId, null, null) : null;
  }

  /** The earliest start of a trip that has yet to end, once it has advanced to this time. */
  earliestStart(instant: Instant): Instant {
    return (this.#drive?.start ?? this.#last)?.recordedAt ?? Math.min(instant, this.waitingSince);
  }

  /** Fixes up to this time may have been missed. Changes are uncertain until a later rest. */
  markMissed(until: Instant): void {
    this.#seesFrom = Math.max(this.#seesFrom, until);
    this.#becomeUncertain();
  }

  push(fix: Fix): TripChange[] {
    return this.#follow(this.#motion.push(fix), fix.recordedAt);
  }

  /** Takes it that no fix from before this time is still to come. */
  advanceTo(instant: Instant): TripChange[] {
    return this.#follow(this.#motion.advanceTo(instant), instant);
  }

  #follow(steps: Step[], instant: Instant): TripChange[] {
    for (const step of steps) this.#take(step);
    this.#endAtSilence(Math.min(instant, this.waitingSince));
    return this.#changes.length > 0 ? this.#changes.splice(0) : [];
  }

  #take({ fix, leg, isSwitchedOff }: Step): void {
    const now = fix.recordedAt;
    this.#endAtSilence(now);
    if (fix.ignition === true) this.#noteIgnitionOn(fix);
    if (leg && this.#last) this.#followLeg(leg);
    if (hasPlace(fix)) this.#last = fix;
    if (isSwitchedOff && this.#rules.endAtIgnitionOff) this.#park(fix);
    this.#previous = fix;
  }

  #endAtSilence(now: Instant): void {
    const silentMs = now - (this.#last?.recordedAt ?? this.#seesFrom);
    const isLong = silentMs >= this.#rules.silenceMinutes * MINUTE_MS;
    if (!isLong && !(this.#isParked && silentMs >= this.#stopMs)) return;
    this.#rest(now, this.#last);
    this.#last = null;
  }

  #noteIgnitionOn({ recordedAt: now }: Fix): void {
    // A single reading may be a glitch of a wire that is not connected.
    if (this.#previous?.ignition === true) this.#wireOnAt = this.#previous.recordedAt;
    if (this.#isParked) this.#rest(now);
    this.#isParked = false;

    if (!this.#drive?.isCarried) return;
    if (now - this.#drive.start.recordedAt <= LATE_IGNITION_MS) this.#drive.isCarried = false;
    else this.#end();
  }

  #park(fix: Fix): void {
    const now = fix.recordedAt;
    this.#isParked = true;
    // A wire that always reads off must not end a trip at each red light.
    const followsSilence = now - (this.#previous?.recordedAt ?? this.#seesFrom) >= this.#stopMs;
    if (!followsSilence && !(this.#drive ? this.#consultWire(now) : this.#wireWorks(now))) return;
    const last = this.#last;
    if (last && now - last.recordedAt < this.#stopMs) this.#rest(now, last, now);
    else this.#rest(now);
    if (last !== fix) this.#last = null;
  }

  #wireWorks(now: Instant): boolean {
    return now - this.#wireOnAt <= WIRE_TRUST_MS;
  }

  /** As `#wireWorks`, for a decision that a missed reading would have changed. */
  #consultWire(now: Instant): boolean {
    if (this.#wireWorks(now)) return true;
    if (now - this.#seesFrom < WIRE_TRUST_MS) this.#becomeUncertain();
    return false;
  }

  #followLeg(leg: Leg): void {
    const now = leg.end.recordedAt;
    if (this.#hidesStop(leg)) return this.#rest(now);
    // A leg that is too long may end a freeze that began unseen.
    const looksBack = leg.before !== null || leg.isTooLong;
    if (looksBack && now - this.#seesFrom < LOOK_BACK_MS) this.#becomeUncertain();

    if (!isMovement(leg)) {
      this.#drive?.add(leg);
      // A jump does not show that the vehicle stands.
      if (!isReachable(leg.start, leg.end, leg.meters)) return;
      const stoppedAt = this.#drive?.movedUntil.recordedAt ?? Infinity;
      if (now - stoppedAt >= this.#stopMs) this.#end();
      // After this long, a trip that began unseen has ended too.
      this.#stillSince = Math.min(this.#stillSince, Math.max(leg.start.recordedAt, this.#seesFrom));
      if (now - this.#stillSince >= this.#stopMs) this.#rest(now);
      return;
    }

    this.#stillSince = now;
    this.#isParked = false;
    this.#drive ??= new Drive(leg, this.#isCarried(leg));
    this.#drive.add(leg);
    this.#announce(this.#drive);
  }

  #isCarried({ start, end }: Leg): boolean {
    const isOff = start.ignition === false && end.ignition === false;
    return isOff && this.#rules.endAtIgnitionOff && this.#consultWire(end.recordedAt);
  }

  /** Whether a silence is longer, by a stop, than its distance takes at half the vehicle's speed. */
  #hidesStop({ start, end, meters }: Leg): boolean {
    const silentMs = end.recordedAt - start.recordedAt;
    if (silentMs < this.#stopMs) return false;
    const reportedKph = highestReportedKph(start, end);
    const kph = reportedKph < ROLLING_KPH ? TOWN_KPH : Math.min(reportedKph, HIGHWAY_KPH);
    return (
      meters < metersAt(ROLLING_KPH, silentMs) ||
      meters <= metersAt(kph / 2, silentMs - this.#stopMs)
    );
  }

  #announce(drive: Drive): void {
    if (this.#isTrip || !drive.isTrip(this.#rules.minDistanceMeters)) return;
    this.#isTrip = true;
    this.#report(drive.toTrip(this.#sourceId, null, null));
  }

  /** Ends the drive, if there is one: by default where it last moved. */
  #end(at?: Fix | null, endedAt?: Instant): void {
    const drive = this.#drive;
    if (!drive) return;
    const end = at ?? drive.movedUntil;
    this.#announce(drive);
    this.#report(drive.toTrip(this.#sourceId, end, endedAt ?? end.recordedAt));
    this.#drive = null;
    this.#isTrip = false;
  }

  /** Ends the drive for a reason that would have ended any other, so that the past no longer matters. */
  #rest(now: Instant, at?: Fix | null, endedAt?: Instant): void {
    this.#end(at, endedAt);
    if (now > this.#seesFrom) this.#isCertain = true;
  }

  #becomeUncertain(): void {
    this.#isCertain = false;
    this.#stillSince = Infinity;
  }

  #report(trip: TripDraft): void {
    this.#changes.push({ trip, isTrip: this.#isTrip, isCertain: this.#isCertain });
  }
}
