import type { RedisDataValue } from 'js-redis-server/core';

// The library keeps a Buffer for each part of a value. A small Buffer is a view of a shared block,
// and holds on to the whole block. So these classes keep text, and make a Buffer at each read.

export type ValueOf<Type> = Extract<RedisDataValue, { type: Type }>;
type EntryOf<Entries> = Entries extends Map<string, infer Entry> ? Entry : never;
type HashField = EntryOf<ValueOf<'hash'>['fields']>;
type StreamEntry = ValueOf<'stream'>['entries'][number];
export type Member = EntryOf<ValueOf<'zset'>['members']>;

/** The index of the first item that passes, in a list in which all later ones pass too. */
export function firstIndex<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

class StoredString {
  readonly type = 'string';
  readonly #text: string;

  constructor(value: Buffer) {
    this.#text = value.toString('latin1');
  }

  get value(): Buffer {
    return Buffer.from(this.#text, 'latin1');
  }
}

class StoredField implements HashField {
  readonly #hex: string;
  readonly #text: string;

  constructor(hex: string, value: Buffer) {
    this.#hex = hex;
    this.#text = value.toString('latin1');
  }

  get field(): Buffer {
    return Buffer.from(this.#hex, 'hex');
  }

  get value(): Buffer {
    return Buffer.from(this.#text, 'latin1');
  }
}

class HashFields extends Map<string, HashField> {
  override set(hex: string, { value }: HashField): this {
    return super.set(hex, new StoredField(hex, value));
  }
}

export class StoredMember implements Member {
  /** Hexadecimal text sorts as its bytes do. */
  readonly hex: string;
  readonly score: number;

  constructor(hex: string, score: number) {
    this.hex = hex;
    this.score = score;
  }

  get member(): Buffer {
    return Buffer.from(this.hex, 'hex');
  }
}

/** A sorted set's members, also kept in order. The library would sort them all at each read. */
export class SortedMembers extends Map<string, Member> {
  readonly inOrder: StoredMember[] = [];

  override set(hex: string, { score }: Member): this {
    this.delete(hex);
    const stored = new StoredMember(hex, score);
    this.inOrder.splice(this.#rankOf(hex, score), 0, stored);
    return super.set(hex, stored);
  }

  override delete(hex: string): boolean {
    const stored = this.get(hex);
    if (stored) this.inOrder.splice(this.#rankOf(hex, stored.score), 1);
    return super.delete(hex);
  }

  override clear(): void {
    this.inOrder.length = 0;
    super.clear();
  }

  deleteRanks(start: number, end: number): void {
    for (const { hex } of this.inOrder.splice(start, end - start)) super.delete(hex);
  }

  #rankOf(hex: string, score: number): number {
    return firstIndex(this.inOrder, (other) =>
      other.score === score ? other.hex >= hex : other.score > score,
    );
  }
}

class StoredStreamEntry implements StreamEntry {
  readonly id: StreamEntry['id'];
  readonly #texts: string[];

  constructor({ id, fields }: StreamEntry) {
    this.id = id;
    this.#texts = fields.map((field) => field.toString('latin1'));
  }

  get fields(): Buffer[] {
    return this.#texts.map((text) => Buffer.from(text, 'latin1'));
  }
}

function copyInto<Entry, Target extends Map<string, Entry>>(
  target: Target,
  source: Map<string, Entry>,
): Target {
  for (const [hex, entry] of source) target.set(hex, entry);
  return target;
}

/** A value as it is stored. For one that is stored already, the work is only what was added. */
export function toStored(value: RedisDataValue): RedisDataValue {
  if (value.type === 'string') return new StoredString(value.value);
  if (value.type === 'hash' && !(value.fields instanceof HashFields)) {
    value.fields = copyInto(new HashFields(), value.fields);
  } else if (value.type === 'zset' && !(value.members instanceof SortedMembers)) {
    value.members = copyInto(new SortedMembers(), value.members);
  } else if (value.type === 'stream') {
    const { entries } = value;
    const firstNew = entries.findLastIndex((entry) => entry instanceof StoredStreamEntry) + 1;
    for (const entry of entries.splice(firstNew)) entries.push(new StoredStreamEntry(entry));
  }
  return value;
}
