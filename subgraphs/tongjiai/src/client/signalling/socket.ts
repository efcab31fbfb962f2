import type { AccountServices } from '@sightline/vendor';
import type { Socket } from 'socket.io-client';

interface ReceivedEvent {
  event: string;
  argument: unknown;
}

/** One connection to the socket.io server. What it sends passes the budget, and no wait is endless. */
export class SignalSocket {
  readonly #socket: Socket;
  readonly #services: AccountServices;

  constructor(socket: Socket, services: AccountServices) {
    this.#socket = socket;
    this.#services = services;
  }

  get isOpen(): boolean {
    return this.#socket.connected;
  }

  on(event: string, listener: (argument: unknown) => void): void {
    this.#socket.on(event, listener);
  }

  async send(event: string, ...args: unknown[]): Promise<void> {
    await this.#services.budget.take();
    this.#emit(event, args);
  }

  /** Sends an event, and gives the first of the answers to come, or null if none comes in time. */
  async ask(
    [event, ...args]: [event: string, ...args: unknown[]],
    answers: string[],
    waitMs = this.#services.http.timeoutMs,
  ): Promise<ReceivedEvent | null> {
    await this.#services.budget.take();
    this.#emit(event, args);
    return this.#next(answers, waitMs);
  }

  close(): void {
    this.#socket.disconnect();
  }

  #emit(event: string, args: unknown[]): void {
    if (!this.isOpen) throw this.#closedError();
    this.#socket.emit(event, ...args);
  }

  #next(answers: string[], waitMs: number): Promise<ReceivedEvent | null> {
    const socket = this.#socket;
    return new Promise((resolve, reject) => {
      const onEvent = (event: string, argument: unknown): void => {
        if (!answers.includes(event)) return;
        stopListening();
        resolve({ event, argument });
      };
      const onClose = (): void => {
        stopListening();
        reject(this.#closedError());
      };
      const timer = setTimeout(() => {
        stopListening();
        resolve(null);
      }, waitMs);
      function stopListening(): void {
        clearTimeout(timer);
        socket.offAny(onEvent).off('disconnect', onClose);
      }
      socket.onAny(onEvent).on('disconnect', onClose);
    });
  }

  #closedError(): Error {
    return this.#services.error(
      'VENDOR_UNAVAILABLE',
      "TongjiAI's socket.io server closed the connection, or sent something unreadable. Try again.",
    );
  }
}
