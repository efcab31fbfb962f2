import { randomUUID } from 'node:crypto';
import type { SimulatorClock } from '../kit/clock.ts';

/** Assumed: how long a camera uploads after the last `auth` or `heartbeatping`. */
const HEARTBEAT_TIMEOUT_MS = 30_000;

/** One run of a camera sending video to the live host. */
export interface Upload {
  pathId: string;
  playableFromMs: number;
  /** By the wall clock, which paces the media. */
  startedAtWallMs: number;
}

/** A helmet camera. It uploads from a viewer's `auth` until the heartbeats stop. */
export class Helmet {
  readonly id: string;
  readonly name: string;
  offlineSinceMs: number | undefined;
  refusing = false;
  readonly #clock: SimulatorClock;
  readonly #warmUpMs: number;
  #upload: Upload | undefined;
  #lastHeartbeatMs = 0;

  constructor(id: string, name: string, clock: SimulatorClock, warmUpMs: number) {
    this.id = id;
    this.name = name;
    this.#clock = clock;
    this.#warmUpMs = warmUpMs;
  }

  get online(): boolean {
    return this.offlineSinceMs === undefined;
  }

  get upload(): Upload | undefined {
    const silentMs = this.#clock.now() - this.#lastHeartbeatMs;
    return silentMs < HEARTBEAT_TIMEOUT_MS ? this.#upload : undefined;
  }

  setOnline(online: boolean): void {
    if (online === this.online) return;
    this.offlineSinceMs = online ? undefined : this.#clock.now();
    this.#upload = undefined;
  }

  /** Assumed: viewers share a running upload, and each new upload has a new path. */
  startUpload(): Upload {
    this.#upload = this.upload ?? {
      pathId: randomUUID(),
      playableFromMs: this.#clock.now() + this.#warmUpMs,
      startedAtWallMs: Date.now(),
    };
    this.#lastHeartbeatMs = this.#clock.now();
    return this.#upload;
  }

  /** A heartbeat that comes too late starts nothing. */
  heartbeat(): void {
    if (this.upload) this.#lastHeartbeatMs = this.#clock.now();
  }
}
