// Reads the few fields of MPEG-TS (ISO/IEC 13818-1) that joining a stream needs.
const PID_MASK = 0x1fff;
const LENGTH_MASK = 0x0fff;
const CRC_BYTES = 4;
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

/** The stream that decides where a viewer can begin: the video, or else the first. */
export function leadingStream(pmt: Buffer): { pid: number; codec: Codec | undefined } | undefined {
  if (pmt.length < 12) return undefined;
  const streams = [];
  let at = 12 + (pmt.readUInt16BE(10) & LENGTH_MASK);
  while (at + 5 <= pmt.length) {
    streams.push({
      pid: pmt.readUInt16BE(at + 1) & PID_MASK,
      codec: CODEC_BY_STREAM_TYPE.get(pmt.readUInt8(at)),
    });
    at += 5 + (pmt.readUInt16BE(at + 3) & LENGTH_MASK);
  }
  return streams.find(({ codec }) => codec) ?? streams[0];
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
