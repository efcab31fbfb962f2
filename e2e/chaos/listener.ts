import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import type { Json } from '../harness/client.ts';

const EVENTS =
  'subscription ($after: String) { events(after: $after) { cursor node { id title } } }';
const PING_EVERY_MS = 1000;
const PONG_WITHIN_MS = 3000;
const RETRY_MS = 200;

/** A client that resumes from its last cursor after any ending. It filters out no repeat. */
export class Listener {
  readonly received: { id: string; title: string; atMs: number }[] = [];
  resumes = 0;
  readonly #url: string;
  readonly #following: Promise<void>;
  #cursor: string;
  #isClosed = false;
  #hangUp: (() => void) | undefined;

  constructor(url: string, cursor: string) {
    this.#url = `${url.replace(/^http/, 'ws')}/graphql`;
    this.#cursor = cursor;
    this.#following = this.#follow();
  }

  async close() {
    this.#isClosed = true;
    this.#hangUp?.();
    await this.#following;
  }

  async #follow() {
    while (!this.#isClosed) {
      await this.#listen();
      if (!this.#isClosed) this.resumes += 1;
      await sleep(RETRY_MS);
    }
  }

  async #listen() {
    let socket: WebSocket | undefined;
    let isOver = false;
    const client = createClient({
      url: this.#url,
      webSocketImpl: class extends WebSocket {
        constructor(url: string, protocol: string) {
          super(url, protocol);
          socket = this.on('error', () => {});
        }
      },
      retryAttempts: 0,
      keepAlive: PING_EVERY_MS,
      on: { message: () => void silence.refresh() },
    });
    // A paused gateway closes nothing.
    const silence = setTimeout(() => this.#hangUp?.(), PING_EVERY_MS + PONG_WITHIN_MS);

    await new Promise<void>((end) => {
      this.#hangUp = end;
      const next = ({ data }: Json) => {
        if (!data || isOver) return;
        this.#cursor = data.events.cursor;
        this.received.push({ ...data.events.node, atMs: performance.now() });
      };
      const variables = { after: this.#cursor };
      client.subscribe({ query: EVENTS, variables }, { next, error: () => end(), complete: end });
    });
    isOver = true;
    clearTimeout(silence);
    socket?.removeAllListeners('message').terminate();
  }
}
