import { digest, SECOND_MS, SingleFlight, type Cipher, type Clock } from '@sightline/base';
import DataLoader from 'dataloader';
import { LRUCache } from 'lru-cache';
import type { AccountChannel } from './channel.ts';
import { accountKey } from './redis/keys.ts';
import { defineScript, type Store } from './redis/store.ts';

export interface CacheRequest<Value> {
  /** What is forgotten together. Core uses a device's `sourceId` for all answers about it. */
  group: string;
  /** Any JSON value. */
  key: unknown;
  /** Up to five seconds stays on this replica, and 0 only joins equal calls in flight. */
  ttlMs: number;
  /** A shorter life for some values. */
  shortenTo?(value: Value): number;
}

type CacheKey = Pick<CacheRequest<never>, 'group' | 'key'>;

interface Entry {
  value: unknown;
  expiresAt: number;
}

interface CacheParts {
  accountId: string;
  store: Store;
  channel: AccountChannel;
  cipher: Cipher;
  clock: Clock;
  /** Keeps apart the answers for each vendor, server and user that the account has named. */
  identity?: { namespace: string };
}

const LOCAL_ONLY_MS = 5 * SECOND_MS;
const LARGEST_ENTRY_BYTES = 2 * 1024 * 1024;
const MEMORY_BYTES = 16 * 1024 * 1024;
const MOST_GROUPS_FORGOTTEN = 50_000;

// A group that is written all the time never expires, so it is emptied when it gets large.
const PUT = defineScript(`
  if redis.call('HLEN', KEYS[1]) >= 500 then redis.call('DEL', KEYS[1]) end
  redis.call('HSET', KEYS[1], ARGV[1], ARGV[2])
  if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[3]) then redis.call('PEXPIRE', KEYS[1], ARGV[3]) end
  return 1`);

/** One account's answers from its vendor: in memory, and encrypted in Redis for the other replicas. */
export class AccountCache {
  readonly #parts: CacheParts;
  readonly #memory = new LRUCache<string, Entry>({ maxSize: MEMORY_BYTES });
  readonly #flights = new SingleFlight();
  readonly #reads: DataLoader<[group: string, field: string], string | null>;
  /** Part of each key in memory. Forgetting a group gives it a new one. */
  readonly #generations = new Map<string, number>();
  #lastGeneration = 0;
  #baseGeneration = 0;

  constructor(parts: CacheParts) {
    this.#parts = parts;
    // The misses of one tick then come back in one tick, so that the calls behind them can be batched.
    this.#reads = new DataLoader(
      (keys) =>
        parts.store.pipeline<string | null>((pipeline) => {
          for (const [group, field] of keys) pipeline.hget(this.#groupKey(group), field);
        }),
      { cache: false },
    );
    parts.channel.on('forget', (group) => this.#forgetLocally(group));
    parts.channel.on('gap', () => this.#forgetAllLocally());
  }

  /** The value must be JSON, and is shared: do not change it. A failure is not remembered. */
  remember<T>(request: CacheRequest<T>, load: () => Promise<T>): Promise<T> {
    const localKey = this.#localKey(request);
    const known = this.#inMemory(localKey);
    if (known) return Promise.resolve(known.value as T);
    return this.#flights.run(localKey, () => this.#fetch(request, localKey, load));
  }

  /** What `remember` would give at once, from this replica's memory. */
  peek<T>(request: CacheKey): T | undefined {
    return this.#inMemory(this.#localKey(request))?.value as T | undefined;
  }

  /** On every replica. */
  async forget(group: string): Promise<void> {
    await this.#parts.store.run((redis) => redis.del(this.#groupKey(group)));
    this.#forgetLocally(group);
    await this.#parts.channel.send('forget', group);
  }

  async #fetch<T>(request: CacheRequest<T>, localKey: string, load: () => Promise<T>): Promise<T> {
    const { store, cipher, clock } = this.#parts;
    const { group, key } = request;
    const shared = this.#isShared(request.ttlMs) ? await this.#readShared(request, localKey) : null;
    if (shared) return shared.value as T;

    const value = await load();
    const ttlMs = Math.min(request.ttlMs, request.shortenTo?.(value) ?? Infinity);
    const wasForgottenMeanwhile = this.#localKey(request) !== localKey;
    if (ttlMs <= 0 || wasForgottenMeanwhile) return value;
    const entry: Entry = { value, expiresAt: clock.now() + ttlMs };
    const json = JSON.stringify(entry);
    if (json.length > LARGEST_ENTRY_BYTES) return value;
    this.#memory.set(localKey, entry, { size: json.length + localKey.length });
    if (this.#isShared(ttlMs)) {
      await store.script(
        PUT,
        [this.#groupKey(group)],
        [digest(key), cipher.seal(json), Math.ceil(ttlMs)],
      );
    }
    return value;
  }

  /** The embedded Redis has no other replica to serve, and a copy there would have no limit in bytes. */
  #isShared(ttlMs: number): boolean {
    return ttlMs > LOCAL_ONLY_MS && !this.#parts.store.isEmbedded;
  }

  /** What a replica has left in Redis, if that is still good. It is then kept in memory too. */
  async #readShared({ group, key }: CacheRequest<never>, localKey: string): Promise<Entry | null> {
    const { cipher, clock } = this.#parts;
    const opened = cipher.open((await this.#reads.load([group, digest(key)])) ?? '');
    if (!opened) return null;
    const entry = JSON.parse(opened.text) as Entry;
    if (entry.expiresAt <= clock.now()) return null;
    this.#memory.set(localKey, entry, { size: opened.text.length + localKey.length });
    return entry;
  }

  #inMemory(localKey: string): Entry | undefined {
    const known = this.#memory.get(localKey);
    return known && known.expiresAt > this.#parts.clock.now() ? known : undefined;
  }

  #localKey({ group, key }: CacheKey): string {
    const generation = this.#generations.get(group) ?? this.#baseGeneration;
    return JSON.stringify([this.#parts.identity?.namespace, group, generation, key]);
  }

  #groupKey(group: string): string {
    const { accountId, identity } = this.#parts;
    return accountKey(accountId, `cache:${identity?.namespace ?? ''}${group}`);
  }

  #forgetLocally(group: string): void {
    if (this.#generations.size >= MOST_GROUPS_FORGOTTEN) this.#forgetAllLocally();
    this.#generations.set(group, ++this.#lastGeneration);
  }

  #forgetAllLocally(): void {
    this.#generations.clear();
    this.#baseGeneration = ++this.#lastGeneration;
  }
}
