import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import { openLightSocket, sendText, type OnMessage } from './light-socket.ts';
import type { Endpoint } from './queries.ts';

const OPENED_AT_ONCE = 50;
const [POINT, ZERO, CLOSING_BRACE] = [0x2e, 0x30, 0x7d];

export interface Subscription {
  query: string;
  variables?: object;
  onMessage?: OnMessage;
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
  readonly #sockets: Socket[] = [];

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
    for (const socket of this.#sockets) socket.destroy();
    return Promise.resolve();
  }

  async #join({ url, token }: Endpoint, { onMessage, ...payload }: Subscription): Promise<void> {
    let hear: OnMessage;
    const acknowledged = new Promise((resolve) => (hear = resolve));
    const socket = await openLightSocket(`${url}/graphql`, (bytes, start, end, arrivedAt) =>
      hear(bytes, start, end, arrivedAt),
    );
    this.#sockets.push(socket);
    sendText(socket, { type: 'connection_init', payload: { authorization: `Bearer ${token}` } });
    await acknowledged;

    hear = (bytes, start, end, arrivedAt) => {
      this.deliveries += 1;
      onMessage?.(bytes, start, end, arrivedAt);
    };
    sendText(socket, { id: randomUUID(), type: 'subscribe', payload });
  }
}
