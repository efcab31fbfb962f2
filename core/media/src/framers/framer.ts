import { badMedia } from '../failures.ts';

/** A piece of a stream that a viewer gets whole or not at all. */
export type Frame = { bytes: Buffer } & (
  | {
      /** Needed before any other frame. It replaces the earlier frame of its slot. */
      role: 'config';
      slot: string;
    }
  | {
      /** A viewer can begin at a `key` frame. A `delta` frame needs the frames before it. */
      role: 'key' | 'delta';
    }
);

/** Cuts one stream into frames, which are the same however its bytes were chunked. */
export interface Framer {
  /** Throws if the stream is not of the format. */
  push(chunk: Buffer): Frame[];
  /** Gives one viewer a time that runs on without jumps. It sees each of that viewer's frames once. */
  retimer?(): Retimer;
}

/** Must not change the frame, which other viewers share. */
export type Retimer = (frame: Frame) => Buffer;

const LARGEST_FRAME_MIB = 16;
const SMALLEST_STORE_BYTES = 64 * 1024;

export function checkFrameSize(bytes: number): void {
  if (bytes > LARGEST_FRAME_MIB * 2 ** 20) {
    throw badMedia(`a frame of more than ${LARGEST_FRAME_MIB} MiB`);
  }
}

/** The bytes that make no whole frame yet. What has been taken is never written over. */
export class PendingBytes {
  #store = Buffer.alloc(0);
  #start = 0;
  #end = 0;

  get bytes(): Buffer {
    return this.#store.subarray(this.#start, this.#end);
  }

  append(chunk: Buffer): void {
    if (this.#end + chunk.length > this.#store.length) {
      const kept = this.bytes;
      checkFrameSize(kept.length);
      // Doubling keeps the copying linear when a large frame comes in small chunks.
      this.#store = Buffer.allocUnsafe(
        Math.max(SMALLEST_STORE_BYTES, 2 * kept.length + chunk.length),
      );
      this.#start = 0;
      this.#end = kept.copy(this.#store);
    }
    this.#end += chunk.copy(this.#store, this.#end);
  }

  take(count: number): Buffer {
    this.#start += count;
    return this.#store.subarray(this.#start - count, this.#start);
  }
}
