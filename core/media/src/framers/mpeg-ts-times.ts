// Reads and moves the timestamps of MPEG-TS, which have 33 bits and count at 90 kHz.
import { Timeline } from '../timeline.ts';
import type { Retimer } from './framer.ts';
import { readPacket } from './mpeg-ts-packets.ts';

const TICKS_PER_MS = 90;
const WRAP = 2 ** 33;
const STAMP_BYTES = 5;
const FIRST_STAMP_AT = 9;
const PCR_AT = 6;

/** A unit's presentation time and, if it differs, its decode time, as views into the packet. */
function stampsIn(packet: Buffer): Buffer[] {
  const { opensUnit, payload } = readPacket(packet);
  const hasHeader = payload.length >= FIRST_STAMP_AT + 2 * STAMP_BYTES;
  if (!opensUnit || !hasHeader || payload.readUIntBE(0, 3) !== 1) return [];
  const count = Math.max(0, (payload.readUInt8(7) >> 6) - 1);
  return Array.from({ length: count }, (_, index) => {
    const at = FIRST_STAMP_AT + index * STAMP_BYTES;
    return payload.subarray(at, at + STAMP_BYTES);
  });
}

/** The bits come in groups of 3, 15 and 15, each followed by a marker bit. */
function readStamp(stamp: Buffer): number {
  const high = (stamp.readUInt8(0) >> 1) & 0x07;
  return high * 2 ** 30 + (stamp.readUInt16BE(1) >> 1) * 2 ** 15 + (stamp.readUInt16BE(3) >> 1);
}

function writeStamp(stamp: Buffer, ticks: number): void {
  stamp.writeUInt8((stamp.readUInt8(0) & 0xf1) | (Math.floor(ticks / 2 ** 30) << 1));
  stamp.writeUInt16BE(((Math.floor(ticks / 2 ** 15) % 2 ** 15) << 1) | 1, 1);
  stamp.writeUInt16BE(((ticks % 2 ** 15) << 1) | 1, 3);
}

function moved(ticks: number, byTicks: number): number {
  return (((ticks + byTicks) % WRAP) + WRAP) % WRAP;
}

function hasPcr(packet: Buffer): boolean {
  return (
    (packet.readUInt8(3) & 0x20) !== 0 &&
    packet.readUInt8(4) >= 7 &&
    (packet.readUInt8(5) & 0x10) !== 0
  );
}

/** The program's clock has its 33 bits in front of 15 others. */
function movePcr(packet: Buffer, byTicks: number): void {
  const field = packet.readUIntBE(PCR_AT, 6);
  const ticks = moved(Math.floor(field / 2 ** 15), byTicks);
  packet.writeUIntBE(ticks * 2 ** 15 + (field % 2 ** 15), PCR_AT, 6);
}

export function decodeTimeMs(packet: Buffer): number | undefined {
  const stamp = stampsIn(packet).at(-1);
  return stamp && readStamp(stamp) / TICKS_PER_MS;
}

/** Keeps the vendor's timestamps until they jump, and from then on moves them to run on. */
export function transportRetimer(): Retimer {
  const timeline = new Timeline();
  let firstOffsetMs: number | undefined;
  let byTicks = 0;
  return ({ role, bytes }) => {
    if (role === 'config') return bytes;
    const sourceMs = decodeTimeMs(bytes);
    if (sourceMs !== undefined) {
      const offsetMs = timeline.offsetOf(readPacket(bytes).pid, sourceMs);
      firstOffsetMs ??= offsetMs;
      byTicks = Math.round((offsetMs - firstOffsetMs) * TICKS_PER_MS);
    }
    if (byTicks === 0 || (sourceMs === undefined && !hasPcr(bytes))) return bytes;

    const copy = Buffer.from(bytes);
    for (const stamp of stampsIn(copy)) writeStamp(stamp, moved(readStamp(stamp), byTicks));
    if (hasPcr(copy)) movePcr(copy, byTicks);
    return copy;
  };
}
