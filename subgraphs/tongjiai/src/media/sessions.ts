import { SingleFlight } from '@sightline/core';
import type { AccountParts } from '../parts.ts';
import { handshake } from './handshake.ts';
import { LiveSession, VIEWER_PRESENT_MS } from './session.ts';

/** This replica's live sessions: one for each watched camera, however many watch it. */
export class LiveSessions {
  readonly #parts: AccountParts;
  readonly #running = new Map<string, LiveSession>();
  readonly #starting = new SingleFlight();
  #isClosed = false;

  constructor(parts: AccountParts) {
    this.#parts = parts;
  }

  /** Starts the camera if need be, and keeps it going for at least `holdMs`. */
  async open(sourceId: string, holdMs: number): Promise<LiveSession> {
    const session =
      this.#running.get(sourceId) ??
      (await this.#starting.run(sourceId, () => this.#start(sourceId)));
    session.holdFor(holdMs);
    return session;
  }

  close(): void {
    this.#isClosed = true;
    for (const session of this.#running.values()) session.end();
  }

  async #start(sourceId: string): Promise<LiveSession> {
    const bridge = await handshake(this.#parts, sourceId);
    const session = new LiveSession(this.#parts, sourceId, bridge, () =>
      this.#running.delete(sourceId),
    );
    this.#running.set(sourceId, session);
    if (this.#isClosed) session.end();
    await this.#parts.presence.note('viewer', sourceId, VIEWER_PRESENT_MS);
    return session;
  }
}
