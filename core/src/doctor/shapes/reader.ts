import type { z } from 'zod';
import { WireReader } from '../../wire/reader.ts';
import type { Finding } from '../plan.ts';
import { describeFields, type FieldShape } from './fields.ts';
import { Tally } from './tally.ts';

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
  readonly #tallies = new Map<string, Tally>();
  /** A key that is a value somewhere else is data. */
  readonly #texts = new Set<string>();
  readonly #omitted = new Map<string, string>();
  /** `rows` reads a row that it cannot use once more, as a reply. */
  #isInRows = false;

  override reply<T>(schema: z.ZodType<T>, value: unknown, kind: string): T {
    if (!this.#isInRows) this.#observe(schema, value, kind);
    return super.reply(schema, value, kind);
  }

  override row<T>(schema: z.ZodType<T>, value: unknown, kind: string): T | null {
    this.#observe(schema, value, this.#isInRows ? `${kind} row` : kind);
    return schema.safeParse(value).data ?? null;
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

  override skip(kind: string, reason: string): void {
    this.#omitted.set(kind, reason);
  }

  noteData(texts: string[]): void {
    for (const text of texts) {
      if (text.length <= LONGEST_KEY && this.#texts.size < MOST_TEXTS) this.#texts.add(text);
    }
  }

  shapes(): ReplyShape[] {
    return [...this.#tallies].map(([kind, tally]) => ({
      kind,
      fields: describeFields(tally, (key) => this.#texts.has(key)),
    }));
  }

  /** What the vendor's code left out for a reason that no schema shows. */
  omissions(): Finding[] {
    return [...this.#omitted].map(([kind, reason]) => ({
      title: 'Reply shapes',
      outcome: 'warning',
      detail: `Left out (${kind}): ${reason}`,
    }));
  }

  #observe(schema: z.ZodType, value: unknown, kind: string): void {
    const tally = this.#tallies.get(kind) ?? new Tally();
    this.#tallies.set(kind, tally);
    if (tally.readable + tally.unreadable >= MOST_SAMPLES) return;
    tally.see(value, (text) => this.noteData([text]));
    tally.compare(schema, value);
  }
}
