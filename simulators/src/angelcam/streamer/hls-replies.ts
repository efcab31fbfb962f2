import { sendFile, transportSegment } from '../../kit/footage.ts';
import { notFound } from '../wire/errors.ts';
import type { Exchange } from '../wire/router.ts';

export function sendPlaylist({ response }: Exchange, playlist: string): void {
  response.setHeader('content-type', 'application/vnd.apple.mpegurl');
  response.setHeader('cache-control', 'no-store').end(playlist);
}

export function sendSegment({ request, response, path }: Exchange): void {
  const sequence = Number(path['sequence']);
  if (!Number.isSafeInteger(sequence) || sequence < 0) throw notFound();
  sendFile(request, response, 'video/mp2t', transportSegment(sequence));
}
