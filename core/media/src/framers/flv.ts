import { badMedia } from '../failures.ts';
import {
  dataOf,
  readAudio,
  readVideo,
  TAG,
  TAG_HEADER_BYTES,
  timestampOf,
  TRAILER_BYTES,
  withTimestamp,
  type VideoTag,
} from '../flv/tags.ts';
import { Timeline } from '../timeline.ts';
import { PendingBytes, type Frame, type Framer, type Retimer } from './framer.ts';

const SIGNATURE = 'FLV';
const FILE_HEADER_BYTES = 9;

export class FlvFramer implements Framer {
  readonly #pending = new PendingBytes();
  #hasHeader = false;
  #hasKeyFrame = false;

  push(chunk: Buffer): Frame[] {
    this.#pending.append(chunk);
    const frames: Frame[] = [];
    for (let bytes = this.#next(); bytes; bytes = this.#next()) {
      const frame = this.#hasHeader
        ? this.#tag(bytes)
        : { bytes, role: 'config' as const, slot: 'header' };
      this.#hasHeader = true;
      if (frame) frames.push(frame);
    }
    return frames;
  }

  retimer(): Retimer {
    const timeline = new Timeline();
    let latestMs = 0;
    return (frame) => {
      if (frame.role === 'config' && frame.slot === 'header') return frame.bytes;
      // Devices often stamp these with zero, wherever they come.
      if (frame.role === 'config' || frame.bytes[0] === TAG.script) {
        return withTimestamp(frame.bytes, latestMs);
      }
      const sourceMs = timestampOf(frame.bytes);
      latestMs = sourceMs + timeline.offsetOf(frame.bytes[0], sourceMs);
      return withTimestamp(frame.bytes, latestMs);
    };
  }

  /** The next whole header or tag. */
  #next(): Buffer | undefined {
    const { bytes } = this.#pending;
    if (bytes.length < FILE_HEADER_BYTES) return undefined;
    let size: number;
    if (bytes.toString('latin1', 0, SIGNATURE.length) === SIGNATURE) {
      size = Math.max(FILE_HEADER_BYTES, bytes.readUInt32BE(5)) + TRAILER_BYTES;
    } else if (this.#hasHeader && Object.values(TAG).includes(bytes.readUInt8(0))) {
      size = TAG_HEADER_BYTES + bytes.readUIntBE(1, 3) + TRAILER_BYTES;
    } else {
      throw badMedia('something that is not FLV');
    }
    return bytes.length < size ? undefined : this.#pending.take(size);
  }

  #tag(bytes: Buffer): Frame | undefined {
    switch (bytes[0]) {
      case TAG.video:
        return this.#video(bytes, readVideo(bytes).kind);
      case TAG.audio:
        if (readAudio(bytes).isConfig) return { bytes, role: 'config', slot: 'audio' };
        // The header's flags often promise video that never comes, so only a picture counts.
        return { bytes, role: this.#hasKeyFrame ? 'delta' : 'key' };
      case TAG.script:
        return dataOf(bytes).includes('onMetaData')
          ? { bytes, role: 'config', slot: 'metadata' }
          : { bytes, role: 'delta' };
      default:
        // A second file header, from a server whose device has reconnected.
        return undefined;
    }
  }

  #video(bytes: Buffer, kind: VideoTag['kind']): Frame | undefined {
    if (kind === 'config') return { bytes, role: 'config', slot: 'video' };
    if (kind !== 'key') return this.#hasKeyFrame ? { bytes, role: 'delta' } : undefined;
    this.#hasKeyFrame = true;
    return { bytes, role: 'key' };
  }
}
