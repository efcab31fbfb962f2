import {
  Agent as HttpAgent,
  request as httpRequest,
  type IncomingMessage,
  type OutgoingHttpHeaders,
} from 'node:http';
import { Agent as HttpsAgent, request as httpsRequest } from 'node:https';
import { failedBeforeSending } from '../calls/network-failure.ts';

export interface ReplicaRequest {
  method: string;
  /** Default: the path of the replica's URL. */
  path?: string;
  headers: OutgoingHttpHeaders;
  body?: string | Buffer;
  /** It may be sent to a second replica even if the first may have got it. */
  isRepeatable: boolean;
  /** Requests with one number go to one replica while that is up. Default: each in turn. */
  affinity?: number;
  /** For the head of the answer. */
  timeoutMs: number;
  signal?: AbortSignal;
}

const AVOID_MS = 3000;
// Shorter than a subgraph keeps an idle connection.
const AGENT_OPTIONS = { keepAlive: true, timeout: 30_000 };

/** The addresses of one subgraph. A request moves on to the next when one fails. */
export class Replicas {
  readonly #urls: URL[];
  readonly #failedAt = new Map<URL, number>();
  readonly #agents = { http: new HttpAgent(AGENT_OPTIONS), https: new HttpsAgent(AGENT_OPTIONS) };
  #turn = 0;

  constructor(urls: string[]) {
    this.#urls = urls.map((url) => new URL(url));
  }

  async request(request: ReplicaRequest): Promise<IncomingMessage> {
    let failure: unknown;
    for (const url of this.#inOrderOfTrying(request.affinity ?? this.#turn++)) {
      try {
        return await this.#send(url, request);
      } catch (error) {
        if (request.signal?.aborted) throw error;
        failure = error;
        this.#failedAt.set(url, performance.now());
        const hasTimedOut = error instanceof Error && error.name === 'TimeoutError';
        if (!failedBeforeSending(error) && (!request.isRepeatable || hasTimedOut)) break;
      }
    }
    throw failure;
  }

  close(): void {
    this.#agents.http.destroy();
    this.#agents.https.destroy();
  }

  #inOrderOfTrying(turn: number): URL[] {
    const start = turn % this.#urls.length;
    const urls = [...this.#urls.slice(start), ...this.#urls.slice(0, start)];
    const isAvoided = (url: URL): boolean =>
      performance.now() - (this.#failedAt.get(url) ?? -Infinity) < AVOID_MS;
    // One name may stand for many replicas, so even a single address gets a second try.
    return urls.length === 1
      ? [...urls, ...urls]
      : urls.sort((a, b) => Number(isAvoided(a)) - Number(isAvoided(b)));
  }

  #send(
    url: URL,
    { method, path, headers, body, timeoutMs, signal }: ReplicaRequest,
  ): Promise<IncomingMessage> {
    const isSecure = url.protocol === 'https:';
    const agent = isSecure ? this.#agents.https : this.#agents.http;
    return new Promise((resolve, reject) => {
      const outgoing = (isSecure ? httpsRequest : httpRequest)(url, {
        method,
        path: path ?? url.pathname,
        headers,
        agent,
        signal,
      });
      const timer = setTimeout(
        () => outgoing.destroy(new DOMException('No answer in time', 'TimeoutError')),
        timeoutMs,
      );
      outgoing.on('response', (response) => {
        clearTimeout(timer);
        resolve(response);
      });
      outgoing.on('error', (error) => {
        clearTimeout(timer);
        reject(error);
      });
      outgoing.end(body);
    });
  }
}
