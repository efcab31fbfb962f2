import { SECOND_MS, type AccountServices, type Instant, type Records } from '@sightline/core';

const PURPOSES = ['clip list', 'handshake', 'viewer'] as const;
type Purpose = (typeof PURPOSES)[number];

/** A visit connects, enters and asks, and each may take a timeout. */
const TIMEOUTS_PER_VISIT = 3;
/** For the server to notice that a socket has left. */
const LEAVING_MS = SECOND_MS;

/**
 * Until when a socket of ours, on any replica, may be in each room. To a status check such a socket
 * looks just like the camera.
 */
export class Presence {
  readonly #services: AccountServices;
  readonly #until: Records<Instant>;

  constructor(services: AccountServices) {
    this.#services = services;
    this.#until = services.records('presence');
  }

  note(purpose: Purpose, sourceId: string, forMs: number): Promise<void> {
    return this.#until.set(`${purpose}:${sourceId}`, this.#services.clock.now() + forMs);
  }

  async during<T>(purpose: Purpose, sourceId: string, visit: () => Promise<T>): Promise<T> {
    await this.note(purpose, sourceId, TIMEOUTS_PER_VISIT * this.#services.http.timeoutMs);
    try {
      return await visit();
    } finally {
      // If this fails, the first note lapses by itself.
      await this.note(purpose, sourceId, LEAVING_MS).catch(() => {});
    }
  }

  async isIn(sourceId: string): Promise<boolean> {
    const ends = await this.#until.getMany(PURPOSES.map((purpose) => `${purpose}:${sourceId}`));
    return ends.some((until) => until !== null && until > this.#services.clock.now());
  }
}
