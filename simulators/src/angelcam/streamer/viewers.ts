import type { SimulatorClock } from '../../kit/clock.ts';
import { refusal } from '../wire/errors.ts';

export interface Viewer {
  readonly id: number;
  readonly cameraId: number;
  /** By the wall clock, which paces media. */
  readonly joinedAtMs: number;
  /** Ends an open connection. An HLS session has none, and lapses when it is not used. */
  readonly disconnect: (() => void) | undefined;
  lastSeenMs: number;
}

const VIEWERS_PER_CAMERA = 10;
/** Assumed. */
const HLS_IDLE_MS = 30_000;

export class Viewers {
  readonly #clock: SimulatorClock;
  readonly #byId = new Map<number, Viewer>();
  #lastId = 0;

  constructor(clock: SimulatorClock) {
    this.#clock = clock;
  }

  /** Assumed: the eleventh viewer gets 429. */
  join(cameraId: number, disconnect?: () => void): Viewer {
    if (this.count(cameraId) >= VIEWERS_PER_CAMERA) {
      throw refusal(429, 'rate_limited', 'Too many concurrent stream consumers');
    }
    const id = ++this.#lastId;
    const viewer = {
      id,
      cameraId,
      disconnect,
      joinedAtMs: Date.now(),
      lastSeenMs: this.#clock.now(),
    };
    this.#byId.set(id, viewer);
    return viewer;
  }

  /** Keeps an HLS session alive, unless it has lapsed. */
  touch(sessionId: number | undefined): Viewer | undefined {
    const viewer = this.#present().find(({ id }) => id === sessionId);
    if (viewer) viewer.lastSeenMs = this.#clock.now();
    return viewer;
  }

  leave({ id }: Viewer): void {
    this.#byId.delete(id);
  }

  count(cameraId?: number): number {
    return this.#present(cameraId).length;
  }

  cut(cameraId: number): void {
    for (const viewer of this.#present(cameraId)) {
      this.leave(viewer);
      viewer.disconnect?.();
    }
  }

  #present(cameraId?: number): Viewer[] {
    for (const viewer of this.#byId.values()) {
      const isIdle = this.#clock.now() - viewer.lastSeenMs > HLS_IDLE_MS;
      if (isIdle && !viewer.disconnect) this.leave(viewer);
    }
    return [...this.#byId.values()].filter(
      (viewer) => cameraId === undefined || viewer.cameraId === cameraId,
    );
  }
}
