import { connect, type Socket } from 'node:net';

const LARGEST_ANSWER_BYTES = 1024 * 1024;

/**
 * One keep-alive connection that posts one request at a time. node:http's client takes about as much
 * CPU for a request as Sightline does for the answer, and the two would share the machine.
 */
export class HttpConnection {
  readonly #socket: Socket;
  readonly #requestHead: string;
  readonly #received = Buffer.allocUnsafe(LARGEST_ANSWER_BYTES);
  #receivedBytes = 0;
  #body: { start: number; end: number } | undefined;
  #answer: { resolve(body: Buffer): void; reject(error: Error): void } | undefined;

  constructor(url: string, headers: Record<string, string>) {
    const { host, hostname, port, pathname } = new URL(url);
    const lines = Object.entries({ host, ...headers }).map(([name, value]) => `${name}: ${value}`);
    this.#requestHead = [`POST ${pathname} HTTP/1.1`, ...lines, 'content-length: '].join('\r\n');
    const onread = {
      buffer: Buffer.allocUnsafe(LARGEST_ANSWER_BYTES),
      callback: (count: number, bytes: Uint8Array) => this.#receive(bytes.subarray(0, count)),
    };
    this.#socket = connect({ host: hostname, port: Number(port), noDelay: true, onread })
      .on('error', (error) => this.#answer?.reject(error))
      .on('end', () => this.#answer?.reject(new Error(`${url} has closed a connection.`)));
  }

  /** Gives the body of a 200. The next request overwrites it. */
  post(body: string): Promise<Buffer> {
    this.#receivedBytes = 0;
    this.#body = undefined;
    this.#socket.write(`${this.#requestHead}${Buffer.byteLength(body)}\r\n\r\n${body}`);
    return new Promise((resolve, reject) => (this.#answer = { resolve, reject }));
  }

  close(): void {
    this.#socket.destroy();
  }

  #receive(bytes: Uint8Array): true {
    this.#received.set(bytes, this.#receivedBytes);
    this.#receivedBytes += bytes.length;
    const body = (this.#body ??= this.#findBody());
    if (body && this.#receivedBytes >= body.end) {
      this.#answer?.resolve(this.#received.subarray(body.start, body.end));
    }
    return true;
  }

  /** Undefined until the head is whole. */
  #findBody(): { start: number; end: number } | undefined {
    const headBytes = this.#received.subarray(0, this.#receivedBytes).indexOf('\r\n\r\n');
    if (headBytes < 0) return undefined;
    const head = this.#received.toString('latin1', 0, headBytes);
    const length = /^HTTP\/1\.1 200 .*^content-length: (\d+)/ims.exec(head)?.[1];
    if (!length) {
      this.#answer?.reject(new Error(`The load needs a 200 with a length, and got ${head}`));
    }
    return { start: headBytes + 4, end: headBytes + 4 + Number(length) };
  }
}
