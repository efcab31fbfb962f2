import type { ClockState } from './shared-clock.ts';

/** How far a video may be ahead of the clock before it waits, and behind before it jumps. */
const TOLERANCE_SECONDS = { ahead: 0.6, behind: 0.8 };
/** A jump to the very end of what has loaded would stall at once. */
const SPARE_SECONDS = 0.5;
/** A jump that falls short of the clock must gain this much, or a slow stream would stutter. */
const LEAST_GAIN_SECONDS = 5;

export interface VideoState {
  /** When the frame on screen was recorded. */
  atMs: number;
  isPaused: boolean;
  /** How far it can jump ahead. */
  reachSeconds: number;
  /** Whether no more will come after that, as in a file. */
  isWhole: boolean;
}

/** What a video must do to show the clock's instant. */
export function stepFor(
  video: VideoState,
  clock: ClockState,
): { pauses: boolean; jumpSeconds: number } {
  const behindSeconds = (clock.atMs - video.atMs) / 1000;
  const isAhead = behindSeconds < (video.isPaused ? 0 : -TOLERANCE_SECONDS.ahead);
  const pauses = clock.phase !== 'playing' || isAhead;

  const reachSeconds = video.reachSeconds - SPARE_SECONDS;
  if (behindSeconds < TOLERANCE_SECONDS.behind) return { pauses, jumpSeconds: 0 };
  if (behindSeconds <= reachSeconds) return { pauses, jumpSeconds: behindSeconds };
  // A file that ended before the clock's instant is played whole, since it can never be in step.
  const isWorthIt = !video.isWhole && reachSeconds >= LEAST_GAIN_SECONDS;
  return { pauses, jumpSeconds: isWorthIt ? reachSeconds : 0 };
}
