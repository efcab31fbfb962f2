import { MINUTE_MS, type Instant } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { isReachable } from './geometry.ts';

/** A fix is judged by no more than this many fixes on each side, none further away than this time. */
const WITNESSES = 4;
export const WITNESS_WINDOW_MS = 10 * MINUTE_MS;

/**
 * Drops impossible jumps from one device's fixes, which come in time order, one to an instant.
 *
 * A fix stays unless most of its neighbours are out of its reach. Dropped fixes are witnesses too,
 * so no verdict rests on an earlier one, and it does not matter where reading began.
 */
export class JumpFilter {
  readonly #judged: Position[] = [];
  readonly #waiting: Position[] = [];
  #shakyUntil: Instant = -Infinity;

  /** If the very first fixes disagreed, earlier ones might have changed the verdicts up to this time. */
  get shakyUntil(): Instant {
    return this.#shakyUntil;
  }

  /** The time of the oldest fix that has no verdict yet. */
  get waitingSince(): Instant {
    return this.#waiting[0]?.recordedAt ?? Infinity;
  }

  /** One of the last few fixes. */
  recall(instant: Instant): Position | undefined {
    return [...this.#judged, ...this.#waiting].find(({ recordedAt }) => recordedAt === instant);
  }

  /** Returns the fixes that are now known to be good. In a steady track, that is this one. */
  push(fix: Position): Position[] {
    const previous = this.#waiting.at(-1) ?? this.#judged.at(-1);
    const isEarly = this.#judged.length < WITNESSES;
    if (isEarly && previous && !isReachable(previous, fix)) {
      this.#shakyUntil = fix.recordedAt + WITNESS_WINDOW_MS;
    }

    this.#waiting.push(fix);
    return this.advanceTo(fix.recordedAt);
  }

  /** Takes it that no fix from before this time is still to come. */
  advanceTo(instant: Instant): Position[] {
    const kept: Position[] = [];
    for (let fix = this.#waiting[0]; fix; fix = this.#waiting[0]) {
      const verdict = this.#judge(fix, instant);
      if (verdict === 'wait') break;
      if (verdict === 'keep') kept.push(fix);
      this.#waiting.shift();
      if (this.#judged.push(fix) > WITNESSES) this.#judged.shift();
    }
    return kept;
  }

  #judge(fix: Position, instant: Instant): 'keep' | 'drop' | 'wait' {
    const isNear = (other: Position): boolean =>
      Math.abs(other.recordedAt - fix.recordedAt) <= WITNESS_WINDOW_MS;
    const before = this.#judged.filter(isNear);
    const after = this.#waiting.slice(1, 1 + WITNESSES).filter(isNear);
    const unheard = instant > fix.recordedAt + WITNESS_WINDOW_MS ? 0 : WITNESSES - after.length;

    // Witnesses that are further off in time can reach a spike, so they would let it pass.
    const [previous, next] = [before.at(-1), after[0]];
    const votesBefore = votesFor(fix, before);
    if (previous && !isReachable(previous, fix)) {
      if (!next && unheard > 0) return 'wait';
      if (next && isReachable(previous, next) && (votesBefore < -1 || !isReachable(fix, next))) {
        return 'drop';
      }
    }

    const votes = votesBefore + votesFor(fix, after);
    if (votes - unheard >= 0) return 'keep';
    return votes + unheard < 0 ? 'drop' : 'wait';
  }
}

function votesFor(fix: Position, witnesses: Position[]): number {
  return witnesses.reduce((votes, witness) => votes + (isReachable(witness, fix) ? 1 : -1), 0);
}
