import { randomUUID } from 'node:crypto';
import { SECOND_MS, type Instant } from '@sightline/base';
import type { AccountServices, Records } from '@sightline/vendor';

/** Using a room takes three steps, each with its own timeout: connect, enter and ask. */
const TIMEOUTS_PER_USE = 3;
/** For the server to notice that a socket has left. */
const LEAVING_MS = SECOND_MS;

/**
 * Records until when one of Sightline's sockets, on any replica, may be in each room, because a
 * status check would mistake that socket for the camera. Each socket writes its own note, so none
 * can shorten another's.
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
    const expired = [...(await notes.all())].filter(([, until]) => until <= now);
    await notes.delete(...expired.map(([expiredId]) => expiredId));
    return id;
  }

  async during<T>(sourceId: string, work: () => Promise<T>): Promise<T> {
    const id = await this.note(sourceId, TIMEOUTS_PER_USE * this.#services.http.timeoutMs);
    try {
      return await work();
    } finally {
      // If this fails, the first note expires by itself.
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
