// Reads the few fields of MPEG-TS (ISO/IEC 13818-1) that joining a stream needs.
const PID_MASK = 0x1fff;
const LENGTH_MASK = 0x0fff;
const CRC_BYTES = 4;
const CRC_POLYNOMIAL = 0x04c11db7;
/** MPEG audio, AAC in its two framings, AC-3 and E-AC-3. */
const SOUND_TYPES = new Set([0x03, 0x04, 0x0f, 0x11, 0x81, 0x87]);
const PRIVATE_SECTIONS = 0x05;
const START_CODE = Buffer.from([0, 0, 1]);

/** Which units show that a picture needs no earlier one, and which show that it does. */
interface Codec {
  unitType(header: number): number;
  key: number[];
  other: number[];
}

const MPEG_2: Codec = { unitType: (header) => header, key: [0xb3], other: [0x00] };

const CODEC_BY_STREAM_TYPE = new Map<number, Codec>([
  [0x01, MPEG_2],
  [0x02, MPEG_2],
  [0x10, { unitType: (header) => header, key: [0xb0], other: [0xb6] }],
  // H.264: an IDR slice or a sequence parameter set.
  [0x1b, { unitType: (header) => header & 0x1f, key: [5, 7], other: [1, 2] }],
  // H.265: a random-access slice, or a video or sequence parameter set.
  [
    0x24,
    {
      unitType: (header) => header >> 1,
      key: [16, 17, 18, 19, 20, 21, 32, 33],
      other: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9],
    },
  ],
]);

export function readPacket(bytes: Buffer): {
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
export function tableIn(packets: Buffer[]): Buffer | undefined {
  const payload = Buffer.concat(packets.map((packet) => readPacket(packet).payload));
  const section = payload.subarray(1 + (payload[0] ?? 0));
  if (section.length < 3) return undefined;
  const size = 3 + (section.readUInt16BE(1) & LENGTH_MASK);
  return section.length < size ? undefined : section.subarray(0, Math.max(0, size - CRC_BYTES));
}

export function firstProgramPid(pat: Buffer): number | undefined {
  for (let at = 8; at + 4 <= pat.length; at += 4) {
    // Program zero is the network's own table.
    if (pat.readUInt16BE(at) !== 0) return pat.readUInt16BE(at + 2) & PID_MASK;
  }
  return undefined;
}

export interface ListedStream {
  pid: number;
  /** Undefined unless it is video. */
  codec: Codec | undefined;
  /** Sound that a player waits for. It ignores kinds that it does not know, such as G.711. */
  isSound: boolean;
  /** Where in the table its type stands. */
  at: number;
}

export function streamsIn(pmt: Buffer): ListedStream[] {
  if (pmt.length < 12) return [];
  const streams = [];
  let at = 12 + (pmt.readUInt16BE(10) & LENGTH_MASK);
  while (at + 5 <= pmt.length) {
    const type = pmt.readUInt8(at);
    const pid = pmt.readUInt16BE(at + 1) & PID_MASK;
    streams.push({
      pid,
      codec: CODEC_BY_STREAM_TYPE.get(type),
      isSound: SOUND_TYPES.has(type),
      at,
    });
    at += 5 + (pmt.readUInt16BE(at + 3) & LENGTH_MASK);
  }
  return streams;
}

function checksumOf(table: Buffer): number {
  let crc = ~0;
  for (const byte of table) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? CRC_POLYNOMIAL : 0);
  }
  return crc;
}

/** Relabels the sound in a program's table as private data, in place. The table must fit one packet. */
export function unlistSound(packet: Buffer): void {
  const table = tableIn([packet]);
  if (!table) return;
  for (const { isSound, at } of streamsIn(table)) if (isSound) table[at] = PRIVATE_SECTIONS;
  const { payload } = readPacket(packet);
  const tableAt = 1 + (payload[0] ?? 0);
  if (tableAt + table.length + CRC_BYTES > payload.length) return;
  payload.writeInt32BE(checksumOf(table), tableAt + table.copy(payload, tableAt));
}

/** For muxers that never set the random-access flag. Undefined while too little has come to tell. */
export function isKeyPicture(pes: Buffer, codec: Codec): boolean | undefined {
  const data = pes.subarray(9 + (pes[8] ?? 0));
  for (let at = data.indexOf(START_CODE); at >= 0; at = data.indexOf(START_CODE, at + 1)) {
    const header = data[at + START_CODE.length];
    if (header === undefined) break;
    if (codec.key.includes(codec.unitType(header))) return true;
    if (codec.other.includes(codec.unitType(header))) return false;
  }
  return undefined;
}
