import type { BoundsInput } from '@sightline/schema';
import RBush, { type BBox } from 'rbush';
import { matches, subjectOf, type Selection } from '../devices/filter.ts';

interface Subscriber<Item> {
  selection: Selection;
  deliver: (item: Item) => void;
}

/** A viewport that crosses the antimeridian is two boxes. */
function boxesOf({ south: minY, west, north: maxY, east }: BoundsInput): BBox[] {
  if (west <= east) return [{ minX: west, minY, maxX: east, maxY }];
  return [
    { minX: west, minY, maxX: 180, maxY },
    { minX: -180, minY, maxX: east, maxY },
  ];
}

/**
 * Indexes subscribers by the devices, or else the viewport, or else the accounts that they selected,
 * so an update visits only those.
 */
export class SubscriberIndex<Item> {
  readonly #accounts: Selection['accounts'];
  // An account's id has no colon and a device's has, so one map holds both.
  readonly #byId = new Map<string, Set<Subscriber<Item>>>();
  readonly #byViewport = new RBush<BBox & Subscriber<Item>>();
  #size = 0;

  constructor(accounts: Selection['accounts']) {
    this.#accounts = accounts;
  }

  /** Returns the function that removes the subscriber. Call it once. */
  add(selection: Selection, deliver: (item: Item) => void): () => void {
    const subscriber = { selection, deliver };
    const remove =
      selection.within && !selection.ids
        ? this.#addByViewport(subscriber, selection.within)
        : this.#addById(subscriber);
    this.#size += 1;
    return () => {
      this.#size -= 1;
      remove();
    };
  }

  publish(deviceId: string, item: Item): void {
    const subject = this.#size > 0 && subjectOf(this.#accounts, deviceId);
    if (!subject) return;
    const offer = ({ selection, deliver }: Subscriber<Item>): void => {
      if (matches(selection, subject)) deliver(item);
    };
    this.#byId.get(deviceId)?.forEach(offer);
    this.#byId.get(subject.accountId)?.forEach(offer);
    const location = subject.device?.location;
    if (!location) return;
    const { longitude: x, latitude: y } = location;
    this.#byViewport.search({ minX: x, minY: y, maxX: x, maxY: y }).forEach(offer);
  }

  #addByViewport({ selection, deliver }: Subscriber<Item>, viewport: BoundsInput): () => void {
    const entries = boxesOf(viewport).map((box) => ({ ...box, selection, deliver }));
    for (const entry of entries) this.#byViewport.insert(entry);
    return () => {
      for (const entry of entries) this.#byViewport.remove(entry);
    };
  }

  #addById(subscriber: Subscriber<Item>): () => void {
    const { ids, accounts } = subscriber.selection;
    const keys = ids ? [...ids].filter((id) => id.includes(':')) : [...accounts.keys()];
    for (const key of keys) {
      this.#byId.set(key, (this.#byId.get(key) ?? new Set()).add(subscriber));
    }
    return () => {
      for (const key of keys) {
        const subscribers = this.#byId.get(key);
        if (subscribers?.delete(subscriber) && subscribers.size === 0) this.#byId.delete(key);
      }
    };
  }
}
