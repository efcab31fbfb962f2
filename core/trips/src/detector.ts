import { MINUTE_MS, type Instant, type Settings, type TripDraft } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { metersAt, metersBetween } from './geometry.ts';
import {
  extended,
  Motion,
  ROLLING_KPH,
  SLOT_MS,
  STANDING_DRIFT_METERS,
  type Leg,
  type Stretch,
} from './motion.ts';

/** How long a vehicle may roll on after its last progress. What follows is drift. */
const ROLL_OUT_MS = MINUTE_MS;

/** A drive has become long enough to be a trip, or has ended. */
export interface Finding {
  trip: TripDraft;
  /** False for a drive that ended too short. */
  isTrip: boolean;
  /** False if fixes that the detector has not seen could change it. */
  isCertain: boolean;
}

interface Drive {
  /** Up to the first fix of the present stop. */
  driven: Stretch;
  /** Up to the last fix. */
  whole: Stretch;
  progressAt: Instant;
  hasLeftStart: boolean;
  isAnnounced: boolean;
}

/**
 * The trip algorithm, for history and the live feed alike: one device's cleaned fixes go in, in time
 * order, and findings come out. It reads no clock, and its memory is constant.
 */
export class TripDetector {
  readonly #sourceId: string;
  readonly #rules: Settings['trips'];
  readonly #stopMs: number;
  readonly #silenceMs: number;
  readonly #seesFrom: Instant;
  #motion: Motion | null = null;
  #drive: Drive | null = null;
  #isCertain = false;
  #quietSince: Instant = Infinity;

  /** `seesFrom` promises that no fix from that time on is left out. */
  constructor(sourceId: string, rules: Settings['trips'], seesFrom: Instant = Infinity) {
    this.#sourceId = sourceId;
    this.#rules = rules;
    this.#stopMs = rules.stopMinutes * MINUTE_MS;
    this.#silenceMs = rules.silenceMinutes * MINUTE_MS;
    this.#seesFrom = seesFrom;
  }

  /** Whether it has seen the vehicle at rest, so that nothing earlier bears on what it finds next. */
  get isCertain(): boolean {
    return this.#isCertain;
  }

  get underWay(): TripDraft | null {
    return this.#drive?.isAnnounced ? this.#draft(this.#drive.driven, null) : null;
  }

