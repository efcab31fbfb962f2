import { splitId } from '@sightline/base';
import { selects, type Selection } from '../devices/filter.ts';

interface Listener<Item> {
  selection: Selection;
  hear: (item: Item) => void;
}

/** Listeners, indexed by the devices or else the accounts they named, so that news costs nothing for the rest. */
export class Audience<Item> {
  // An account's id has no colon and a device's has, so one map holds both.
  readonly #listeners = new Map<string, Set<Listener<Item>>>();

  /** Returns the function that leaves. */
  join(selection: Selection, hear: (item: Item) => void): () => void {
    const listener = { selection, hear };
    const keys = selection.ids
      ? [...selection.ids].filter((id) => id.includes(':'))
      : [...selection.accounts.keys()];
    for (const key of keys) {
      this.#listeners.set(key, (this.#listeners.get(key) ?? new Set()).add(listener));
    }
    return () => {
      for (const key of keys) {
        const listeners = this.#listeners.get(key);
        if (listeners?.delete(listener) && listeners.size === 0) this.#listeners.delete(key);
      }
    };
  }

  tell(deviceId: string, item: Item): void {
    if (this.#listeners.size === 0) return;
    for (const key of [deviceId, splitId(deviceId).accountId]) {
      for (const { selection, hear } of this.#listeners.get(key) ?? []) {
        if (selects(selection, deviceId)) hear(item);
      }
    }
  }
}
