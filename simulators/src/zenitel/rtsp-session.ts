import { randomBytes } from 'node:crypto';
import type { Socket } from 'node:net';
import type { SimulatorClock } from '../kit/clock.ts';
import { RESTART_MS } from '../kit/faults.ts';
import { playOut } from './pacing.ts';
import type { OpenStream, Recorder, Source } from './recorder.ts';
import { RtpSender, type Channels } from './rtp.ts';
import { trackOf } from './tracks.ts';

export interface RtspParts {
  recorder: Recorder;
  clock: SimulatorClock;
}

/** Assumed: a session lives this long after the last request that named it. */
export const SESSION_TIMEOUT_SECONDS = 60;

const PING = 'OPTIONS * RTSP/1.0\r\nCSeq: 1\r\n\r\n';

/** One viewer's stream, from SETUP until TEARDOWN, its timeout or the end of the recording. */
export class RtspSession implements OpenStream {
  readonly id = randomBytes(8).toString('hex');
  readonly source: Source;
  readonly sender: RtpSender;
  /** Set once a camera's sound has been set up too. */
  soundSender: RtpSender | undefined;
  readonly #parts: RtspParts;
  readonly #socket: Socket;
  #stopPlaying: (() => void) | undefined;
  #cancelTimeout: (() => void) | undefined;

  constructor(parts: RtspParts, socket: Socket, source: Source, channels: Channels) {
    this.#parts = parts;
    this.#socket = socket;
    this.source = source;
    this.sender = new RtpSender(trackOf(source.device), channels);
    parts.recorder.streams.add(this);
    this.keepAlive();
  }

  keepAlive(): void {
    const { clock } = this.#parts;
    this.#cancelTimeout?.();
    this.#cancelTimeout = clock.after(SESSION_TIMEOUT_SECONDS * 1000, () => this.cut());
  }

  play(): void {
    const pings = this.#parts.recorder.rtspQuirk === 'pings';
    const restartMs = this.#parts.recorder.faults.strikes('time-restarts', this.source.device.id)
      ? RESTART_MS
      : Infinity;
    this.#stopPlaying ??= playOut(this.#socket, {
      frameMs: this.sender.track.frameMs,
      durationMs: this.source.durationMs,
      frame: (index) => {
        const frame = Buffer.concat([
          this.sender.frame(index, restartMs),
          ...this.#soundOf(index, restartMs),
        ]);
        return pings && index === 0 ? Buffer.concat([Buffer.from(PING), frame]) : frame;
      },
      // Assumed: the recorder says goodbye and hangs up.
      finish: () => this.#socket.end(this.sender.goodbye()),
    });
  }

  #soundOf(pictureIndex: number, restartMs: number): Buffer[] {
    const sender = this.soundSender;
    if (!sender) return [];
    const length = this.sender.track.frameMs / sender.track.frameMs;
    return Array.from({ length }, (_, index) =>
      sender.frame(pictureIndex * length + index, restartMs),
    );
  }

  end(): void {
    this.#stopPlaying?.();
    this.#cancelTimeout?.();
    this.#parts.recorder.streams.delete(this);
  }

  cut(): void {
    this.end();
    this.#socket.destroy();
  }
}
