import { currentScope, socketError } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import { io, NodeWebSocket, type Socket } from 'socket.io-client';
import { z } from 'zod';
import { AgentPolling } from './polling.ts';
import { SignalSocket } from './socket.ts';

// Polling is tried last, so the error is one of `AgentPolling`.
const networkFailure = z.object({ description: z.instanceof(Error) });
const httpFailure = z.object({ description: z.int().min(300) });

/** Opens an account's connections to the socket.io server. */
export class SignalServer {
  readonly #url: string;
  readonly #services: AccountServices;
  /** One for each socket that is open or opening. */
  readonly #closers = new Set<() => void>();
  #isClosed = false;

  constructor(url: string, services: AccountServices) {
    this.#url = url;
    this.#services = services;
  }

  /** The caller must close the socket. It is also closed when the job that opened it ends. */
  open(operation: string): Promise<SignalSocket> {
    return this.#services.http.connect(
      operation,
      async (timeoutMs) => new SignalSocket(await this.#connect(timeoutMs), this.#services),
    );
  }

  /** Lends a connection to one piece of work. */
  async use<T>(operation: string, work: (socket: SignalSocket) => Promise<T>): Promise<T> {
    const socket = await this.open(operation);
    try {
      return await work(socket);
    } finally {
      socket.close();
    }
  }

  close(): void {
    this.#isClosed = true;
    for (const close of this.#closers) close();
  }

  #connect(timeoutMs: number): Promise<Socket> {
    const { signal } = currentScope();
    const stopping = (): Error =>
      this.#services.error('VENDOR_UNAVAILABLE', 'This server is stopping. Try again.');
    if (this.#isClosed || signal?.aborted) return Promise.reject(stopping());

    const socket = io(this.#url, {
      // A connection can be in only one room and loses it on reconnecting, so none is shared or
      // reconnected.
      forceNew: true,
      reconnection: false,
      transports: [NodeWebSocket, AgentPolling],
      tryAllTransports: true,
      // The client's types know only a browser's values for it.
      agent: this.#services.http.agentFor(this.#url) as never,
    });
    return new Promise((resolve, reject) => {
      // Once the socket has been handed out, this only tidies up.
      const end = (error: unknown): void => {
        if (!this.#closers.delete(close)) return;
        clearTimeout(timer);
        signal?.removeEventListener('abort', close);
        socket.disconnect();
        reject(error);
      };
      const close = (): void => end(stopping());
      const timer = setTimeout(() => end(socketError('ETIMEDOUT')), timeoutMs);
      this.#closers.add(close);
      signal?.addEventListener('abort', close);
      socket.on('disconnect', close);
      socket.on('connect_error', (error) => end(this.#explain(error)));
      socket.on('connect', () => {
        clearTimeout(timer);
        resolve(socket);
      });
    });
  }

  #explain(cause: Error): Error {
    const network = networkFailure.safeParse(cause).data;
    if (network) return this.#services.http.networkFailure(network.description);

    const status = httpFailure.safeParse(cause).data?.description;
    if (status !== undefined && status >= 500) {
      const message = `TongjiAI's socket.io server answered HTTP ${status}. Try again later.`;
      return this.#services.error('VENDOR_UNAVAILABLE', message, { cause });
    }
    const detail = status === undefined ? '' : ` (HTTP ${status})`;
    const message = `TongjiAI did not accept a socket.io connection${detail}. Check the account's \`socketUrl\`.`;
    return this.#services.error('VENDOR_BAD_RESPONSE', message, { cause });
  }
}
