import { addAbortSignal, type Readable } from 'node:stream';
import { SECOND_MS, SightlineError } from '@sightline/base';
import type { MediaFormat } from '@sightline/schema';
import { writePaced, type Exchange, type Resolved } from './exchange.ts';
import { documentInsteadOfMedia } from './failures.ts';
import { repairFlv } from './flv/repair.ts';
import { FORMATS, isDocument, mediaTypeOr } from './formats.ts';
import { MjpegFramer } from './framers/mjpeg.ts';
import type { OpenStream, SourceOf } from './source.ts';

/** How long a stream may go without a frame, whatever else its source sends. */
export const LONGEST_GAP_MS = 60 * SECOND_MS;

export type ResolvedStream = Resolved<SourceOf<'stream'>>;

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
  heed(opened.body, signal);
  if (isDocument(opened.contentType)) throw documentInsteadOfMedia();
  return opened;
}

/** Whoever reads the body gets its failure. Until then, one must not end the process. */
export function heed<Body extends Readable>(body: Body, signal: AbortSignal): Body {
  return addAbortSignal(
    signal,
    body.on('error', () => {}),
  );
}

/** Opens a stream in the form in which players get it. */
export async function openPlayable(
  { source, ffmpeg }: ResolvedStream,
  format: MediaFormat,
  signal: AbortSignal,
): Promise<OpenStream> {
  const opened = await openSource(source, signal);
  if (format !== 'FLV') return opened;
  return { ...opened, body: heed(repairFlv(opened.body, ffmpeg), signal) };
}

/** Call it with the first media and no sooner, so that an early failure still gets its status. */
export function writeStreamHead({ response, link }: Exchange, upstreamType?: string): void {
  const usualType = FORMATS[link.format].contentType;
  response.writeHead(200, {
    'content-type': link.format === 'MJPEG' ? usualType : mediaTypeOr(usualType, upstreamType),
    'accept-ranges': 'none',
    // Asks a reverse proxy not to hold frames back.
    'x-accel-buffering': 'no',
  });
}

/** Relays a stream to its one viewer, at that viewer's pace. */
export async function relayStream(exchange: Exchange, stream: ResolvedStream): Promise<void> {
  const { response, link, signal } = exchange;
  const { body, contentType } = await openPlayable(stream, link.format, signal);
  const framer = link.format === 'MJPEG' ? new MjpegFramer() : undefined;
  const startTimer = setTimeout(() => body.destroy(nothingToPlay()), LONGEST_GAP_MS);
  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      for (const { bytes } of framer?.push(chunk) ?? [{ bytes: chunk }]) {
        clearTimeout(startTimer);
        if (!response.headersSent) writeStreamHead(exchange, contentType);
        await writePaced(exchange, bytes);
      }
    }
  } finally {
    clearTimeout(startTimer);
  }
  if (!response.headersSent) throw nothingToPlay();
}
