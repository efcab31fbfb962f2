import { randomUUID } from 'node:crypto';
import { inBatches, SECOND_MS, type AccountServices, type StatusReport } from '@sightline/core';
import type { Dialect, Room } from './dialect.ts';
import type { Presence } from './presence.ts';
import type { SignalServer } from './server.ts';
import type { SignalSocket } from './socket.ts';

const PROBES_AT_ONCE = 4;
const DIALECT_TRUSTED_MS = 20 * SECOND_MS;

/** The server of the manual. All that it tells of a camera is whether its room is empty. */
export class FindDialect implements Dialect {
  readonly #server: SignalServer;
  readonly #presence: Presence;
  readonly #services: AccountServices;

  constructor(server: SignalServer, presence: Presence, services: AccountServices) {
    this.#server = server;
    this.#presence = presence;
    this.#services = services;
  }

  async enter(socket: SignalSocket, sourceId: string): Promise<Room> {
    await this.confirm();
    return this.#find(socket, sourceId);
  }

  async *statuses(sourceIds: string[]): AsyncIterable<StatusReport[]> {
    for (const batch of inBatches(sourceIds, PROBES_AT_ONCE)) {
      const probes = await Promise.allSettled(batch.map((sourceId) => this.#probe(sourceId)));
      yield probes.flatMap((probe) => (probe.status === 'fulfilled' ? probe.value : []));
      for (const probe of probes) if (probe.status === 'rejected') throw probe.reason;
    }
  }

  /** Sends no heartbeat, which would keep an unwatched upload going. */
  async #probe(sourceId: string): Promise<StatusReport[]> {
    // Entering makes the server repeat `join` to everybody, so a room in use is left alone.
    if (await this.#presence.isIn(sourceId)) return [];
    await this.confirm();
    const observedAt = this.#services.clock.now();
    const room = await this.#server.use('status', (socket) => this.#find(socket, sourceId));
    if (room === 'empty') return [{ sourceId, state: 'OFFLINE', observedAt }];
    // A socket of ours may have come in meanwhile.
    return (await this.#presence.isIn(sourceId)) ? [] : [{ sourceId, state: 'ONLINE', observedAt }];
  }

  async #find(socket: SignalSocket, room: string): Promise<Room> {
    const answer = await socket.ask(['find', room], ['create', 'join']);
    if (answer) return answer.event === 'join' ? 'occupied' : 'empty';
    throw this.#services.error(
      'VENDOR_UNAVAILABLE',
      'TongjiAI did not answer `find` in time. If this lasts, try `dialect: watch` for the account.',
    );
  }

  /**
   * To a `watch` server, `find` means "I am this camera", and cuts the real one off. Only that server
   * answers `checkdev`. Both answer a `find` for a made-up room, which therefore ends the wait.
   */
  async confirm(): Promise<void> {
    const request = { group: 'signalling', key: 'dialect', ttlMs: DIALECT_TRUSTED_MS };
    await this.#services.cache.remember(request, () =>
      this.#server.use('dialect check', async (socket) => {
        let speaksWatch = false;
        socket.on('onlinedev', () => (speaksWatch = true));
        await socket.tell('checkdev', []);
        await this.#find(socket, `sightline-${randomUUID()}`);
        if (!speaksWatch) return true;
        throw this.#services.error(
          'VENDOR_BAD_RESPONSE',
          'This TongjiAI server speaks the later dialect. Set `dialect: watch` for the account.',
        );
      }),
    );
  }
}
