import { splitId } from '@sightline/base';
import { selects, type Selection } from '../devices/filter.ts';

interface Subscriber<Item> {
  selection: Selection;
  deliver: (item: Item) => void;
}

/** Indexes subscribers by the devices, or else the accounts, that they selected, so an update visits only those. */
export class SubscriberIndex<Item> {
  // An account's id has no colon and a device's has, so one map holds both.
  readonly #subscribers = new Map<string, Set<Subscriber<Item>>>();

  /** Returns the function that removes the subscriber. */
  add(selection: Selection, deliver: (item: Item) => void): () => void {
    const subscriber = { selection, deliver };
    const keys = selection.ids
      ? [...selection.ids].filter((id) => id.includes(':'))
      : [...selection.accounts.keys()];
    for (const key of keys) {
      this.#subscribers.set(key, (this.#subscribers.get(key) ?? new Set()).add(subscriber));
    }
    return () => {
      for (const key of keys) {
        const subscribers = this.#subscribers.get(key);
        if (subscribers?.delete(subscriber) && subscribers.size === 0) {
          this.#subscribers.delete(key);
        }
      }
    };
  }

  publish(deviceId: string, item: Item): void {
    if (this.#subscribers.size === 0) return;
    for (const key of [deviceId, splitId(deviceId).accountId]) {
      for (const { selection, deliver } of this.#subscribers.get(key) ?? []) {
        if (selects(selection, deviceId)) deliver(item);
      }
    }
  }
}
