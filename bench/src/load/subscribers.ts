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

/** Counts frames without decoding them, so that the load is cheaper than the server that it measures. */
function countFrames(wire: Socket, onFrames: (count: number, last: Buffer) => void): void {
  let rest: Buffer = Buffer.alloc(0);
  wire.removeAllListeners('data').on('data', (chunk: Buffer) => {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let [offset, count, lastStart, lastEnd] = [0, 0, 0, 0];
    while (offset + 2 <= bytes.length) {
      const isLong = bytes[offset + 1] === 126;
      if (isLong && offset + 4 > bytes.length) break;
      const start = offset + (isLong ? 4 : 2);
      const end = start + (isLong ? bytes.readUInt16BE(offset + 2) : bytes.readUInt8(offset + 1));
      if (end > bytes.length) break;
      if (bytes[offset] === PING_FRAME) wire.write(PONG);
      if (bytes[offset] === TEXT_FRAME) [count, lastStart, lastEnd] = [count + 1, start, end];
      offset = end;
    }
    rest = bytes.subarray(offset);
    if (count > 0) onFrames(count, bytes.subarray(lastStart, lastEnd));
  });
}

/** Many graphql-ws clients, each with a socket and one subscription. */
export class SubscriberPool {
  deliveries = 0;
  /** The last message that any of them got. */
  lastMessage: Buffer = Buffer.alloc(0);
  /** Called for each batch that a client receives, with its earlier total and the batch's size. */
  onDelivery: (had: number, count: number) => void = () => {};
  readonly #sockets: WebSocket[] = [];

  static async open(
    endpoint: Endpoint,
    size: number,
    payloadOf: (index: number) => object,
  ): Promise<SubscriberPool> {
    const pool = new SubscriberPool();
    for (let start = 0; start < size; start += OPENED_AT_ONCE) {
      const count = Math.min(OPENED_AT_ONCE, size - start);
      await Promise.all(
        Array.from({ length: count }, (_, index) => pool.#join(endpoint, payloadOf(start + index))),
      );
    }
    return pool;
  }

  close(): Promise<void> {
    for (const socket of this.#sockets) socket.terminate();
    return Promise.resolve();
  }

  async #join({ url, token }: Endpoint, payload: object): Promise<void> {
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

    let had = 0;
    countFrames(response.socket, (count, last) => {
      this.onDelivery(had, count);
      had += count;
      this.deliveries += count;
      this.lastMessage = last;
    });
    socket.send(JSON.stringify({ id: randomUUID(), type: 'subscribe', payload }));
  }
}
