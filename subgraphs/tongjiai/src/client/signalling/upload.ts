import type { AccountServices } from '@sightline/vendor';
import { streamPath } from '../../wire.ts';
import type { SignalSocket } from './socket.ts';

const KIND = 'stream path';

/** A camera's running upload, and the socket in its room that keeps it running. */
export class Upload {
  readonly #socket: SignalSocket;
  #path: string;

  constructor(socket: SignalSocket, bridgeArgument: unknown, { wire }: AccountServices) {
    this.#socket = socket;
    this.#path = wire.reply(streamPath, bridgeArgument, KIND);
    // Another viewer's arrival repeats `bridge`, perhaps with a new path.
    socket.on('bridge', (argument) => {
      this.#path = wire.row(streamPath, argument, KIND) ?? this.#path;
    });
  }

  /** Where the live host serves it. */
  get path(): string {
    return this.#path;
  }

  get isConnected(): boolean {
    return this.#socket.isOpen;
  }

  sendHeartbeat(): Promise<void> {
    return this.#socket.send('heartbeatping');
  }

  /** The protocol has no "stop": a camera stops when the heartbeats do. */
  leave(): void {
    this.#socket.close();
  }
}
