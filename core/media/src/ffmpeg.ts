import { spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { PassThrough, type Readable, type Writable } from 'node:stream';
import { SightlineError } from '@sightline/base';

/**
 * Encodes pictures as H.264 that every phone decodes, with a key frame each second.
 * -fps_mode needs ffmpeg 5.1; version 9 no longer has its older name, -vsync.
 */
export const TO_H264 =
  '-c:v libx264 -preset ultrafast -tune zerolatency -pix_fmt yuv420p -vf pad=ceil(iw/2)*2:ceil(ih/2)*2 -fps_mode vfr -enc_time_base 1:1000 -force_key_frames expr:isnan(prev_forced_t)+gte(t,prev_forced_t+0.95)';

/** All that ffmpeg gets of the environment, which may hold passwords. */
const PASSED_VARIABLES = ['PATH', 'LD_LIBRARY_PATH', 'DYLD_LIBRARY_PATH', 'SystemRoot'];
const KEPT_COMPLAINT_CHARACTERS = 2000;
const RETRY_SECONDS = 10;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** `command` is an absolute path, or a name on the PATH. */
function findProgram(command: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const paths = isAbsolute(command) ? [command] : folders.map((folder) => join(folder, command));
  return paths.flatMap((path) => [path, `${path}.exe`]).find(isProgram);
}

/** The ffmpeg of one account on this replica, and the bound on its conversions. */
export class Ffmpeg {
  readonly #program: string | undefined;
  readonly #mostRunning: number;
  #running = 0;

  constructor(keys: { ffmpeg: string; maxConversions: number }) {
    this.#program = findProgram(keys.ffmpeg);
    this.#mostRunning = keys.maxConversions;
  }

  get isPresent(): boolean {
    return this.#program !== undefined;
  }

  get hasRoom(): boolean {
    return this.isPresent && this.#running < this.#mostRunning;
  }

  /** For a capability's note: null, or why `what` cannot be offered. */
  lackOf(what: string): string | null {
    return this.isPresent ? null : missing(what).message;
  }

  /** Counts as one conversion for as long as `output` is open. */
  reserve(signal: AbortSignal): { output: PassThrough; closed: AbortSignal } {
    signal.throwIfAborted();
    if (!this.isPresent) throw missing('this format');
    if (!this.hasRoom) {
      throw new SightlineError(
        'RATE_LIMITED',
        `This server already converts ${this.#mostRunning} of the account's streams. Close one, or raise \`maxConversions\`.`,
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

  /** Pipes a stream through ffmpeg. Closing the result ends the process and closes the input. */
  convert(args: string[], input: Readable, signal: AbortSignal): Readable {
    const { output, closed } = this.reserve(signal);
    input.on('error', (error) => output.destroy(error));
    output.once('close', () => input.destroy());
    this.run(args, output, closed, input).then(
      () => output.end(),
      (cause: unknown) => output.destroy(cannotConvert(cause)),
    );
    return output;
  }

  /** Writes to `output` without ending it. A failure holds the last of what ffmpeg had to say. */
  run(args: string[], output: Writable, signal: AbortSignal, input?: Readable): Promise<void> {
    return new Promise((resolve, reject) => {
      if (!this.#program) throw missing('this format');
      const child = spawn(this.#program, ['-nostdin', '-loglevel', 'error', ...args], {
        env: Object.fromEntries(PASSED_VARIABLES.map((name) => [name, process.env[name]])),
        signal,
        // It has nothing to save, and a gentler signal is not heeded while a pipe is full.
        killSignal: 'SIGKILL',
      });
      child.on('error', reject);
      // It did not start, so it may have no pipes. The error follows.
      if (child.pid === undefined) return;

      let complaint = '';
      child.stderr.on('data', (chunk: Buffer) => {
        complaint = `${complaint}${chunk.toString()}`.slice(-KEPT_COMPLAINT_CHARACTERS);
      });
      // ffmpeg may stop reading once it has what it needs. Its exit status tells of a failure.
      child.stdin.on('error', () => {});
      input?.pipe(child.stdin);
      child.stdout.pipe(output, { end: false });
      output.once('close', () => child.stdout.destroy());
      child.on('close', (exitCode) => {
        if (exitCode === 0) resolve();
        else reject(new Error(`ffmpeg: ${complaint.trim()}`));
      });
    });
  }
}

function missing(what: string): SightlineError {
  return new SightlineError(
    'UNSUPPORTED',
    `ffmpeg is needed for ${what}, and was not found on the server. Install ffmpeg, or give its path in \`media.ffmpeg\`, and restart.`,
  );
}

export function cannotConvert(cause: unknown): SightlineError {
  if (cause instanceof SightlineError) return cause;
  return new SightlineError(
    'VENDOR_BAD_RESPONSE',
    "ffmpeg could not convert the device's stream. The server's log has the cause; MJPEG and MPEG-4 need an ffmpeg with libx264.",
    { cause },
  );
}
