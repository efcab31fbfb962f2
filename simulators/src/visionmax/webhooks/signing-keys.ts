import { generateKeyPair, randomUUID, sign, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import { BoundedMap } from '../../kit/bounded-map.ts';

const KEPT_KEYS = 10;

/** The keys that sign notifications. One is made when first needed, since that takes a while. */
export class SigningKeys {
  readonly #publicPems = new BoundedMap<string, string>(KEPT_KEYS);
  #current: Promise<{ kid: string; privateKey: KeyObject }> | undefined;

  /** RSA with SHA-1. Assumed: PKCS#1 v1.5, in base64. */
  async sign(message: string): Promise<{ signature: string; kid: string }> {
    const { kid, privateKey } = await (this.#current ??= this.#generate());
    return { signature: sign('sha1', Buffer.from(message), privateKey).toString('base64'), kid };
  }

  rotate(): void {
    this.#current = undefined;
  }

  publicPem(kid: string): string | undefined {
    return this.#publicPems.get(kid);
  }

  async #generate(): Promise<{ kid: string; privateKey: KeyObject }> {
    const pair = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
    const kid = randomUUID();
    this.#publicPems.set(kid, pair.publicKey.export({ type: 'spki', format: 'pem' }).toString());
    return { kid, privateKey: pair.privateKey };
  }
}
