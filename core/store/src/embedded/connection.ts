import { Duplex } from 'node:stream';

/** What the server takes from one connection before other work gets its turn. */
const BYTES_PER_TURN = 32 * 1024;

/**
 * The client's end of a connection that has no socket. The library's own answers in microtasks, so
 * a loop of commands would never let the process serve anything else. This one waits for the event loop.
 */
export class Connection extends Duplex {
  readonly #server: Duplex;
  readonly #requests: Buffer[] = [];
  readonly #replies: Buffer[] = [];

  constructor(server: Duplex) {
    super();
    this.#server = server;
    server.on('data', (reply: Buffer) => {
      if (this.#replies.push(reply) > 1) return;
      process.nextTick(() => this.push(Buffer.concat(this.#replies.splice(0))));
    });
    server.on('close', () => this.destroy());
  }

  override _read(): void {}

  override _write(request: Buffer, _encoding: string, done: () => void): void {
    if (this.#requests.push(request) === 1) setImmediate(() => this.#sendSome());
    done();
  }

  override _final(done: () => void): void {
    done();
    this.#sendSome(Infinity);
    setImmediate(() => this.destroy());
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#server.destroy();
    done(error);
  }

  #sendSome(mostBytes = BYTES_PER_TURN): void {
    let bytes = 0;
    const last = this.#requests.findIndex(({ length }) => (bytes += length) >= mostBytes);
    const requests = this.#requests.splice(0, last === -1 ? Infinity : last + 1);
    if (this.#requests.length > 0) setImmediate(() => this.#sendSome());
    if (requests.length > 0 && !this.destroyed) this.#server.write(Buffer.concat(requests));
  }
}
