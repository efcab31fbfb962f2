import { createHash } from 'node:crypto';
import { Cipher } from '@sightline/base';
import { sharedKey } from '@sightline/store';
import { errors, type Adapter, type AdapterPayload } from 'oidc-provider';
import type { AuthServer } from '../auth/own-tokens.ts';
import { revoke } from '../auth/revocations.ts';

/** A session is not kept, so each authorization asks for the password and has a grant of its own. */
const STORED_MODELS = new Set(['Interaction', 'Grant', 'AuthorizationCode', 'RefreshToken']);

interface StoredRecord {
  payload: AdapterPayload;
  stamp: string | undefined;
}

/** The id of a code or token is the secret itself, so a key has only its hash. */
function recordKey(model: string, id: string): string {
  return sharedKey(`oauth:${model}:${createHash('sha256').update(id).digest('base64url')}`);
}

function usedKey(key: string): string {
  return `${key}:used`;
}

/** Keeps oidc-provider's records in Redis, encrypted, each for its lifetime. */
export class RedisAdapter implements Adapter {
  readonly #authServer: AuthServer;
  readonly #model: string;
  readonly #cipher: Cipher;

  constructor(authServer: AuthServer, model: string) {
    this.#authServer = authServer;
    this.#model = model;
    this.#cipher = new Cipher(authServer.platform.settings.secrets, `oauth ${model}`);
  }

  async upsert(id: string, payload: AdapterPayload, expiresIn = 1): Promise<void> {
    if (!STORED_MODELS.has(this.#model)) return;
    const record: StoredRecord = { payload, stamp: this.#stampFor(payload) };
    const sealed = this.#cipher.seal(JSON.stringify(record));
    await this.#authServer.platform.store.run((redis) =>
      redis.set(recordKey(this.#model, id), sealed, 'EX', Math.max(1, expiresIn)),
    );
  }

  async find(id: string): Promise<AdapterPayload | undefined> {
    if (!STORED_MODELS.has(this.#model)) return undefined;
    const key = recordKey(this.#model, id);
    const [sealed, used] = await this.#authServer.platform.store.pipeline<string | null>(
      (pipeline) => void pipeline.get(key).get(usedKey(key)),
    );
    const opened = this.#cipher.open(sealed ?? '');
    if (!opened) return undefined;
    // The provider never rewrites a grant, so it is re-encrypted here before its secret is retired.
    if (opened.outdated && this.#model === 'Grant') await this.#rewrite(key, opened.text);
    const { payload, stamp } = JSON.parse(opened.text) as StoredRecord;
    if (payload.jti !== id || stamp !== this.#stampFor(payload)) return undefined;
    return used ? { ...payload, consumed: true } : payload;
  }

  /**
   * The provider reads a code before it consumes it, so two replicas can both get here. Only one
   * wins.
   */
  async consume(id: string): Promise<void> {
    const { store } = this.#authServer.platform;
    const key = recordKey(this.#model, id);
    const leftMs = await store.run((redis) => redis.pttl(key));
    if (leftMs > 0) {
      const isFirstUse = await store.run((redis) => redis.set(usedKey(key), 1, 'PX', leftMs, 'NX'));
      if (isFirstUse) return this.#markConsumed(id);
    }
    const grantId = (await this.find(id))?.grantId;
    if (grantId) await this.revokeByGrantId(grantId);
    throw new errors.InvalidGrant('it has already been used');
  }

  async destroy(id: string): Promise<void> {
    if (!STORED_MODELS.has(this.#model)) return;
    await this.#authServer.platform.store.run((redis) => redis.del(recordKey(this.#model, id)));
  }

  /** Codes and refresh tokens are void without their grant, so they are left to expire. */
  async revokeByGrantId(grantId: string): Promise<void> {
    const { platform } = this.#authServer;
    await revoke(platform, grantId);
    await platform.store.run((redis) => redis.del(recordKey('Grant', grantId)));
  }

  findByUid(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  findByUserCode(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  /** Redis may evict the key that says so, and the record must not be good again then. */
  async #markConsumed(id: string): Promise<void> {
    const payload = await this.find(id);
    if (!payload) return;
    const record: StoredRecord = {
      payload: { ...payload, consumed: true },
      stamp: this.#stampFor(payload),
    };
    await this.#rewrite(recordKey(this.#model, id), JSON.stringify(record));
  }

  async #rewrite(key: string, text: string): Promise<void> {
    await this.#authServer.platform.store.run((redis) =>
      redis.set(key, this.#cipher.seal(text), 'KEEPTTL', 'XX'),
    );
  }

  #stampFor({ accountId }: AdapterPayload): string | undefined {
    return accountId === undefined
      ? undefined
      : this.#authServer.callers.passwordStampOf(accountId);
  }
}
