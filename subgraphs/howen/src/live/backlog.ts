interface FrameSource {
  pause(): void;
  resume(): void;
  /** A write has failed. */
  end(error: unknown): void;
}

const PAUSE_AT_FRAMES = 20_000;
const RESUME_AT_FRAMES = PAUSE_AT_FRAMES / 2;
/** Node would read up to 2 MB of a burst at a stretch, and serve nothing else meanwhile. */
const FRAMES_PER_TURN = 250;

/**
 * Counts the frames that are not yet stored, and stops the socket while they are too many. In a
 * burst it also stops the socket now and then, for one turn of the event loop.
 */
export class Backlog {
  readonly #source: FrameSource;
  #waiting = 0;
  #sincePause = 0;
  #isFull = false;
  #latest: { write: Promise<unknown>; frames: number } | undefined;

  constructor(source: FrameSource) {
    this.#source = source;
  }

  /** The fixes of one batch share a promise, so most frames only add to a count. */
  add(write: Promise<unknown>): void {
    if (this.#latest?.write === write) this.#latest.frames += 1;
    else this.#follow(write);
    this.#waiting += 1;
    this.#isFull ||= this.#waiting >= PAUSE_AT_FRAMES;
    if (++this.#sincePause !== FRAMES_PER_TURN) return;
    this.#source.pause();
    setImmediate(() => this.#resumeUnlessFull());
  }

  #follow(write: Promise<unknown>): void {
    const batch = { write, frames: 1 };
    this.#latest = batch;
    write.then(
      () => this.#release(batch.frames),
      (error: unknown) => this.#source.end(error),
    );
  }

  #release(frames: number): void {
    this.#waiting -= frames;
    if (!this.#isFull || this.#waiting > RESUME_AT_FRAMES) return;
    this.#isFull = false;
    this.#resumeUnlessFull();
  }

  #resumeUnlessFull(): void {
    if (this.#isFull) return;
    this.#sincePause = 0;
    this.#source.resume();
  }
}
