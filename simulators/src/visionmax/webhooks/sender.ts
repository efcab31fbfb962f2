import { Agent, request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';

export interface Answer {
  /** 0 when none came. */
  status: number;
  body: string;
}

const TIMEOUT_MS = 10_000;
/** Less than the five seconds after which servers commonly close an idle connection. */
const IDLE_MS = 4000;
const MAX_SOCKETS = 16;
const MAX_WAITING = 10_000;
const NO_ANSWER = { status: 0, body: '' };

export function isLoopbackHttp(url: string): boolean {
  const { protocol, hostname } = new URL(url);
  return protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** Posts JSON over a few connections, and follows no redirect. */
export class WebhookSender {
  readonly #agent = new Agent({ keepAlive: true, maxSockets: MAX_SOCKETS, timeout: IDLE_MS });
  readonly #underWay = new Set<AbortController>();
  #closed = false;

  async post(url: string, body: unknown): Promise<Answer> {
    if (this.#closed || this.#underWay.size >= MAX_WAITING) return NO_ANSWER;
    const attempt = new AbortController();
    const timer = setTimeout(() => attempt.abort(), TIMEOUT_MS);
    this.#underWay.add(attempt);
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        const headers = { 'content-type': 'application/json' };
        const options = { method: 'POST', headers, agent: this.#agent, signal: attempt.signal };
        request(url, options, resolve).on('error', reject).end(JSON.stringify(body));
      });
      return { status: response.statusCode ?? 0, body: await text(response) };
    } catch {
      return NO_ANSWER;
    } finally {
      clearTimeout(timer);
      this.#underWay.delete(attempt);
    }
  }

  close(): void {
    this.#closed = true;
    for (const attempt of this.#underWay) attempt.abort();
    this.#agent.destroy();
  }
}
