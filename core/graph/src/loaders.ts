import DataLoader from 'dataloader';

/** The DataLoaders of one operation, or of one subscription event. */
export class Loaders {
  #byName: Map<string, unknown> | undefined;

  /** One name must always stand for one batch function. */
  get<Key, Value>(name: string, read: DataLoader.BatchLoadFn<Key, Value>): DataLoader<Key, Value> {
    this.#byName ??= new Map();
    if (!this.#byName.has(name)) this.#byName.set(name, new DataLoader(read));
    return this.#byName.get(name) as DataLoader<Key, Value>;
  }
}
