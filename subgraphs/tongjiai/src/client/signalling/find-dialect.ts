import { randomUUID } from 'node:crypto';
import { hasCode, inBatches, SECOND_MS, type StatusReport } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { Dialect, Room } from './dialect.ts';
import type { Presence } from './presence.ts';
import type { SignalServer } from './server.ts';
import type { SignalSocket } from './socket.ts';

const PROBES_AT_ONCE = 4;
const DIALECT_TRUSTED_MS = 20 * SECOND_MS;

/**
 * The server of the manual. All that it tells of a camera is whether its room is empty.
 *
 * To a `watch` server, `find` means "I am this camera", and cuts the real one off. So the dialect is
 * confirmed before any `find` for a camera.
 */
export class FindDialect implements Dialect {
  readonly #server: SignalServer;
  readonly #presence: Presence;
  readonly #services: AccountServices;

  constructor(server: SignalServer, presence: Presence, services: AccountServices) {
    this.#server = server;
    this.#presence = presence;
    this.#services = services;
  }

  async confirm(): Promise<void> {
    const request = { group: 'signalling', key: 'dialect', ttlMs: DIALECT_TRUSTED_MS };
    await this.#services.cache.remember(request, () => this.#checkDialect());
  }

  async enter(socket: SignalSocket, sourceId: string): Promise<Room> {
    await this.confirm();
    return this.#find(socket, sourceId);
  }

  async *statuses(sourceIds: string[]): AsyncIterable<StatusReport[]> {
    for (const batch of inBatches(sourceIds, PROBES_AT_ONCE)) {
      const observedAt = this.#services.clock.now();
      const probes = await Promise.allSettled(batch.map((sourceId) => this.#probe(sourceId)));
      yield probes.flatMap((probe) => (probe.status === 'fulfilled' ? probe.value : []));
      const failures = probes.filter((probe) => probe.status === 'rejected');
      if (failures.length === 0) continue;
      const other = failures.find(({ reason }) => !hasCode(reason, 'VENDOR_UNAVAILABLE'));
      if (other) throw other.reason;
      // If the server answers for a made-up room, only these cameras' rooms have failed.
      await this.#checkDialect();
      const failed = batch.filter((_, index) => probes[index]?.status === 'rejected');
      yield failed.map((sourceId) => ({ sourceId, state: 'UNKNOWN', observedAt }));
    }
  }

  async #checkDialect(): Promise<true> {
    const speaksWatch = await this.#server.use('dialect check', (socket) =>
      this.#answersCheckdev(socket),
    );
    if (!speaksWatch) return true;
    throw this.#services.error(
      'VENDOR_BAD_RESPONSE',
      'This TongjiAI server speaks the later dialect. Set `dialect: watch` for the account.',
    );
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
    if (await this.#presence.isIn(sourceId)) return [];
    return [{ sourceId, state: 'ONLINE', observedAt }];
  }

  /**
   * Both dialects answer a `find` for a made-up room. If that answer comes first, `checkdev` was
   * ignored.
   */
  async #answersCheckdev(socket: SignalSocket): Promise<boolean> {
    let hasAnswered = false;
    socket.on('onlinedev', () => {
      hasAnswered = true;
    });
    await socket.send('checkdev', []);
    await this.#find(socket, `sightline-${randomUUID()}`);
    return hasAnswered;
  }

  async #find(socket: SignalSocket, room: string): Promise<Room> {
    const answer = await socket.ask(['find', room], ['create', 'join']);
    if (answer) return answer.event === 'join' ? 'occupied' : 'empty';
    throw this.#services.error(
      'VENDOR_UNAVAILABLE',
      'TongjiAI did not answer `find` in time. If this lasts, try `dialect: watch` for the account.',
    );
  }
}
