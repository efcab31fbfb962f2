import { createCipheriv, createHmac, hkdfSync, timingSafeEqual } from 'node:crypto';
import type { Settings } from '@sightline/base';

/** Something that a playlist names: a segment, a key or another playlist. */
export interface Part {
  /** The vendor's URL. Where that changes or there is none, another lasting name for the part. */
  url: string;
  extension: string;
}

const PART_NAME = /^part-([\w-]+)\.([a-z0-9]+)$/;
const TAG_BYTES = 16;

/** Seals with a synthetic IV: the MAC of the plain text is also the counter that encrypts it. */
class PartKey {
  readonly #macKey: Buffer;
  readonly #cipherKey: Buffer;

  constructor(secret: string) {
    const keys = Buffer.from(hkdfSync('sha256', secret, 'sightline', 'media part', 64));
    this.#macKey = keys.subarray(0, 32);
    this.#cipherKey = keys.subarray(32);
  }

  tag(streamKey: string, { url, extension }: Part): Buffer {
    const mac = createHmac('sha256', this.#macKey);
    return mac
      .update(JSON.stringify([streamKey, url, extension]))
      .digest()
      .subarray(0, TAG_BYTES);
  }

  /** In counter mode, encrypting and decrypting are the same. */
  crypt(tag: Buffer, bytes: Buffer): Buffer {
    return createCipheriv('aes-256-ctr', this.#cipherKey, tag).update(bytes);
  }
}

/**
 * File names that hide a part's URL and serve one stream only. Players fail when a reloaded
 * playlist renames a segment, so every replica must give the same name, which `Cipher` would not.
 */
export class PartNames {
  readonly #keys: [PartKey, ...PartKey[]];

  constructor([current, ...earlier]: Settings['secrets']) {
    this.#keys = [new PartKey(current), ...earlier.map((secret) => new PartKey(secret))];
  }

  seal(streamKey: string, part: Part): string {
    const [key] = this.#keys;
    const tag = key.tag(streamKey, part);
    const sealed = Buffer.concat([tag, key.crypt(tag, Buffer.from(part.url))]);
    return `part-${sealed.toString('base64url')}.${part.extension}`;
  }

  /** Null if the name was changed, or belongs to another stream. */
  open(streamKey: string, name: string): Part | null {
    const [, sealed = '', extension = ''] = PART_NAME.exec(name) ?? [];
    const bytes = Buffer.from(sealed, 'base64url');
    if (bytes.length <= TAG_BYTES || bytes.toString('base64url') !== sealed) return null;
    const tag = bytes.subarray(0, TAG_BYTES);
    for (const key of this.#keys) {
      const part = { url: key.crypt(tag, bytes.subarray(TAG_BYTES)).toString(), extension };
      if (timingSafeEqual(tag, key.tag(streamKey, part))) return part;
    }
    return null;
  }
}
