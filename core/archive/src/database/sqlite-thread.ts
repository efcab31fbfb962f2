import { Worker } from 'node:worker_threads';
import type { Command, Reply, Request } from './sqlite-messages.ts';

const MOST_WAITING = 10_000;

/** The one thread of this process that runs SQLite. It keeps the process alive only while it works. */
export class SqliteThread {
  static #shared: SqliteThread | undefined;
  readonly #worker: Worker;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = 0;
  #failure: Reply['failure'];

  static get shared(): SqliteThread {
    if (!this.#shared?.isRunning) this.#shared = new SqliteThread();
    return this.#shared;
  }

  private constructor() {
    const file = new URL('./sqlite-worker.js', import.meta.url);
    const resourceLimits = { maxYoungGenerationSizeMb: 4 };
    this.#worker = new Worker(file, { execArgv: [], resourceLimits });
    this.#worker.on('message', (reply: Reply) => this.#settle(reply));
    this.#worker.on('error', (error: Error) => this.#fail(error.message));
    this.#worker.on('exit', () => this.#fail('The SQLite thread has stopped.'));
  }

  get isRunning(): boolean {
    return this.#failure === undefined;
  }

  /** Gives the number of a new connection. */
  async open(path: string): Promise<number> {
    const connection = ++this.#lastId;
    await this.send(connection, { kind: 'open', path });
    return connection;
  }

  send(connection: number, command: Command): Promise<unknown[]> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw new Error(this.#failure.message);
      if (this.#waiting.size >= MOST_WAITING) throw new Error('SQLite does not keep up.');
      const id = ++this.#lastId;
      this.#worker.postMessage({ id, connection, command } satisfies Request);
      this.#worker.ref();
      this.#waiting.set(id, ({ rows = [], failure }) => {
        if (failure) reject(Object.assign(new Error(failure.message), { code: failure.code }));
        else resolve(rows);
      });
    });
  }

  #settle(reply: Reply): void {
    this.#waiting.get(reply.id)?.(reply);
    this.#waiting.delete(reply.id);
    if (this.#waiting.size === 0) this.#worker.unref();
  }

  #fail(message: string): void {
    this.#failure ??= { message, code: '' };
    for (const id of this.#waiting.keys()) this.#settle({ id, failure: this.#failure });
  }
}
