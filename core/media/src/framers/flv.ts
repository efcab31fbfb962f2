import { badMedia } from '../failures.ts';
import { PendingBytes, type Frame, type Framer, type Retimer } from './framer.ts';

const SIGNATURE = 'FLV';
const FILE_HEADER_BYTES = 9;
const TAG_HEADER_BYTES = 11;
/** The size that follows the file's header and every tag. */
const TRAILER_BYTES = 4;
const TAG = { audio: 8, video: 9, script: 18 };
const SOUND = { enhanced: 9, aac: 10 };
/** H.264, and the number that recorders commonly give H.265. */
const CODECS_WITH_CONFIG = new Set([7, 12]);
const KEY_FRAME = 1;
const ENHANCED_VIDEO = 0x80;
const PACKET = { config: 0, coded: 1, codedWithoutOffset: 3 };
/** Sound may lag this far behind the first picture. Further back, the device's clock was reset. */
const LONGEST_LAG_MS = 1000;

function videoKind([first = 0, second]: Buffer): 'config' | 'key' | 'other' {
  let packet: number | undefined = PACKET.coded;
  if (first & ENHANCED_VIDEO) packet = first & 0x0f;
  else if (CODECS_WITH_CONFIG.has(first & 0x0f)) packet = second;

  if (packet === PACKET.config) return 'config';
  const isCoded = packet === PACKET.coded || packet === PACKET.codedWithoutOffset;
  return isCoded && ((first >> 4) & 0x07) === KEY_FRAME ? 'key' : 'other';
}

function isAudioConfig([first = 0, second]: Buffer): boolean {
  if (first >> 4 === SOUND.enhanced) return (first & 0x0f) === PACKET.config;
  return first >> 4 === SOUND.aac && second === PACKET.config;
}

function timestampOf(tag: Buffer): number {
  return tag.readUInt8(7) * 2 ** 24 + tag.readUIntBE(4, 3);
}

function withTimestamp(tag: Buffer, timestampMs: number): Buffer {
  const copy = Buffer.from(tag);
  copy.writeUIntBE(timestampMs & 0xffffff, 4, 3);
  copy.writeUInt8(timestampMs >>> 24, 7);
  return copy;
}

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
        : { bytes, role: 'setup' as const, slot: 'header' };
      this.#hasHeader = true;
      if (frame) frames.push(frame);
    }
    return frames;
  }

  retimer(): Retimer {
    let originMs: number | undefined;
    let latestMs = 0;
    return (frame) => {
      if (frame.role === 'setup' && frame.slot === 'header') return frame.bytes;
      // Devices often stamp these with zero, wherever they come.
      if (frame.role === 'setup' || frame.bytes[0] === TAG.script) {
        return withTimestamp(frame.bytes, latestMs);
      }
      const timestampMs = timestampOf(frame.bytes);
      if (originMs === undefined || timestampMs < originMs - LONGEST_LAG_MS) {
        originMs = timestampMs - latestMs;
      }
      latestMs = Math.max(0, timestampMs - originMs);
      return withTimestamp(frame.bytes, latestMs);
    };
  }

  /** The next whole header or tag. */
  #next(): Buffer | undefined {
    const { bytes } = this.#pending;
    if (bytes.length < FILE_HEADER_BYTES) return undefined;
    let size: number;
    if (bytes.toString('latin1', 0, SIGNATURE.length) === SIGNATURE) {
      size = bytes.readUInt32BE(5) + TRAILER_BYTES;
    } else if (this.#hasHeader && Object.values(TAG).includes(bytes.readUInt8(0))) {
      size = TAG_HEADER_BYTES + bytes.readUIntBE(1, 3) + TRAILER_BYTES;
    } else {
      throw badMedia('something that is not FLV');
    }
    return bytes.length < size ? undefined : this.#pending.take(size);
  }

  #tag(bytes: Buffer): Frame | undefined {
    const data = bytes.subarray(TAG_HEADER_BYTES, -TRAILER_BYTES);
    switch (bytes[0]) {
      case TAG.video:
        return this.#video(bytes, videoKind(data));
      case TAG.audio:
        if (isAudioConfig(data)) return { bytes, role: 'setup', slot: 'audio' };
        // The header's flags often promise video that never comes, so only a picture counts.
        return { bytes, role: this.#hasKeyFrame ? 'sequel' : 'start' };
      case TAG.script:
        return data.includes('onMetaData')
          ? { bytes, role: 'setup', slot: 'metadata' }
          : { bytes, role: 'sequel' };
      default:
        // A second file header, from a server whose device has reconnected.
        return undefined;
    }
  }

  #video(bytes: Buffer, kind: 'config' | 'key' | 'other'): Frame | undefined {
    if (kind === 'config') return { bytes, role: 'setup', slot: 'video' };
    if (kind === 'other') return this.#hasKeyFrame ? { bytes, role: 'sequel' } : undefined;
    this.#hasKeyFrame = true;
    return { bytes, role: 'start' };
  }
}
