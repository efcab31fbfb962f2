/** Reordered pictures step back by less than this. */
const LONGEST_STEP_BACK_MS = 500;
/** A longer gap is a clock that was set, or the time between two recordings. */
const LONGEST_GAP_MS = 10_000;
/** Tracks that are further apart do not share a clock. */
const LONGEST_SKEW_MS = 2000;
const USUAL_STEP_MS = 40;
const LONGEST_STEP_MS = 1000;

interface Track {
  sourceMs: number;
  offsetMs: number;
  stepMs: number;
}

function placedMs({ sourceMs, offsetMs }: Track): number {
  return sourceMs + offsetMs;
}

/** Turns a device's timestamps, which may jump either way, into a time that runs on from zero. */
export class Timeline {
  readonly #tracks = new Map<unknown, Track>();

  /** What to add to this timestamp. Without a duration, that of the track's last frame is assumed. */
  offsetOf(trackId: unknown, sourceMs: number, durationMs?: number): number {
    const track = this.#tracks.get(trackId);
    const deltaMs = sourceMs - (track?.sourceMs ?? NaN);
    const runsOn =
      track && deltaMs > -LONGEST_STEP_BACK_MS && deltaMs < track.stepMs + LONGEST_GAP_MS;
    const offsetMs = runsOn ? track.offsetMs : this.#offsetAfterJump(sourceMs, track);
    const measuredMs = deltaMs > 0 && deltaMs <= LONGEST_STEP_MS ? deltaMs : track?.stepMs;
    const stepMs = durationMs ?? measuredMs ?? USUAL_STEP_MS;
    this.#tracks.set(trackId, { sourceMs, offsetMs, stepMs });
    return offsetMs;
  }

  #offsetAfterJump(sourceMs: number, track: Track | undefined): number {
    const others = [...this.#tracks.values()].filter((other) => other !== track);
    // A track that has made the same jump gives its offset, which keeps sound and picture together.
    const leader = others.find(
      (other) =>
        Math.abs(sourceMs - other.sourceMs) <= LONGEST_SKEW_MS &&
        (!track || sourceMs + other.offsetMs > placedMs(track) - LONGEST_STEP_BACK_MS),
    );
    if (leader) return leader.offsetMs;

    const latestMs = Math.max(0, ...others.map(placedMs));
    const nextMs = track ? placedMs(track) + track.stepMs : latestMs;
    return (latestMs - nextMs > LONGEST_SKEW_MS ? latestMs : nextMs) - sourceMs;
  }
}
