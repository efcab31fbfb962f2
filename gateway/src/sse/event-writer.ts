import type { ServerResponse } from 'node:http';
import { MessageWriter, type Messages } from '../subscriptions/writer.ts';

/** What stands before each result. */
export const EVENT_START = Buffer.from('event: next\ndata: ');

const EVENT_END = Buffer.from('\n\n');
/** An EventSource drops an event that has no data line. */
const COMPLETE = 'event: complete\ndata:\n\n';
const CUT_WITHIN_MS = 1000;

/** The sending side of one response with Server-Sent Events, in the protocol of graphql-sse. */
export class EventWriter extends MessageWriter {
  readonly #response: ServerResponse;
  #isOpen = true;

  constructor(response: ServerResponse) {
    super(response);
    this.#response = response;
    response.once('close', () => (this.#isOpen = false));
    response.writeHead(200, {
      'content-type': 'text/event-stream; charset=utf-8',
      // These two keep a proxy from holding events back.
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
  }

  /** Clients ignore it. It sends the headers, and keeps proxies from closing a quiet stream. */
  ping(): void {
    if (this.#isOpen && this.unsentBytes === 0) this.#response.write(':\n\n');
  }

  complete(): void {
    this.flush();
    if (this.#isOpen) this.#response.end(COMPLETE);
    this.#isOpen = false;
  }

  /** It breaks the connection, because some clients take an orderly end for `complete`. */
  closeForReconnect(reason = 'A part of the server has stopped'): void {
    this.flush();
    const response = this.#response;
    const timer = setTimeout(() => response.destroy(), CUT_WITHIN_MS).unref();
    response.once('close', () => clearTimeout(timer));
    if (this.#isOpen) response.write(`: ${JSON.stringify(reason)}\n\n`, () => response.destroy());
    this.#isOpen = false;
  }

  protected write(waiting: Messages[]): boolean {
    if (!this.#isOpen) return false;
    // Each end is shared with WebSockets, whose message needs the brace that is left out here.
    const parts = waiting.flatMap(({ start, ends }) =>
      ends.flatMap((end) => [start, end.subarray(0, -1), EVENT_END]),
    );
    return this.#response.write(Buffer.concat(parts));
  }
}
