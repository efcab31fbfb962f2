import { createHmac, randomBytes } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { SimulatorClock } from '../kit/clock.ts';
import { footage, jpegFrame, sendFile } from '../kit/footage.ts';
import type { ReceivedRequest } from '../kit/request-log.ts';
import { unixSeconds } from './documented/values.ts';
import type { Asset } from './state/events.ts';

const LINK_LIFETIME_SECONDS = 3600;

function fileAt(path: string): { contentType: string; bytes: Buffer } {
  if (path.endsWith('.mp4')) return { contentType: 'video/mp4', bytes: footage('clip.mp4') };
  const frame = Buffer.from(path).reduce((sum, byte) => sum + byte, 0);
  return { contentType: 'image/jpeg', bytes: jpegFrame(frame) };
}

/** Assumed: files lie in a bucket on another host, behind presigned URLs that last an hour. */
export class MediaStore {
  origin = '';
  readonly #key = randomBytes(32);
  readonly #clock: SimulatorClock;

  constructor(clock: SimulatorClock) {
    this.#clock = clock;
  }

  /** Assumed: both names. The size is in bytes. */
  link(name: string, fileType: Asset['fileType']): { url: string; file_size: number } {
    const path = `/assets/${encodeURI(name)}.${fileType === 'VIDEO' ? 'mp4' : 'jpg'}`;
    const expires = String(unixSeconds(this.#clock.now()) + LINK_LIFETIME_SECONDS);
    const query = `Expires=${expires}&Signature=${this.#sign(path, expires)}`;
    return { url: `${this.origin}${path}?${query}`, file_size: fileAt(path).bytes.length };
  }

  serve(request: ReceivedRequest, response: ServerResponse): void {
    const problem = this.#problemWith(request);
    if (problem) {
      response.writeHead(403, { 'content-type': 'application/xml' });
      response.end(`<Error><Code>AccessDenied</Code><Message>${problem}</Message></Error>`);
      return;
    }
    const { contentType, bytes } = fileAt(request.url.pathname);
    sendFile(request, response, contentType, bytes);
  }

  #problemWith({ url, headers }: ReceivedRequest): string | undefined {
    const expires = url.searchParams.get('Expires') ?? '';
    if (headers.authorization ?? headers['x-api-key']) return 'Only one auth mechanism allowed';
    if (url.searchParams.get('Signature') !== this.#sign(url.pathname, expires)) {
      return 'The signature does not match';
    }
    return Number(expires) * 1000 <= this.#clock.now() ? 'Request has expired' : undefined;
  }

  #sign(path: string, expires: string): string {
    return createHmac('sha256', this.#key).update(`${path} ${expires}`).digest('hex');
  }
}
