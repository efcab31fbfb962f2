import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import type { ReceivedRequest } from './request-log.ts';

/** The sample is one loop of H.264 video, made by scripts/generate-media.ts. */
export const LOOP_MS = 8000;
export const FRAME_MS = 100;
export const SEGMENT_MS = 2000;
const JPEG_FRAMES = 5;

type FootageFile = 'clip.mp4' | 'clip.flv' | 'clip-1s.flv' | 'clip.h264' | 'tone.ulaw';

const loaded = new Map<string, Buffer>();

function load(name: string): Buffer {
  const bytes = loaded.get(name) ?? readFileSync(new URL(`../../media/${name}`, import.meta.url));
  loaded.set(name, bytes);
  return bytes;
}

export function footage(name: FootageFile): Buffer {
  return load(name);
}

/** Successive numbers give different pictures. */
export function jpegFrame(number: number): Buffer {
  return load(`frame-${number % JPEG_FRAMES}.jpg`);
}

/** The MPEG-TS segment with this sequence number in an endless loop. */
export function transportSegment(sequence: number): Buffer {
  return load(`segment-${sequence % (LOOP_MS / SEGMENT_MS)}.mpegts`);
}

/** Answers as a file server does, with Range and HEAD. */
export function sendFile(
  request: ReceivedRequest,
  response: ServerResponse,
  contentType: string,
  bytes: Buffer,
): void {
  response.setHeader('content-type', contentType).setHeader('accept-ranges', 'bytes');
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  if (!first && !last) {
    response.writeHead(200, { 'content-length': bytes.length }).end(bytes);
    return;
  }
  const start = first ? Number(first) : Math.max(0, bytes.length - Number(last));
  const end = first && last ? Math.min(Number(last), bytes.length - 1) : bytes.length - 1;
  if (start > end) {
    response.writeHead(416, { 'content-range': `bytes */${bytes.length}` }).end();
    return;
  }
  response.writeHead(206, {
    'content-length': end - start + 1,
    'content-range': `bytes ${start}-${end}/${bytes.length}`,
  });
  response.end(bytes.subarray(start, end + 1));
}
