import type { Readable } from 'node:stream';
import { SightlineError } from '@sightline/base';
import { readAacConfig, type AacConfig } from '../flv/aac.ts';
import { readAudio, readVideo, SOUND, TAG, timestampOf, type VideoCodec } from '../flv/tags.ts';
import { FlvFramer } from '../framers/flv.ts';
import { LONGEST_GAP_MS, nothingToPlay } from '../stream.ts';

export interface VideoConfig {
  codec: VideoCodec;
  description: Buffer;
}

interface Timed {
  data: Buffer;
  isKey: boolean;
  decodeMs: number;
  /** How much later it is shown. */
  delayMs: number;
}

/** Packets share one `config` object until the device changes its settings. */
export type VideoPacket = Timed & { track: 'video'; config: VideoConfig };
export type AudioPacket = Timed & { track: 'audio'; config: AacConfig };
export type Packet = VideoPacket | AudioPacket;

/** FLV has whole milliseconds and devices jitter, but sound must join exactly or it clicks. */
const SOUND_JITTER_MS = 60;

class PacketReader {
  #video: VideoConfig | undefined;
  #audio: AacConfig | undefined;
  #nextPictureMs = 0;
  #nextSoundMs = -Infinity;

  video(tag: Buffer): VideoPacket | undefined {
    const { kind, codec, delayMs, payload } = readVideo(tag);
    if (!codec) {
      throw new SightlineError(
        'UNSUPPORTED',
        "The device's video is neither H.264 nor H.265. Change its encoder's settings.",
      );
    }
    if (kind === 'config' && !this.#video?.description.equals(payload)) {
      this.#video = { codec, description: Buffer.from(payload) };
    }
    if (!this.#video || (kind !== 'key' && kind !== 'delta') || payload.length === 0) {
      return undefined;
    }
    const decodeMs = Math.max(timestampOf(tag), this.#nextPictureMs);
    this.#nextPictureMs = decodeMs + 1;
    const isKey = kind === 'key';
    return { track: 'video', config: this.#video, data: payload, isKey, decodeMs, delayMs };
  }

  audio(tag: Buffer): AudioPacket | undefined {
    const { format, isConfig, payload } = readAudio(tag);
    if (format !== SOUND.aac || payload.length === 0) return undefined;
    if (isConfig && !this.#audio?.description.equals(payload)) {
      this.#audio = readAacConfig(Buffer.from(payload));
    }
    const driftMs = timestampOf(tag) - this.#nextSoundMs;
    if (isConfig || !this.#audio || driftMs < -SOUND_JITTER_MS) return undefined;
    const decodeMs = driftMs > SOUND_JITTER_MS ? timestampOf(tag) : this.#nextSoundMs;
    this.#nextSoundMs = decodeMs + this.#audio.frameMs;
    return {
      track: 'audio',
      config: this.#audio,
      data: payload,
      isKey: true,
      decodeMs,
      delayMs: 0,
    };
  }
}

/** The H.264, H.265 and AAC in an FLV stream. Time that the caller holds it up is no gap. */
export async function* readPackets(flv: Readable): AsyncGenerator<Packet> {
  const framer = new FlvFramer();
  const reader = new PacketReader();
  const watchGap = (): NodeJS.Timeout =>
    setTimeout(() => flv.destroy(nothingToPlay()), LONGEST_GAP_MS);
  let timer = watchGap();
  try {
    for await (const chunk of flv as AsyncIterable<Buffer>) {
      const packets = framer.push(chunk).flatMap(({ bytes }): Packet | [] => {
        if (bytes[0] === TAG.video) return reader.video(bytes) ?? [];
        return bytes[0] === TAG.audio ? (reader.audio(bytes) ?? []) : [];
      });
      if (packets.length === 0) continue;
      clearTimeout(timer);
      yield* packets;
      timer = watchGap();
    }
  } finally {
    clearTimeout(timer);
  }
}