  /** The earliest start of a trip that has yet to end, given every fix from before this time. */
  earliestStart(instant: Instant): Instant {
    if (this.#drive) return this.#drive.driven.start.recordedAt;
    if (!this.#motion) return instant;
    const { last, runUp } = this.#motion;
    return this.#isOff(last) && instant - last.recordedAt >= this.#stopMs
      ? instant
      : runUp.start.recordedAt;
  }

  /** Fixes may have been missed. Findings are uncertain until the vehicle is next seen at rest. */
  doubt(): void {
    this.#isCertain = false;
    this.#quietSince = Infinity;
  }

  /** Takes it that no fix from before this time is still to come. */
  advanceTo(instant: Instant): Finding[] {
    const silentSince = this.#motion?.last.recordedAt ?? this.#seesFrom;
    if (instant - silentSince < this.#silenceMs) return [];
    return this.#restart(this.#drive?.whole, null);
  }

  push(fix: Position): Finding[] {
    const findings = this.advanceTo(fix.recordedAt);
    if (this.#motion && this.#stoodUnseen(this.#motion.last, fix)) {
      findings.push(...this.#restart(this.#drive?.driven, null));
    }
    if (this.#motion) findings.push(...this.#follow(this.#motion, fix));
    else this.#motion = new Motion(fix);

    if (this.#isOff(fix)) findings.push(...this.#restart(this.#drive?.whole, fix));
    return findings;
  }

  #isOff(fix: Position): boolean {
    return this.#rules.endAtIgnitionOff && fix.ignition === false;
  }

  /** Many devices report seldom while parked. In a tunnel they are silent too, but get somewhere. */
  #stoodUnseen(last: Position, fix: Position): boolean {
    const gapMs = fix.recordedAt - last.recordedAt;
    if (gapMs < this.#stopMs) return false;
    return this.#isOff(last) || metersBetween(last, fix) < metersAt(ROLLING_KPH, gapMs);
  }

  #follow(motion: Motion, fix: Position): Finding[] {
    const wasOff = this.#isOff(motion.last);
    const leg = motion.follow(fix);
    if (wasOff && this.#isOff(fix)) return [];

    const findings = this.#drive
      ? this.#continue(this.#drive, motion, leg)
      : this.#begin(motion.runUp, leg);
    this.#noteRest(leg);
    return findings;
  }

  #begin(runUp: Stretch, leg: Leg): Finding[] {
    if (!leg.isProgress) return [];
    const progressAt = leg.end.recordedAt;
    this.#drive = {
      driven: runUp,
      whole: runUp,
      progressAt,
      hasLeftStart: false,
      isAnnounced: false,
    };
    return this.#announce(this.#drive, runUp);
  }

  #continue(drive: Drive, motion: Motion, leg: Leg): Finding[] {
    const now = leg.end.recordedAt;
    const hasStopped = drive.driven !== drive.whole;
    const isRollingOut = leg.isRolling && !hasStopped && now - drive.progressAt <= ROLL_OUT_MS;
    drive.whole = extended(drive.whole, leg);
    if (leg.isProgress) drive.progressAt = now;
    if (leg.isProgress || isRollingOut) {
      drive.driven = drive.whole;
      return this.#announce(drive, drive.driven);
    }

    const stoppedAt = drive.driven.end.recordedAt;
    if (now - stoppedAt < this.#stopMs) return [];
    // The next trip must not reach back into this one.
    if (motion.runUp.start.recordedAt < stoppedAt) motion.forgetRunUp(leg.end);
    return this.#end(drive.driven);
  }

  /** Grows certain once any unseen trip must have ended, and any unseen run-up is forgotten. */
  #noteRest(leg: Leg): void {
    const now = leg.end.recordedAt;
    // Progress is measured from an unseen fix until a slot opens.
    if (this.#quietSince === Infinity ? leg.opensSlot : leg.isProgress) this.#quietSince = now;
    const neededMs = ROLL_OUT_MS + this.#stopMs + (leg.isRolling ? 3 * SLOT_MS : 0);
    if (now - this.#quietSince >= neededMs) this.#isCertain = true;
  }

  #announce(drive: Drive, stretch: Stretch): Finding[] {
    if (drive.isAnnounced) return [];
    const { minDistanceMeters } = this.#rules;
    // Drift can add up to any distance, but it gets nowhere.
    const awayMeters = metersBetween(stretch.start, stretch.end);
    drive.hasLeftStart ||= awayMeters >= Math.min(STANDING_DRIFT_METERS, minDistanceMeters / 2);
    drive.isAnnounced = drive.hasLeftStart && stretch.meters >= minDistanceMeters;
    return drive.isAnnounced
      ? [{ trip: this.#draft(stretch, null), isTrip: true, isCertain: this.#isCertain }]
      : [];
  }

  #end(stretch: Stretch | undefined): Finding[] {
    const drive = this.#drive;
    if (!drive || !stretch) return [];
    this.#drive = null;
    const started = this.#announce(drive, stretch);
    const trip = this.#draft(stretch, stretch.end);
    return [...started, { trip, isTrip: drive.isAnnounced, isCertain: this.#isCertain }];
  }

  /** Ends the drive, if there is one, and goes on as if there had been nothing before. */
  #restart(ended: Stretch | undefined, fix: Position | null): Finding[] {
    const findings = this.#end(ended);
    this.#motion = fix && new Motion(fix);
    this.#isCertain = true;
    return findings;
  }

  #draft({ start, meters, maxSpeedKph }: Stretch, end: Position | null): TripDraft {
    return {
      sourceId: this.#sourceId,
      key: `trip-${start.recordedAt}`,
      derived: true,
      startedAt: start.recordedAt,
      endedAt: end?.recordedAt ?? null,
      distanceMeters: Math.round(meters),
      maxSpeedKph,
      start,
      end,
      driverName: null,
      raw: null,
    };
  }
}
