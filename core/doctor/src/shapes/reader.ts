import type { Secrets } from '@sightline/base';
import { WireReader } from '@sightline/vendor';
import type { z } from 'zod';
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
  /** By kind, why something was left out. It may be for a reason that no shape shows. */
  readonly omissions = new Map<string, string>();
  readonly #tallies = new Map<string, Tally>();
  /** A key that is a value somewhere else is data. */
  readonly #texts = new Set<string>();
  /** `rows` reads a row that it cannot use once more, as a reply. */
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
    return [...this.#tallies].map(([kind, tally]) => ({
      kind,
      fields: describeFields(tally, isData),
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
