import { FRAME_MS, jpegFrame, SEGMENT_MS } from '../../kit/footage.ts';
import type { Exchange } from '../wire/router.ts';
import { mp4Fragment, mp4Header } from './fragmented-mp4.ts';
import { TransportStream } from './transport-stream.ts';

/** An endless response, made of numbered chunks. */
export interface Feed {
  contentType: string;
  intervalMs: number;
  /** How many chunks go out at once at the start. */
  burst: number;
  chunk(sequence: number): Buffer;
}

const BOUNDARY = 'frame';
const VIDEO_BURST = 3;
const PICTURE_BURST = 50;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function mjpegFeed(framesPerSecond = Infinity): Feed {
  return {
    contentType: `multipart/x-mixed-replace; boundary=${BOUNDARY}`,
    intervalMs: Math.min(Math.max(FRAME_MS, 1000 / framesPerSecond), LONGEST_TIMER_MS),
    burst: Number.isFinite(framesPerSecond) ? 1 : PICTURE_BURST,
    chunk(sequence) {
      const jpeg = jpegFrame(sequence);
      const head = `--${BOUNDARY}\r\nContent-Type: image/jpeg\r\nContent-Length: ${jpeg.length}\r\n\r\n`;
      return Buffer.concat([Buffer.from(head), jpeg, Buffer.from('\r\n')]);
    },
  };
}

/** Timestamps go back to zero after `restartMs`. */
export function mp4Feed(restartMs = Infinity): Feed {
  return {
    contentType: 'video/mp4',
    intervalMs: SEGMENT_MS,
    burst: VIDEO_BURST,
    chunk: (sequence) =>
      sequence === 0
        ? Buffer.concat([mp4Header(), mp4Fragment(0)])
        : mp4Fragment(sequence % (restartMs / SEGMENT_MS)),
  };
}

export function transportFeed(restartMs = Infinity): Feed {
  const stream = new TransportStream(restartMs);
  return {
    contentType: 'video/mp2t',
    intervalMs: SEGMENT_MS,
    burst: VIDEO_BURST,
    chunk: () => stream.nextSegment(),
  };
}

/** Paced by the wall clock. It stalls while the reader is behind, or while `state` says so. */
export function sendFeed(
  { request, response }: Exchange,
  feed: Feed,
  state: () => 'playing' | 'paused' | 'ended',
): void {
  response.writeHead(200, { 'content-type': feed.contentType, 'cache-control': 'no-store' });
  if (request.method === 'HEAD') {
    response.end();
    return;
  }
  let sequence = 0;
  while (sequence < feed.burst) response.write(feed.chunk(sequence++));
  const timer = setInterval(() => {
    const current = state();
    if (current === 'ended') response.end();
    if (current !== 'playing' || response.writableNeedDrain) return;
    response.write(feed.chunk(sequence++));
  }, feed.intervalMs);
  response.on('close', () => clearInterval(timer));
}
