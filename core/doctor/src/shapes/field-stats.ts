import { wireHints } from '@sightline/vendor';
import { z } from 'zod';

/** Stands for the items of a list. */
export const ITEMS = '[]';

const MOST_ITEMS = 200;
const MOST_KEYS = 300;
const MOST_LEVELS = 8;

type Schema = z.core.$ZodType;

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'list' : typeof value;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeOf(value) === 'object';
}

/** The ways in which vendors say "none". */
function isEmpty(value: unknown): boolean {
  return value == null || value === 0 || (typeof value === 'string' && value.trim() === '');
}

/** A lenient field turns what it cannot read into null, where a strict one fails. */
export function canRead(schema: Schema, value: unknown): boolean {
  const { success, data } = z.safeParse(schema, value);
  return success && (data !== null || isEmpty(value));
}

/**
 * Strips optional, pipe and union wrappers. Returns the inner schema and the value that it
 * receives.
 */
function unwrap(schema: Schema, value: unknown): [Schema, unknown] {
  const inner = wireHints.get(schema)?.inner;
  if (inner) return unwrap(inner, value);
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) {
    return unwrap(schema.unwrap(), value);
  }
  if (schema instanceof z.ZodPipe) {
    return schema.in instanceof z.ZodTransform
      ? unwrap(schema.out, schema.in.safeParse(value).data)
      : unwrap(schema.in, value);
  }
  if (!(schema instanceof z.ZodUnion)) return [schema, value];
  const choice = schema.options.find((each) => canRead(each, value)) ?? schema.options[0];
  return choice ? unwrap(choice, value) : [schema, value];
}

/** What has been seen at one path in one kind of reply. */
export class FieldStats {
  readonly types = new Set<string>();
  readonly children = new Map<string, FieldStats>();
  /** Set where Sightline expects something. */
  schema: Schema | undefined;
  overrideKey: readonly string[] | undefined;
  /** Whether a schema names the fields here, so that any other is an unknown one. */
  hasNamedFields = false;
  absent = 0;
  readable = 0;
  unreadable = 0;
  /** A sample value, for testing whether a missing field's schema fits this one. It is never shown. */
  example: unknown;

  /** Notes the types in a value, and gives each of its texts to `onText`. */
  observe(value: unknown, onText: (text: string) => void, depth = 0): void {
    this.types.add(typeOf(value));
    if (!isEmpty(value)) this.example ??= value;
    if (typeof value === 'string') onText(value);
    if (depth >= MOST_LEVELS) return;
    if (Array.isArray(value)) {
      for (const item of value.slice(0, MOST_ITEMS)) {
        this.#child(ITEMS).observe(item, onText, depth + 1);
      }
    } else if (isObject(value)) {
      for (const [key, item] of Object.entries(value)) {
        if (this.children.has(key) || this.children.size < MOST_KEYS) {
          this.#child(key).observe(item, onText, depth + 1);
        }
      }
    }
  }

  compare(expected: Schema, given: unknown): void {
    this.schema = expected;
    if (given === undefined) {
      this.absent += 1;
      return;
    }
    const [schema, value] = unwrap(expected, given);
    // A schema may move fields before it reads them, so this one may not have been seen here.
    this.types.add(typeOf(given));
    if (schema instanceof z.ZodObject && isObject(value)) {
      this.readable += 1;
      this.#compareFields(schema, value);
    } else if (schema instanceof z.ZodArray && Array.isArray(value)) {
      this.readable += 1;
      for (const item of value.slice(0, MOST_ITEMS)) {
        this.#child(ITEMS).compare(schema.element, item);
      }
    } else if (!canRead(expected, given)) {
      this.unreadable += 1;
    } else if (!isEmpty(given)) {
      this.readable += 1;
    }
  }

  #compareFields(schema: z.ZodObject, value: Record<string, unknown>): void {
    const { alsoRead, overrideKeys } = wireHints.get(schema) ?? {};
    this.hasNamedFields = true;
    for (const [key, field] of Object.entries<Schema>(schema.shape)) {
      const child = this.#child(key);
      child.overrideKey = overrideKeys?.[key];
      child.compare(field, value[key]);
    }
    if (alsoRead) this.#compareFields(alsoRead, value);
  }

  #child(key: string): FieldStats {
    const child = this.children.get(key) ?? new FieldStats();
    this.children.set(key, child);
    return child;
  }
}
