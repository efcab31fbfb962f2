import type { Frame } from './framers/framer.ts';

const LARGEST_BACKLOG_BYTES = 8 * 1024 * 1024;

/** What a viewer who joins now needs: the setup, and everything from the last start onward. */
export class Backlog {
  readonly #setup = new Map<string, Frame>();
  #frames: Frame[] = [];
  #bytes = 0;

  /** Empty when a viewer has to wait for the next start. */
  get frames(): readonly Frame[] {
    return this.#frames;
  }

  add(frame: Frame): void {
    if (frame.role === 'setup') this.#setup.set(frame.slot, frame);
    if (frame.role === 'start') {
      this.#frames = [...this.#setup.values(), frame];
      this.#bytes = frame.bytes.length;
    } else if (this.#frames.length > 0) {
      this.#frames.push(frame);
      this.#bytes += frame.bytes.length;
      if (this.#bytes > LARGEST_BACKLOG_BYTES) this.#frames = [];
    }
  }
}
