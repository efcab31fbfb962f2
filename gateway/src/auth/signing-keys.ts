import { randomUUID } from 'node:crypto';
import { Cipher, SECOND_MS } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { sharedKey } from '@sightline/store';
import { createLocalJWKSet, exportJWK, generateKeyPair, type JWK } from 'jose';
import { LONGEST_ACCESS_TOKEN_SECONDS } from './config.ts';
import { AUTH_CHANNEL, KEYS_CHANGED } from './revocations.ts';

export const SIGNING_ALGORITHM = 'RS256';

const STORED_KEYS = sharedKey('oauth:signing-keys');
/** A key is needed for this long after the next one is made: until its last token has expired. */
const OVERLAP_MS = LONGEST_ACCESS_TOKEN_SECONDS * SECOND_MS;

interface StoredKey {
  createdAtMs: number;
  jwk: JWK & { kid: string };
}

export interface KeyRing {
  /** The first one signs. */
  privateKeys: JWK[];
  findPublicKey: ReturnType<typeof createLocalJWKSet>;
  /** After this its oldest key is no longer trusted. */
  validUntilMs: number;
}

/** The keys that sign tokens. They are kept in Redis, encrypted, for all replicas. */
export class SigningKeys {
  readonly #platform: Platform;
  readonly #cipher: Cipher;
  #ring: Promise<KeyRing> | undefined;

  constructor(platform: Platform) {
    this.#platform = platform;
    this.#cipher = new Cipher(platform.settings.secrets, 'signing keys');
    const forget = (): void => void (this.#ring = undefined);
    platform.bus.listen(AUTH_CHANNEL, {
      onMessage: (message) => message === KEYS_CHANGED && forget(),
      onGap: forget,
    });
  }

  /** Returns the same object until the keys change, so that callers can cache by it. */
  async current(): Promise<KeyRing> {
    const cached = this.#cached();
    const ring = await cached;
    if (this.#platform.clock.now() <= ring.validUntilMs) return ring;
    if (this.#ring === cached) this.#ring = undefined;
    return this.#cached();
  }

  /** Makes a new key sign from now on, and gives its id. Earlier ones still verify, unless revoked. */
  async rotate({ revokeEarlier = false } = {}): Promise<string> {
    const { store } = this.#platform;
    const earlier = revokeEarlier ? await store.run((redis) => redis.hkeys(STORED_KEYS)) : [];
    const [newest] = await this.#read();
    const { jwk } = await this.#add(earlier, newest);
    return jwk.kid;
  }

  #cached(): Promise<KeyRing> {
    this.#ring ??= this.#load().catch((error: unknown) => {
      this.#ring = undefined;
      throw error;
    });
    return this.#ring;
  }

  async #load(): Promise<KeyRing> {
    // Once the bus has answered, every later change of the keys will be announced to this process.
    await this.#platform.bus.flush(AUTH_CHANNEL);
    const keys = await this.#read();
    // Replicas that start together may each add one. Then all of them learn of both.
    if (keys.length === 0) keys.push(await this.#add([]));
    const privateKeys = keys.map(({ jwk }) => jwk);
    const publicKeys = privateKeys.map(({ kty, n, e, kid, alg }) => ({ kty, n, e, kid, alg }));
    const oldestReplacedAtMs = keys.at(-2)?.createdAtMs ?? Infinity;
    return {
      privateKeys,
      findPublicKey: createLocalJWKSet({ keys: publicKeys }),
      validUntilMs: oldestReplacedAtMs + OVERLAP_MS,
    };
  }

  /** Newest first. Drops keys whose last token has expired, and moves the rest to the current secret. */
  async #read(): Promise<StoredKey[]> {
    const { store, clock, logger } = this.#platform;
    const keys: StoredKey[] = [];
    for (const [kid, sealed] of await store.readHash(STORED_KEYS)) {
      const opened = this.#cipher.open(sealed);
      if (opened) keys.push(JSON.parse(opened.text) as StoredKey);
      else logger.warn({ kid }, 'A signing key needs a secret that is not in `previousSecrets`');
      if (opened?.outdated) {
        await store.run((redis) => redis.hset(STORED_KEYS, kid, this.#cipher.seal(opened.text)));
      }
    }
    keys.sort((a, b) => b.createdAtMs - a.createdAtMs);

    const longAgoMs = clock.now() - OVERLAP_MS;
    const lastNeeded = keys.findIndex(({ createdAtMs }) => createdAtMs < longAgoMs);
    const retired = lastNeeded < 0 ? [] : keys.splice(lastNeeded + 1).map(({ jwk }) => jwk.kid);
    if (retired.length > 0) await store.run((redis) => redis.hdel(STORED_KEYS, ...retired));
    return keys;
  }

  async #add(revokedIds: string[], newest?: StoredKey): Promise<StoredKey> {
    const { store, clock } = this.#platform;
    const { privateKey } = await generateKeyPair(SIGNING_ALGORITHM, { extractable: true });
    const key: StoredKey = {
      // It must come first even if this machine's clock is behind.
      createdAtMs: Math.max(clock.now(), (newest?.createdAtMs ?? 0) + 1),
      jwk: { ...(await exportJWK(privateKey)), kid: randomUUID(), alg: SIGNING_ALGORITHM },
    };
    await store.pipeline((pipeline) => {
      pipeline.hset(STORED_KEYS, key.jwk.kid, this.#cipher.seal(JSON.stringify(key)));
      for (const kid of revokedIds) pipeline.hdel(STORED_KEYS, kid);
    });
    await store.publish(AUTH_CHANNEL, KEYS_CHANGED);
    return key;
  }
}
