import { MINUTE_MS } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { isReachable, metersAt, metersBetween } from './geometry.ts';

export const ROLLING_KPH = 3;
/** A parked vehicle's fixes wander this far. */
export const DRIFT_METERS = 50;
/** It takes this far to outweigh a receiver that says that the vehicle stands. */
export const STANDING_DRIFT_METERS = 200;
/** Drift is measured afresh in each slot of the clock, so it does not matter where reading began. */
export const SLOT_MS = 2 * MINUTE_MS;

/** A part of a track, with its figures. */
export interface Stretch {
  start: Position;
  end: Position;
  meters: number;
  maxSpeedKph: number | null;
}

/** The way from one fix to the next. */
export interface Leg {
  end: Position;
  /** Zero while the vehicle stands. */
  meters: number;
  /** There is speed, which may be no more than noise. */
  isRolling: boolean;
  /** The vehicle has got further than drift can explain. */
  isProgress: boolean;
  opensSlot: boolean;
}

function stretchAt(fix: Position): Stretch {
  return { start: fix, end: fix, meters: 0, maxSpeedKph: fix.speedKph ?? null };
}

export function extended({ start, meters, maxSpeedKph }: Stretch, leg: Leg): Stretch {
  const { speedKph } = leg.end;
  const fastestKph = speedKph == null ? maxSpeedKph : Math.max(speedKph, maxSpeedKph ?? 0);
  return { start, end: leg.end, meters: meters + leg.meters, maxSpeedKph: fastestKph };
}

/** Tells driving from drift. What it remembers follows from the last two slots alone. */
export class Motion {
  /** The rolling that leads up to the last fix: the beginning of a trip, if one comes of it. */
  runUp: Stretch;
  #runUpInSlot: Stretch;
  #anchor: Position;

  constructor(first: Position) {
    this.runUp = this.#runUpInSlot = stretchAt(first);
    this.#anchor = first;
  }

  get last(): Position {
    return this.runUp.end;
  }

  follow(fix: Position): Leg {
    const leg = this.#legTo(fix);
    if (leg.opensSlot) [this.runUp, this.#runUpInSlot] = [this.#runUpInSlot, stretchAt(this.last)];

    if (leg.isRolling || leg.isProgress) {
      this.runUp = extended(this.runUp, leg);
      this.#runUpInSlot = extended(this.#runUpInSlot, leg);
    } else {
      this.forgetRunUp(fix);
    }
    if (leg.isProgress || leg.opensSlot) this.#anchor = fix;
    return leg;
  }

  forgetRunUp(last: Position): void {
    this.runUp = this.#runUpInSlot = stretchAt(last);
  }

  #legTo(end: Position): Leg {
    const { last } = this;
    const opensSlot =
      Math.floor(end.recordedAt / SLOT_MS) !== Math.floor(last.recordedAt / SLOT_MS);
    const meters = metersBetween(last, end);
    if (!isReachable(last, end, meters)) {
      // The receiver has corrected itself, and nobody drove that.
      this.#anchor = end;
      return { end, meters: 0, isRolling: false, isProgress: false, opensSlot };
    }

    const isRolling =
      last.speedKph == null || end.speedKph == null
        ? meters >= metersAt(ROLLING_KPH, end.recordedAt - last.recordedAt)
        : Math.max(last.speedKph, end.speedKph) >= ROLLING_KPH;
    const awayMeters = metersBetween(this.#anchor, end);
    if (isRolling) {
      return { end, meters, isRolling, isProgress: awayMeters > DRIFT_METERS, opensSlot };
    }

    const isProgress = awayMeters > STANDING_DRIFT_METERS;
    return { end, meters: isProgress ? awayMeters : 0, isRolling, isProgress, opensSlot };
  }
}
