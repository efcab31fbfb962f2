import { createCipheriv, createDecipheriv, createHash, hkdfSync, randomBytes } from 'node:crypto';

const FORMAT = Buffer.from([1]);
const IV_BYTES = 12;
const TAG_BYTES = 16;
const HEAD_BYTES = FORMAT.length + IV_BYTES + TAG_BYTES;

/** AES-256-GCM under a key for one purpose, so that what is sealed for one cannot serve another. */
export class Cipher {
  readonly #keys: [Buffer, ...Buffer[]];

  constructor([current, ...earlier]: readonly [string, ...string[]], purpose: string) {
    const derive = (secret: string): Buffer =>
      Buffer.from(hkdfSync('sha256', secret, 'sightline', purpose, 32));
    this.#keys = [derive(current), ...earlier.map(derive)];
  }

  /** The result is base64url. */
  seal(text: string): string {
    return this.sealBytes(Buffer.from(text)).toString('base64url');
  }

  sealBytes(bytes: Buffer): Buffer {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#keys[0], iv);
    const body = [cipher.update(bytes), cipher.final()];
    return Buffer.concat([FORMAT, iv, cipher.getAuthTag(), ...body]);
  }

  /** Null if it was changed, or sealed under an unknown secret. `outdated` means an earlier secret. */
  open(sealed: string): { text: string; outdated: boolean } | null {
    const bytes = Buffer.from(sealed, 'base64url');
    // Decoding ignores stray characters and spare bits, so one sealed text would have many spellings.
    const opened = bytes.toString('base64url') === sealed ? this.openBytes(bytes) : null;
    return opened && { text: opened.bytes.toString(), outdated: opened.outdated };
  }

  openBytes(sealed: Buffer): { bytes: Buffer; outdated: boolean } | null {
    if (sealed.length < HEAD_BYTES || sealed[0] !== FORMAT[0]) return null;
    for (const [index, key] of this.#keys.entries()) {
      const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(1, 1 + IV_BYTES));
      decipher.setAuthTag(sealed.subarray(1 + IV_BYTES, HEAD_BYTES));
      try {
        const bytes = Buffer.concat([
          decipher.update(sealed.subarray(HEAD_BYTES)),
          decipher.final(),
        ]);
        return { bytes, outdated: index > 0 };
      } catch {
        // Not this key.
      }
    }
    return null;
  }
}

/** A short name for any JSON value, fit for a key or a cursor. */
export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 22);
}
