import type { ExecutionResult } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { NormalizedOperation } from '../graph/operations/normalize.ts';
import { JsonSnapshot } from './json-snapshot.ts';

/** A part of an answer's JSON. */
interface Piece {
  text: string;
  bytes: number;
}

/** An item of a list. Its text begins with a comma. */
interface Item extends Piece {
  snapshot: JsonSnapshot;
}

/** The items that one list of one operation has had, by id. */
interface KnownList {
  items: Map<string, Item>;
  heapBytes: number;
}

const MOST_HEAP_BYTES = 16_000_000;
const MOST_LISTS = 2000;
/** As deep as `data.device.recordings.nodes`. */
const LIST_DEPTH = 4;

function pieceOf(text: string): Piece {
  return { text, bytes: Buffer.byteLength(text) };
}

function itemOf(value: unknown): Item {
  const text = `,${JSON.stringify(value) ?? 'null'}`;
  return { text, bytes: Buffer.byteLength(text), snapshot: new JsonSnapshot(value) };
}

/** Those that JSON has, of an object that does not write its own. */
function fieldsOf(value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || 'toJSON' in value) {
    return [];
  }
  return Object.entries(value).filter(([, inner]) => inner !== undefined);
}

/** Roughly: the text, the snapshot's own strings, and its tokens. */
function heapBytesOf(item: Item | undefined): number {
  return item ? 200 + 2 * item.bytes + 16 * item.snapshot.size : 0;
}

/** Of a node, or of an edge's node. */
function idOf(item: unknown): string | undefined {
  const { id, node } = (item ?? {}) as { id?: unknown; node?: { id?: unknown } | null };
  const found = id ?? node?.id;
  return typeof found === 'string' ? found : undefined;
}

function toBuffer(pieces: Piece[]): Buffer {
  const body = Buffer.allocUnsafe(pieces.reduce((sum, { bytes }) => sum + bytes, 0));
  let offset = 0;
  for (const { text, bytes } of pieces) {
    // ASCII is copied as it is.
    offset += body.write(text, offset, bytes === text.length ? 'latin1' : 'utf8');
  }
  return body;
}

/**
 * Gives the bytes of `JSON.stringify`. Dashboards ask for the same lists again and again, so it keeps
 * the JSON of items that have an id. That is reused only for an item that has just been resolved to
 * the same values, so it cannot be stale or show one caller's data to another.
 */
export class Serializer {
  readonly #lists = new LRUCache<string, KnownList>({
    max: MOST_LISTS,
    maxSize: MOST_HEAP_BYTES,
    maxEntrySize: MOST_HEAP_BYTES / 4,
  });

  serialize(result: ExecutionResult, operation: NormalizedOperation | undefined): Buffer {
    const pieces: Piece[] = [];
    this.#write(result, operation ? LIST_DEPTH : 0, `${operation?.number}`, pieces);
    return toBuffer(pieces);
  }

  /** Looks for lists in so many levels of objects. */
  #write(value: unknown, depth: number, path: string, pieces: Piece[]): void {
    if (Array.isArray(value) && idOf(value[0]) !== undefined) {
      return this.#writeList(value, path, pieces);
    }
    const fields = depth > 0 ? fieldsOf(value) : [];
    if (fields.length === 0) return void pieces.push(pieceOf(JSON.stringify(value)));
    for (const [index, [key, inner]] of fields.entries()) {
      pieces.push(pieceOf(`${index === 0 ? '{' : ','}${JSON.stringify(key)}:`));
      this.#write(inner, depth - 1, `${path}.${key}`, pieces);
    }
    pieces.push(pieceOf('}'));
  }

  #writeList(values: unknown[], path: string, pieces: Piece[]): void {
    const known = this.#lists.get(path);
    const items = known?.items ?? new Map<string, Item>();
    let heapBytes = known?.heapBytes ?? path.length;
    for (const [index, value] of values.entries()) {
      const id = idOf(value) ?? '';
      let item = items.get(id);
      if (!item?.snapshot.matches(value)) {
        heapBytes -= heapBytesOf(item);
        item = itemOf(value);
        heapBytes += heapBytesOf(item);
        items.set(id, item);
      }
      pieces.push(index === 0 ? { text: `[${item.text.slice(1)}`, bytes: item.bytes } : item);
    }
    pieces.push(pieceOf(']'));
    // The cache measures an entry when it is set, and drops one that is too large.
    if (heapBytes !== known?.heapBytes) {
      this.#lists.set(path, { items, heapBytes }, { size: heapBytes });
    }
  }
}
