import { createPublicKey, verify, type KeyObject } from 'node:crypto';
import { DAY_MS, hasCode, MINUTE_MS, type Instant } from '@sightline/base';
import { LRUCache } from 'lru-cache';
import type { VisionMaxClient } from '../client.ts';

/** Anybody can post a made-up `kid`, and must not spend the account's calls with it. */
const LOOK_UPS_PER_MINUTE = 10;
const MOST_KEYS_HELD = 32;
/** Printable, and neither `.` nor `..`, which no path can carry. */
const KEY_ID = /^(?!\.\.?$)[ -~]{1,200}$/;

/** Checks that VisionMax signed a message, with keys from the account's own host. */
export class Signatures {
  readonly #client: VisionMaxClient;
  readonly #keys = new LRUCache<string, KeyObject>({ max: MOST_KEYS_HELD });
  #lookUpTimes: Instant[] = [];

  constructor(client: VisionMaxClient) {
    this.#client = client;
  }

  /** RSA with SHA-1, over the text as it was sent. Assumed: PKCS#1 v1.5, in base64. */
  async isGenuine(message: string, signature: string, kid: string): Promise<boolean> {
    const key = this.#keys.get(kid) ?? (await this.#findKey(kid));
    if (!key) return false;
    return verify('sha1', Buffer.from(message), key, Buffer.from(signature, 'base64'));
  }

  async #findKey(kid: string): Promise<KeyObject | null> {
    if (!KEY_ID.test(kid)) return null;
    const pem = await this.#client.services.cache.remember(
      {
        group: 'signing keys',
        key: kid,
        ttlMs: DAY_MS,
        shortenTo: (found) => (found ? DAY_MS : 0),
      },
      () => this.#lookUp(kid),
    );
    if (pem === null) return null;
    const key = createPublicKey(pem);
    this.#keys.set(kid, key);
    return key;
  }

  async #lookUp(kid: string): Promise<string | null> {
    const { clock, wire } = this.#client.services;
    this.#lookUpTimes = this.#lookUpTimes.filter((time) => time > clock.now() - MINUTE_MS);
    if (this.#lookUpTimes.length >= LOOK_UPS_PER_MINUTE) {
      wire.skip('unknown signing key', 'Too many notifications name keys that do not exist.');
      return null;
    }
    this.#lookUpTimes.push(clock.now());

    try {
      const { text } = await this.#client.call('WEBHOOK_SIGNING_KEY', { parameter: kid });
      return this.#checkedPem(text);
    } catch (error) {
      if (hasCode(error, 'NOT_FOUND', 'VENDOR_REFUSED')) return null;
      throw error;
    }
  }

  #checkedPem(text: string): string {
    try {
      return createPublicKey(text).export({ type: 'spki', format: 'pem' }).toString();
    } catch {
      const message = 'VisionMax sent something other than a public key for its signing key.';
      throw this.#client.services.error('VENDOR_BAD_RESPONSE', message);
    }
  }
}
