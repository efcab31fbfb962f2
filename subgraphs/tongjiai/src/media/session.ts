import { quoted, SECOND_MS, SingleFlight, withScope, type Instant } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { TongjiAiClient } from '../client.ts';
import { STARTS_WITHIN_MS } from '../client/live-host.ts';
import type { Upload } from '../client/signalling/upload.ts';

interface SessionParts {
  sourceId: string;
  client: TongjiAiClient;
  services: AccountServices;
  onEnd(): void;
}

const HEARTBEAT_MS = 10 * SECOND_MS;
/** Outlasts one late heartbeat. */
const VIEWER_PRESENT_MS = 2.5 * HEARTBEAT_MS;

/** The attempt shows whether the camera is there, so it also sets the status. */
async function startCamera({ sourceId, client, services }: SessionParts): Promise<Upload> {
  const upload = await client.signalling.startUpload(sourceId);
  if (!upload) {
    await services.ingest.statuses([{ sourceId, state: 'OFFLINE' }]);
    const message = `Camera ${quoted(sourceId)} is offline. Try again when it is online.`;
    throw services.error('DEVICE_OFFLINE', message);
  }
  try {
    await client.signalling.noteViewer(sourceId, VIEWER_PRESENT_MS);
    await services.ingest.statuses([{ sourceId, state: 'ONLINE' }]);
    return upload;
  } catch (error) {
    upload.leave();
    throw error;
  }
}

/**
 * Keeps one camera uploading for as long as it is wanted.
 *
 * No event proves that the video still flows: `heartbeatpong` may be the server's own, and `hangup`
 * and `join` are sent for any member of the room. So they are ignored, and the playlist decides.
 */
export class LiveSession {
  readonly #parts: SessionParts;
  readonly #chores = new SingleFlight();
  readonly #playableBy: Instant;
  #upload: Upload;
  #wantedUntil: Instant = 0;
  #holds = 0;
  #cancelBeat: () => void;
  #hasEnded = false;

  static async start(parts: SessionParts): Promise<LiveSession> {
    return new LiveSession(parts, await startCamera(parts));
  }

  private constructor(parts: SessionParts, upload: Upload) {
    this.#parts = parts;
    this.#upload = upload;
    this.#playableBy = parts.services.clock.now() + STARTS_WITHIN_MS;
    this.#cancelBeat = this.#scheduleBeat();
  }

  get path(): string {
    return this.#upload.path;
  }

  holdFor(durationMs: number): void {
    const until = this.#parts.services.clock.now() + durationMs;
    this.#wantedUntil = Math.max(this.#wantedUntil, until);
  }

  /** Keeps the camera going until the result is called. */
  hold(): () => void {
    this.#holds += 1;
    return () => {
      this.#holds -= 1;
      if (!this.#isWanted) this.end();
    };
  }

  get #isWanted(): boolean {
    return this.#holds > 0 || this.#parts.services.clock.now() < this.#wantedUntil;
  }

  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#cancelBeat();
    this.#upload.leave();
    this.#parts.onEnd();
  }

  #scheduleBeat(): () => void {
    // The session serves all viewers, and outlives the limits of the request that began it.
    return this.#parts.services.clock.after(HEARTBEAT_MS, () =>
      withScope({ priority: 'interactive' }, () => this.#beat()),
    );
  }

  #beat(): void {
    const { sourceId, client, services } = this.#parts;
    const now = services.clock.now();
    if (!this.#isWanted) return this.end();
    this.#cancelBeat = this.#scheduleBeat();
    this.#attempt('heartbeat', () => this.#keepUploading());
    this.#attempt('presence', () => client.signalling.noteViewer(sourceId, VIEWER_PRESENT_MS));
    if (now >= this.#playableBy) this.#attempt('playlist check', () => this.#endIfStopped());
  }

  /** A chore that fails or hangs must not hold up the others. The next beat tries it again. */
  #attempt(chore: string, work: () => Promise<void>): void {
    const { sourceId, services } = this.#parts;
    this.#chores.run(chore, work).catch((error: unknown) => {
      if (this.#hasEnded) return;
      services.logger.warn({ error, chore, sourceId }, 'Could not look after a live stream');
    });
  }

  async #keepUploading(): Promise<void> {
    if (this.#upload.isConnected) return this.#upload.sendHeartbeat();
    this.#upload = await startCamera(this.#parts);
    if (this.#hasEnded) this.#upload.leave();
  }

  /** The next viewer to ask then starts afresh. */
  async #endIfStopped(): Promise<void> {
    const { path } = this;
    const isPlayable = await this.#parts.client.liveHost.isPlayable(path);
    if (!isPlayable && path === this.path) this.end();
  }
}
