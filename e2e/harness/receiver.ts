import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import type { Json } from './client.ts';

export interface Delivery {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  /** The event in the body. */
  data: Json;
}

/** For the configuration of a server that posts to a Receiver. */
export const TO_LOOPBACK = { allowedNetworks: ['127.0.0.1'] };

/** Gives the body, or throws as a receiver with this secret would. */
export function verify({ body, headers }: Delivery, secret: string): Json {
  return new Webhook(secret).verify(body, headers as Record<string, string>);
}

/** A backend that takes outgoing webhooks, on a loopback port. */
export class Receiver {
  readonly deliveries: Delivery[] = [];
  connections = 0;
  /** Gives the status, or writes the response itself, or leaves it hanging. */
  answer: (delivery: Delivery, response: ServerResponse) => unknown = () => 204;
  readonly #server = createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
    text(request).then(
      (body) => {
        const { url: path = '', headers } = request;
        const delivery = { path, headers, body, data: JSON.parse(body).data };
        this.deliveries.push(delivery);
        const status = this.answer(delivery, response);
        if (typeof status === 'number') response.writeHead(status).end();
      },
      // The sender was killed.
      () => {},
    );
  }).on('connection', () => (this.connections += 1));

  static async start() {
    const receiver = new Receiver();
    await once(receiver.#server.listen(0, '127.0.0.1'), 'listening');
    return receiver;
  }

  get port() {
    return (this.#server.address() as AddressInfo).port;
  }

  get url() {
    return `http://127.0.0.1:${this.port}/`;
  }

  /** Of the events so far, sorted, with any repeats. */
  get ids(): string[] {
    return this.deliveries.map(({ data }) => data.id as string).sort();
  }

  async close() {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }
}
