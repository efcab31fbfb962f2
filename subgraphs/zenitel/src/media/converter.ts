import { PassThrough, type Readable, type Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { SightlineError } from '@sightline/base';
import { cannotConvert, Ffmpeg, type AccountServices } from '@sightline/vendor';
import type { RecorderClient } from '../client.ts';
import type { Stream } from '../client/addresses.ts';
import type { Tracks } from '../client/rtsp/sdp.ts';
import type { ZenitelConfig } from '../config.ts';
import { ffmpegArguments, type Container } from './ffmpeg.ts';

const NO_FFMPEG =
  "Browsers cannot play RTSP, and ffmpeg, which converts it, was not found on the server. Install ffmpeg, or give its path in the account's `ffmpeg`, and restart.";

interface Conversion {
  stream: Stream;
  container: Container;
  output: Writable;
  closed: AbortSignal;
}

/** Turns RTSP into what a browser plays, with one ffmpeg process for each open stream. */
export class Converter {
  readonly ffmpeg: Ffmpeg;
  readonly #client: RecorderClient;
  readonly #services: AccountServices;

  constructor(config: ZenitelConfig, client: RecorderClient, services: AccountServices) {
    const { media } = services.settings;
    this.ffmpeg = new Ffmpeg({
      ffmpeg: config.ffmpeg ?? media.ffmpeg,
      maxConversions: config.maxConversions ?? media.maxConversions,
    });
    this.#client = client;
    this.#services = services;
  }

  /** Why this replica cannot convert. Null when it can. */
  get problem(): string | null {
    return this.ffmpeg.isPresent ? null : NO_FFMPEG;
  }

  /** Closing the result, or the signal, ends the process and the recorder's connection. */
  async open(stream: Stream, container: Container, signal: AbortSignal): Promise<Readable> {
    if (this.problem) throw this.#services.error('UNSUPPORTED', this.problem);
    const { output, closed } = this.ffmpeg.reserve(signal);
    try {
      const tracks = await this.#client.describe(stream, closed);
      this.#convert({ stream, container, output, closed }, tracks).then(
        () => output.end(),
        (cause: unknown) => output.destroy(cannotConvert(cause)),
      );
      return output;
    } catch (error) {
      output.destroy();
      throw error;
    }
  }

  /**
   * ffmpeg writes nothing while a described track stays silent, and fails on sound that it cannot
   * decode. Either way it is started again with the one track that works.
   */
  async #convert(conversion: Conversion, tracks: Tracks): Promise<void> {
    const { stream, container, output, closed } = conversion;
    const attempt = new AbortController();
    closed.throwIfAborted();
    closed.addEventListener('abort', () => attempt.abort(), { signal: attempt.signal });
    let refusal: SightlineError | undefined;
    let fallback: Tracks | undefined = tracks.video && tracks.audio && { video: tracks.video };
    const written = new PassThrough().once('data', () => (fallback = undefined));
    written.pipe(output, { end: false });
    try {
      const url = await this.#client.offerToPlayer(stream, tracks, attempt.signal, {
        refused: (error) => (refusal = error),
        failed: (error) => output.destroy(error),
        flowsAlone(kind) {
          if (!fallback) return;
          fallback = { [kind]: tracks[kind] };
          attempt.abort();
        },
      });
      await this.ffmpeg.run(ffmpegArguments(url, tracks, container), written, attempt.signal);
      await finished(written.end(), { signal: attempt.signal });
      return;
    } catch (error) {
      if (!fallback) throw refusal ?? error;
    } finally {
      attempt.abort();
      written.destroy();
    }
    return this.#convert(conversion, fallback);
  }
}
