import { badMedia } from '../failures.ts';
import { Timeline } from '../timeline.ts';
import { checkFrameSize, PendingBytes, type Frame, type Retimer } from './framer.ts';
import {
  boxHeader,
  hideTracks,
  NOT_A_KEY_SAMPLE,
  readFragment,
  readTracks,
  type Track,
  type TrackFragment,
} from './mp4-boxes.ts';
import type { TrackFramer } from './sound-filter.ts';

function readNumber(field: Buffer): bigint {
  return field.length === 8 ? field.readBigUInt64BE() : BigInt(field.readUInt32BE());
}

function subtract(field: Buffer, amount: bigint): void {
  const before = readNumber(field);
  const after = before > amount ? before - amount : 0n;
  if (field.length === 8) field.writeBigUInt64BE(BigInt.asUintN(64, after));
  else field.writeUInt32BE(Number(BigInt.asUintN(32, after)));
}

function isSound({ kind }: Track): boolean {
  return kind === 'sound' || kind === 'odd sound';
}

/** Fragmented MP4: `ftyp` and `moov` configure, and each `moof` with its `mdat` is a frame. */
export class Mp4Framer implements TrackFramer {
  readonly #pending = new PendingBytes();
  /** Where each fragment lay in the upstream. */
  readonly #positions = new WeakMap<Frame, number>();
  #position = 0;
  #tracks = new Map<number, Track>();
  /** How many of the pending bytes are whole boxes of a fragment that still lacks its `mdat`. */
  #heldBytes = 0;

  #hasSound = false;
  videoMs = 0;

  get lacksSound(): boolean {
    return !this.#hasSound && [...this.#tracks.values()].some(isSound);
  }

  mute({ bytes }: Frame): boolean {
    hideTracks(bytes, (id) => isSound(this.#track(id)));
    return bytes.toString('latin1', 4, 8) !== 'moof' || readFragment(bytes).length > 0;
  }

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
    const timeline = new Timeline();
    let sentBytes = 0;
    return (frame) => {
      const missedBytes = (this.#positions.get(frame) ?? 0) - sentBytes;
      sentBytes += frame.bytes.length;
      if (frame.role === 'config') return frame.bytes;

      const copy = Buffer.from(frame.bytes);
      for (const part of readFragment(copy)) {
        const { trackId, timeField, offsetField } = part;
        if (timeField) {
          const ticksPerMs = this.#track(trackId).ticksPerSecond / 1000;
          const sourceMs = Number(readNumber(timeField)) / ticksPerMs;
          const offsetMs = timeline.offsetOf(trackId, sourceMs, this.#durationMs(part));
          subtract(timeField, BigInt(Math.round(-offsetMs * ticksPerMs)));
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
    if (type === 'ftyp' || type === 'moov') return { bytes, role: 'config', slot: type };
    // Indexes describe the whole stream, which a viewer does not get.
    if (type !== 'mdat') return undefined;
    if (this.#heldBytes === 0) throw badMedia('MP4 that is not fragmented');

    this.#heldBytes = 0;
    const parts = readFragment(bytes);
    for (const part of parts) {
      const { kind } = this.#track(part.trackId);
      if (kind === 'video') this.videoMs += this.#durationMs(part);
      this.#hasSound ||= kind === 'sound' && this.#durationMs(part) > 0;
    }
    const frame: Frame = { bytes, role: this.#canStartAt(parts) ? 'key' : 'delta' };
    this.#positions.set(frame, position);
    return frame;
  }

  #canStartAt(parts: TrackFragment[]): boolean {
    const hasVideo = [...this.#tracks.values()].some(({ kind }) => kind === 'video');
    return parts.some(({ trackId, flagsField }) => {
      const { kind, defaultSampleFlags } = this.#track(trackId);
      const flags = flagsField?.readUInt32BE() ?? defaultSampleFlags;
      return !hasVideo || (kind === 'video' && !(flags & NOT_A_KEY_SAMPLE));
    });
  }

  #durationMs(part: TrackFragment): number {
    const { defaultSampleTicks, ticksPerSecond } = this.#track(part.trackId);
    return (1000 * part.durationTicks(defaultSampleTicks)) / ticksPerSecond;
  }

  #track(id: number): Track {
    const track = this.#tracks.get(id);
    if (!track) throw badMedia('an MP4 fragment of a track that it never described');
    return track;
  }
}
