import { randomUUID } from 'node:crypto';
import { SECOND_MS, type Instant } from '@sightline/base';
import type { AccountServices, Records } from '@sightline/vendor';

/** A visit connects, enters and asks, and each may take a timeout. */
const TIMEOUTS_PER_VISIT = 3;
/** For the server to notice that a socket has left. */
const LEAVING_MS = SECOND_MS;

/**
 * Until when a socket of ours, on any replica, may be in each room. To a status check such a socket
 * looks just like the camera. No note is ever rewritten, so one visitor cannot cut another's short.
 */
export class Presence {
  readonly #services: AccountServices;

  constructor(services: AccountServices) {
    this.#services = services;
  }

  /** Gives the note's id. */
  async note(sourceId: string, forMs: number): Promise<string> {
    const notes = this.#notesOf(sourceId);
    const now = this.#services.clock.now();
    const id = randomUUID();
    await notes.set(id, now + forMs);
    const lapsed = [...(await notes.all())].filter(([, until]) => until <= now);
    await notes.delete(...lapsed.map(([lapsedId]) => lapsedId));
    return id;
  }

  async during<T>(sourceId: string, visit: () => Promise<T>): Promise<T> {
    const id = await this.note(sourceId, TIMEOUTS_PER_VISIT * this.#services.http.timeoutMs);
    try {
      return await visit();
    } finally {
      // If this fails, the first note lapses by itself.
      await this.#leave(sourceId, id).catch(() => {});
    }
  }

  async isIn(sourceId: string): Promise<boolean> {
    const notes = await this.#notesOf(sourceId).all();
    return [...notes.values()].some((until) => until > this.#services.clock.now());
  }

  async #leave(sourceId: string, noteId: string): Promise<void> {
    await this.note(sourceId, LEAVING_MS);
    await this.#notesOf(sourceId).delete(noteId);
  }

  #notesOf(sourceId: string): Records<Instant> {
    return this.#services.records(`presence:${sourceId}`);
  }
}
