import type { ServerResponse } from 'node:http';
import { footage, FRAME_MS, LOOP_MS } from '../../kit/footage.ts';

const FILE_HEADER_BYTES = 13;
const TAG_HEADER_BYTES = 11;
const TAG_TRAILER_BYTES = 4;
const VIDEO_TAG = 9;
const PICTURE_PACKET = 1;
/** Enough for a player to recognise the stream without waiting. */
const BURST_MS = 6000;

/** The sample's pictures, and all that comes before them: header, metadata and decoder set-up. */
function splitSample(): { preamble: Buffer; pictures: Buffer[] } {
  const file = footage('clip.flv');
  const preamble = [file.subarray(0, FILE_HEADER_BYTES)];
  const pictures: Buffer[] = [];
  for (let offset = FILE_HEADER_BYTES; offset < file.length;) {
    const length = TAG_HEADER_BYTES + file.readUIntBE(offset + 1, 3) + TAG_TRAILER_BYTES;
    const tag = file.subarray(offset, offset + length);
    if (tag[0] === VIDEO_TAG && tag[TAG_HEADER_BYTES + 1] === PICTURE_PACKET) pictures.push(tag);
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

/** Loops the sample with rising timestamps, paced by the wall clock and by the reader. */
export function sendFlv(response: ServerResponse, durationMs: number, speed: number): void {
  const { preamble, pictures } = splitSample();
  const openedAtMs = performance.now();
  let sentMs = 0;

  function sendDue(): void {
    const dueMs = Math.min(durationMs, BURST_MS + (performance.now() - openedAtMs) * speed);
    for (; sentMs < dueMs && !response.writableNeedDrain; sentMs += FRAME_MS) {
      const picture = pictures[(sentMs % LOOP_MS) / FRAME_MS];
      if (picture) response.write(stamped(picture, sentMs));
    }
    if (sentMs >= durationMs) response.end();
  }

  const timer = setInterval(sendDue, FRAME_MS);
  response.on('close', () => clearInterval(timer)).on('drain', sendDue);
  response.writeHead(200, { 'content-type': 'video/x-flv' }).write(preamble);
  sendDue();
}
