import http, { type Agent, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { SECOND_MS } from '@sightline/base';
import { Fetch } from 'socket.io-client';

const LARGEST_REPLY_BYTES = 64 * 2 ** 20;
/** After a close, the time for the packet that tells the server of it. */
const LAST_WRITE_MS = 5 * SECOND_MS;

async function readText(response: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > LARGEST_REPLY_BYTES) throw new RangeError('The reply is too large.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/**
 * Long polling that follows no redirect. The client's own transports would follow one without the
 * agent, and so around the proxy and the fingerprint.
 */
export class AgentPolling extends Fetch {
  readonly #closed = new AbortController();

  override doPoll(): void {
    void this.#exchange(undefined, (text) => this.onData(text));
  }

  override doWrite(data: string, done: () => void): void {
    void this.#exchange(data, done);
  }

  override close(): this {
    setTimeout(() => this.#closed.abort(), LAST_WRITE_MS).unref();
    return super.close();
  }

  /** A failure's description is the HTTP status, or the socket's error. */
  async #exchange(body: string | undefined, onText: (text: string) => void): Promise<void> {
    try {
      const response = await this.#request(body);
      const text = await readText(response);
      if (response.statusCode === 200) onText(text);
      else this.onError('The poll was refused.', response.statusCode);
    } catch (error) {
      this.onError('The poll failed.', error);
    }
  }

  #request(body: string | undefined): Promise<IncomingMessage> {
    const options = {
      method: body === undefined ? 'GET' : 'POST',
      headers: {
        'user-agent': 'sightline',
        accept: '*/*',
        ...(body !== undefined && { 'content-type': 'text/plain;charset=UTF-8' }),
      },
      agent: this.opts.agent as unknown as Agent,
      signal: this.#closed.signal,
    };
    return new Promise((resolve, reject) => {
      const protocol = this.opts.secure ? https : http;
      protocol.request(this.uri(), options, resolve).on('error', reject).end(body);
    });
  }
}
