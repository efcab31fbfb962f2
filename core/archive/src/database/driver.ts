import type { Dialect, Sql, Value } from './sql.ts';

export interface Reader {
  /** The caller states what the rows hold. */
  all<Row>(statement: Sql): Promise<Row[]>;
}

export interface Transaction extends Reader {
  run(statement: Sql): Promise<void>;
  /**
   * Inserts rows, which all have the same columns. With `key`, a row replaces the one that has the
   * same values in those columns; no two of the given rows may share them.
   */
  insert(table: string, rows: readonly Record<string, Value>[], key?: string[]): Promise<void>;
}

/** What SQLite and PostgreSQL each provide. */
export interface Driver extends Reader {
  readonly dialect: Dialect;
  /**
   * Transactions with one lock's name run one after the other, across all processes. A durable one
   * is on disk when it resolves, and so survives a power cut.
   */
  transaction<T>(
    lock: string,
    work: (transaction: Transaction) => Promise<T>,
    isDurable?: boolean,
  ): Promise<T>;
  close(): Promise<void>;
}

/** The text of an INSERT around its rows. Tables and columns are named by our code alone. */
export function insertText(
  table: string,
  columns: string[],
  rows: string,
  key: string[] | undefined,
): string {
  const insert = `INSERT INTO ${table} (${columns.join(', ')}) VALUES ${rows}`;
  if (!key) return insert;
  const changes = columns
    .filter((column) => !key.includes(column))
    .map((column) => `${column} = excluded.${column}`);
  return `${insert} ON CONFLICT (${key.join(', ')}) DO UPDATE SET ${changes.join(', ')}`;
}
