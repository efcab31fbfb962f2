import type { Writable } from 'node:stream';

/** From here a subscription that has this client alone waits for it. */
const CONGESTED_BYTES = 256 * 1024;
/** The most that a protocol puts around a message. */
const FRAMING_BYTES = 10;
const MANY_WRITES = 20;
const REST_PER_WORK = 3;
const LONGEST_REST_MS = 30;

/** Messages that begin alike. Their ends are usually the same buffers for many clients. */
export interface Messages {
  start: Buffer;
  ends: readonly Buffer[];
}

/** The sending side of one client's connection. All that is sent in one turn of the event loop is one write. */
export abstract class MessageWriter {
  static #unflushed: MessageWriter[] = [];
  /** A `performance.now()`. */
  static #restsUntil = 0;

  /** Resolves once the subscriptions that this client has asked for so far are listening. */
  listening: Promise<unknown> = Promise.resolve();
  readonly #wire: Writable;
  readonly #onDrain = new Set<() => void>();
  #waiting: Messages[] = [];
  #waitingBytes = 0;
  /** What the wire held when the first of them came. Asking it for each message would be slow. */
  #wireBytes = 0;

  constructor(wire: Writable) {
    this.#wire = wire;
    wire.on('drain', () => this.#tellDrained());
  }

  get unsentBytes(): number {
    return this.#waitingBytes > 0
      ? this.#waitingBytes + this.#wireBytes
      : this.#wire.writableLength;
  }

  get isCongested(): boolean {
    return this.unsentBytes > CONGESTED_BYTES;
  }

  /** Sends one message. */
  sendHalves(start: Buffer, end: Buffer): void {
    this.sendMany(start, [end], end.length);
  }

  /** Sends a message for each of the ends, which have `endBytes` in all. */
  sendMany(start: Buffer, ends: readonly Buffer[], endBytes: number): void {
    if (this.#waitingBytes === 0) {
      this.#wireBytes = this.#wire.writableLength;
      if (MessageWriter.#unflushed.push(this) === 1) MessageWriter.#flushSoon();
    }
    this.#waiting.push({ start, ends });
    this.#waitingBytes += ends.length * (FRAMING_BYTES + start.length) + endBytes;
  }

  /** For a congested writer: calls back once, when all has been sent. Returns the function that cancels. */
  whenDrained(callback: () => void): () => void {
    this.#onDrain.add(callback);
    return () => void this.#onDrain.delete(callback);
  }

  /** Ends the connection in a way after which clients subscribe again. */
  abstract closeForReconnect(): void;

  /** Frames and writes the messages. Returns whether the wire has room for more. */
  protected abstract write(waiting: Messages[], mostBytes: number): boolean;

  protected flush(): void {
    const waiting = this.#waiting;
    const bytes = this.#waitingBytes;
    this.#waiting = [];
    this.#waitingBytes = 0;
    // A write that the kernel takes at once is followed by no `drain`.
    if (waiting.length > 0 && this.write(waiting, bytes)) this.#tellDrained();
  }

  /**
   * A write costs far more than a message in it. So after a round of many writes the next one waits,
   * and carries more. A server with few writes never waits.
   */
  static #flushSoon(): void {
    const waitMs = MessageWriter.#restsUntil - performance.now();
    if (waitMs >= 1) setTimeout(() => MessageWriter.flushAll(), waitMs);
    else setImmediate(() => MessageWriter.flushAll());
  }

  /** Writes all that waits, for every client. */
  static flushAll(): void {
    const startedAt = performance.now();
    const writers = MessageWriter.#unflushed;
    MessageWriter.#unflushed = [];
    for (const writer of writers) writer.flush();
    if (writers.length < MANY_WRITES) return;
    const now = performance.now();
    MessageWriter.#restsUntil = now + Math.min(LONGEST_REST_MS, REST_PER_WORK * (now - startedAt));
  }

  #tellDrained(): void {
    if (this.#onDrain.size === 0) return;
    const callbacks = [...this.#onDrain];
    this.#onDrain.clear();
    for (const callback of callbacks) callback();
  }
}
