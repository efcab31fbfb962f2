import type { Instant } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { hasPlace, isReachable } from '@sightline/trips';
import type { GeofenceIndex } from './geofence-index.ts';
import type { Geofence } from './geofence.ts';
import { isJump, isMoving, legOf, type Leg } from './legs.ts';
import { boxAlong, MARGIN_METERS } from './shape.ts';
import { adopt, follow, type Stay } from './stay.ts';

export interface Transition {
  kind: 'enter' | 'exit';
  geofence: Geofence;
  /** Its time is that of the transition. */
  position: Position;
  enteredAt: Instant;
}

/**
 * A fix, with the versions of the geofences that it was inside or near when it came. Any other that
 * is found there later has been made, changed or given to the device since.
 */
interface Seen {
  fix: Position;
  near: string[];
}

/** All that a detector knows. It is plain JSON, so that another process can go on from it. */
export interface DetectorState {
  last: Seen | null;
  /** A fix that may be a jump. The next one decides. */
  held: Seen | null;
  stays: Stay[];
}

/** Finds one device's entries and exits in its fixes. Live events and `visits` both come from it. */
export class Detector {
  readonly state: DetectorState;
  readonly #index: GeofenceIndex;

  constructor(index: GeofenceIndex, state: DetectorState = { last: null, held: null, stays: [] }) {
    this.#index = index;
    this.state = state;
  }

  /** Begins at a fix. The geofences that hold it are entered already. */
  static from(index: GeofenceIndex, fix: Position): Detector {
    return new Detector(index, { last: { fix, near: [] }, held: null, stays: [] });
  }

  get newest(): Position | undefined {
    return (this.state.held ?? this.state.last)?.fix;
  }

  /** Takes the next fix of a device in these groups. One that is late or has no place is left out. */
  push(fix: Position, groups: readonly string[]): Transition[] {
    if (!hasPlace(fix) || fix.recordedAt <= (this.newest?.recordedAt ?? -Infinity)) return [];
    const { state } = this;
    const transitions: Transition[] = [];
    if (state.last && state.held && !isJump(state.last.fix, state.held.fix, fix)) {
      this.#advance(legOf(state.last.fix, state.held.fix), groups, transitions);
    }
    state.held = null;

    const leg = legOf(state.last?.fix ?? null, fix);
    if (leg.isMove && !leg.isDriven) state.held = { fix, near: this.#versionsNear(fix, groups) };
    else this.#advance(leg, groups, transitions);
    return transitions;
  }

  /** For a device that has fallen silent: believes a held fix that it could have driven to. */
  settle(groups: readonly string[]): Transition[] {
    const { last, held } = this.state;
    const transitions: Transition[] = [];
    if (last && held && isMoving(last.fix) && isReachable(last.fix, held.fix)) {
      this.#advance(legOf(last.fix, held.fix), groups, transitions);
      this.state.held = null;
    }
    return transitions;
  }

  #versionsNear(fix: Position, groups: readonly string[]): string[] {
    const found = new Set<Geofence>();
    this.#index.collect(boxAlong(fix, fix), found);
    return [...found]
      .filter((each) => each.appliesTo(groups) && each.shape.metersOutside(fix) <= MARGIN_METERS)
      .map(({ version }) => version);
  }

  /** The geofences that a leg may bear on. Those with a stay come first, so exits precede entries. */
  #candidates({ start, end, isStraight }: Leg): Set<Geofence> {
    const found = new Set<Geofence>();
    for (const { geofenceId } of this.state.stays) {
      const geofence = this.#index.get(geofenceId);
      if (geofence) found.add(geofence);
    }
    if (start && !isStraight) this.#index.collect(boxAlong(start, start), found);
    this.#index.collect(boxAlong(start && isStraight ? start : end, end), found);
    return found;
  }

  #advance(leg: Leg, groups: readonly string[], transitions: Transition[]): void {
    const { last, held } = this.state;
    const stays: Stay[] = [];
    const near: string[] = [];
    for (const geofence of this.#candidates(leg)) {
      if (!geofence.appliesTo(groups)) continue;
      const { version, record, shape } = geofence;
      let known = this.state.stays.find(({ geofenceId }) => geofenceId === record.id);
      if (last && known?.version !== version && !last.near.includes(version)) {
        known = adopt(geofence, last.fix, known);
      }
      const meters = shape.metersOutside(leg.end);
      if (meters <= MARGIN_METERS) near.push(version);
      if (!known && held && meters <= MARGIN_METERS && !held.near.includes(version)) {
        known = adopt(geofence, held.fix);
        if (known) stays.push(known);
        continue;
      }

      const wasVisit = known?.isVisit;
      const next = follow(geofence, known, leg, meters);
      if (!next) continue;
      const { entry, exit, isVisit, isAdopted } = next.stay;
      const common = { geofence, enteredAt: entry.recordedAt };
      if (isVisit && !wasVisit && !isAdopted) {
        transitions.push({ ...common, kind: 'enter', position: entry });
      }
      if (!next.isOver) stays.push(next.stay);
      else if (isVisit && exit) transitions.push({ ...common, kind: 'exit', position: exit });
    }
    if (transitions.length > 1) {
      transitions.sort((a, b) => a.position.recordedAt - b.position.recordedAt);
    }
    this.state.last = { fix: leg.end, near };
    this.state.stays = stays;
  }
}
