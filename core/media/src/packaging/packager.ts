import { EventEmitter, once, setMaxListeners } from 'node:events';
import type { Readable } from 'node:stream';
import {
  asSightlineError,
  MINUTE_MS,
  SECOND_MS,
  SerialQueue,
  sleep,
  systemClock,
  type Clock,
  type Instant,
  type Logger,
} from '@sightline/base';
import type { Lease } from '@sightline/store';
import type { MediaStore, StreamName } from '../media-store.ts';
import { nothingToPlay } from '../stream.ts';
import { writeSegment } from './cmaf.ts';
import type { Manifest } from './manifest.ts';
import { readPackets } from './packets.ts';
import { Segmenter, type Cut } from './segmenter.ts';
import { SegmentWindow } from './window.ts';

/** What the packager and the other replicas leave for each other in Redis. */
export const SHARED = {
  manifest: 'manifest',
  /** Changes with each request at another replica. */
  asked: 'asked',
  /** The segment that was last asked for there. */
  reached: 'reached',
};
export const SHARED_FOR_MS = 5 * MINUTE_MS;

/** A player reloads at least every 7 s. One that has the end of a playback reloads no more, and may pause. */
const IDLE_MS = { running: 15 * SECOND_MS, ended: 2 * MINUTE_MS };
const TICK_MS = 250;
/** Those who wait at other replicas must see a failure, and a player that retries must not flood the device. */
const FAILURE_KEPT_MS = SECOND_MS;

export interface PackagerParts {
  stream: StreamName;
  lease: Lease;
  isLive: boolean;
  /** Of the run before, on any replica. */
  earlier: Manifest | undefined;
  /** Gives FLV. */
  open(signal: AbortSignal): Promise<Readable>;
  store: MediaStore;
  clock: Clock;
  logger: Logger;
}

/**
 * Turns one upstream into segments, under a lease, for as long as a replica is asked for them. They
 * stay in memory, and are copied to Redis only while another replica has viewers.
 */
export class Packager {
  /** Resolves when it has stopped and given up its lease. */
  readonly stopped: Promise<void>;
  readonly #parts: PackagerParts;
  readonly #window: SegmentWindow;
  readonly #stop = new AbortController();
  readonly #changes = new EventEmitter();
  readonly #writes = new SerialQueue();
  readonly #copied = new Set<string>();
  #askedAt: Instant;
  #askedElsewhere: { mark: string; at: Instant } | undefined;
  #reached: number | undefined;

