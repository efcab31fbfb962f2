import type { SimulatorClock } from '../../kit/clock.ts';
import { totalMs, type Span } from '../model/recording.ts';

export interface PlaybackChange {
  speed?: number;
  paused?: boolean;
}

/** Measures footage played, at a rate that can change. */
class Progress {
  readonly #now: () => number;
  #playedMs = 0;
  #sinceMs: number;
  #rate = 1;

  constructor(now: () => number) {
    this.#now = now;
    this.#sinceMs = now();
  }

  playedMs(): number {
    return this.#playedMs + (this.#now() - this.#sinceMs) * this.#rate;
  }

  setRate(rate: number): void {
    this.#playedMs = this.playedMs();
    this.#sinceMs = this.#now();
    this.#rate = rate;
  }
}

/** A stream of recorded footage. Assumed: it plays from the moment it is made, and skips gaps. */
export class Playback {
  readonly lengthMs: number;
  speed = 1;
  paused = false;
  lastUsedMs: number;
  readonly #footage: Span[];
  readonly #position: Progress;
  // The picture is paced by the wall clock, and the sample has only one speed.
  readonly #picture = new Progress(() => Date.now());

  constructor(clock: SimulatorClock, footage: Span[]) {
    this.lengthMs = totalMs(footage);
    this.lastUsedMs = clock.now();
    this.#footage = footage;
    this.#position = new Progress(() => clock.now());
  }

  control({ speed = this.speed, paused = this.paused }: PlaybackChange): void {
    this.speed = speed;
    this.paused = paused;
    this.#position.setRate(paused ? 0 : speed);
    this.#picture.setRate(paused ? 0 : 1);
  }

  positionMs(): number {
    let leftMs = this.#position.playedMs();
    let positionMs = 0;
    for (const { startMs, endMs } of this.#footage) {
      positionMs = Math.min(startMs + leftMs, endMs);
      leftMs -= endMs - startMs;
      if (leftMs < 0) break;
    }
    return positionMs;
  }

  pictureMs(): number {
    return this.#picture.playedMs();
  }
}
