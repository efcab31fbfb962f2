import type { Duplex } from 'node:stream';
import { WebSocket } from 'ws';

/** From here a subscription that has this client alone waits for it. */
const CONGESTED_BYTES = 256 * 1024;

const SERVICE_RESTART = 1012;

let corked: Outlet[] = [];

/** The sending side of one WebSocket. All that is sent in one turn of the event loop is one write. */
export class Outlet {
  readonly #socket: WebSocket;
  readonly #wire: Duplex;
  readonly #onDrain = new Set<() => void>();
  #isCorked = false;
  /** Resolves once the subscriptions that this client has asked for so far are listening. */
  listening: Promise<unknown> = Promise.resolve();

  constructor(socket: WebSocket, wire: Duplex) {
    this.#socket = socket;
    this.#wire = wire;
    wire.on('drain', () => {
      const callbacks = [...this.#onDrain];
      this.#onDrain.clear();
      for (const callback of callbacks) callback();
    });
  }

  get unsentBytes(): number {
    return this.#wire.writableLength;
  }

  get isCongested(): boolean {
    return this.unsentBytes > CONGESTED_BYTES;
  }

  send(message: string): void {
    if (this.#socket.readyState !== WebSocket.OPEN) return;
    if (!this.#isCorked) {
      this.#isCorked = true;
      this.#wire.cork();
      if (corked.push(this) === 1) setImmediate(Outlet.#uncorkAll);
    }
    this.#socket.send(message);
  }

  closeForReconnect(): void {
    this.#socket.close(SERVICE_RESTART, 'A part of the server has stopped');
  }

  /** Calls back once, when all has been sent. Returns the function that cancels. */
  whenDrained(callback: () => void): () => void {
    this.#onDrain.add(callback);
    return () => void this.#onDrain.delete(callback);
  }

  static #uncorkAll(this: void): void {
    const outlets = corked;
    corked = [];
    for (const outlet of outlets) {
      outlet.#isCorked = false;
      outlet.#wire.uncork();
    }
  }
}
