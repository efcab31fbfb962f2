import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { WebSocket } from 'ws';
import type { Endpoint } from './queries.ts';

const OPENED_AT_ONCE = 50;
const TEXT_FRAME = 0x81;
const PING_FRAME = 0x89;
const PONG = Buffer.from([0x8a, 0x80, 0, 0, 0, 0]);
const [POINT, ZERO, CLOSING_BRACE] = [0x2e, 0x30, 0x7d];

/** A message lies in `bytes` from `start` to `end`. Making a Buffer of each would slow the load. */
export type OnMessage = (bytes: Buffer, start: number, end: number) => void;

export interface Subscription {
  query: string;
  variables?: object;
  onMessage?: OnMessage;
}

/** Finds the messages without decoding them, so that the load is cheaper than the server that it measures. */
function readFrames(wire: Socket, onMessage: OnMessage): void {
  let rest: Buffer = Buffer.alloc(0);
  wire.removeAllListeners('data').on('data', (chunk: Buffer) => {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let offset = 0;
    while (offset + 2 <= bytes.length) {
      const isLong = bytes[offset + 1] === 126;
      if (isLong && offset + 4 > bytes.length) break;
      const start = offset + (isLong ? 4 : 2);
      const end = start + (isLong ? bytes.readUInt16BE(offset + 2) : bytes.readUInt8(offset + 1));
      if (end > bytes.length) break;
      if (bytes[offset] === PING_FRAME) wire.write(PONG);
      if (bytes[offset] === TEXT_FRAME) onMessage(bytes, start, end);
      offset = end;
    }
    rest = bytes.subarray(offset);
  });
}

/**
 * The six decimals of the last number in a message, as a whole number. The loads put a longitude
 * there that tells which item it is.
 */
export function lastDecimals(bytes: Buffer, start: number, end: number): number {
  let [value, scale] = [0, 1];
  for (let index = end - 1; index >= start; index--) {
    const byte = bytes[index] ?? 0;
    if (byte === POINT) return (value * 1e6) / scale;
    if (byte === CLOSING_BRACE) continue;
    if (byte < ZERO || byte > ZERO + 9) break;
    value += (byte - ZERO) * scale;
    scale *= 10;
  }
  throw new Error(`A subscriber did not expect ${bytes.toString('utf8', start, end)}`);
}

/** Many graphql-ws clients, each with a socket and one subscription. */
export class SubscriberPool {
  deliveries = 0;
  readonly #sockets: WebSocket[] = [];

  static async open(
    endpoint: Endpoint,
    size: number,
    subscriptionOf: (index: number) => Subscription,
  ): Promise<SubscriberPool> {
    const pool = new SubscriberPool();
    for (let start = 0; start < size; start += OPENED_AT_ONCE) {
      const count = Math.min(OPENED_AT_ONCE, size - start);
      await Promise.all(
        Array.from({ length: count }, (_, index) =>
          pool.#join(endpoint, subscriptionOf(start + index)),
        ),
      );
    }
    return pool;
  }

  close(): Promise<void> {
    for (const socket of this.#sockets) socket.terminate();
    return Promise.resolve();
  }

  async #join({ url, token }: Endpoint, { onMessage, ...payload }: Subscription): Promise<void> {
    const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
      perMessageDeflate: false,
    });
    this.#sockets.push(socket);
    const [[response]] = (await Promise.all([once(socket, 'upgrade'), once(socket, 'open')])) as [
      [IncomingMessage],
      unknown,
    ];
    socket.send(
      JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${token}` } }),
    );
    await once(socket, 'message');

    readFrames(response.socket, (bytes, start, end) => {
      this.deliveries += 1;
      onMessage?.(bytes, start, end);
    });
    socket.send(JSON.stringify({ id: randomUUID(), type: 'subscribe', payload }));
  }
}
