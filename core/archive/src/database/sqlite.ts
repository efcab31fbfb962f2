import { mkdir, open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { inBatches, SerialQueue } from '@sightline/base';
import { insertText, type Driver, type Transaction } from './driver.ts';
import type { Sql, Value } from './sql.ts';
import { SqliteThread } from './sqlite-thread.ts';

/** Reads wait behind one message at most. */
const ROWS_PER_MESSAGE = 250;

const EACH_CONNECTION = 'PRAGMA busy_timeout = 5000; PRAGMA cache_size = -8192;';
// In WAL mode, NORMAL loses nothing when the process is killed, and stays whole after a power cut.
// FULL also syncs each commit, which on macOS takes `fullfsync`.
const WRITER = `${EACH_CONNECTION}
  PRAGMA page_size = 8192; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
  PRAGMA fullfsync = ON; PRAGMA journal_size_limit = 16777216;`;

interface Connections {
  thread: SqliteThread;
  writer: number;
  /** Sees only what is committed, also while the writer is in a transaction. */
  reader: number;
}

/** One for the process: a writer that waited for another on the shared thread would hold both up. */
const transactions = new SerialQueue();

export class SqliteDriver implements Driver {
  readonly dialect = 'sqlite';
  readonly #path: string;
  #opening: Promise<Connections> | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  async all<Row>(statement: Sql): Promise<Row[]> {
    const { thread, reader } = await this.#connections();
    return (await thread.send(reader, { kind: 'all', ...compile(statement) })) as Row[];
  }

  /** SQLite has one writer at a time, so all locks are one. */
  transaction<T>(
    _lock: string,
    work: (transaction: Transaction) => Promise<T>,
    isDurable = false,
  ): Promise<T> {
    return transactions.run(async () => {
      const { thread, writer } = await this.#connections();
      const begin = `PRAGMA synchronous = ${isDurable ? 'FULL' : 'NORMAL'}; BEGIN IMMEDIATE`;
      await thread.send(writer, { kind: 'exec', text: begin });
      try {
        const result = await work(transactionOn(thread, writer));
        await thread.send(writer, { kind: 'exec', text: 'COMMIT' });
        return result;
      } catch (error) {
        // After some failures SQLite has rolled back already.
        await thread.send(writer, { kind: 'exec', text: 'ROLLBACK' }).catch(() => {});
        throw error;
      }
    });
  }

  /** For a statement that cannot be part of a transaction. */
  async runAlone(statement: Sql): Promise<void> {
    const { thread, reader } = await this.#connections();
    await transactionOn(thread, reader).run(statement);
  }

  close(): Promise<void> {
    return transactions.run(async () => {
      const connections = await this.#opening?.catch(() => undefined);
      if (!connections?.thread.isRunning) return;
      const { thread, writer, reader } = connections;
      // Afterwards the one file holds everything. If this fails, the next start reads the log.
      const text = 'PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)';
      await thread.send(writer, { kind: 'exec', text }).catch(() => {});
      for (const each of [reader, writer]) await thread.send(each, { kind: 'close' });
    });
  }

  async #connections(): Promise<Connections> {
    const opening = (this.#opening ??= this.#open());
    try {
      const connections = await opening;
      if (!connections.thread.isRunning) throw new Error('The SQLite thread has stopped.');
      return connections;
    } catch (error) {
      if (this.#opening === opening) this.#opening = undefined;
      throw error;
    }
  }

  async #open(): Promise<Connections> {
    const thread = SqliteThread.shared;
    await createPrivately(this.#path);
    const opened: number[] = [];
    const connect = async (text: string): Promise<number> => {
      const connection = await thread.open(this.#path);
      opened.push(connection);
      await thread.send(connection, { kind: 'exec', text });
      return connection;
    };
    try {
      return { thread, writer: await connect(WRITER), reader: await connect(EACH_CONNECTION) };
    } catch (error) {
      await Promise.allSettled(opened.map((each) => thread.send(each, { kind: 'close' })));
      throw error;
    }
  }
}

/** An existing file is not opened: closing it would drop the locks that SQLite holds on it. */
export async function createPrivately(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  try {
    await (await open(path, 'wx', 0o600)).close();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}

function compile(statement: Sql): { text: string; values: Value[] } {
  const { text, values } = statement.compile('sqlite');
  return { text, values: values as Value[] };
}

function transactionOn(thread: SqliteThread, writer: number): Transaction {
  return {
    async all<Row>(statement: Sql) {
      return (await thread.send(writer, { kind: 'all', ...compile(statement) })) as Row[];
    },
    async run(statement) {
      const { text, values } = compile(statement);
      await thread.send(writer, { kind: 'run', text, rows: [values] });
    },
    async insert(table, rows, key) {
      const columns = Object.keys(rows[0] ?? {});
      const text = insertText(table, columns, `(${columns.map(() => '?').join(', ')})`, key);
      for (const batch of inBatches(rows, ROWS_PER_MESSAGE)) {
        await thread.send(writer, { kind: 'run', text, rows: batch.map(Object.values<Value>) });
      }
    },
  };
}
