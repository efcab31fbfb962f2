import { randomUUID } from 'node:crypto';
import { SECOND_MS, SingleFlight, type Clock, type Instant } from '@sightline/base';
import { isCluster } from './client.ts';
import { accountKey, FORMAT_VERSION, journalKey, sharedKey } from './keys.ts';
import type { Store } from './store.ts';

const FORMAT_KEY = sharedKey('format');

/** The keys that say whose data Redis holds. By them a process notices that Redis has lost that data. */
export class Markers {
  /** A key in each slot that holds the journal or an account. Each has a random value. */
  readonly slotKeys: string[];
  readonly #store: Store;
  readonly #clock: Clock;
  readonly #onLoss: () => void;
  readonly #checks = new SingleFlight();
  readonly #values = new Map([[FORMAT_KEY, String(FORMAT_VERSION)]]);
  /** The values of `slotKeys`. Unset until all markers have been written. */
  #known: string | undefined;
  #intactAt: Instant = 0;
  #lostSince: Instant | null = null;

  constructor(store: Store, clock: Clock, accountIds: string[], onLoss: () => void) {
    const spread = isCluster(store.redis) ? accountIds : [];
    this.slotKeys = [journalKey('marker'), ...spread.map((id) => accountKey(id, 'marker'))];
    this.#store = store;
    this.#clock = clock;
    this.#onLoss = onLoss;
  }

  async checkFormat(): Promise<void> {
    const stored = await this.#store.run((redis) => redis.get(FORMAT_KEY));
    if (stored === null || stored === String(FORMAT_VERSION)) return;
    throw new Error(
      `Redis holds data in format ${stored}, and this Sightline reads format ${FORMAT_VERSION}. Upgrade Sightline.`,
    );
  }

  /** Sets a key unless it has a value, now and whenever Redis has lost its data. */
  async keep(key: string, value: string): Promise<void> {
    this.#values.set(key, value);
    await this.#claim(key, value);
  }

  /** Reports a loss, and writes the markers that are missing. */
  check(): Promise<void> {
    return this.#checks.run('check', () => this.#check());
  }

  /** If Redis has lost its data under this process, a time at which it still had it. */
  get lostSince(): Instant | null {
    return this.#lostSince;
  }

  async #check(): Promise<void> {
    const askedAt = this.#clock.now();
    if (this.#known !== undefined && this.#known !== (await this.#readSlotKeys())) {
      this.#known = undefined;
      // Vendors date events in whole seconds.
      this.#lostSince = this.#intactAt - SECOND_MS;
      this.#onLoss();
    }
    if (this.#known === undefined) {
      for (const [key, value] of this.#values) await this.#claim(key, value);
      await Promise.all(this.slotKeys.map((key) => this.#claim(key, randomUUID())));
      this.#known = await this.#readSlotKeys();
    }
    this.#intactAt = askedAt;
  }

  async #readSlotKeys(): Promise<string> {
    const values = await this.#store.pipeline<string | null>((pipeline) => {
      for (const key of this.slotKeys) pipeline.get(key);
    });
    return values.join();
  }

  /** A full Redis refuses even a SET that would change nothing, so this reads first. */
  async #claim(key: string, value: string): Promise<void> {
    await this.#store.run(async (redis) => (await redis.get(key)) ?? redis.set(key, value, 'NX'));
  }
}
