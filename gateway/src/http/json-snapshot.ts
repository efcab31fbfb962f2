const [LIST, OBJECT, END] = [Symbol('list'), Symbol('object'), Symbol('end')];
/** Stands for a value that writes its own JSON, such as a Date. It equals nothing. */
const OPAQUE = Symbol('opaque');

type Fields = Record<string, unknown>;

function flatten(value: unknown, tokens: unknown[]): void {
  if (typeof value !== 'object' || value === null) {
    tokens.push(value);
  } else if (Array.isArray(value)) {
    tokens.push(LIST);
    for (const item of value) flatten(item, tokens);
    tokens.push(END);
  } else if ((value as Fields).toJSON !== undefined) {
    tokens.push(OPAQUE);
  } else {
    tokens.push(OBJECT);
    for (const key in value) {
      tokens.push(key);
      flatten((value as Fields)[key], tokens);
    }
    tokens.push(END);
  }
}

/** Returns the index behind the value's tokens, or -1 if those at `start` are of another value. */
function compare(value: unknown, tokens: unknown[], start: number): number {
  if (typeof value !== 'object' || value === null) return tokens[start] === value ? start + 1 : -1;
  let index = start + 1;
  if (Array.isArray(value)) {
    if (tokens[start] !== LIST) return -1;
    for (const item of value) if ((index = compare(item, tokens, index)) < 0) return -1;
  } else {
    if (tokens[start] !== OBJECT || (value as Fields).toJSON !== undefined) return -1;
    for (const key in value) {
      if (tokens[index] !== key) return -1;
      const inner = (value as Fields)[key];
      // No token is an object, so this settles an unchanged leaf without a call.
      if (tokens[index + 1] === inner) index += 2;
      else if ((index = compare(inner, tokens, index + 1)) < 0) return -1;
    }
  }
  return tokens[index] === END ? index + 1 : -1;
}

/**
 * A record of a JSON value, which tells whether another would give the same JSON. That is several
 * times quicker than serialising it, so what was made from the value can be reused and is never stale.
 */
export class JsonSnapshot {
  readonly #tokens: unknown[] = [];

  constructor(value: unknown) {
    flatten(value, this.#tokens);
  }

  /** How many keys, values and brackets it holds. */
  get size(): number {
    return this.#tokens.length;
  }

  matches(value: unknown): boolean {
    return compare(value, this.#tokens, 0) >= 0;
  }
}
