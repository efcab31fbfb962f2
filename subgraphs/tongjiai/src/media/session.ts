import { SECOND_MS, SingleFlight, withScope, type Instant } from '@sightline/core';
import type { AccountParts } from '../parts.ts';
import { handshake, type Bridge } from './handshake.ts';
import { isPlayable, playlistUrl, STARTS_WITHIN_MS } from './live-host.ts';

const HEARTBEAT_MS = 10 * SECOND_MS;
/** Outlasts one late heartbeat. */
export const VIEWER_PRESENT_MS = 2.5 * HEARTBEAT_MS;

/**
 * Keeps one camera uploading for as long as it is wanted.
 *
 * No event proves that the video still flows: `heartbeatpong` may be the server's own, and `hangup`
 * and `join` are sent for any member of the room. So they are ignored, and the playlist decides.
 */
export class LiveSession {
  readonly #parts: AccountParts;
  readonly #sourceId: string;
  readonly #onEnd: () => void;
  readonly #chores = new SingleFlight();
  readonly #playableBy: Instant;
  #bridge: Bridge;
  #wantedUntil: Instant = 0;
  #cancelBeat: () => void;
  #hasEnded = false;

  constructor(parts: AccountParts, sourceId: string, bridge: Bridge, onEnd: () => void) {
    this.#parts = parts;
    this.#sourceId = sourceId;
    this.#bridge = bridge;
    this.#onEnd = onEnd;
    this.#playableBy = parts.services.clock.now() + STARTS_WITHIN_MS;
    this.#cancelBeat = this.#scheduleBeat();
  }

  get path(): string {
    return this.#bridge.path;
  }

  holdFor(durationMs: number): void {
    const until = this.#parts.services.clock.now() + durationMs;
    this.#wantedUntil = Math.max(this.#wantedUntil, until);
  }

  /** The protocol has no "stop": a camera stops when the heartbeats do. */
  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#cancelBeat();
    this.#bridge.socket.close();
    this.#onEnd();
  }

  #scheduleBeat(): () => void {
    // The session serves all viewers, and outlives the limits of the request that began it.
    return this.#parts.services.clock.after(HEARTBEAT_MS, () =>
      withScope({ priority: 'interactive' }, () => this.#beat()),
    );
  }

  #beat(): void {
    const { services, presence } = this.#parts;
    if (services.clock.now() >= this.#wantedUntil) return this.end();
    this.#cancelBeat = this.#scheduleBeat();
    this.#attempt('heartbeat', () => this.#sendHeartbeat());
    this.#attempt('presence', () => presence.note('viewer', this.#sourceId, VIEWER_PRESENT_MS));
    if (services.clock.now() >= this.#playableBy) {
      this.#attempt('playlist check', () => this.#endIfStopped());
    }
  }

  /** A chore that fails or hangs must not hold up the others. The next beat tries it again. */
  #attempt(chore: string, work: () => Promise<void>): void {
    this.#chores.run(chore, work).catch((error: unknown) => {
      if (this.#hasEnded) return;
      const context = { error, chore, sourceId: this.#sourceId };
      this.#parts.services.logger.warn(context, 'Could not look after a live stream');
    });
  }

  async #sendHeartbeat(): Promise<void> {
    if (this.#bridge.socket.isOpen) return this.#bridge.socket.tell('heartbeatping');
    this.#bridge = await handshake(this.#parts, this.#sourceId);
    if (this.#hasEnded) this.#bridge.socket.close();
  }

  /** The next viewer to ask then starts afresh. */
  async #endIfStopped(): Promise<void> {
    const { config, services } = this.#parts;
    const { path } = this;
    const isStopped = !(await isPlayable(services, playlistUrl(config, path)));
    if (isStopped && path === this.path) this.end();
  }
}
