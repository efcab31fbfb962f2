import { WrongRedisTypeError, type RedisDataValue, type RedisKeyspace } from 'js-redis-server/core';
import { toStored } from './values.ts';

type Contract = Pick<RedisKeyspace, keyof RedisKeyspace>;
type Tracker = Parameters<Parameters<Contract['update']>[3]>[1];

interface Entry {
  value: RedisDataValue;
  expiresAt: number | undefined;
}

const KEYS_PER_SWEEP = 2000;

function isEmpty(value: RedisDataValue): boolean {
  if (value.type === 'hash') return value.fields.size === 0;
  if (value.type === 'list') return value.values.length === 0;
  return (value.type === 'set' || value.type === 'zset') && value.members.size === 0;
}

function hasExpired({ expiresAt }: Entry, now: number): boolean {
  return expiresAt !== undefined && expiresAt <= now;
}

/**
 * Takes the place of the library's keyspace, which copies a key's whole value at each read and write
 * and walks all keys at each sweep. This one reports no changes, so WATCH and blocking reads are out.
 */
export class Keyspace implements Contract {
  readonly #entries = new Map<string, Entry>();
  #sweep = this.#entries.entries();

  get(key: Buffer): RedisDataValue | null {
    return this.#live(key)?.value ?? null;
  }

  getType(key: Buffer): RedisDataValue['type'] | null {
    return this.get(key)?.type ?? null;
  }

  set(key: Buffer, value: RedisDataValue, options?: Parameters<Contract['set']>[2]): void {
    const expiresAt = options?.keepTtl ? this.#live(key)?.expiresAt : options?.expiresAt;
    this.#entries.set(key.toString('latin1'), { value: toStored(value), expiresAt });
  }

  update<Value extends RedisDataValue, Result>(
    key: Buffer,
    type: Value['type'],
    create: () => Value,
    change: (value: Value, tracker: Tracker) => Result,
  ): Result {
    const value = this.get(key) ?? create();
    if (value.type !== type) throw new WrongRedisTypeError(type, value.type);
    let isChanged = false;
    const mark = (): void => void (isChanged = true);
    const result = change(value as Value, { markChanged: mark, markCommitted: mark });
    if (isEmpty(value)) this.delete(key);
    else if (isChanged) this.set(key, value, { keepTtl: true });
    return result;
  }

  delete(key: Buffer): boolean {
    return this.#live(key) !== undefined && this.#entries.delete(key.toString('latin1'));
  }

  expire(key: Buffer, expiresAt: number): boolean {
    const entry = this.#live(key);
    if (entry) entry.expiresAt = expiresAt;
    return entry !== undefined;
  }

  persist(key: Buffer): boolean {
    const entry = this.#live(key);
    if (entry?.expiresAt === undefined) return false;
    entry.expiresAt = undefined;
    return true;
  }

  getExpiration(key: Buffer): ReturnType<Contract['getExpiration']> {
    const entry = this.#live(key);
    if (!entry) return { kind: 'missing' };
    const { expiresAt } = entry;
    return expiresAt === undefined ? { kind: 'persistent' } : { kind: 'expires', expiresAt };
  }

  flush(): void {
    this.#entries.clear();
  }

  /** As in Redis, it counts expired keys that no sweep has reached yet. */
  size(): number {
    return this.#entries.size;
  }

  entriesSnapshot(): ReturnType<Contract['entriesSnapshot']> {
    const now = Date.now();
    return [...this.#entries]
      .filter(([, entry]) => !hasExpired(entry, now))
      .map(([name, entry]) => ({ key: Buffer.from(name, 'latin1'), ...entry }));
  }

  /** Looks at a fixed number of keys, from where the last sweep stopped. */
  sweepExpired(now = Date.now()): number {
    const sizeBefore = this.#entries.size;
    for (let count = 0; count < KEYS_PER_SWEEP; count++) {
      const next = this.#sweep.next();
      if (next.done) {
        this.#sweep = this.#entries.entries();
        break;
      }
      const [name, entry] = next.value;
      if (hasExpired(entry, now)) this.#entries.delete(name);
    }
    return sizeBefore - this.#entries.size;
  }

  #live(key: Buffer): Entry | undefined {
    const name = key.toString('latin1');
    const entry = this.#entries.get(name);
    if (!entry || !hasExpired(entry, Date.now())) return entry;
    this.#entries.delete(name);
    return undefined;
  }
}
