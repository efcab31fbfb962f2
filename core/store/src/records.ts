import { currentScope, inBatches } from '@sightline/base';
import DataLoader from 'dataloader';
import { accountKey } from './redis/keys.ts';
import { defineFencedScript, type Store } from './redis/store.ts';

const PUT = defineFencedScript(`
  redis.call('HSET', KEYS[2], unpack(ARGV, 2))
  return 1`);

const DELETE = defineFencedScript(`return redis.call('HDEL', KEYS[2], unpack(ARGV, 2))`);

const ENTRIES_PER_SCRIPT = 500;

/** One write of a transaction. `json` is null to delete. */
export interface RecordChange {
  key: string;
  id: string;
  json: string | null;
}

/**
 * JSON values that an account keeps in Redis, in the clear and for good. Its user bounds it, for
 * example with one entry for each device. A job's writes are refused once its lease has ended.
 */
export class Records<Value> {
  readonly #store: Store;
  readonly #leaseKey: string;
  /** The namespace changes when the vendor names another user. */
  readonly #key: () => string;
  readonly #reads = new DataLoader((ids: readonly string[]) => this.getMany(ids), { cache: false });

  constructor(store: Store, accountId: string, name: string, identity = { namespace: '' }) {
    this.#store = store;
    this.#leaseKey = accountKey(accountId, 'lease');
    this.#key = () => accountKey(accountId, `records:${identity.namespace}${name}`);
  }

  /** The reads of one tick are one command. */
  get(id: string): Promise<Value | null> {
    return this.#reads.load(id);
  }

  async getMany(ids: readonly string[]): Promise<(Value | null)[]> {
    if (ids.length === 0) return [];
    const stored = await this.#store.run((redis) => redis.hmget(this.#key(), ...ids));
    return stored.map((json) => (json === null ? null : (JSON.parse(json) as Value)));
  }

  async all(): Promise<Map<string, Value>> {
    const stored = await this.#store.readHash(this.#key());
    return new Map([...stored].map(([id, json]) => [id, JSON.parse(json) as Value]));
  }

  set(id: string, value: Value): Promise<void> {
    return this.setMany([[id, value]]);
  }

  async setMany(entries: readonly (readonly [id: string, value: Value])[]): Promise<void> {
    const fence = currentScope().fence ?? '';
    for (const batch of inBatches(entries, ENTRIES_PER_SCRIPT)) {
      const args = batch.flatMap(([id, value]) => [id, JSON.stringify(value)]);
      await this.#store.script(PUT, [this.#leaseKey, this.#key()], [fence, ...args]);
    }
  }

  /** For a transaction. Null deletes the record. */
  change(id: string, value: Value | null): RecordChange {
    return { key: this.#key(), id, json: value === null ? null : JSON.stringify(value) };
  }

  /** Returns how many there were, so that only one of several callers sees a 1. */
  async delete(...ids: string[]): Promise<number> {
    const fence = currentScope().fence ?? '';
    let count = 0;
    for (const batch of inBatches(ids, ENTRIES_PER_SCRIPT)) {
      const args = [fence, ...batch];
      count += await this.#store.script<number>(DELETE, [this.#leaseKey, this.#key()], args);
    }
    return count;
  }
}
