import { quoted, SECOND_MS, type StatusReport } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { TongjiAiConfig } from '../config.ts';
import { clipList } from '../wire.ts';
import type { Dialect } from './signalling/dialect.ts';
import { FindDialect } from './signalling/find-dialect.ts';
import { Presence } from './signalling/presence.ts';
import { SignalServer } from './signalling/server.ts';
import type { SignalSocket } from './signalling/socket.ts';
import { Upload } from './signalling/upload.ts';
import { WatchDialect } from './signalling/watch-dialect.ts';

/** The manual sends `auth` into an empty room too, but an answer is unlikely. */
const EMPTY_ROOM_WAIT_MS = SECOND_MS;

/** The socket.io server, where each camera has a room. This class hides its two dialects. */
export class Signalling {
  readonly #services: AccountServices;
  readonly #server: SignalServer;
  readonly #presence: Presence;
  readonly #dialect: Dialect;

  constructor({ socketUrl, dialect }: TongjiAiConfig, services: AccountServices) {
    this.#services = services;
    this.#server = new SignalServer(socketUrl, services);
    this.#presence = new Presence(services);
    const find = new FindDialect(this.#server, this.#presence, services);
    this.#dialect = dialect === 'find' ? find : new WatchDialect(this.#server, find, services);
  }

  /** Throws, with advice, unless the server speaks the configured dialect. */
  confirmDialect(): Promise<void> {
    return this.#dialect.confirm();
  }

  /** Starts no camera. A device whose state cannot be told just now is left out. */
  statuses(sourceIds: string[]): AsyncIterable<StatusReport[]> {
    return this.#dialect.statuses(sourceIds);
  }

  /** The names of all of a camera's clips, as the server sent them. */
  listClips(sourceId: string): Promise<unknown[]> {
    return this.#presence.during(sourceId, () =>
      this.#server.use('clip list', (socket) => this.#askForClips(socket, sourceId)),
    );
  }

  /** Costs the camera mobile data, so it is only for a real viewer. Null if the camera is away. */
  startUpload(sourceId: string): Promise<Upload | null> {
    return this.#presence.during(sourceId, async () => {
      const socket = await this.#server.open('live stream');
      let upload: Upload | null = null;
      try {
        upload = await this.#askForUpload(socket, sourceId);
        return upload;
      } finally {
        if (!upload) socket.close();
      }
    });
  }

  /** Keeps every replica's status checks from mistaking a viewer's socket for the camera. */
  async noteViewer(sourceId: string, forMs: number): Promise<void> {
    await this.#presence.note(sourceId, forMs);
  }

  close(): void {
    this.#server.close();
  }

  async #askForClips(socket: SignalSocket, sourceId: string): Promise<unknown[]> {
    const services = this.#services;
    const room = await this.#dialect.enter(socket, sourceId);
    const answer = await socket.ask(['getRecList'], ['recList']);
    if (answer) return services.wire.reply(clipList, answer.argument, 'clip list');

    const silence = `TongjiAI sent no clip list for ${quoted(sourceId)} in time`;
    throw room === 'occupied'
      ? services.error('VENDOR_UNAVAILABLE', `${silence}. Try again, or raise \`timeoutMs\`.`)
      : services.error('DEVICE_OFFLINE', `${silence}. Try again when the camera is online.`);
  }

  async #askForUpload(socket: SignalSocket, sourceId: string): Promise<Upload | null> {
    const services = this.#services;
    const room = await this.#dialect.enter(socket, sourceId);
    if (room === 'absent') return null;

    const waitMs = room === 'empty' ? EMPTY_ROOM_WAIT_MS : services.http.timeoutMs;
    const answer = await socket.ask(['auth'], ['bridge', 'full'], waitMs);
    if (answer?.event === 'bridge') {
      const upload = new Upload(socket, answer.argument, services);
      await upload.sendHeartbeat();
      return upload;
    }

    const camera = `Camera ${quoted(sourceId)}`;
    if (answer?.event === 'full') {
      throw services.error('VENDOR_REFUSED', `${camera} refused another viewer. Try again later.`);
    }
    if (room === 'empty') return null;
    throw services.error(
      'DEVICE_OFFLINE',
      `${camera} did not start a stream within ${waitMs / SECOND_MS} s. Check that it is online.`,
    );
  }
}
