import * as http from 'node:http';
import * as https from 'node:https';

export interface ReplicaRequest {
  method: string;
  /** Default: the path of the replica's URL. */
  path?: string;
  headers: http.OutgoingHttpHeaders;
  body?: string | Buffer;
  /** For the head of the answer. */
  timeoutMs: number;
  signal?: AbortSignal;
}

const PROBE_PAUSE_MS = 1000;
const PROBE = { method: 'GET', path: '/healthz', headers: {}, timeoutMs: 5000 };
// Shorter than a subgraph keeps an idle connection.
const AGENT_OPTIONS = { keepAlive: true, timeout: 30_000 };

export function isTimeout(error: unknown): boolean {
  return error instanceof Error && error.name === 'TimeoutError';
}

/**
 * One address of a subgraph. A frozen process accepts connections, and looks just like one that
 * waits for a slow vendor. So a replica that has others beside it is watched through /healthz.
 */
export class Replica {
  isAlive = true;
  readonly #url: URL;
  readonly #protocol: typeof http | typeof https;
  readonly #agent: http.Agent;
  readonly #unanswered = new Set<http.ClientRequest>();
  #nextProbe: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(url: string, { isWatched }: { isWatched: boolean }) {
    this.#url = new URL(url);
    this.#protocol = this.#url.protocol === 'https:' ? https : http;
    this.#agent = new this.#protocol.Agent(AGENT_OPTIONS);
    if (isWatched) void this.#probe();
  }

  send({ body, timeoutMs, ...options }: ReplicaRequest): Promise<http.IncomingMessage> {
    return new Promise((resolve, reject) => {
      const outgoing = this.#protocol.request(this.#url, {
        ...options,
        path: options.path ?? this.#url.pathname,
        agent: this.#agent,
      });
      const timer = setTimeout(
        () => outgoing.destroy(new DOMException('No answer in time', 'TimeoutError')),
        timeoutMs,
      );
      const stopWaiting = (): void => {
        clearTimeout(timer);
        this.#unanswered.delete(outgoing);
      };
      this.#unanswered.add(outgoing);
      outgoing.on('response', stopWaiting).on('response', resolve);
      outgoing.on('error', stopWaiting).on('error', reject);
      outgoing.end(body);
    });
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#nextProbe);
    this.#agent.destroy();
  }

  async #probe(): Promise<void> {
    try {
      this.isAlive = (await this.send(PROBE)).resume().statusCode === 200;
    } catch (error) {
      this.isAlive = false;
      // One that refuses connections may be draining, and will still answer what it has.
      if (isTimeout(error)) {
        for (const outgoing of this.#unanswered) outgoing.destroy(new Error('It has frozen.'));
      }
    }
    if (!this.#isClosed) {
      this.#nextProbe = setTimeout(() => void this.#probe(), PROBE_PAUSE_MS).unref();
    }
  }
}
