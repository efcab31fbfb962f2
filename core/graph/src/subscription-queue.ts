import { SightlineError } from '@sightline/base';

export interface SubscriptionQueueRules<Item> {
  /** One more waiting item ends the subscription with SLOW_CONSUMER. */
  limit: number;
  /** Makes a long queue keep only the newest item of each key. The keys bound it then, not the limit. */
  keyOf?(item: Item): string;
  /** Asked whenever the reader finds the queue empty. Returns false once items come by themselves. */
  refill?(): Promise<boolean>;
  /**
   * Asked as an item leaves. Two subscriptions with the same arguments and caller that give the same
   * mark will deliver the same from there on, so the gateway can serve both with one.
   */
  markOf?(item: Item, isLast: boolean): string | undefined;
  /** Awaited once for all the items that wait, before the first leaves. A failure ends the subscription without them. */
  prepare?(): Promise<unknown> | undefined;
  /** Asked as an item leaves. One that is refused is dropped. */
  admits?(item: Item): boolean;
  /** Whether an item needs neither `prepare` nor `admits` at the moment. */
  isReady?(): boolean;
  onClose(): void;
}

const CONFLATE_FROM = 256;

/**
 * The queue between a feed and one subscription. It is no async generator, because one of those
 * cannot be ended while it waits, and so would leak on a silent topic.
 */
export class SubscriptionQueue<Item> implements AsyncIterableIterator<Item> {
  /** The mark of the item that left last. */
  mark: string | undefined;
  /** The reader's way of taking an item with no promise in between. It returns false if it cannot. */
  takeNow: ((item: Item, mark: string | undefined) => boolean) | undefined;
  readonly #rules: SubscriptionQueueRules<Item>;
  readonly #newestByKey = new Map<string, { item: Item }>();
  #queue: ({ item: Item } | undefined)[] = [];
  #head = 0;
  /** How many of the waiting items have been prepared for. */
  #prepared = 0;
  #isRefilling: boolean;
  #ending: { error?: unknown } | undefined;
  /** Set while the reader waits on an empty queue. */
  #wake: (() => void) | undefined;

  constructor(rules: SubscriptionQueueRules<Item>) {
    this.#rules = rules;
    this.#isRefilling = rules.refill !== undefined;
  }

  get isClosed(): boolean {
    return this.#ending !== undefined;
  }

  push(item: Item): void {
    if (this.#ending) return;
    const waiting = this.#queue.length - this.#head;
    const key = this.#rules.keyOf?.(item);
    const earlier =
      key !== undefined && waiting >= CONFLATE_FROM ? this.#newestByKey.get(key) : undefined;
    if (earlier) {
      earlier.item = item;
    } else if (key === undefined && waiting >= this.#rules.limit) {
      this.end(slowConsumer());
    } else {
      const slot = { item };
      this.#queue.push(slot);
      if (key !== undefined) this.#newestByKey.set(key, slot);
      this.#wakeReader();
    }
  }

  /** Hands the item straight to a reader that waits for one, and else pushes it. */
  deliver(item: Item): void {
    const rules = this.#rules;
    try {
      const isTaken =
        this.#wake && rules.isReady?.() && this.takeNow?.(item, rules.markOf?.(item, true));
      if (!isTaken) this.push(item);
    } catch (error) {
      // The feed has other subscriptions to serve.
      this.end(error);
    }
  }

  /** The reader still gets what is waiting, and then the error if there is one. */
  end(error?: unknown): void {
    if (this.#ending) return;
    this.#ending = { error };
    this.#rules.onClose();
    this.#wakeReader();
  }

  async next(): Promise<IteratorResult<Item>> {
    for (;;) {
      const slot = this.#queue[this.#head];
      if (slot && this.#prepared === 0) {
        this.#prepared = this.#queue.length - this.#head;
        const preparing = this.#rules.prepare?.();
        if (preparing) await preparing.catch((error: unknown) => this.#abandon(error));
      } else if (slot) {
        const value = this.#take(slot);
        if (this.#rules.admits?.(value) ?? true) return { done: false, value };
      } else if (this.#ending) return this.#finish();
      else if (this.#isRefilling) await this.#refill();
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  return(): Promise<IteratorResult<Item>> {
    this.#abandon();
    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #wakeReader(): void {
    this.#wake?.();
    this.#wake = undefined;
  }

  /** Ends at once, without the items that wait. */
  #abandon(error?: unknown): void {
    this.#queue = [];
    this.#head = 0;
    this.#newestByKey.clear();
    this.end();
    this.#ending = { error };
  }

  async #refill(): Promise<void> {
    try {
      this.#isRefilling = (await this.#rules.refill?.()) ?? false;
    } catch (error) {
      this.end(error);
    }
  }

  #take(slot: { item: Item }): Item {
    const key = this.#rules.keyOf?.(slot.item);
    if (key !== undefined && this.#newestByKey.get(key) === slot) this.#newestByKey.delete(key);
    this.#queue[this.#head++] = undefined;
    this.#prepared -= 1;
    if (this.#head * 2 >= this.#queue.length) {
      this.#queue = this.#queue.slice(this.#head);
      this.#head = 0;
    }
    this.mark = this.#rules.markOf?.(slot.item, this.#queue.length === this.#head);
    return slot.item;
  }

  #finish(): IteratorResult<Item> {
    const error = this.#ending?.error;
    this.#ending = {};
    if (error !== undefined) throw error;
    return { done: true, value: undefined };
  }
}

export function slowConsumer(): SightlineError {
  return new SightlineError(
    'SLOW_CONSUMER',
    'Updates came faster than this client read them. Subscribe again; for events, pass the last cursor as `after`.',
  );
}
