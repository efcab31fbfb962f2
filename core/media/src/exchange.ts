import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { VendorHttp } from '@sightline/base';
import type { Ffmpeg } from './ffmpeg.ts';
import type { OpenedLink } from './links.ts';
import type { MediaSource } from './source.ts';

/** A link's source, with what its account reaches and converts it by. */
export interface Resolved<Source extends MediaSource = MediaSource> {
  source: Source;
  http: VendorHttp;
  ffmpeg: Ffmpeg;
}

/** One request with a valid link, and its response. */
export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
  link: OpenedLink;
  /** Aborts when the response is over, or the viewer has left. */
  signal: AbortSignal;
}

/** Resolves when the viewer can take more. */
export async function writePaced({ response, signal }: Exchange, bytes: Buffer): Promise<void> {
  if (!response.write(bytes)) await once(response, 'drain', { signal });
}
