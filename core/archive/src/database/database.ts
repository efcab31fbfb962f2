import { EventEmitter } from 'node:events';
import {
  codeOf,
  SECOND_MS,
  SightlineError,
  traced,
  type Logger,
  type SpanDetails,
} from '@sightline/base';
import type { Driver, Reader, Transaction } from './driver.ts';
import { migrate, readProperty } from './migrations.ts';
import type { Sql } from './sql.ts';
import { causeOf, createDriver, explain, isMisconfigured, type ArchiveTarget } from './target.ts';

export interface DatabaseOptions {
  target: ArchiveTarget;
  logger: Logger;
  /** Runs before the first use, and throws if this is not the archive to use. */
  checkId?(id: string): Promise<void>;
}

const PROBE_EVERY_MS = SECOND_MS;
/** Large enough to need new room on a full disk. */
const PROBE = 'x'.repeat(64 * 1024);
const STATEMENT_TIMED_OUT = '57014';

function unavailable(cause: unknown): SightlineError {
  const message = 'The archive cannot be used at the moment. Try again shortly.';
  return new SightlineError('STORE_UNAVAILABLE', message, { cause });
}

/** Such as a row that cannot be unpacked. The database works, so the rest of the archive goes on. */
function isBug(error: unknown): boolean {
  return [TypeError, RangeError, SyntaxError].some((kind) => error instanceof kind);
}

/**
 * The archive's database, with every failure as STORE_UNAVAILABLE. After a failure every call fails
 * at once, until a trial write succeeds: an archive that cannot record would give stale answers.
 *
 * It emits `lost` when it may have been replaced, as by a failover.
 */
export class Database extends EventEmitter<{ lost: [] }> implements Reader {
  readonly #options: DatabaseOptions;
  readonly #driver: Driver;
  #failure: { cause: unknown } | undefined;
  #probe: NodeJS.Timeout | undefined;
  #isClosed = false;

  /** Throws if the settings are wrong. A database that is merely away is tried until it is back. */
  static async open(options: DatabaseOptions): Promise<Database> {
    const driver = await createDriver(options.target, () => database.emit('lost'));
    const database: Database = new Database(options, driver);
    try {
      await database.#prepare();
    } catch (cause) {
      if (isMisconfigured(cause)) {
        await database.close();
        throw new Error(`archive.database: ${explain(cause)}`, { cause });
      }
      database.#fail(cause);
    }
    return database;
  }

  private constructor(options: DatabaseOptions, driver: Driver) {
    super();
    this.setMaxListeners(0);
    this.#options = options;
    this.#driver = driver;
  }

  /** Why it cannot be used, or null while it can. */
  get problem(): string | null {
    return this.#failure ? explain(this.#failure.cause) : null;
  }

  /** The same in one of a few fixed texts, which name no host or path. */
  get cause(): string | null {
    return this.#failure ? causeOf(this.#failure.cause) : null;
  }

  property(name: string): Promise<string | undefined> {
    return readProperty(this, name);
  }

  setProperty(name: string, value: string): Promise<void> {
    return this.transaction('properties', (transaction) =>
      transaction.insert('properties', [{ name, value }], ['name']),
    );
  }

  all<Row>(statement: Sql): Promise<Row[]> {
    return traced(
      () => this.#span(statement),
      () => this.#guarded(() => this.#driver.all<Row>(statement)),
    );
  }

  /** Inside `work`, use only the transaction. A SightlineError that it throws passes through. */
  transaction<T>(lock: string, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return traced(
      () => this.#span(),
      () => this.#guarded(() => this.#driver.transaction(lock, work)),
    );
  }

  /** A transaction that is on disk when it resolves. Use it for whatever a user changes. */
  durableTransaction<T>(lock: string, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.#guarded(() => this.#driver.transaction(lock, work, true));
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    clearTimeout(this.#probe);
    await this.#driver.close();
  }

  /** A statement's text holds none of its values. */
  #span(statement?: Sql): SpanDetails<unknown> {
    const { dialect } = this.#driver;
    const attributes = {
      'db.system.name': dialect === 'postgres' ? 'postgresql' : dialect,
      'db.query.text': statement?.compile(dialect).text.trim().replaceAll(/\s+/g, ' '),
    };
    return {
      name: statement ? 'archive query' : 'archive transaction',
      kind: 'INTERNAL',
      attributes,
    };
  }

  async #guarded<T>(work: () => Promise<T>): Promise<T> {
    if (this.#failure || this.#isClosed) throw unavailable(this.#failure?.cause);
    try {
      return await work();
    } catch (cause) {
      if (cause instanceof SightlineError || isBug(cause)) throw cause;
      // One question that takes too long says nothing about the others.
      if (codeOf(cause) !== STATEMENT_TIMED_OUT) this.#fail(cause);
      throw unavailable(cause);
    }
  }

  async #prepare(): Promise<void> {
    const id = await migrate(this.#driver);
    await this.#options.checkId?.(id);
  }

  #fail(cause: unknown): void {
    if (this.#isClosed) return;
    const before = this.problem;
    this.#failure = { cause };
    if (this.problem !== before) {
      this.#options.logger.error({ error: cause }, `The archive cannot be used: ${this.problem}`);
    }
    this.emit('lost');
    this.#probe ??= setTimeout(() => void this.#tryAgain(), PROBE_EVERY_MS).unref();
  }

  async #tryAgain(): Promise<void> {
    try {
      await this.#prepare();
      for (const value of [PROBE, '']) {
        await this.#driver.transaction('probe', (transaction) =>
          transaction.insert('properties', [{ name: 'probe', value }], ['name']),
        );
      }
    } catch (cause) {
      this.#probe = undefined;
      this.#fail(cause);
      return;
    }
    this.#probe = this.#failure = undefined;
    this.#options.logger.info('The archive is back');
  }
}
