import { MJPEG_BOUNDARY } from '../formats.ts';
import { PendingBytes, type Frame, type Framer } from './framer.ts';

const MARK = 0xff;
const START_OF_IMAGE = 0xd8;
const END_OF_IMAGE = 0xd9;
const IMAGE_START = Buffer.from([MARK, START_OF_IMAGE, MARK]);
const LINE_END = Buffer.from('\r\n');

/** Stuffing, padding and restart markers have no length after them. */
function standsAlone(marker: number): boolean {
  return marker <= 0x01 || marker === MARK || (marker >= 0xd0 && marker <= 0xd7);
}

function asPart(image: Buffer): Buffer {
  const head = `--${MJPEG_BOUNDARY}\r\nContent-Type: image/jpeg\r\nContent-Length: ${image.length}\r\n\r\n`;
  return Buffer.concat([Buffer.from(head), image, LINE_END]);
}

/** The image in one of the framer's frames. */
export function imageOf({ bytes }: Frame): Buffer {
  return bytes.subarray(bytes.indexOf(IMAGE_START), -LINE_END.length);
}

/**
 * Cameras get boundaries, line ends and lengths wrong in many ways. So this ignores all of them,
 * finds each image by JPEG's own markers, and wraps it anew.
 */
export class MjpegFramer implements Framer {
  readonly #pending = new PendingBytes();
  /** How far the present image has been read. Zero between images. */
  #offset = 0;

  push(chunk: Buffer): Frame[] {
    this.#pending.append(chunk);
    const frames: Frame[] = [];
    while (this.#offset > 0 || this.#findStart()) {
      const marker = this.#readToImageMarker();
      if (marker === undefined) break;
      const image = this.#pending.take(marker === END_OF_IMAGE ? this.#offset + 2 : this.#offset);
      // Otherwise the next image has begun, so this one was cut short.
      if (marker === END_OF_IMAGE) frames.push({ bytes: asPart(image), role: 'key' });
      this.#offset = 0;
    }
    return frames;
  }

  #findStart(): boolean {
    const { bytes } = this.#pending;
    const start = bytes.indexOf(IMAGE_START);
    this.#pending.take(start >= 0 ? start : Math.max(0, bytes.length - IMAGE_START.length));
    if (start >= 0) this.#offset = 2;
    return start >= 0;
  }

  /** Stops at the next start or end of an image. Segments are skipped, as one may hold a thumbnail. */
  #readToImageMarker(): number | undefined {
    const { bytes } = this.#pending;
    for (;;) {
      const at = bytes.indexOf(MARK, this.#offset);
      this.#offset = at < 0 ? Math.max(this.#offset, bytes.length) : at;
      const marker = bytes[this.#offset + 1];
      if (marker === undefined || marker === START_OF_IMAGE || marker === END_OF_IMAGE) {
        return marker;
      }
      if (standsAlone(marker)) this.#offset += 1;
      else if (at + 4 <= bytes.length) this.#offset += 2 + bytes.readUInt16BE(at + 2);
      else return undefined;
    }
  }
}
