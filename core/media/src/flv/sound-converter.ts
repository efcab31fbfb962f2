import { PassThrough, type Readable } from 'node:stream';
import { SECOND_MS, systemClock, Wakeup } from '@sightline/base';
import type { Ffmpeg } from '../ffmpeg.ts';
import { FlvFramer } from '../framers/flv.ts';
import { fileHeader, TAG, timestampOf } from './tags.ts';

/**
 * PCM, MP3, Nellymoser, G.711 and Speex. FLV has no number for G.726, so recorders borrow that of
 * Flash's ADPCM or a free one, and decoding those would give noise.
 */
const CONVERTIBLE = new Set([0, 2, 3, 4, 5, 6, 7, 8, 11, 14]);
/** AAC-LC at 44.1 kHz in mono, as the arguments ask. */
export const CONVERTED_CONFIG = Buffer.from([0x12, 0x08]);
const ARGUMENTS =
  '-probesize 32 -analyzeduration 1 -copyts -f flv -i pipe:0 -af aresample=44100:async=1 -ac 1 -c:a aac -b:a 48k -flush_packets 1 -f flv pipe:1';
/** The decoder and the encoder keep up to this much back until more follows. */
const CODEC_DELAY_MS = 400;
const LONGEST_WAIT_MS = 10 * SECOND_MS;

/** Turns FLV sound tags into AAC ones with the same times. If ffmpeg fails, it gives no more. */
export class SoundConverter {
  readonly #input = new PassThrough();
  readonly #stop = new AbortController();
  readonly #news = new Wakeup(systemClock);
  readonly #converted: Buffer[] = [];
  #convertedUntilMs: number | undefined;

  /** Undefined if the format cannot be converted, or ffmpeg is absent or busy. */
  static start(ffmpeg: Ffmpeg, format: number, signal: AbortSignal): SoundConverter | undefined {
    const isPossible = CONVERTIBLE.has(format) && ffmpeg.hasRoom;
    return isPossible ? new SoundConverter(ffmpeg, signal) : undefined;
  }

  private constructor(ffmpeg: Ffmpeg, signal: AbortSignal) {
    const stop = (): void => this.#stop.abort();
    signal.addEventListener('abort', stop, { signal: this.#stop.signal });
    this.#input.write(fileHeader(false, true));
    this.#collect(ffmpeg.convert(ARGUMENTS.split(' '), this.#input, this.#stop.signal)).then(
      stop,
      stop,
    );
  }

  async #collect(output: Readable): Promise<void> {
    const framer = new FlvFramer();
    for await (const chunk of output as AsyncIterable<Buffer>) {
      for (const { role, bytes } of framer.push(chunk)) {
        if (role === 'config' || bytes[0] !== TAG.audio) continue;
        this.#converted.push(bytes);
        this.#convertedUntilMs = timestampOf(bytes);
      }
      this.#news.wake();
    }
  }

  /** Resolves once ffmpeg has caught up, so that the pictures never run ahead of their sound. */
  async convert(tags: Buffer[]): Promise<Buffer[]> {
    const { signal } = this.#stop;
    const [first, last] = [tags.at(0), tags.at(-1)];
    if (first && last && !signal.aborted) {
      this.#input.write(Buffer.concat(tags));
      this.#convertedUntilMs ??= timestampOf(first);
      const timer = setTimeout(() => this.#stop.abort(), LONGEST_WAIT_MS);
      while (this.#convertedUntilMs < timestampOf(last) - CODEC_DELAY_MS && !signal.aborted) {
        await this.#news.wait(Infinity, signal);
      }
      clearTimeout(timer);
    }
    return this.#converted.splice(0);
  }
}
