import { hasCode, type StatusReport } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import { onlineIds } from '../../wire.ts';
import type { Dialect, Room } from './dialect.ts';
import type { SignalServer } from './server.ts';
import type { SignalSocket } from './socket.ts';

/**
 * The later server, published in 2025. There, sending `find` would register Sightline as the
 * camera.
 */
export class WatchDialect implements Dialect {
  readonly #server: SignalServer;
  readonly #otherDialect: Dialect;
  readonly #services: AccountServices;

  constructor(server: SignalServer, otherDialect: Dialect, services: AccountServices) {
    this.#server = server;
    this.#otherDialect = otherDialect;
    this.#services = services;
  }

  async confirm(): Promise<void> {
    const answer = await this.#server.use('dialect check', (socket) =>
      socket.ask(['checkdev', []], ['onlinedev']),
    );
    if (answer) return;
    const message = (await this.#speaksOtherDialect())
      ? "This TongjiAI server speaks the manual's dialect. Set `dialect: find` for the account."
      : 'This server answers in neither dialect. Check `socketUrl`.';
    throw this.#services.error('VENDOR_BAD_RESPONSE', message);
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

  async #speaksOtherDialect(): Promise<boolean> {
    try {
      await this.#otherDialect.confirm();
      return true;
    } catch (error) {
      if (hasCode(error, 'VENDOR_UNAVAILABLE')) return false;
      throw error;
    }
  }

  #unanswered(event: string): Error {
    return this.#services.error(
      'VENDOR_UNAVAILABLE',
      `TongjiAI did not answer \`${event}\` in time. If this lasts, try \`dialect: find\` for the account.`,
    );
  }
}
