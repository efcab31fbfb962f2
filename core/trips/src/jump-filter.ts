import { MINUTE_MS, type Instant } from '@sightline/base';
import { hasPlace, withoutPlace, type Fix } from './fixes.ts';
import { isReachable } from './geometry.ts';

/** A fix is judged by no more than this many fixes on each side, none further away than this time. */
const NEIGHBOURS = 4;
export const NEIGHBOUR_WINDOW_MS = 10 * MINUTE_MS;

/**
 * Takes the place from impossible jumps in one device's fixes, which come in time order, one to an
 * instant.
 *
 * A fix keeps its place unless most of its neighbours are out of its reach. Jumps count as neighbours
 * too, so no verdict rests on an earlier one, and it does not matter where reading began.
 */
export class JumpFilter {
  /** The last judged fixes that came with a place. */
  readonly #judged: Fix[] = [];
  readonly #waiting: Fix[] = [];
  #newest: Fix | undefined;
  #unsureUntil: Instant = -Infinity;

  /** If the very first fixes disagreed, earlier ones might have changed the verdicts up to this time. */
  get unsureUntil(): Instant {
    return this.#unsureUntil;
  }

  /** The time of the oldest fix that has no verdict yet. */
  get waitingSince(): Instant {
    return this.#waiting[0]?.recordedAt ?? Infinity;
  }

  /** The fix of this instant, if it is one of the last few. */
  recall(instant: Instant): Fix | undefined {
    return [this.#newest, ...this.#judged, ...this.#waiting].find(
      (fix) => fix?.recordedAt === instant,
    );
  }

  /** Returns the fixes that now have a verdict. In a steady track, that is this one. */
  push(fix: Fix): Fix[] {
    if (this.#judged.length < NEIGHBOURS && hasPlace(fix)) {
      const previous = this.#waiting.findLast(hasPlace) ?? this.#judged.at(-1);
      if (previous && !isReachable(previous, fix)) {
        this.#unsureUntil = fix.recordedAt + NEIGHBOUR_WINDOW_MS;
      }
    }

    this.#newest = fix;
    this.#waiting.push(fix);
    return this.advanceTo(fix.recordedAt);
  }

  /** Takes it that no fix from before this time is still to come. */
  advanceTo(instant: Instant): Fix[] {
    const released: Fix[] = [];
    for (let fix = this.#waiting[0]; fix; fix = this.#waiting[0]) {
      const verdict = hasPlace(fix) ? this.#judge(fix, instant) : 'keep';
      if (verdict === 'wait') break;
      released.push(verdict === 'keep' ? fix : withoutPlace(fix));
      this.#waiting.shift();
      if (hasPlace(fix) && this.#judged.push(fix) > NEIGHBOURS) this.#judged.shift();
    }
    return released;
  }

  #judge(fix: Fix, instant: Instant): 'keep' | 'drop' | 'wait' {
    // In a steady track, the earlier neighbours alone decide.
    const oldest = this.#judged.at(-NEIGHBOURS);
    const isSurrounded = oldest && fix.recordedAt - oldest.recordedAt <= NEIGHBOUR_WINDOW_MS;
    if (isSurrounded && this.#judged.every((other) => isReachable(other, fix))) return 'keep';

    const isNear = (other: Fix): boolean =>
      Math.abs(other.recordedAt - fix.recordedAt) <= NEIGHBOUR_WINDOW_MS;
    const before = this.#judged.filter(isNear);
    const after = this.#waiting
      .filter((other) => other !== fix && hasPlace(other) && isNear(other))
      .slice(0, NEIGHBOURS);
    const unheard = instant > fix.recordedAt + NEIGHBOUR_WINDOW_MS ? 0 : NEIGHBOURS - after.length;

    // Neighbours that are further off in time can reach a spike, so they would let it pass.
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

function votesFor(fix: Fix, neighbours: Fix[]): number {
  return neighbours.reduce((votes, other) => votes + (isReachable(other, fix) ? 1 : -1), 0);
}
