import type { Reader, Transaction } from './database/driver.ts';
import { readProperty } from './database/migrations.ts';
import { isAmong, keyOf, sql } from './database/sql.ts';

/** How to bring a copy of a table up to date. */
export interface TableChanges<Row> {
  written: Map<string, Row>;
  /** How many rows the table has. A copy with more holds some that have been deleted. */
  size: number;
}

/** One named set of JSON rows that users write. Call these under the table's `lock`. */
export class UserTable<Row> {
  readonly lock: string;
  readonly #name: string;
  readonly #revisionProperty: string;

  constructor(name: string) {
    this.#name = name;
    this.lock = `user table ${name}`;
    this.#revisionProperty = `revision of ${name}`;
  }

  /** Counts the table's changes. */
  async revision(reader: Reader): Promise<number> {
    return Number((await readProperty(reader, this.#revisionProperty)) ?? 0);
  }

  async changesAfter(reader: Reader, known: number): Promise<TableChanges<Row>> {
    const rows = await reader.all<{ entry: string }>(
      sql`SELECT entry FROM user_rows WHERE table_name = ${this.#name} AND revision > ${known}`,
    );
    const [counted] = await reader.all<{ size: number }>(
      sql`SELECT count(*) AS size FROM user_rows WHERE table_name = ${this.#name}`,
    );
    return {
      written: new Map(rows.map(({ entry }) => JSON.parse(entry) as [string, Row])),
      size: counted?.size ?? 0,
    };
  }

  /** Those of the ids that have no row. */
  async missing(reader: Reader, ids: Iterable<string>): Promise<string[]> {
    const rows = await reader.all<{ key: string }>(
      sql`SELECT key FROM user_rows WHERE table_name = ${this.#name}`,
    );
    const keys = new Set(rows.map(({ key }) => key));
    return [...ids].filter((id) => !keys.has(keyOf(id)));
  }

  /** Null deletes a row. */
  async write(transaction: Transaction, changes: ReadonlyMap<string, Row | null>): Promise<void> {
    const revision = (await this.revision(transaction)) + 1;
    const deleted = [...changes].filter(([, row]) => row === null).map(([id]) => keyOf(id));
    const written = [...changes]
      .filter(([, row]) => row !== null)
      .map((entry) => ({
        table_name: this.#name,
        key: keyOf(entry[0]),
        revision,
        entry: JSON.stringify(entry),
      }));
    if (deleted.length > 0) {
      await transaction.run(
        sql`DELETE FROM user_rows WHERE table_name = ${this.#name} AND ${isAmong(sql`key`, deleted)}`,
      );
    }
    await transaction.insert('user_rows', written, ['table_name', 'key']);
    const property = { name: this.#revisionProperty, value: String(revision) };
    await transaction.insert('properties', [property], ['name']);
  }
}