  constructor(parts: PackagerParts) {
    this.#parts = parts;
    this.#window = new SegmentWindow(parts.lease.fence, parts.isLive, parts.earlier);
    this.#askedAt = parts.clock.now();
    setMaxListeners(0, this.#changes);
    parts.lease.signal.addEventListener('abort', () => this.stop());
    // A stop does not wait for the packaging, which may be held up in a call to the vendor.
    void this.#package();
    this.stopped = this.#watchViewers().then(() => this.#cleanUp());
  }

  get manifest(): Manifest {
    return this.#window.manifest;
  }

  get isStopping(): boolean {
    return this.#stop.signal.aborted;
  }

  file(name: string): Buffer | undefined {
    return this.#window.files.get(name);
  }

  noteRequest(sequence?: number): void {
    this.#askedAt = this.#parts.clock.now();
    if (sequence === undefined || sequence <= (this.#reached ?? -1)) return;
    this.#reached = sequence;
    this.#changes.emit('change');
  }

  /** Resolves when the manifest may have changed. */
  async changed(signal: AbortSignal): Promise<void> {
    await once(this.#changes, 'change', { signal });
  }

  stop(): void {
    this.#stop.abort();
    this.#changes.emit('change');
  }

  async #package(): Promise<void> {
    const { isLive, logger } = this.#parts;
    const { signal } = this.#stop;
    const segmenter = new Segmenter(this.manifest.targetSeconds);
    try {
      for await (const packet of readPackets(await this.#parts.open(signal))) {
        for (const cut of segmenter.push(packet)) await this.#add(cut, segmenter);
      }
      for (const cut of segmenter.end()) await this.#add(cut, segmenter);
      signal.throwIfAborted();
      if (this.manifest.segments.length === 0) throw nothingToPlay();
      // A live stream has no end. The next request opens it again, and its players play on.
      if (isLive) this.stop();
      else await this.#publish({ hasEnded: true });
    } catch (cause) {
      if (signal.aborted) return;
      const error = asSightlineError(cause);
      const { code, message, details } = error;
      logger.warn({ error, deviceId: this.#parts.stream.deviceId }, 'Packaging a stream failed');
      await this.#publish({
        failure: { code, message, retryAfterSeconds: details.retryAfterSeconds },
      });
      await sleep(systemClock, FAILURE_KEPT_MS, signal).catch(() => {});
      this.stop();
    }
  }

  async #add(cut: Cut, { targetSeconds }: Segmenter): Promise<void> {
    const { signal } = this.#stop;
    while (this.#window.isFarAhead(this.#reached)) await this.changed(signal);
    const written = await writeSegment(cut);
    signal.throwIfAborted();
    this.#window.add(cut, written, targetSeconds, this.#parts.clock.now());
    await this.#publish();
  }

  #publish(change?: Partial<Manifest>): Promise<void> {
    this.#window.manifest = { ...this.manifest, ...change };
    this.#changes.emit('change');
    // Viewers at this replica need no Redis. If it stays away, the lease ends and so does this.
    return this.#writes.run(() => this.#share()).catch(() => {});
  }

  /** Files go first, so that no replica lists a segment that it cannot get. */
  async #share(): Promise<void> {
    const { store, stream, clock } = this.#parts;
    const { manifest, files } = this.#window;
    const isWanted = clock.now() - (this.#askedElsewhere?.at ?? -Infinity) < this.#idleMs;
    for (const [name, bytes] of isWanted ? [...files] : []) {
      if (this.#copied.has(name)) continue;
      await store.writeBytes(stream, name, bytes, SHARED_FOR_MS);
      this.#copied.add(name);
    }
    await store.write(stream, SHARED.manifest, manifest, SHARED_FOR_MS);
    await this.#deleteCopies((name) => !files.has(name));
  }

  async #deleteCopies(isSpent: (name: string) => boolean): Promise<void> {
    for (const name of [...this.#copied].filter(isSpent)) {
      await this.#parts.store.delete(this.#parts.stream, name);
      this.#copied.delete(name);
    }
  }

  get #idleMs(): number {
    return this.manifest.hasEnded ? IDLE_MS.ended : IDLE_MS.running;
  }

  async #watchViewers(): Promise<void> {
    const { store, clock } = this.#parts;
    while (!this.isStopping) {
      if (store.isShared) await this.#hearOtherReplicas().catch(() => {});
      if (clock.now() - this.#askedAt >= this.#idleMs) this.stop();
      await sleep(systemClock, TICK_MS, this.#stop.signal).catch(() => {});
    }
  }

  async #hearOtherReplicas(): Promise<void> {
    const { store, stream, clock } = this.#parts;
    const mark = await store.read<string>(stream, SHARED.asked);
    if (mark === undefined || mark === this.#askedElsewhere?.mark) return;
    this.#askedElsewhere = { mark, at: clock.now() };
    this.noteRequest(await store.read<number>(stream, SHARED.reached));
    await this.#publish();
  }

  async #cleanUp(): Promise<void> {
    const { store, stream, lease } = this.#parts;
    await this.#writes
      .run(async () => {
        await this.#deleteCopies(() => true);
        for (const name of [SHARED.asked, SHARED.reached]) await store.delete(stream, name);
      })
      // What is left expires.
      .catch(() => {});
    await lease.release();
  }
}
