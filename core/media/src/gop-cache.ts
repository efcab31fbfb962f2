import type { Frame } from './framers/framer.ts';

const MOST_BYTES = 8 * 1024 * 1024;

/** What a viewer who joins now needs: the configuration, and all frames from the last key frame on. */
export class GopCache {
  readonly #config = new Map<string, Frame>();
  #frames: Frame[] = [];
  #bytes = 0;

  /** Empty when a viewer has to wait for the next key frame. */
  get frames(): readonly Frame[] {
    return this.#frames;
  }

  add(frame: Frame): void {
    if (frame.role === 'config') this.#config.set(frame.slot, frame);
    if (frame.role === 'key') {
      this.#frames = [...this.#config.values(), frame];
      this.#bytes = frame.bytes.length;
    } else if (this.#frames.length > 0) {
      this.#frames.push(frame);
      this.#bytes += frame.bytes.length;
      if (this.#bytes > MOST_BYTES) this.#frames = [];
    }
  }
}
