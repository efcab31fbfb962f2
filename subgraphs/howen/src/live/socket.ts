import { quoted, SECOND_MS, sleep, type SightlineError } from '@sightline/base';
import { WebSocket } from 'ws';
import type { Account } from '../client.ts';
import type { Session } from '../client/transport.ts';
import { parseFields, textOf } from '../wire/fields.ts';
import { ACTION, verdict } from '../wire/frames.ts';

export interface SocketListener {
  onSubscribed(): void;
  onPush(action: string | null, payload: unknown): void;
}

/** The manual asks for one a minute. Each must be answered before the next is due. */
const HEARTBEAT_MS = 30 * SECOND_MS;
const LARGEST_FRAME_BYTES = 1024 * 1024;

/** One connection to the WebSocket: its login, subscription and heartbeats. */
export class PushSocket {
  /** Whether it ended because the server turned the session down. */
  wasRejected = false;
  readonly #account: Account;
  readonly #session: Session;
  readonly #listener: SocketListener;
  readonly #socket: WebSocket;
  readonly #ending = new AbortController();
  readonly #loginTimer: NodeJS.Timeout;
  #isSubscribed = false;
  #awaitsHeartbeat = false;
  #wasPaused = false;

  constructor(account: Account, session: Session, listener: SocketListener) {
    const { config, services } = account;
    this.#account = account;
    this.#session = session;
    this.#listener = listener;
    this.#socket = new WebSocket(config.wsUrl, {
      agent: services.http.agentFor(config.wsUrl),
      maxPayload: LARGEST_FRAME_BYTES,
      perMessageDeflate: false,
      // One frame in another encoding must not close the feed.
      skipUTF8Validation: true,
    });
    this.#loginTimer = setTimeout(() => this.#fail('did not answer in time'), config.timeoutMs);
    this.#socket
      .on('open', () => this.#send(ACTION.logIn, { ...this.#credentials, pid: session.pid }))
      .on('message', (data: Buffer) => this.#hearSafely(data))
      .on('unexpected-response', (_, { statusCode }) =>
        this.#fail(`was refused with HTTP ${statusCode}`),
      )
      .on('error', (error) => this.end(services.http.networkFailure(error)))
      .on('close', () => this.#fail('was closed'));
  }

  /** Resolves with the reason once the connection has ended. */
  ended(): Promise<unknown> {
    const { signal } = this.#ending;
    if (signal.aborted) return Promise.resolve(signal.reason);
    return new Promise((resolve) => signal.addEventListener('abort', () => resolve(signal.reason)));
  }

  end(reason: unknown): void {
    clearTimeout(this.#loginTimer);
    this.#ending.abort(reason);
    this.#socket.terminate();
  }

  /** Stops reading, so that TCP holds the server back. */
  pause(): void {
    this.#wasPaused = true;
    this.#socket.pause();
  }

  resume(): void {
    this.#socket.resume();
  }

  get #credentials(): { username: string; token: string } {
    return { username: this.#account.config.username, token: this.#session.token };
  }

  // A throw from a socket's listener would end the process.
  #hearSafely(data: Buffer): void {
    try {
      this.#hear(data.toString());
    } catch (error) {
      this.#account.services.wire.skip('frame', String(error));
    }
  }

  #hear(text: string): void {
    const frame = parseFields(text);
    if (!frame) return this.#account.services.wire.skip('frame', 'It is no JSON object.');
    const action = textOf(frame.action);
    if (action === ACTION.logIn || action === ACTION.heartbeat) {
      this.#hearVerdict(action, frame.payload);
    } else if (action !== ACTION.subscribe) this.#listener.onPush(action, frame.payload);
  }

  #hearVerdict(action: string, payload: unknown): void {
    const { wire, secrets } = this.#account.services;
    const answer = wire.row(verdict, payload, 'WebSocket answer');
    if (!answer || this.#ending.signal.aborted) return;
    if (answer.result !== 'success') {
      this.wasRejected = true;
      this.#fail(`rejected the session, saying ${quoted(secrets.redact(answer.msg ?? ''))}`);
    } else if (action === ACTION.heartbeat) {
      this.#awaitsHeartbeat = false;
    } else if (!this.#isSubscribed) {
      this.#subscribe();
    }
  }

  // The server does not confirm a subscription.
  #subscribe(): void {
    clearTimeout(this.#loginTimer);
    this.#isSubscribed = true;
    this.#send(ACTION.subscribe, '');
    this.#keepBeating().catch((error: unknown) => this.end(error));
    this.#listener.onSubscribed();
  }

  async #keepBeating(): Promise<void> {
    for (;;) {
      await sleep(this.#account.services.clock, HEARTBEAT_MS, this.#ending.signal);
      // An answer may be waiting behind frames that we were too busy to read.
      if (this.#awaitsHeartbeat && !this.#wasPaused) {
        throw this.#problem('stopped answering heartbeats');
      }
      this.#wasPaused = this.#socket.isPaused;
      this.#awaitsHeartbeat = true;
      this.#send(ACTION.heartbeat, this.#credentials);
    }
  }

  #send(action: string, payload: unknown): void {
    this.#socket.send(JSON.stringify({ action, payload }));
  }

  #fail(what: string): void {
    this.end(this.#problem(what));
  }

  #problem(what: string): SightlineError {
    return this.#account.services.error('VENDOR_UNAVAILABLE', `Howen's WebSocket ${what}.`);
  }
}
