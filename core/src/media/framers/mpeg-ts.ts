import { PendingBytes, type Frame, type Framer } from './framer.ts';

const PACKET_BYTES = 188;
const SYNC = 0x47;
const PAT_PID = 0;
const PID_MASK = 0x1fff;
const LENGTH_MASK = 0x0fff;
const CRC_BYTES = 4;
const START_CODE = Buffer.from([0, 0, 1]);

type KeyTest = (unitHeader: number) => boolean;

/** By stream type: whether a unit opens a picture that needs no earlier one. */
const VIDEO_TYPES = new Map<number, KeyTest>([
  [0x01, (code) => code === 0xb3],
  [0x02, (code) => code === 0xb3],
  [0x10, (code) => code === 0xb0],
  // H.264: an IDR slice or a sequence parameter set.
  [0x1b, (header) => [5, 7].includes(header & 0x9f)],
  // H.265: a random-access slice, or a video or sequence parameter set.
  [0x24, (header) => [16, 17, 18, 19, 20, 21, 32, 33].includes(header >> 1)],
]);

function readPacket(bytes: Buffer): {
  pid: number;
  opensUnit: boolean;
  randomAccess: boolean;
  payload: Buffer;
} {
  const hasAdaptation = (bytes.readUInt8(3) & 0x20) !== 0;
  const adaptationBytes = hasAdaptation ? 1 + bytes.readUInt8(4) : 0;
  return {
    pid: bytes.readUInt16BE(1) & PID_MASK,
    opensUnit: (bytes.readUInt8(1) & 0x40) !== 0,
    randomAccess: adaptationBytes > 1 && (bytes.readUInt8(5) & 0x40) !== 0,
    payload: bytes.subarray(4 + adaptationBytes),
  };
}

/** A table without its checksum, once its packets hold all of it. */
function tableIn(packets: Buffer[]): Buffer | undefined {
  const payload = Buffer.concat(packets.map((packet) => readPacket(packet).payload));
  const section = payload.subarray(1 + (payload[0] ?? 0));
  if (section.length < 3) return undefined;
  const size = 3 + (section.readUInt16BE(1) & LENGTH_MASK);
  return section.length < size ? undefined : section.subarray(0, Math.max(0, size - CRC_BYTES));
}

function firstProgramPid(pat: Buffer): number | undefined {
  for (let at = 8; at + 4 <= pat.length; at += 4) {
    // Program zero is the network's own table.
    if (pat.readUInt16BE(at) !== 0) return pat.readUInt16BE(at + 2) & PID_MASK;
  }
  return undefined;
}

/** The stream that decides where a viewer can begin: the video, or else the first. */
function leadingStream(pmt: Buffer): { pid: number; isKey: KeyTest | undefined } | undefined {
  if (pmt.length < 12) return undefined;
  const streams = [];
  let at = 12 + (pmt.readUInt16BE(10) & LENGTH_MASK);
  while (at + 5 <= pmt.length) {
    streams.push({
      pid: pmt.readUInt16BE(at + 1) & PID_MASK,
      isKey: VIDEO_TYPES.get(pmt.readUInt8(at)),
    });
    at += 5 + (pmt.readUInt16BE(at + 3) & LENGTH_MASK);
  }
  return streams.find(({ isKey }) => isKey) ?? streams[0];
}

/** For muxers that never set the random-access flag. */
function holdsKeyUnit(pes: Buffer, isKey: KeyTest): boolean {
  const data = pes.subarray(9 + (pes[8] ?? 0));
  for (let at = data.indexOf(START_CODE); at >= 0; at = data.indexOf(START_CODE, at + 1)) {
    const header = data[at + START_CODE.length];
    if (header !== undefined && isKey(header)) return true;
  }
  return false;
}

const MOST_TABLE_PACKETS = 8;

export class MpegTsFramer implements Framer {
  readonly #pending = new PendingBytes();
  readonly #unfinishedTables = new Map<number, Buffer[]>();
  #inSync = false;
  #programPid: number | undefined;
  #leading: ReturnType<typeof leadingStream>;

  push(chunk: Buffer): Frame[] {
    this.#pending.append(chunk);
    const frames: Frame[] = [];
    for (let packet = this.#next(); packet; packet = this.#next()) {
      const frame = this.#frame(packet);
      if (frame) frames.push(frame);
    }
    return frames;
  }

  #next(): Buffer | undefined {
    for (;;) {
      const { bytes } = this.#pending;
      if (bytes.length < PACKET_BYTES + (this.#inSync ? 0 : 1)) return undefined;
      // The sync byte also occurs in data, so finding the rhythm takes two of them.
      this.#inSync = bytes[0] === SYNC && (this.#inSync || bytes[PACKET_BYTES] === SYNC);
      if (this.#inSync) return this.#pending.take(PACKET_BYTES);
      const candidate = bytes.indexOf(SYNC, 1);
      this.#pending.take(candidate < 0 ? bytes.length : candidate);
    }
  }

  #frame(bytes: Buffer): Frame | undefined {
    const { pid, opensUnit, randomAccess, payload } = readPacket(bytes);
    if (pid === PAT_PID || pid === this.#programPid) return this.#table(pid, opensUnit, bytes);
    if (!opensUnit || pid !== this.#leading?.pid) return { bytes, role: 'sequel' };
    const { isKey } = this.#leading;
    return {
      bytes,
      role: !isKey || randomAccess || holdsKeyUnit(payload, isKey) ? 'start' : 'sequel',
    };
  }

  /** A table may span packets, and is one frame. */
  #table(pid: number, opensUnit: boolean, packet: Buffer): Frame | undefined {
    const packets = opensUnit ? [] : this.#unfinishedTables.get(pid);
    this.#unfinishedTables.delete(pid);
    if (!packets || packets.push(packet) > MOST_TABLE_PACKETS) return undefined;
    const table = tableIn(packets);
    if (!table) {
      this.#unfinishedTables.set(pid, packets);
      return undefined;
    }
    if (pid === PAT_PID) this.#programPid = firstProgramPid(table);
    else this.#leading = leadingStream(table);
    return { bytes: Buffer.concat(packets), role: 'setup', slot: pid === PAT_PID ? 'pat' : 'pmt' };
  }
}
