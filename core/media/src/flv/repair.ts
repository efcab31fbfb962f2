import { pipeline, Transform, type Readable } from 'node:stream';
import { callbackify } from 'node:util';
import type { Ffmpeg } from '../ffmpeg.ts';
import { FlvFramer } from '../framers/flv.ts';
import type { Frame } from '../framers/framer.ts';
import { readAacConfig, type AacConfig } from './aac.ts';
import { CONVERTED_CONFIG, SoundConverter } from './sound-converter.ts';
import {
  aacTag,
  fileHeader,
  readAudio,
  SOUND,
  TAG,
  timestampOf,
  withTimestamp,
  withTrackFlags,
} from './tags.ts';
import { TrackProbe } from './track-probe.ts';

/** Sound that is this far behind the picture has stopped. Silence then follows the picture at half of it. */
const SOUND_STOPPED_MS = 1000;

function isSoundConfig(frame: Frame): boolean {
  return frame.role === 'config' && frame.slot === 'audio';
}

class FlvRepair {
  readonly #framer = new FlvFramer();
  readonly #retime = this.#framer.retimer();
  readonly #ffmpeg: Ffmpeg;
  readonly #signal: AbortSignal;
  #probe: TrackProbe | undefined = new TrackProbe();
  #startMs = 0;
  /** The one sound format that is let through or converted. A player cannot take a new track later. */
  #soundFormat: number | undefined;
  #converter: SoundConverter | undefined;
  #aac: AacConfig | undefined;
  #soundUntilMs = 0;
  #silenceUntilMs: number | undefined;

  constructor(ffmpeg: Ffmpeg, signal: AbortSignal) {
    this.#ffmpeg = ffmpeg;
    this.#signal = signal;
  }

  /** Without a chunk, the stream has ended. */
  async push(chunk?: Buffer): Promise<Buffer> {
    let frames = (chunk ? this.#framer.push(chunk) : []).map((frame): Frame => ({
      ...frame,
      bytes: this.#retime(frame),
    }));
    let head: Buffer[] = [];
    const probe = this.#probe;
    if (probe) {
      let taken = 0;
      for (const frame of frames) {
        if (probe.isDone) break;
        probe.add(frame);
        taken++;
      }
      if (chunk ? !probe.isDone : probe.startMs === undefined) return Buffer.alloc(0);
      this.#probe = undefined;
      head = this.#begin(probe);
      frames = [...probe.frames, ...frames.slice(taken)];
    }
    const tags = await this.#withPlayableSound(frames.map(({ bytes }) => this.#fromStart(bytes)));
    return Buffer.concat([...head, ...tags.flatMap((tag) => this.#withSilence(tag))]);
  }

  #begin({ frames, startMs = 0, hasVideo, soundFormat }: TrackProbe): Buffer[] {
    this.#startMs = startMs;
    if (soundFormat !== undefined) {
      this.#converter = SoundConverter.start(this.#ffmpeg, soundFormat, this.#signal);
    }
    const config = frames.find(isSoundConfig);
    const isAac =
      soundFormat === SOUND.aac && config && readAacConfig(readAudio(config.bytes).payload);
    if (isAac || soundFormat === SOUND.mp3 || this.#converter) this.#soundFormat = soundFormat;

    const hasAudio = this.#soundFormat !== undefined;
    for (const frame of frames) {
      if (frame.bytes[0] === TAG.script) {
        frame.bytes = withTrackFlags(frame.bytes, hasVideo, hasAudio);
      }
    }
    const header = fileHeader(hasVideo, hasAudio);
    if (!this.#converter) return [header];
    return [header, ...this.#withSilence(aacTag('config', CONVERTED_CONFIG, 0))];
  }

  #fromStart(tag: Buffer): Buffer {
    return this.#startMs === 0 ? tag : withTimestamp(tag, timestampOf(tag) - this.#startMs);
  }

  async #withPlayableSound(all: Buffer[]): Promise<Buffer[]> {
    const isSound = (tag: Buffer): boolean => tag[0] === TAG.audio;
    const tags = all.filter((tag) => !isSound(tag) || readAudio(tag).format === this.#soundFormat);
    if (!this.#converter) return tags;

    const sound = await this.#converter.convert(tags.filter(isSound));
    const merged = tags.flatMap((tag) => {
      if (isSound(tag)) return [];
      const later = sound.findIndex((each) => timestampOf(each) >= timestampOf(tag));
      return [...sound.splice(0, later < 0 ? sound.length : later), tag];
    });
    return [...merged, ...sound];
  }

  /** A player stops the picture where its sound ends, so sound that stops goes on as silence. */
  #withSilence(tag: Buffer): Buffer[] {
    const atMs = timestampOf(tag);
    if (tag[0] === TAG.audio) {
      const { isConfig, payload } = readAudio(tag);
      if (isConfig) {
        this.#aac = readAacConfig(payload);
        return [tag];
      }
      if (atMs < (this.#silenceUntilMs ?? 0)) return [];
      this.#silenceUntilMs = undefined;
      this.#soundUntilMs = atMs + (this.#aac?.frameMs ?? 0);
      return [tag];
    }

    const aac = this.#aac;
    const hasStopped =
      this.#silenceUntilMs !== undefined || atMs - this.#soundUntilMs > SOUND_STOPPED_MS;
    if (!aac?.silentFrame || !hasStopped) return [tag];
    const silence: Buffer[] = [];
    for (; this.#soundUntilMs < atMs - SOUND_STOPPED_MS / 2; this.#soundUntilMs += aac.frameMs) {
      silence.push(aacTag('coded', aac.silentFrame, this.#soundUntilMs));
    }
    this.#silenceUntilMs = this.#soundUntilMs;
    return [...silence, tag];
  }
}

/**
 * Makes a recorder's FLV into one that players take: its header names the tracks that flow, its time
 * runs on from zero, and its sound is AAC, MP3 or absent. A clean stream passes unchanged.
 */
export function repairFlv(body: Readable, ffmpeg: Ffmpeg): Readable {
  const closed = new AbortController();
  const repair = new FlvRepair(ffmpeg, closed.signal);
  const repaired = new Transform({
    transform: callbackify((chunk: Buffer, _encoding: string) => repair.push(chunk)),
    flush: callbackify(() => repair.push()),
  });
  repaired.once('close', () => closed.abort());
  // The reader of the result gets any failure.
  return pipeline(body, repaired, () => {});
}
