import type { AacConfig } from '../flv/aac.ts';
import type { AudioPacket, Packet, VideoPacket } from './packets.ts';

/** The packets of one segment. */
export interface Cut {
  video: VideoPacket[];
  audio: AudioPacket[];
  /** Also set for a segment that happens to hold no sound. */
  audioConfig: AacConfig | undefined;
  endMs: number;
  durationMs: number;
  /** Time has jumped since the segment before. */
  followsGap: boolean;
}

/** A little under a second, so that key frames which are meant to be a second apart each begin a segment. */
const SHORTEST_MS = 900;
const LONGEST_TARGET_SECONDS = 6;
/** A segment's duration, rounded, must not exceed the target duration. */
const ROUNDING_MS = 499;
/** The key frames of real devices wander, so the target leaves this much room above the first segment. */
const TARGET_MARGIN_MS = 200;
const USUAL_FRAME_MS = 40;
const MOST_BYTES = 8 * 1024 * 1024;

/**
 * Cuts packets into segments at key frames. The first segment sets the target duration, which HLS
 * never lets change, so a later interval that is too long for it is cut between key frames.
 */
export class Segmenter {
  targetSeconds: number | undefined;
  /** The track that decides the cuts: the pictures once there are any, and until then the sound. */
  #leading: Packet[] = [];
  /** The sound that goes with the pictures. */
  #audio: AudioPacket[] = [];
  #audioConfig: AacConfig | undefined;
  #hasVideo = false;
  #followsGap = false;
  #frameMs = USUAL_FRAME_MS;
  #bytes = 0;

  constructor(targetSeconds?: number) {
    this.targetSeconds = targetSeconds;
  }

  push(packet: Packet): Cut[] {
    if (packet.track === 'video' && !this.#hasVideo) {
      this.#hasVideo = true;
      this.#leading = [];
    }
    this.#bytes += packet.data.length;
    if (packet.track === 'audio') this.#audioConfig = packet.config;
    if (packet.track === 'audio' && this.#hasVideo) {
      if (this.#bytes <= MOST_BYTES) this.#audio.push(packet);
      return [];
    }
    const cuts = this.#cutsBefore(packet);
    this.#leading.push(packet);
    return cuts;
  }

  /** What is left when the stream has ended. */
  end(): Cut[] {
    const cuts = this.#cutsAtLastFrame();
    const last = cuts.at(-1);
    last?.audio.push(...this.#audio.splice(0).filter(({ config }) => config === last.audioConfig));
    return cuts;
  }

  #cutsAtLastFrame(): Cut[] {
    const last = this.#leading.at(-1);
    return last ? this.#cutsUpTo(last.decodeMs + this.#frameMs, true) : [];
  }

  #cutsBefore(packet: Packet): Cut[] {
    const [first, last] = [this.#leading.at(0), this.#leading.at(-1)];
    if (!first || !last) return [];
    const stepMs = packet.decodeMs - last.decodeMs;
    if (stepMs > this.#longestMs) {
      const cuts = this.#cutsAtLastFrame();
      this.#followsGap = true;
      this.#audio = this.#audio.filter(({ decodeMs }) => decodeMs >= packet.decodeMs);
      return cuts;
    }
    if (stepMs < SHORTEST_MS) this.#frameMs = stepMs;
    const isLongEnough = packet.decodeMs - first.decodeMs >= SHORTEST_MS || !first.isKey;
    const mustCut = packet.config !== first.config || this.#bytes > MOST_BYTES;
    return this.#cutsUpTo(packet.decodeMs, mustCut || (packet.isKey && isLongEnough));
  }

  get #longestMs(): number {
    return (this.targetSeconds ?? LONGEST_TARGET_SECONDS) * 1000 + ROUNDING_MS;
  }

  #cutsUpTo(endMs: number, takesAll: boolean): Cut[] {
    const [first, last] = [this.#leading.at(0), this.#leading.at(-1)];
    if (!first || !last) return [];
    if (first === last || endMs - first.decodeMs <= this.#longestMs) {
      return takesAll ? [this.#cut(this.#leading.length, endMs)] : [];
    }
    this.targetSeconds ??= LONGEST_TARGET_SECONDS;
    return [this.#cut(this.#leading.length - 1, last.decodeMs), ...this.#cutsUpTo(endMs, takesAll)];
  }

  #cut(count: number, endMs: number): Cut {
    const leading = this.#leading.splice(0, count);
    const durationMs = endMs - (leading[0]?.decodeMs ?? endMs);
    const rounded = Math.round((durationMs + TARGET_MARGIN_MS) / 1000);
    this.targetSeconds ??= Math.min(LONGEST_TARGET_SECONDS, Math.max(1, rounded));

    const later = this.#audio.findIndex(({ decodeMs }) => decodeMs >= endMs);
    const packets = [...leading, ...this.#audio.splice(0, later < 0 ? Infinity : later)];
    const audio = packets.filter((packet) => packet.track === 'audio');
    const audioConfig = audio.at(-1)?.config ?? this.#audioConfig;
    const followsGap = this.#followsGap;
    this.#followsGap = false;
    this.#bytes = this.#audio.reduce((sum, { data }) => sum + data.length, 0);
    return {
      video: packets.filter((packet) => packet.track === 'video'),
      audio: audio.filter(({ config }) => config === audioConfig),
      audioConfig,
      endMs,
      durationMs,
      followsGap,
    };
  }
}
