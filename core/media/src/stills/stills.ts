import {
  asSightlineError,
  DAY_MS,
  SECOND_MS,
  SightlineError,
  SingleFlight,
  sleep,
  splitId,
  systemClock,
  type Clock,
  type ErrorCode,
  type Instant,
  type Logger,
} from '@sightline/base';
import { LRUCache } from 'lru-cache';
import type { Exchange, Resolved } from '../exchange.ts';
import type { OpenedLink } from '../links.ts';
import type { MediaStore } from '../media-store.ts';
import { sendBytes } from '../ranges.ts';
import { nothingToPlay } from '../stream.ts';
import type { Streams } from '../streams.ts';
import { CaptureQueue, stillsAreBusy } from './capture-queue.ts';
import { capture } from './capture.ts';

interface Parts {
  store: MediaStore;
  streams: Streams;
  clock: Clock;
  logger: Logger;
  refreshMs: number;
  resolve(link: OpenedLink): Promise<Resolved>;
}

/** The last picture of a channel, and how the last attempt at a new one went. */
interface Still {
  picture?: { takenAt: Instant; base64: string };
  failure?: { code: ErrorCode; message: string; retryAfterSeconds?: number };
  /** Until then the device is not asked again. */
  freshUntil: Instant;
}

const KEPT_MS = 7 * DAY_MS;
const MEMORY_BYTES = 64 * 1024 * 1024;
const LONGEST_CAPTURE_MS = 25 * SECOND_MS;
/** A request holds one of a browser's six connections, so it waits long only if there is nothing to show. */
const WAIT_MS = { forNewer: 3 * SECOND_MS, forFirst: 25 * SECOND_MS };
const RETRY_FIRST_MS = 10 * SECOND_MS;
const POLL_MS = 100;

/** Keeps a picture of each channel that is asked for. All viewers and replicas share one capture. */
export class Stills {
  readonly #parts: Parts;
  readonly #memory = new LRUCache<string, Still>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: ({ picture }) => 500 + (picture?.base64.length ?? 0),
  });
  readonly #refreshes = new SingleFlight();
  readonly #queues = new Map<string, CaptureQueue>();
  readonly #captures = new Set<AbortController>();
  #isClosed = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async serve(exchange: Exchange): Promise<void> {
    const { link, request, response, signal } = exchange;
    const known = await this.#read(link);
    if (request.method === 'HEAD' && !known?.picture) {
      response.writeHead(200, { 'content-type': 'image/jpeg' }).end();
      return;
    }
    let still = known;
    if (!this.#isFresh(known) && request.method !== 'HEAD') {
      const refresh = this.#refreshes.run(link.streamKey, () => this.#refresh(link));
      const waitMs = known?.picture ? WAIT_MS.forNewer : WAIT_MS.forFirst;
      still = (await Promise.race([refresh, sleep(systemClock, waitMs, signal)])) ?? known;
    }
    const { picture, failure } = still ?? {};
    if (!picture) {
      if (!failure) throw stillsAreBusy();
      throw new SightlineError(failure.code, failure.message, {
        retryAfterSeconds: failure.retryAfterSeconds,
      });
    }

    const { clock, refreshMs } = this.#parts;
    sendBytes(exchange, Buffer.from(picture.base64, 'base64'), {
      'content-type': 'image/jpeg',
      'last-modified': new Date(picture.takenAt).toUTCString(),
      age: String(Math.max(0, Math.floor((clock.now() - picture.takenAt) / SECOND_MS))),
      // A cache subtracts the age, so it never keeps a picture past its refresh.
      'cache-control': `private, max-age=${Math.floor(refreshMs / SECOND_MS)}`,
      ...(failure && { 'sightline-problem': failure.code }),
      ...(failure?.retryAfterSeconds && {
        'retry-after': String(Math.ceil(failure.retryAfterSeconds)),
      }),
    });
  }

  close(): void {
    this.#isClosed = true;
    for (const stop of this.#captures) stop.abort();
  }

  #isFresh(still: Still | undefined): boolean {
    return still !== undefined && still.freshUntil > this.#parts.clock.now();
  }

  async #read(link: OpenedLink): Promise<Still | undefined> {
    const { store } = this.#parts;
    const own = this.#memory.get(link.streamKey);
    if (this.#isFresh(own) || !store.isShared) return own;
    const still = (await store.read<Still>(link, 'still')) ?? own;
    this.#memory.set(link.streamKey, still);
    return still;
  }

  #refresh(link: OpenedLink): Promise<Still | undefined> {
    const { accountId } = splitId(link.deviceId);
    const queue = this.#queues.get(accountId) ?? new CaptureQueue();
    this.#queues.set(accountId, queue);
    return queue
      .run(() => this.#refreshOnce(link))
      .catch((error: unknown) => {
        this.#parts.logger.warn({ error, accountId }, 'Could not refresh a still');
        return undefined;
      });
  }

  /** While another replica has the lease, its picture is waited for. */
  async #refreshOnce(link: OpenedLink): Promise<Still | undefined> {
    const { store } = this.#parts;
    for (let waitedMs = 0; waitedMs < LONGEST_CAPTURE_MS && !this.#isClosed; waitedMs += POLL_MS) {
      const lease = await store.takeLease(link);
      try {
        const known = await this.#read(link);
        if (this.#isFresh(known)) return known;
        if (lease) {
          const still = await this.#take(link, known?.picture);
          this.#memory.set(link.streamKey, still);
          if (store.isShared) await store.write(link, 'still', still, KEPT_MS);
          return still;
        }
      } finally {
        await lease?.release();
      }
      await sleep(systemClock, POLL_MS);
    }
    return undefined;
  }

  async #take(link: OpenedLink, last: Still['picture']): Promise<Still> {
    const { clock, streams, logger, refreshMs } = this.#parts;
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), LONGEST_CAPTURE_MS);
    this.#captures.add(stop);
    let resolved: Resolved | undefined;
    try {
      resolved = await this.#parts.resolve(link);
      const image = await capture(link, resolved, streams, stop.signal);
      const picture = { takenAt: clock.now(), base64: image.toString('base64') };
      return { picture, freshUntil: picture.takenAt + refreshMs };
    } catch (cause) {
      const error = stop.signal.aborted ? nothingToPlay() : asSightlineError(cause);
      const { code, message, details } = error;
      if (code !== 'DEVICE_OFFLINE') {
        logger.warn({ error, deviceId: link.deviceId }, 'Could not take a still');
      }
      const failure = { code, message, retryAfterSeconds: details.retryAfterSeconds };
      // A device that has left the account takes its picture with it.
      if (!resolved && code === 'NOT_FOUND') return { failure, freshUntil: 0 };
      // A refusal that reached no device costs no data, so without a picture it need not be kept.
      const firstPauseMs = resolved ? Math.min(refreshMs, RETRY_FIRST_MS) : 0;
      return {
        picture: last,
        failure,
        freshUntil: clock.now() + (last ? refreshMs : firstPauseMs),
      };
    } finally {
      clearTimeout(timer);
      this.#captures.delete(stop);
      stop.abort();
    }
  }
}
