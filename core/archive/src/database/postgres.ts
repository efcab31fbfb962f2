import { inBatches, SECOND_MS } from '@sightline/base';
import pg from 'pg';
import { insertText, type Driver, type Transaction } from './driver.ts';
import type { Sql } from './sql.ts';

const ROWS_PER_INSERT = 500;

/** A server may be set to answer before it syncs. Any stricter setting stays. */
const SYNC_AT_COMMIT = `SELECT set_config('synchronous_commit', 'on', true)
  WHERE current_setting('synchronous_commit') = 'off'`;

const OPTIONS = {
  application_name: 'sightline',
  max: 10,
  keepAlive: true,
  allowExitOnIdle: true,
  connectionTimeoutMillis: 5 * SECOND_MS,
  // The server gives up first. Our own limit is for a server that is frozen or cut off.
  statement_timeout: 8 * SECOND_MS,
  query_timeout: 10 * SECOND_MS,
  // A replica that is frozen must not keep its locks.
  idle_in_transaction_session_timeout: 15 * SECOND_MS,
} satisfies pg.PoolConfig;

function createTypes(): pg.TypeOverrides {
  const types = new pg.TypeOverrides();
  // Counts and sums would come as text.
  for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) {
    types.setTypeParser(type, Number);
  }
  return types;
}

export class PostgresDriver implements Driver {
  readonly dialect = 'postgres';
  readonly #pool: pg.Pool;

  constructor(url: string, onConnectionLost: () => void) {
    this.#pool = new pg.Pool({ ...OPTIONS, connectionString: url, types: createTypes() });
    this.#pool.on('error', onConnectionLost);
    // The pool listens only to idle clients, and an error that nobody hears ends the process.
    this.#pool.on('connect', (client) => client.on('error', onConnectionLost));
  }

  async all<Row>(statement: Sql): Promise<Row[]> {
    return (await this.#pool.query(statement.compile('postgres'))).rows as Row[];
  }

  async transaction<T>(
    lock: string,
    work: (transaction: Transaction) => Promise<T>,
    isDurable = false,
  ): Promise<T> {
    const client = await this.#pool.connect();
    try {
      const name = client.escapeLiteral(`sightline ${lock}`);
      await client.query(`BEGIN; SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`);
      if (isDurable) await client.query(SYNC_AT_COMMIT);
      const result = await work(transactionOn(client));
      await client.query('COMMIT');
      client.release();
      return result;
    } catch (error) {
      // Dropping the connection rolls back, and cannot hang as a ROLLBACK can.
      client.release(true);
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
  }
}

function transactionOn(client: pg.PoolClient): Transaction {
  return {
    async all<Row>(statement: Sql) {
      return (await client.query(statement.compile('postgres'))).rows as Row[];
    },
    async run(statement) {
      await client.query(statement.compile('postgres'));
    },
    async insert(table, rows, key) {
      const columns = Object.keys(rows[0] ?? {});
      for (const batch of inBatches(rows, ROWS_PER_INSERT)) {
        let count = 0;
        const places = batch.map(() => `(${columns.map(() => `$${++count}`).join(', ')})`);
        const text = insertText(table, columns, places.join(', '), key);
        await client.query(text, batch.flatMap(Object.values<unknown>));
      }
    },
  };
}
