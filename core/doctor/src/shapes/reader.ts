import type { Secrets } from '@sightline/base';
import { WireReader } from '@sightline/vendor';
import type { z } from 'zod';
import { FieldStats } from './field-stats.ts';
import { describeFields, type FieldShape } from './fields.ts';

export interface ReplyShape {
  /** Such as "device list", or "device list row". */
  kind: string;
  fields: FieldShape[];
}

const MOST_SAMPLES = 500;
const MOST_TEXTS = 500_000;
/** A longer text is never shown as a key anyway. */
const LONGEST_KEY = 64;

/** Reads as the server does, and keeps count of how replies differ from their schemas. */
export class ObservingReader extends WireReader {
  /** Why rows of each kind were skipped. The reason may be one that no shape shows. */
  readonly omissions = new Map<string, string>();
  readonly #statsByKind = new Map<string, FieldStats>();
  /** The string values seen so far. A key that equals one is data, and stays out of the report. */
  readonly #texts = new Set<string>();
  /** `rows` calls `reply` again for an unusable row, which must not be counted twice. */
  #isInRows = false;

  override reply<T>(schema: z.ZodType<T>, value: unknown, kind: string): T {
    if (!this.#isInRows) this.#observe(schema, value, kind);
    return super.reply(schema, value, kind);
  }

  override row<T>(schema: z.ZodType<T>, value: unknown, kind: string): T | null {
    const ownKind = this.#isInRows ? `${kind} row` : kind;
    this.#observe(schema, value, ownKind);
    return super.row(schema, value, ownKind);
  }

  override rows<T>(
    schema: z.ZodType<T>,
    values: readonly unknown[],
    kind: string,
  ): { row: T; raw: unknown }[] {
    this.#isInRows = true;
    try {
      return super.rows(schema, values, kind);
    } finally {
      this.#isInRows = false;
    }
  }

  override async manyRows<T>(
    schema: z.ZodType<T>,
    values: readonly unknown[],
    kind: string,
  ): Promise<{ row: T; raw: unknown }[]> {
    return this.rows(schema, values, kind);
  }

  override skip(kind: string, reason: string): void {
    this.omissions.set(kind, reason);
  }

  noteData(texts: string[]): void {
    for (const text of texts) {
      if (text.length <= LONGEST_KEY && this.#texts.size < MOST_TEXTS) this.#texts.add(text);
    }
  }

  shapes(secrets: Secrets): ReplyShape[] {
    const isData = (key: string): boolean => this.#texts.has(key) || secrets.redact(key) !== key;
    return [...this.#statsByKind].map(([kind, stats]) => ({
      kind,
      fields: describeFields(stats, isData),
    }));
  }

  #observe(schema: z.ZodType, value: unknown, kind: string): void {
    const stats = this.#statsByKind.get(kind) ?? new FieldStats();
    this.#statsByKind.set(kind, stats);
    if (stats.readable + stats.unreadable >= MOST_SAMPLES) return;
    stats.observe(value, (text) => this.noteData([text]));
    stats.compare(schema, value);
  }
}
