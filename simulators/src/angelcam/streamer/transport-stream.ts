import { LOOP_MS, SEGMENT_MS, transportSegment } from '../../kit/footage.ts';

const PACKET_BYTES = 188;
const TICKS_PER_MS = 90;
const WRAP_TICKS = 2 ** 33;

/** The clock reference is 33 bits, then 15 that stay as they are. */
function shiftClockReference(packet: Buffer, ticks: number): void {
  const field = packet.readUIntBE(6, 6);
  const base = (Math.floor(field / 2 ** 15) + ticks) % WRAP_TICKS;
  packet.writeUIntBE(base * 2 ** 15 + (field % 2 ** 15), 6, 6);
}

/** A timestamp is 3, 15 and 15 bits, each part followed by a marker bit. */
function shiftTimestamp(field: Buffer, ticks: number): void {
  const high = (field.readUInt8(0) >> 1) & 0b111;
  const old =
    high * 2 ** 30 + (field.readUInt16BE(1) >> 1) * 2 ** 15 + (field.readUInt16BE(3) >> 1);
  const time = (old + ticks) % WRAP_TICKS;
  field.writeUInt8((field.readUInt8(0) & 0xf1) | (Math.floor(time / 2 ** 30) << 1), 0);
  field.writeUInt16BE(((Math.floor(time / 2 ** 15) % 2 ** 15) << 1) | 1, 1);
  field.writeUInt16BE(((time % 2 ** 15) << 1) | 1, 3);
}

/** Joins the sample's segments into one endless MPEG-TS, whose times and counters run on. */
export class TransportStream {
  readonly #counters = new Map<number, number>();
  readonly #restartMs: number;
  #sequence = 0;

  constructor(restartMs = Infinity) {
    this.#restartMs = restartMs;
  }

  nextSegment(): Buffer {
    this.#sequence %= this.#restartMs / SEGMENT_MS;
    const loop = Math.floor((this.#sequence * SEGMENT_MS) / LOOP_MS);
    const segment = Buffer.from(transportSegment(this.#sequence++));
    for (let offset = 0; offset < segment.length; offset += PACKET_BYTES) {
      this.#rewrite(segment.subarray(offset, offset + PACKET_BYTES), loop * LOOP_MS * TICKS_PER_MS);
    }
    return segment;
  }

  #rewrite(packet: Buffer, ticks: number): void {
    const packetId = packet.readUInt16BE(1) & 0x1fff;
    const flags = packet.readUInt8(3);
    const counter = this.#counters.get(packetId) ?? 0;
    packet.writeUInt8((flags & 0xf0) | counter, 3);
    this.#counters.set(packetId, (counter + 1) % 16);

    const adaptationBytes = flags & 0x20 ? packet.readUInt8(4) + 1 : 0;
    if (adaptationBytes > 1 && packet.readUInt8(5) & 0x10) shiftClockReference(packet, ticks);

    // The sample has no B-frames, so each frame has one timestamp.
    const payload = packet.subarray(4 + adaptationBytes);
    const startsFrame = packet.readUInt8(1) & 0x40 && payload.readUInt32BE(0) === 0x1e0;
    if (startsFrame) shiftTimestamp(payload.subarray(9), ticks);
  }
}
