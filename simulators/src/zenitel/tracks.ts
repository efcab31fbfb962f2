import type { Faults } from '../kit/faults.ts';
import { footage, FRAME_MS } from '../kit/footage.ts';
import type { Device } from './catalogue.ts';

/** One endless loop of media, cut up for RTP. */
export interface Track {
  /** Its lines in a session description. */
  sdp: string[];
  payloadType: number;
  ticksPerSecond: number;
  frameMs: number;
  /** Whether the last packet of a frame carries the marker bit. */
  marksFrameEnd: boolean;
  /** The packet payloads of each frame. */
  frames: Buffer[][];
}

const MAX_PAYLOAD_BYTES = 1400;
const NAL = { slice: 1, keySlice: 5, sps: 7, pps: 8, fragment: 28 };
const FIRST_FRAGMENT = 0x80;
const LAST_FRAGMENT = 0x40;
const MPEG4 = {
  startCode: Buffer.of(0, 0, 1),
  group: Buffer.of(0, 0, 1, 0xb3),
  picture: Buffer.of(0, 0, 1, 0xb6),
};

function videoTrack(encoding: string, format: string, frames: Buffer[][]): Track {
  return {
    sdp: ['m=video 0 RTP/AVP 96', `a=rtpmap:96 ${encoding}/90000`, `a=fmtp:96 ${format}`],
    payloadType: 96,
    ticksPerSecond: 90_000,
    frameMs: FRAME_MS,
    marksFrameEnd: true,
    frames,
  };
}

function inPieces(bytes: Buffer, pieceBytes: number): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / pieceBytes) }, (_, index) =>
    bytes.subarray(index * pieceBytes, (index + 1) * pieceBytes),
  );
}

function nalType(unit: Buffer): number {
  return unit.readUInt8(0) & 0x1f;
}

function nalUnits(annexB: Buffer): Buffer[] {
  const [, ...units] = annexB
    .toString('latin1')
    .replaceAll('\0\0\0\x01', '\0\0\x01')
    .split('\0\0\x01');
  return units.map((unit) => Buffer.from(unit, 'latin1'));
}

/** A unit that is too big for one packet goes as FU-A fragments (RFC 6184, section 5.8). */
function payloadsOf(unit: Buffer): Buffer[] {
  if (unit.length <= MAX_PAYLOAD_BYTES) return [unit];
  const indicator = (unit.readUInt8(0) & 0xe0) | NAL.fragment;
  const payloads: Buffer[] = [];
  for (let start = 1; start < unit.length; start += MAX_PAYLOAD_BYTES) {
    const end = start + MAX_PAYLOAD_BYTES;
    const position = (start === 1 ? FIRST_FRAGMENT : 0) | (end >= unit.length ? LAST_FRAGMENT : 0);
    const head = Buffer.of(indicator, position | nalType(unit));
    payloads.push(Buffer.concat([head, unit.subarray(start, end)]));
  }
  return payloads;
}

function h264Track(): Track {
  const units = nalUnits(footage('clip.h264'));
  const sps = units.find((unit) => nalType(unit) === NAL.sps);
  const pps = units.find((unit) => nalType(unit) === NAL.pps);
  if (!sps || !pps) throw new Error('clip.h264 has no parameter sets.');

  const frames: Buffer[][] = [];
  let payloads: Buffer[] = [];
  for (const unit of units) {
    payloads.push(...payloadsOf(unit));
    // The sample has one slice to a picture.
    if ([NAL.slice, NAL.keySlice].includes(nalType(unit))) {
      frames.push(payloads);
      payloads = [];
    }
  }

  const format = [
    'packetization-mode=1',
    `profile-level-id=${sps.toString('hex', 1, 4)}`,
    `sprop-parameter-sets=${sps.toString('base64')},${pps.toString('base64')}`,
  ];
  return videoTrack('H264', format.join(';'), frames);
}

/** RFC 6416: a frame is a picture with the headers before it, cut anywhere. */
function mpeg4Track(video: Buffer): Track {
  const frames: Buffer[][] = [];
  for (let start = 0; video.includes(MPEG4.picture, start);) {
    const next = video.indexOf(MPEG4.startCode, video.indexOf(MPEG4.picture, start) + 1);
    const frame = video.subarray(start, next < 0 ? undefined : next);
    frames.push(inPieces(frame, MAX_PAYLOAD_BYTES));
    start += frame.length;
  }
  const config = video.toString('hex', 0, video.indexOf(MPEG4.group));
  return videoTrack('MP4V-ES', `config=${config}`, frames);
}

/** Assumed: G.711 µ-law. The manual does not name the audio codec. */
function pcmuTrack(): Track {
  const samplesPerFrame = 160;
  return {
    sdp: ['m=audio 0 RTP/AVP 0', 'a=rtpmap:0 PCMU/8000'],
    payloadType: 0,
    ticksPerSecond: 8000,
    frameMs: 20,
    marksFrameEnd: false,
    frames: inPieces(footage('tone.ulaw'), samplesPerFrame).map((samples) => [samples]),
  };
}

/** G.726 at 32 kbit/s. Any bytes decode as that, so these are noise. */
function g726Track(): Track {
  const sdp = ['m=audio 0 RTP/AVP 97', 'a=rtpmap:97 G726-32/8000'];
  return { ...pcmuTrack(), sdp, payloadType: 97, frames: [[Buffer.alloc(80, 0x17)]] };
}

/** The second track that a fault gives a camera. */
export function soundTrackOf({ kind }: Device, faults: Faults, target: string): Track | undefined {
  if (kind === 'intercom') return undefined;
  if (faults.strikes('sound-never-comes', target)) return { ...pcmuTrack(), frames: [[]] };
  if (faults.strikes('g726-sound', target)) return g726Track();
  return faults.strikes('g711-sound', target) ? pcmuTrack() : undefined;
}

export function trackOf({ kind, mpeg4Video }: Device): Track {
  if (mpeg4Video) return mpeg4Track(mpeg4Video);
  return kind === 'intercom' ? pcmuTrack() : h264Track();
}
