import type { AccountServices, StatusReport } from '@sightline/core';
import { onlineIds } from '../wire.ts';
import type { Dialect, Room } from './dialect.ts';
import type { SignalServer } from './server.ts';
import type { SignalSocket } from './socket.ts';

/** The server of 2025. It must never be sent `find`, which would register us as the camera. */
export class WatchDialect implements Dialect {
  readonly #server: SignalServer;
  readonly #services: AccountServices;

  constructor(server: SignalServer, services: AccountServices) {
    this.#server = server;
    this.#services = services;
  }

  async enter(socket: SignalSocket, sourceId: string): Promise<Room> {
    const answer = await socket.ask(['watch', sourceId], ['join', 'nodev']);
    if (!answer) throw this.#unanswered('watch');
    return answer.event === 'join' ? 'occupied' : 'absent';
  }

  async *statuses(sourceIds: string[]): AsyncIterable<StatusReport[]> {
    const { clock, wire } = this.#services;
    const observedAt = clock.now();
    const answer = await this.#server.use('status', (socket) =>
      socket.ask(['checkdev', sourceIds], ['onlinedev']),
    );
    if (!answer) throw this.#unanswered('checkdev');
    const online = new Set(wire.reply(onlineIds, answer.argument, 'online devices'));
    yield sourceIds.map((sourceId) => ({
      sourceId,
      state: online.has(sourceId) ? 'ONLINE' : 'OFFLINE',
      observedAt,
    }));
  }

  #unanswered(event: string): Error {
    return this.#services.error(
      'VENDOR_UNAVAILABLE',
      `TongjiAI did not answer \`${event}\` in time. If this lasts, try \`dialect: find\` for the account.`,
    );
  }
}
