import { randomInt } from 'node:crypto';
import type { Track } from './tracks.ts';

export const INTERLEAVED_MARK = 0x24;
const VERSION_2 = 0x80;
const MARKER = 0x80;
const RTCP = { receiverReport: 201, goodbye: 203 };

export interface Channels {
  rtp: number;
  rtcp: number;
}

function interleaved(channel: number, ...parts: Buffer[]): Buffer {
  const packet = Buffer.concat(parts);
  const head = Buffer.of(INTERLEAVED_MARK, channel, 0, 0);
  head.writeUInt16BE(packet.length, 2);
  return Buffer.concat([head, packet]);
}

/** Makes a track's RTP packets (RFC 3550), framed for the RTSP connection (RFC 2326, 10.12). */
export class RtpSender {
  // Close to the top, so that every stream soon shows whether its client copes with the wrap.
  readonly firstSequence = 0xffff - randomInt(100, 200);
  readonly firstTimestamp = randomInt(2 ** 31);
  readonly track: Track;
  readonly #channels: Channels;
  readonly #ssrc = randomInt(2 ** 32);
  #packets = 0;

  constructor(track: Track, channels: Channels) {
    this.track = track;
    this.#channels = channels;
  }

  /** Timestamps go back to the first after `restartMs`. */
  frame(index: number, restartMs = Infinity): Buffer {
    const { frames, frameMs, ticksPerSecond, payloadType, marksFrameEnd } = this.track;
    const payloads = frames[index % frames.length] ?? [];
    const timestamp =
      this.firstTimestamp + (((index * frameMs) % restartMs) * ticksPerSecond) / 1000;
    const packets = payloads.map((payload, position) => {
      const marked = marksFrameEnd && position === payloads.length - 1;
      const header = Buffer.alloc(12);
      header.writeUInt8(VERSION_2, 0);
      header.writeUInt8(payloadType | (marked ? MARKER : 0), 1);
      header.writeUInt16BE((this.firstSequence + this.#packets++) % 2 ** 16, 2);
      header.writeUInt32BE(timestamp % 2 ** 32, 4);
      header.writeUInt32BE(this.#ssrc, 8);
      return interleaved(this.#channels.rtp, header, payload);
    });
    return Buffer.concat(packets);
  }

  /** The RTCP BYE that ends a recording, after the empty report that has to come first. */
  goodbye(): Buffer {
    const ssrc = Buffer.alloc(4);
    ssrc.writeUInt32BE(this.#ssrc);
    const report = Buffer.of(VERSION_2, RTCP.receiverReport, 0, 1);
    const goodbye = Buffer.of(VERSION_2 | 1, RTCP.goodbye, 0, 1);
    return interleaved(this.#channels.rtcp, report, ssrc, goodbye, ssrc);
  }
}
