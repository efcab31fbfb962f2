import type { Instant } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { Detector, type Transition } from './detector.ts';
import { GeofenceIndex } from './geofence-index.ts';
import type { Geofence } from './geofence.ts';

export interface FoundVisit {
  enteredAt: Instant;
  leftAt: Instant | null;
}

/** Gathers the visits of a device that a geofence applies to, from its track, given piece by piece. */
export class VisitFinder {
  readonly #geofence: Geofence;
  readonly #groups: readonly string[];
  readonly #detector: Detector;
  readonly #closed: FoundVisit[] = [];

  constructor(geofence: Geofence) {
    const index = new GeofenceIndex();
    index.update([[geofence.record.id, geofence]]);
    this.#geofence = geofence;
    this.#groups = geofence.record.groups ?? [];
    this.#detector = new Detector(index);
  }

  /** When the stay began that later fixes may still bear on. Infinity if there is none. */
  get undecidedSince(): Instant {
    const { stays, held } = this.#detector.state;
    const fix = stays[0]?.entry ?? (held?.near.length ? held.fix : null);
    return fix?.recordedAt ?? Infinity;
  }

  /** In time order. */
  add(fixes: readonly Position[]): void {
    for (const fix of fixes) this.#note(this.#detector.push(fix, this.#groups));
  }

  /**
   * The visits, oldest first. Where the track has no more fixes, `now` is given: a device that is
   * last seen inside is then still there, though no further fix has confirmed it.
   */
  finish(now: Instant | null): FoundVisit[] {
    if (now !== null) this.#note(this.#detector.settle(this.#groups));
    const { newest, state } = this.#detector;
    const [stay] = state.stays;
    const { shape, minDwellMs } = this.#geofence;
    const entry = stay?.entry ?? newest;
    const isLastInside = now !== null && newest && shape.metersOutside(newest) === 0;
    const hasDwelt = isLastInside && entry && Math.max(0, now - entry.recordedAt) >= minDwellMs;
    return entry && (stay?.isVisit || hasDwelt)
      ? [...this.#closed, { enteredAt: entry.recordedAt, leftAt: null }]
      : this.#closed;
  }

  #note(transitions: Transition[]): void {
    for (const { kind, enteredAt, position } of transitions) {
      if (kind === 'exit') this.#closed.push({ enteredAt, leftAt: position.recordedAt });
    }
  }
}
