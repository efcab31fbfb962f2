import { PassThrough, type Readable } from 'node:stream';
import type { SightlineError } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { RecorderClient } from '../client.ts';
import type { Stream } from '../client/addresses.ts';
import type { ZenitelConfig } from '../config.ts';
import { ffmpegArguments, findProgram, runFfmpeg, type BrowserFormat } from './ffmpeg.ts';

const NO_FFMPEG =
  "Browsers cannot play RTSP, and ffmpeg, which converts it, was not found on the server. Install ffmpeg, or give its path in the account's `ffmpeg`, and restart.";
const RETRY_SECONDS = 10;

/** Turns RTSP into what a browser plays, with one ffmpeg process for each open stream. */
export class Converter {
  readonly #program: string | undefined;
  readonly #mostRunning: number;
  readonly #client: RecorderClient;
  readonly #services: AccountServices;
  #running = 0;

  constructor(config: ZenitelConfig, client: RecorderClient, services: AccountServices) {
    this.#program = findProgram(config.ffmpeg);
    this.#mostRunning = config.maxConversions;
    this.#client = client;
    this.#services = services;
  }

  /** Why this replica cannot convert. Null when it can. */
  get problem(): string | null {
    return this.#program ? null : NO_FFMPEG;
  }

  /** Closing the result, or the signal, ends the process and the recorder's connection. */
  async open(stream: Stream, format: BrowserFormat, signal: AbortSignal): Promise<Readable> {
    const program = this.#program;
    if (!program) throw this.#services.error('UNSUPPORTED', NO_FFMPEG);

    const { output, closed } = this.#admit(signal);
    try {
      const tracks = await this.#client.describe(stream, closed);
      let refusal: SightlineError | undefined;
      const url = await this.#client.offerToPlayer(stream, closed, {
        refused(error) {
          refusal = error;
        },
        failed: (error) => output.destroy(error),
      });
      runFfmpeg(program, ffmpegArguments(url, tracks, format), output, closed).then(
        () => output.end(),
        (cause: unknown) => output.destroy(refusal ?? this.#failure(cause)),
      );
      return output;
    } catch (error) {
      output.destroy();
      throw error;
    }
  }

  /** Takes one of the places, for as long as `output` is open. */
  #admit(signal: AbortSignal): { output: PassThrough; closed: AbortSignal } {
    signal.throwIfAborted();
    if (this.#running >= this.#mostRunning) {
      throw this.#services.error(
        'RATE_LIMITED',
        `This server already converts ${this.#mostRunning} of the account's RTSP streams. Close one, or raise \`maxConversions\`.`,
        { retryAfterSeconds: RETRY_SECONDS },
      );
    }
    this.#running += 1;
    const closing = new AbortController();
    // A failure before anybody reads must not end the process. The reader still gets it.
    const output = new PassThrough({ signal }).on('error', () => {});
    output.once('close', () => {
      this.#running -= 1;
      closing.abort();
    });
    return { output, closed: closing.signal };
  }

  #failure(cause: unknown): SightlineError {
    return this.#services.error(
      'VENDOR_BAD_RESPONSE',
      "ffmpeg could not convert the Zenitel recorder's stream. The server's log has the cause; MPEG-4 cameras need an ffmpeg with libx264.",
      { cause },
    );
  }
}
