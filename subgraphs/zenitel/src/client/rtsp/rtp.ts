import { Timeline } from '@sightline/vendor';
import type { Tracks } from './sdp.ts';

// Offsets count from the start of the four bytes that frame a packet on the RTSP connection.
const CHANNEL_AT = 1;
const TYPE_AT = 5;
const TIMESTAMP_AT = 8;
const SENDER_REPORT = { type: 200, timestampAt: 20 };
const SHORTEST_PACKET_BYTES = 16;
/** How long one track flows before the other counts as absent. Pictures begin only at a key frame. */
const ALONE_MS = { video: 1500, audio: 5000 };

export type TrackKind = keyof Tracks;

interface Flow {
  channel: number;
  firstOffsetMs: number;
  firstMs: number;
  shiftTicks: number;
}

function shift(packet: Buffer, at: number, ticks: number): void {
  if (packet.length >= at + 4) packet.writeUInt32BE((packet.readUInt32BE(at) + ticks) >>> 0, at);
}

/** Follows a recorder's RTP packets: it closes jumps in their time, and notices a track that never comes. */
export class RtpWatcher {
  readonly #tracks: Tracks;
  readonly #onAlone: (kind: TrackKind) => void;
  readonly #timeline = new Timeline();
  readonly #flows = new Map<TrackKind, Flow>();

  constructor(tracks: Tracks, onAlone: (kind: TrackKind) => void) {
    this.#tracks = tracks;
    this.#onAlone = onAlone;
  }

  /** Changes the packet in place. */
  pass(packet: Buffer): void {
    if (packet.length < SHORTEST_PACKET_BYTES) return;
    const [channel, type] = [packet.readUInt8(CHANNEL_AT), packet.readUInt8(TYPE_AT)];
    if (channel % 2 === 1) {
      const flow = [...this.#flows.values()].find((each) => each.channel === channel - 1);
      if (flow && type === SENDER_REPORT.type) {
        shift(packet, SENDER_REPORT.timestampAt, flow.shiftTicks);
      }
      return;
    }
    const kind = this.#kindOf(channel, type & 0x7f);
    const track = kind && this.#tracks[kind];
    if (!kind || !track) return;

    const ticksPerMs = track.ticksPerSecond / 1000;
    const sourceMs = packet.readUInt32BE(TIMESTAMP_AT) / ticksPerMs;
    const offsetMs = this.#timeline.offsetOf(kind, sourceMs);
    const flow = this.#flows.get(kind) ?? {
      channel,
      firstOffsetMs: offsetMs,
      firstMs: sourceMs + offsetMs,
      shiftTicks: 0,
    };
    this.#flows.set(kind, flow);
    flow.shiftTicks = Math.round((offsetMs - flow.firstOffsetMs) * ticksPerMs);
    shift(packet, TIMESTAMP_AT, flow.shiftTicks);
    if (this.#flows.size === 1 && sourceMs + offsetMs - flow.firstMs >= ALONE_MS[kind]) {
      this.#onAlone(kind);
    }
  }

  /** Both tracks may have the same payload type, so a track keeps the channel on which it came first. */
  #kindOf(channel: number, payloadType: number): TrackKind | undefined {
    return (['video', 'audio'] as const).find(
      (kind) =>
        this.#tracks[kind]?.payloadType === payloadType &&
        (this.#flows.get(kind)?.channel ?? channel) === channel,
    );
  }
}
