import { randomBytes } from 'node:crypto';
import { defineScript, storeUnavailable, type Store } from './store.ts';

const LEASE_MS = 9000;
const RENEW_MS = 2000;

const RENEW = defineScript(`
  if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end
  return redis.call('PEXPIRE', KEYS[1], ARGV[2])`);

const RELEASE = defineScript(`
  if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end
  return redis.call('DEL', KEYS[1])`);

/** The sole right to something among replicas. It renews itself, and lapses soon after a crash. */
export class Lease {
  /** Never used twice. A script that is given it writes only while the lease still stands. */
  readonly fence = randomBytes(12).toString('hex');
  readonly #store: Store;
  readonly #key: string;
  readonly #lost = new AbortController();
  #renewal: NodeJS.Timeout | undefined;
  #validUntil = 0;

  /** Null while somebody else has it. */
  static async take(store: Store, key: string): Promise<Lease | null> {
    const lease = new Lease(store, key);
    lease.#validUntil = performance.now() + LEASE_MS;
    if (!(await store.run((redis) => redis.set(key, lease.fence, 'PX', LEASE_MS, 'NX')))) {
      return null;
    }
    lease.#renewal = setInterval(() => void lease.confirm().catch(() => {}), RENEW_MS).unref();
    return lease;
  }

  private constructor(store: Store, key: string) {
    this.#store = store;
    this.#key = key;
  }

  /** Aborts when the lease is lost or released. */
  get signal(): AbortSignal {
    return this.#lost.signal;
  }

  /** Renews the lease, and throws unless it certainly still stands. */
  async confirm(): Promise<void> {
    const askedAt = performance.now();
    try {
      const stands = await this.#store.script<number>(RENEW, [this.#key], [this.fence, LEASE_MS]);
      this.#validUntil = stands ? askedAt + LEASE_MS : 0;
    } finally {
      // Also true when the process was paused between Redis's answer and now.
      if (performance.now() >= this.#validUntil) this.#end();
    }
    this.signal.throwIfAborted();
  }

  async release(): Promise<void> {
    this.#end();
    // With Redis away the lease lapses by itself.
    await this.#store.script(RELEASE, [this.#key], [this.fence]).catch(() => {});
  }

  #end(): void {
    clearInterval(this.#renewal);
    this.#lost.abort(storeUnavailable(new Error('FENCED the lease has ended')));
  }
}
