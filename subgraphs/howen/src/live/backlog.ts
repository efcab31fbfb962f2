interface FrameSource {
  pause(): void;
  resume(): void;
  /** A write has failed. */
  end(error: unknown): void;
}

const PAUSE_AT_FRAMES = 20_000;
const RESUME_AT_FRAMES = PAUSE_AT_FRAMES / 2;

/** Counts the frames that are not yet stored, and stops the socket while they are too many. */
export class Backlog {
  readonly #source: FrameSource;
  #waiting = 0;
  #isPaused = false;
  #latest: { write: Promise<unknown>; frames: number } | undefined;

  constructor(source: FrameSource) {
    this.#source = source;
  }

  /** The fixes of one batch share a promise, so most frames only add to a count. */
  add(write: Promise<unknown>): void {
    if (this.#latest?.write === write) this.#latest.frames += 1;
    else this.#follow(write);
    this.#waiting += 1;
    if (this.#waiting < PAUSE_AT_FRAMES || this.#isPaused) return;
    this.#isPaused = true;
    this.#source.pause();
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
    if (!this.#isPaused || this.#waiting > RESUME_AT_FRAMES) return;
    this.#isPaused = false;
    this.#source.resume();
  }
}
