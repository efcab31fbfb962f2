import { randomUUID } from 'node:crypto';
import {
  SECOND_MS,
  SightlineError,
  SingleFlight,
  sleep,
  splitId,
  systemClock,
  type Clock,
  type Logger,
} from '@sightline/base';
import type { MediaStore, StreamName } from '../media-store.ts';
import { LONGEST_GAP_MS, nothingToPlay } from '../stream.ts';
import type { Manifest } from './manifest.ts';
import { Packager, SHARED, SHARED_FOR_MS, type PackagerParts } from './packager.ts';

export type Job = Pick<PackagerParts, 'stream' | 'isLive' | 'open'>;

interface Parts {
  store: MediaStore;
  clock: Clock;
  logger: Logger;
  /** Of one account. */
  mostRunning: number;
}

const POLL_MS = 100;
const COPY_WAIT_MS = 5 * SECOND_MS;

function gone(): SightlineError {
  return new SightlineError(
    'NOT_FOUND',
    'This stream has moved on or stopped. Open its link again.',
  );
}

/** Finds each stream's one packager, on this replica or another, and starts it where there is none. */
export class Packagers {
  readonly #parts: Parts;
  readonly #running = new Map<string, { accountId: string; packager: Packager }>();
  readonly #starting = new SingleFlight();
  #isClosed = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Waits until there is a segment. A playback can be started only once, since it cannot resume. */
  async manifest(job: Job, mayStart: boolean, signal: AbortSignal): Promise<Manifest> {
    const { stream } = job;
    const giveUpAt = performance.now() + LONGEST_GAP_MS;
    while (performance.now() < giveUpAt) {
      signal.throwIfAborted();
      const manifest = await this.current(stream);
      if (manifest?.failure) {
        const { code, message, retryAfterSeconds } = manifest.failure;
        throw new SightlineError(code, message, { retryAfterSeconds });
      }
      if (manifest?.segments.length) return manifest;
      if (manifest === null) {
        if (!mayStart) throw gone();
        await this.#starting.run(stream.streamKey, () => this.#start(job));
      }
      await this.#pause(stream, signal);
    }
    throw nothingToPlay();
  }

  /** Counts as a request. Null if no packager runs, and undefined if one has nothing to show yet. */
  async current(stream: StreamName): Promise<Manifest | null | undefined> {
    const local = this.#running.get(stream.streamKey)?.packager;
    if (local) {
      local.noteRequest();
      return local.isStopping ? undefined : local.manifest;
    }
    const { store } = this.#parts;
    const run = await store.leaseHolder(stream);
    if (!run) return null;
    const [manifest] = await Promise.all([
      store.read<Manifest>(stream, SHARED.manifest),
      this.#ask(stream),
    ]);
    return manifest?.run === run ? manifest : undefined;
  }

  /** `sequence` is set for a segment, and not for an init segment. */
  async file(
    stream: StreamName,
    name: string,
    sequence: number | undefined,
    signal: AbortSignal,
  ): Promise<Buffer> {
    const local = this.#running.get(stream.streamKey)?.packager;
    local?.noteRequest(sequence);
    const bytes = local ? local.file(name) : await this.#copyOf(stream, name, sequence, signal);
    if (bytes) return bytes;
    throw gone();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const packagers = [...this.#running.values()].map(({ packager }) => packager);
    for (const packager of packagers) packager.stop();
    await Promise.all(packagers.map(({ stopped }) => stopped));
  }

  async #copyOf(
    stream: StreamName,
    name: string,
    sequence: number | undefined,
    signal: AbortSignal,
  ): Promise<Buffer | undefined> {
    const { store } = this.#parts;
    if (sequence !== undefined) await store.write(stream, SHARED.reached, sequence, SHARED_FOR_MS);
    for (let waitedMs = 0; waitedMs < COPY_WAIT_MS; waitedMs += POLL_MS) {
      const [manifest, bytes] = await Promise.all([
        this.current(stream),
        store.readBytes(stream, name),
      ]);
      const hasPassed = (sequence ?? Infinity) < (manifest?.segments[0]?.sequence ?? 0);
      if (bytes || !manifest || hasPassed) return bytes;
      await sleep(systemClock, POLL_MS, signal);
    }
    return undefined;
  }

  #ask(stream: StreamName): Promise<void> {
    return this.#parts.store.write(stream, SHARED.asked, randomUUID(), SHARED_FOR_MS);
  }

  /** A packager on this replica ends the pause as soon as it has news. */
  async #pause({ streamKey }: StreamName, signal: AbortSignal): Promise<void> {
    const local = this.#running.get(streamKey)?.packager;
    const over = new AbortController();
    const waits = [sleep(systemClock, POLL_MS, over.signal), local?.changed(over.signal) ?? []];
    await Promise.race(waits.flat()).finally(() => over.abort());
    signal.throwIfAborted();
  }

  async #start(job: Job): Promise<void> {
    const { store, mostRunning } = this.#parts;
    const { stream } = job;
    const lease = await store.takeLease(stream);
    if (!lease) return;
    try {
      const earlier = job.isLive ? await store.read<Manifest>(stream, SHARED.manifest) : undefined;
      if (this.#isClosed) throw gone();
      const { accountId } = splitId(stream.deviceId);
      if (
        [...this.#running.values()].filter((each) => each.accountId === accountId).length >=
        mostRunning
      ) {
        throw new SightlineError(
          'RATE_LIMITED',
          `This server already packages ${mostRunning} of the account's streams as HLS. Close one, or raise \`media.maxHlsStreams\`.`,
          { retryAfterSeconds: 15 },
        );
      }
      const packager = new Packager({ ...this.#parts, ...job, lease, earlier });
      this.#running.set(stream.streamKey, { accountId, packager });
      void packager.stopped.then(() => this.#running.delete(stream.streamKey));
    } catch (error) {
      await lease.release();
      throw error;
    }
  }
}
