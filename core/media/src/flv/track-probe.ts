import type { Frame } from '../framers/framer.ts';
import { FLAGS, readAudio, TAG, timestampOf } from './tags.ts';

/** How long one track flows before the other counts as absent, by whether the header names it. */
const SOUND_WAIT_MS = { declared: 1000, undeclared: 300 };
/** A recorder sends sound at once, and pictures only from its next key frame. */
const VIDEO_WAIT_MS = { declared: 5000, undeclared: 300 };
const MOST_HELD_BYTES = 4 * 1024 * 1024;

/** Holds the beginning of an FLV stream until it shows which tracks it really has. */
export class TrackProbe {
  /** Without the file's header. */
  frames: Frame[] = [];
  /** The timestamp at which a player can begin. Undefined while there is nothing to play. */
  startMs: number | undefined;
  hasVideo = false;
  /** FLV's number for the sound that flows. */
  soundFormat: number | undefined;
  #declared = 0;
  #latestMs = 0;
  #bytes = 0;

  get isDone(): boolean {
    if (this.#bytes > MOST_HELD_BYTES) return true;
    if (this.startMs === undefined) return false;
    if (this.hasVideo && this.soundFormat !== undefined) return true;
    const [missing, waitMs] = this.hasVideo
      ? [FLAGS.audio, SOUND_WAIT_MS]
      : [FLAGS.video, VIDEO_WAIT_MS];
    const flowedMs = this.#latestMs - this.startMs;
    return flowedMs >= (this.#declared & missing ? waitMs.declared : waitMs.undeclared);
  }

  add(frame: Frame): void {
    const { bytes } = frame;
    this.#bytes += bytes.length;
    if (frame.role === 'config' && frame.slot === 'header') {
      this.#declared = bytes.readUInt8(FLAGS.at);
      return;
    }
    if (frame.role === 'config') {
      if (frame.slot === 'video') this.#declared |= FLAGS.video;
      if (frame.slot === 'audio') this.#declared |= FLAGS.audio;
    } else if (bytes[0] !== TAG.script) {
      this.#latestMs = timestampOf(bytes);
      this.startMs ??= this.#latestMs;
      if (bytes[0] === TAG.audio) this.soundFormat = readAudio(bytes).format;
      else if (!this.hasVideo) this.#startAtPicture();
    }
    this.frames.push(frame);
  }

  #startAtPicture(): void {
    this.hasVideo = true;
    this.startMs = this.#latestMs;
    this.frames = this.frames.filter(({ role }) => role === 'config');
  }
}
