import { addAbortSignal } from 'node:stream';
import { SECOND_MS, SightlineError } from '@sightline/base';
import { documentInsteadOfMedia } from './failures.ts';
import { FORMATS, isDocument, mediaTypeOr } from './formats.ts';
import { MjpegFramer } from './framers/mjpeg.ts';
import type { OpenStream } from './source.ts';
import { writePaced, type SourceOf, type Viewing } from './viewing.ts';

/** How long a stream may go without a frame, whatever else its source sends. */
export const LONGEST_GAP_MS = 60 * SECOND_MS;

export function nothingToPlay(): SightlineError {
  return new SightlineError(
    'DEVICE_OFFLINE',
    'The stream brought nothing to play. Check that the device is online.',
  );
}

/** The body is destroyed when the signal aborts, even if the source has not heeded it. */
export async function openSource(
  source: SourceOf<'stream'>,
  signal: AbortSignal,
): Promise<OpenStream> {
  const opened = await source.open(signal);
  // Whoever reads the body gets its failure. Until then, one must not end the process.
  opened.body.on('error', () => {});
  addAbortSignal(signal, opened.body);
  if (isDocument(opened.contentType)) throw documentInsteadOfMedia();
  return opened;
}

/** Call it with the first media and no sooner, so that an early failure still gets its status. */
export function writeStreamHead({ response, ticket }: Viewing, upstreamType?: string): void {
  const usualType = FORMATS[ticket.format].contentType;
  response.writeHead(200, {
    'content-type': ticket.format === 'MJPEG' ? usualType : mediaTypeOr(usualType, upstreamType),
    'accept-ranges': 'none',
    // Asks a reverse proxy not to hold frames back.
    'x-accel-buffering': 'no',
  });
}

/** Relays a stream to its one viewer, at that viewer's pace. */
export async function relayStream(viewing: Viewing, source: SourceOf<'stream'>): Promise<void> {
  const { response, ticket, signal } = viewing;
  const { body, contentType } = await openSource(source, signal);
  const framer = ticket.format === 'MJPEG' ? new MjpegFramer() : undefined;
  const startTimer = setTimeout(() => body.destroy(nothingToPlay()), LONGEST_GAP_MS);
  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      for (const { bytes } of framer?.push(chunk) ?? [{ bytes: chunk }]) {
        clearTimeout(startTimer);
        if (!response.headersSent) writeStreamHead(viewing, contentType);
        await writePaced(viewing, bytes);
      }
    }
  } finally {
    clearTimeout(startTimer);
  }
  if (!response.headersSent) throw nothingToPlay();
}
