import { SingleFlight } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { TongjiAiClient } from '../client.ts';
import { LiveSession } from './session.ts';

/** This replica's live sessions: one for each watched camera, however many watch it. */
export class LiveSessions {
  readonly #client: TongjiAiClient;
  readonly #services: AccountServices;
  readonly #running = new Map<string, LiveSession>();
  readonly #starting = new SingleFlight();
  #isClosed = false;

  constructor(client: TongjiAiClient, services: AccountServices) {
    this.#client = client;
    this.#services = services;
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
    const session = await LiveSession.start({
      sourceId,
      client: this.#client,
      services: this.#services,
      onEnd: () => this.#running.delete(sourceId),
    });
    this.#running.set(sourceId, session);
    if (this.#isClosed) session.end();
    return session;
  }
}
