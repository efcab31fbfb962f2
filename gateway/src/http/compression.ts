import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import Negotiator from 'negotiator';

/** A smaller answer fits in one packet as it is. */
const MIN_BYTES = 1400;

const brotliAsync = promisify(brotliCompress);
const gzipAsync = promisify(gzip);

// The default levels are meant for files, and take several times as long to save a little more.
const COMPRESSORS: Record<string, (body: Buffer) => Promise<Buffer>> = {
  br: (body) => brotliAsync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } }),
  gzip: (body) => gzipAsync(body, { level: 2 }),
};
const ENCODINGS = [...Object.keys(COMPRESSORS), 'identity'];

/** Compresses a large body if the client takes that. The work is done off the main thread. */
export async function compress(
  request: IncomingMessage,
  body: Buffer,
): Promise<{ body: Buffer; encoding?: string }> {
  if (body.length < MIN_BYTES) return { body };
  const encoding = new Negotiator(request).encoding(ENCODINGS) ?? 'identity';
  const compressor = COMPRESSORS[encoding];
  return compressor ? { body: await compressor(body), encoding } : { body };
}
