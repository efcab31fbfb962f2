import type { ServerResponse } from 'node:http';
import { RESTART_MS, type Faults } from '../../kit/faults.ts';
import { footage, FRAME_MS, LOOP_MS } from '../../kit/footage.ts';
import type { Behaviour } from '../behaviour.ts';

const FILE_HEADER_BYTES = 13;
const FLAGS_AT = 4;
const HAS_AUDIO = 0x04;
const TAG_HEADER_BYTES = 11;
const TAG_TRAILER_BYTES = 4;
const TAG = { audio: 8, video: 9 };
const PICTURE_PACKET = 1;
/** Enough for a player to recognise the stream without waiting. */
const BURST_MS = 6000;
const SAMPLES_PER_MS = 8;
/** The first byte of a sound tag. Assumed: G.726, which FLV has no number for, is sent as ADPCM. */
const SOUND = { aac: 0xaf, g711: 0x82, g726: 0x12 };
/** AAC-LC at 8 kHz in mono, and one silent frame of it. */
const AAC = { config: [0x15, 0x88], frame: [0x01, 0x18, 0x20, 0x07], frameMs: 128, lastsMs: 2000 };
const SOUND_FAULTS = ['sound-never-comes', 'sound-stops', 'g711-sound', 'g726-sound'] as const;

/** The sample's pictures, and all that comes before them: header, metadata and decoder set-up. */
function splitSample(file: Buffer): { preamble: Buffer; pictures: Buffer[] } {
  const preamble = [file.subarray(0, FILE_HEADER_BYTES)];
  const pictures: Buffer[] = [];
  for (let offset = FILE_HEADER_BYTES; offset < file.length;) {
    const length = TAG_HEADER_BYTES + file.readUIntBE(offset + 1, 3) + TAG_TRAILER_BYTES;
    const tag = file.subarray(offset, offset + length);
    if (tag[0] === TAG.video && tag[TAG_HEADER_BYTES + 1] === PICTURE_PACKET) pictures.push(tag);
    else if (pictures.length === 0) preamble.push(tag);
    offset += length;
  }
  return { preamble: Buffer.concat(preamble), pictures };
}

function stamped(tag: Buffer, timestampMs: number): Buffer {
  const copy = Buffer.from(tag);
  copy.writeUIntBE(timestampMs % 2 ** 24, 4, 3);
  copy.writeUInt8(Math.floor(timestampMs / 2 ** 24) % 128, 7);
  return copy;
}

function soundTag(...data: number[]): Buffer {
  const tag = Buffer.alloc(TAG_HEADER_BYTES + data.length + TAG_TRAILER_BYTES);
  tag.writeUInt8(TAG.audio);
  tag.writeUIntBE(data.length, 1, 3);
  tag.set(data, TAG_HEADER_BYTES);
  tag.writeUInt32BE(TAG_HEADER_BYTES + data.length, TAG_HEADER_BYTES + data.length);
  return tag;
}

/** The sound tags that go with the picture at this time, each with its own time. */
function soundAt(
  fault: (typeof SOUND_FAULTS)[number] | undefined,
  atMs: number,
): [Buffer, number][] {
  const start = (atMs % 1000) * SAMPLES_PER_MS;
  const tone = footage('tone.ulaw').subarray(start, start + FRAME_MS * SAMPLES_PER_MS);
  if (fault === 'g711-sound') return [[soundTag(SOUND.g711, ...tone), atMs]];
  if (fault === 'g726-sound') {
    return [[soundTag(SOUND.g726, ...tone.subarray(tone.length / 2)), atMs]];
  }
  const frameAtMs = Math.ceil(atMs / AAC.frameMs) * AAC.frameMs;
  const hasFrame = fault === 'sound-stops' && frameAtMs < Math.min(atMs + FRAME_MS, AAC.lastsMs);
  return hasFrame ? [[soundTag(SOUND.aac, 1, ...AAC.frame), frameAtMs]] : [];
}

/** Loops the sample with rising timestamps, paced by the wall clock and by the reader. */
export function sendFlv(
  response: ServerResponse,
  durationMs: number,
  { streamSpeed, streamsLikeCamera }: Behaviour,
  faults: Faults,
): void {
  const request = response.req.url;
  const { preamble, pictures } = splitSample(
    footage(streamsLikeCamera ? 'clip-1s.flv' : 'clip.flv'),
  );
  const soundFault = SOUND_FAULTS.find((kind) => faults.strikes(kind, request));
  const restartMs = faults.strikes('time-restarts', request) ? RESTART_MS : Infinity;
  const sinceFrameMs = streamsLikeCamera ? Date.now() % FRAME_MS : BURST_MS;
  const firstMs = streamsLikeCamera ? Date.now() - (Date.now() % FRAME_MS) : 0;
  const openedAtMs = performance.now();
  let sentMs = 0;

  function sendDue(): void {
    if (response.writableEnded || faults.strikes('stream-stalls', request)) return;
    const dueMs = Math.min(
      durationMs,
      sinceFrameMs + (performance.now() - openedAtMs) * streamSpeed,
    );
    for (; sentMs < dueMs && !response.writableNeedDrain; sentMs += FRAME_MS) {
      const picture = pictures[((firstMs + sentMs) % LOOP_MS) / FRAME_MS];
      if (picture) response.write(stamped(picture, sentMs % restartMs));
      for (const [tag, atMs] of soundAt(soundFault, sentMs)) {
        response.write(stamped(tag, atMs % restartMs));
      }
    }
    if (sentMs >= durationMs || faults.strikes('stream-ends', request)) response.end();
  }

  const timer = setInterval(sendDue, streamsLikeCamera ? FRAME_MS / 10 : FRAME_MS);
  response.on('close', () => clearInterval(timer)).on('drain', sendDue);
  if (soundFault) preamble.writeUInt8(preamble.readUInt8(FLAGS_AT) | HAS_AUDIO, FLAGS_AT);
  response.writeHead(200, { 'content-type': 'video/x-flv' }).write(preamble);
  if (soundFault === 'sound-stops') response.write(soundTag(SOUND.aac, 0, ...AAC.config));
  sendDue();
}
