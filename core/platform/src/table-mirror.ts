import { EventEmitter } from 'node:events';
import { UserTable, type Archive, type Transaction } from '@sightline/archive';
import { hasCode, SECOND_MS, SerialQueue, SightlineError, type Logger } from '@sightline/base';
import { sharedKey, type Bus, type Store } from '@sightline/store';

/** A `Platform` has all of these. */
export interface TableMirrorParts {
  archive: Archive | null;
  store: Store;
  bus: Bus;
  logger: Logger;
  signal: AbortSignal;
}

/** New rows by id. Null deletes one. */
type RowChanges<Row> = ReadonlyMap<string, Row | null>;

/** Says what to change, given the table's newest rows. If it throws, nothing changes. */
export type DecideChanges<Row> = (
  rows: ReadonlyMap<string, Row>,
  transaction: Transaction,
) => RowChanges<Row> | Promise<RowChanges<Row>>;

const RETRY_MS = 500;
/** Covers an announcement that went to a Redis which had just been replaced. */
const CHECK_EVERY_MS = 30 * SECOND_MS;
const MOST_WAITING_CHANGES = 1000;

export function noArchive(): SightlineError {
  return new SightlineError(
    'UNSUPPORTED',
    'This server has no archive. Set `archive.database` to a PostgreSQL URL, or to `embedded` for a single process.',
  );
}

/**
 * A table that users write, kept in the archive and mirrored in the memory of each process.
 *
 * Make one with a name of its own: rows are JSON, so it needs no migration. Write with `change`.
 * To read, await `current()` and then use `rows`. To keep an index of the rows, listen to `change`.
 * The first `current()` loads the table, and from then on the mirror follows by itself.
 *
 * A writer announces its change through Redis *before* it commits, while it holds the table's lock,
 * and a mirror that hears of it reads under the same lock. So no crash can leave a commit
 * unannounced, and a mirror that has heard nothing is right even while the archive is away. After a
 * gap in Redis it reads again. Without an archive the table is empty.
 */
export class TableMirror<Row> extends EventEmitter<{
  /** `rows` already has the changes. Each comes with the row as it was before. */
  change: [before: ReadonlyMap<string, Row | undefined>];
}> {
  readonly #parts: TableMirrorParts;
  readonly #table: UserTable<Row>;
  readonly #channel: string;
  readonly #rows = new Map<string, Row>();
  readonly #reads = new SerialQueue();
  readonly #writes = new SerialQueue();
  #revision = 0;
  /** Counts the announcements and gaps. The start is one. */
  #heard: number;
  /** How many of those `rows` takes account of. */
  #applied = 0;
  #mayBeReplaced = false;
  #nextCheck: NodeJS.Timeout | undefined;

  constructor(parts: TableMirrorParts, name: string) {
    super();
    this.setMaxListeners(0);
    this.#parts = parts;
    this.#table = new UserTable(name);
    this.#channel = sharedKey(`table:${name}`);
    this.#heard = parts.archive ? 1 : 0;
    if (!parts.archive) return;
    const hear = (): void => {
      this.#heard += 1;
      if (this.#nextCheck) this.#catchUp().catch(() => {});
    };
    parts.bus.listen(this.#channel, { onMessage: hear, onGap: hear, isInEveryFlush: true });
    parts.archive.database.on('lost', () => {
      if (this.#nextCheck && !this.#mayBeReplaced) this.#checkAfter(RETRY_MS);
      this.#mayBeReplaced = true;
    });
    parts.signal.addEventListener('abort', () => clearTimeout(this.#nextCheck));
  }

  /** By id. Never change a row in place. */
  get rows(): ReadonlyMap<string, Row> {
    return this.#rows;
  }

  /** Whether `rows` has every change that has been heard of. One may still be on its way from Redis. */
  get isCurrent(): boolean {
    return this.#applied === this.#heard;
  }

  /** Resolves once `rows` has every change that was answered before the call, or throws STORE_UNAVAILABLE. */
  async current(): Promise<void> {
    await this.flush();
    if (!this.isCurrent) await this.#catchUp();
  }

  /** Resolves once `isCurrent` takes account of every change that was answered before the call. */
  flush(): Promise<void> {
    const { archive, bus } = this.#parts;
    return archive ? bus.flush(this.#channel) : Promise.resolve();
  }

  /**
   * Changes rows, all or none, and resolves once that is on disk. Changes of one table run one at a
   * time across all replicas. `decide` may write other tables through the transaction.
   */
  async change(decide: DecideChanges<Row>): Promise<void> {
    const { archive, store } = this.#parts;
    if (!archive) throw noArchive();
    if (this.#writes.waiting >= MOST_WAITING_CHANGES) {
      const message = 'Too many changes are waiting to be stored. Try again shortly.';
      throw new SightlineError('RATE_LIMITED', message, { retryAfterSeconds: 1 });
    }
    await this.#writes.run(() =>
      archive.database.durableTransaction(this.#table.lock, async (transaction) => {
        await this.#read(transaction);
        const changes = await decide(this.#rows, transaction);
        if (changes.size === 0) return;
        await this.#table.write(transaction, changes);
        await store.publish(this.#channel, '');
      }),
    );
    // The change is stored, so a failure to read it back must not pass for a failure to store it.
    await this.current().catch(() => {});
  }

  /** Callers that ask together share one read. */
  #catchUp(): Promise<void> {
    const wanted = this.#heard;
    return this.#reads.run(async () => {
      if (this.#applied < wanted) await this.#check();
    });
  }

  async #check(): Promise<void> {
    const { archive, logger } = this.#parts;
    const heard = this.#heard;
    this.#checkAfter(CHECK_EVERY_MS);
    try {
      // This proves that the channel is subscribed, so whatever the read misses will be heard.
      await this.flush();
      await archive?.database.transaction(this.#table.lock, (locked) => this.#read(locked));
      this.#applied = heard;
    } catch (error) {
      if (!hasCode(error, 'STORE_UNAVAILABLE')) logger.error({ error }, 'Could not read a table');
      this.#checkAfter(RETRY_MS);
      throw error;
    }
  }

  #checkAfter(delayMs: number): void {
    clearTimeout(this.#nextCheck);
    if (this.#parts.signal.aborted) return;
    const check = (): void => void this.#reads.run(() => this.#check()).catch(() => {});
    this.#nextCheck = setTimeout(check, delayMs).unref();
  }

  async #read(locked: Transaction): Promise<void> {
    const revision = await this.#table.revision(locked);
    // An archive that came back from a backup may have used our revision for something else.
    const readsAll = this.#mayBeReplaced || revision < this.#revision;
    if (revision === this.#revision && !readsAll) return;
    const { written, size } = await this.#table.changesAfter(locked, readsAll ? 0 : this.#revision);
    const added = [...written.keys()].filter((id) => !this.#rows.has(id));
    const hasDeletions = this.#rows.size + added.length > size;
    const deleted = hasDeletions ? await this.#table.missing(locked, this.#rows.keys()) : [];

    const before = new Map<string, Row | undefined>();
    for (const [id, row] of written) {
      const known = this.#rows.get(id);
      if (known !== undefined && JSON.stringify(known) === JSON.stringify(row)) continue;
      before.set(id, known);
      this.#rows.set(id, row);
    }
    for (const id of deleted) {
      before.set(id, this.#rows.get(id));
      this.#rows.delete(id);
    }
    this.#revision = revision;
    if (readsAll) this.#mayBeReplaced = false;
    if (before.size > 0) this.emit('change', before);
  }
}
