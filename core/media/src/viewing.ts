import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { VendorHttp } from '@sightline/base';
import type { Ticket } from './links.ts';
import type { MediaSource } from './source.ts';

export type SourceOf<Kind extends MediaSource['kind']> = Extract<MediaSource, { kind: Kind }>;

/** One request with a valid link. */
export interface Viewing {
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
  ticket: Ticket;
  http: VendorHttp;
  /** Aborts when the response is over, or the viewer has left. */
  signal: AbortSignal;
}

/** Resolves when the viewer can take more. */
export async function writePaced({ response, signal }: Viewing, bytes: Buffer): Promise<void> {
  if (!response.write(bytes)) await once(response, 'drain', { signal });
}
