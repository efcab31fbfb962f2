import { badMedia } from '../failures.ts';
import { checkFrameSize, PendingBytes, type Frame, type Framer, type Retimer } from './framer.ts';
import {
  boxHeader,
  readFragment,
  readTracks,
  type Track,
  type TrackFragment,
} from './mp4-boxes.ts';

const NOT_A_KEY_SAMPLE = 0x10000;

function readNumber(field: Buffer): bigint {
  return field.length === 8 ? field.readBigUInt64BE() : BigInt(field.readUInt32BE());
}

function subtract(field: Buffer, amount: bigint): void {
  const before = readNumber(field);
  const after = before > amount ? before - amount : 0n;
  if (field.length === 8) field.writeBigUInt64BE(BigInt.asUintN(64, after));
  else field.writeUInt32BE(Number(BigInt.asUintN(32, after)));
}

/** Fragmented MP4: `ftyp` and `moov` set up, and each `moof` with its `mdat` is a frame. */
export class Mp4Framer implements Framer {
  readonly #pending = new PendingBytes();
  /** Where each fragment lay in the upstream. */
  readonly #positions = new WeakMap<Frame, number>();
  #position = 0;
  #tracks = new Map<number, Track>();
  /** How many of the pending bytes are whole boxes of a fragment that still lacks its `mdat`. */
  #heldBytes = 0;

  push(chunk: Buffer): Frame[] {
    this.#pending.append(chunk);
    const frames: Frame[] = [];
    for (;;) {
      const rest = this.#pending.bytes.subarray(this.#heldBytes);
      const box = boxHeader(rest);
      if (box) checkFrameSize(box.size);
      if (!box || rest.length < box.size) return frames;
      const frame = this.#box(box.type, box.size);
      if (frame) frames.push(frame);
    }
  }

  retimer(): Retimer {
    let originSeconds: number | undefined;
    let sentBytes = 0;
    return (frame) => {
      const missedBytes = (this.#positions.get(frame) ?? 0) - sentBytes;
      sentBytes += frame.bytes.length;
      if (frame.role === 'setup') return frame.bytes;

      const copy = Buffer.from(frame.bytes);
      const parts = readFragment(copy);
      originSeconds ??= this.#startSeconds(parts);
      for (const { trackId, timeField, offsetField } of parts) {
        if (timeField) {
          subtract(
            timeField,
            BigInt(Math.round(originSeconds * this.#track(trackId).ticksPerSecond)),
          );
        }
        if (offsetField) subtract(offsetField, BigInt(missedBytes));
      }
      return copy;
    };
  }

  #box(type: string, size: number): Frame | undefined {
    if (type === 'moof' || (this.#heldBytes > 0 && type !== 'mdat')) {
      this.#heldBytes += size;
      return undefined;
    }
    const position = this.#position;
    const bytes = this.#pending.take(this.#heldBytes + size);
    this.#position += bytes.length;
    if (type === 'moov') this.#tracks = readTracks(bytes);
    if (type === 'ftyp' || type === 'moov') return { bytes, role: 'setup', slot: type };
    // Indexes describe the whole stream, which a viewer does not get.
    if (type !== 'mdat') return undefined;
    if (this.#heldBytes === 0) throw badMedia('MP4 that is not fragmented');

    this.#heldBytes = 0;
    const frame: Frame = {
      bytes,
      role: this.#canStartAt(readFragment(bytes)) ? 'start' : 'sequel',
    };
    this.#positions.set(frame, position);
    return frame;
  }

  #canStartAt(parts: TrackFragment[]): boolean {
    const hasVideo = [...this.#tracks.values()].some(({ isVideo }) => isVideo);
    return parts.some(({ trackId, firstSampleFlags }) => {
      const { isVideo, defaultSampleFlags } = this.#track(trackId);
      return (
        !hasVideo || (isVideo && !((firstSampleFlags ?? defaultSampleFlags) & NOT_A_KEY_SAMPLE))
      );
    });
  }

  #startSeconds(parts: TrackFragment[]): number {
    const starts = parts.flatMap(({ trackId, timeField }) =>
      timeField ? Number(readNumber(timeField)) / this.#track(trackId).ticksPerSecond : [],
    );
    return starts.length > 0 ? Math.min(...starts) : 0;
  }

  #track(id: number): Track {
    const track = this.#tracks.get(id);
    if (!track) throw badMedia('an MP4 fragment of a track that it never described');
    return track;
  }
}
