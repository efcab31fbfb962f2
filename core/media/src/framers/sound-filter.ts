import type { Frame, Framer, Retimer } from './framer.ts';

const SOUND_WAIT_MS = 1000;
const MOST_HELD_BYTES = 4 * 1024 * 1024;

/** A framer of a format that lists its tracks in advance. */
export interface TrackFramer extends Framer {
  retimer(): Retimer;
  /** Whether sound is listed that has not come yet, or that no browser decodes. */
  readonly lacksSound: boolean;
  /** How much video has passed. */
  readonly videoMs: number;
  /** Takes the sound out of a frame, in place. False if nothing of the frame is left. */
  mute(frame: Frame): boolean;
}

/** A player waits for every track that is listed, so sound that does not flow is taken off the list. */
export class SoundFilter implements Framer {
  readonly #framer: TrackFramer;
  #held: Frame[] | undefined = [];
  #heldBytes = 0;
  #isMuted = false;

  constructor(framer: TrackFramer) {
    this.#framer = framer;
  }

  push(chunk: Buffer): Frame[] {
    let frames = this.#framer.push(chunk);
    if (this.#held) {
      frames = this.#held = this.#held.concat(frames);
      this.#heldBytes += chunk.length;
      const { lacksSound, videoMs } = this.#framer;
      const isClear = lacksSound
        ? videoMs >= SOUND_WAIT_MS
        : frames.some(({ role }) => role === 'key');
      if (!isClear && this.#heldBytes <= MOST_HELD_BYTES) return [];
      this.#held = undefined;
      this.#isMuted = lacksSound;
    }
    return this.#isMuted ? frames.filter((frame) => this.#framer.mute(frame)) : frames;
  }

  retimer(): Retimer {
    return this.#framer.retimer();
  }
}
