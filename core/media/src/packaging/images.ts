import { Readable } from 'node:stream';
import { sleep, systemClock } from '@sightline/base';
import { MJPEG_BOUNDARY } from '../formats.ts';
import { MjpegFramer } from '../framers/mjpeg.ts';

/** Recorded images that come in a burst are spaced out to 25 a second, since arrival is their only time. */
const SHORTEST_STEP_MS = 40;

async function* parts(
  body: Readable,
  isRecorded: boolean,
  signal: AbortSignal,
): AsyncGenerator<Buffer> {
  const framer = new MjpegFramer();
  let dueMs = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    for (const { bytes } of framer.push(chunk)) {
      const waitMs = dueMs - performance.now();
      if (isRecorded && waitMs > 0) await sleep(systemClock, waitMs, signal);
      dueMs = performance.now() + SHORTEST_STEP_MS;
      yield bytes;
    }
  }
  // Without it, ffmpeg takes the end for a broken stream.
  yield Buffer.from(`--${MJPEG_BOUNDARY}--\r\n`);
}

/** A camera's MJPEG in the strict form that ffmpeg reads. */
export function imagesOf(body: Readable, isRecorded: boolean, signal: AbortSignal): Readable {
  return Readable.from(parts(body, isRecorded, signal), { objectMode: false });
}
