import { Cipher, splitId, type Settings } from '@sightline/base';
import { accountKey, Lease, type Store } from '@sightline/store';

/** Names what replicas share about one stream. */
export interface StreamName {
  deviceId: string;
  streamKey: string;
}

/** Media's state in Redis. Every value is encrypted, and every key expires. */
export class MediaStore {
  readonly #store: Store;
  readonly #cipher: Cipher;

  constructor(store: Store, secrets: Settings['secrets']) {
    this.#store = store;
    this.#cipher = new Cipher(secrets, 'media state');
  }

  /** The embedded Redis has no other replica to serve. */
  get isShared(): boolean {
    return !this.#store.isEmbedded;
  }

  async readBytes(stream: StreamName, name: string): Promise<Buffer | undefined> {
    const sealed = await this.#store.run((redis) => redis.getBuffer(keyOf(stream, name)));
    return sealed ? this.#cipher.openBytes(sealed)?.bytes : undefined;
  }

  async writeBytes(stream: StreamName, name: string, bytes: Buffer, ttlMs: number): Promise<void> {
    const sealed = this.#cipher.sealBytes(bytes);
    await this.#store.run((redis) => redis.set(keyOf(stream, name), sealed, 'PX', ttlMs));
  }

  /** The caller states what was written. */
  async read<Value>(stream: StreamName, name: string): Promise<Value | undefined> {
    const bytes = await this.readBytes(stream, name);
    return bytes && (JSON.parse(bytes.toString()) as Value);
  }

  write(stream: StreamName, name: string, value: unknown, ttlMs: number): Promise<void> {
    return this.writeBytes(stream, name, Buffer.from(JSON.stringify(value)), ttlMs);
  }

  async delete(stream: StreamName, name: string): Promise<void> {
    await this.#store.run((redis) => redis.del(keyOf(stream, name)));
  }

  /** Null while another has it. */
  takeLease(stream: StreamName): Promise<Lease | null> {
    return Lease.take(this.#store, keyOf(stream, 'lease'));
  }

  /** The fence of the lease that stands. */
  leaseHolder(stream: StreamName): Promise<string | null> {
    return this.#store.run((redis) => redis.get(keyOf(stream, 'lease')));
  }
}

function keyOf({ deviceId, streamKey }: StreamName, name: string): string {
  return accountKey(splitId(deviceId).accountId, `media:${streamKey}:${name}`);
}
