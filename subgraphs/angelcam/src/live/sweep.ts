import { hasCode, quoted, type DeviceRecord, type Instant } from '@sightline/base';
import { counted, type Job, type JobSession } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { isOfOnePart } from '../client/refusals.ts';
import { readDirectoryEarly } from '../directory.ts';
import type { EventFeed } from './feed.ts';
import type { Schedule } from './schedule.ts';
import { TokenBucket } from './token-bucket.ts';

/**
 * Reads every camera's events, the longest unread first. It stands in for core's catch-up, which
 * starts over when it is interrupted: here a round costs a call a camera, and may take many hours.
 */
export class Sweep implements Job {
  readonly name = 'catch-up';
  readonly priority = 'alarm';
  readonly #client: AngelcamClient;
  readonly #feed: EventFeed;
  readonly #schedule: Schedule;
  readonly #bucket: TokenBucket;
  /** Why each camera's last read failed. */
  readonly #failures = new Map<string, Error>();
  #readUntil = new Map<string, Instant>();
  #liveSince: Instant | null = null;

  constructor(client: AngelcamClient, feed: EventFeed, schedule: Schedule) {
    this.#client = client;
    this.#feed = feed;
    this.#schedule = schedule;
    this.#bucket = new TokenBucket(client.services, 'sweep');
  }

  readonly everyMs = (): number => this.#schedule.shortestPollMs;

  /** When the least recently read camera was read. */
  get readUntil(): Instant | 'now' | null {
    const liveSince = this.#liveSince;
    if (liveSince === null) return null;
    const times = this.#cameras().map(({ sourceId }) => this.#readUntil.get(sourceId) ?? liveSince);
    return times.length === 0 ? 'now' : times.reduce((a, b) => Math.min(a, b));
  }

  get roundMs(): number {
    return this.#cameras().length * this.#schedule.sweepGapMs;
  }

  get problem(): string | null {
    const [first] = this.#failures;
    if (!first) return null;
    const [sourceId, { message }] = first;
    const name = this.#client.services.devices.get(sourceId)?.name ?? sourceId;
    return `The events of ${counted(this.#failures.size, 'camera')} could not be read, first of all ${quoted(name)}. ${message}`;
  }

  async run(session: JobSession): Promise<void> {
    const { devices } = this.#client.services;
    await devices.current();
    this.#readUntil = await this.#feed.readUntil.all();
    this.#liveSince = await this.#feed.liveSince();
    await this.#feed.readUntil.delete(
      ...[...this.#readUntil.keys()].filter((id) => !devices.get(id)),
    );
    for (const id of this.#failures.keys()) if (!devices.get(id)) this.#failures.delete(id);

    // Cameras that fail go last, or a round that they break off would never reach the others.
    const hasFailed = ({ sourceId }: DeviceRecord): number => Number(this.#failures.has(sourceId));
    const readAt = ({ sourceId }: DeviceRecord): Instant => this.#readUntil.get(sourceId) ?? 0;
    const cameras = this.#cameras().sort(
      (a, b) => hasFailed(a) - hasFailed(b) || readAt(a) - readAt(b),
    );
    for (const camera of cameras) {
      if (devices.get(camera.sourceId)) await this.#read(camera, session);
    }
  }

  async #read(camera: DeviceRecord, session: JobSession): Promise<void> {
    const schedule = this.#schedule;
    const waitForTurn = async (): Promise<void> => {
      await schedule.countAccounts();
      await this.#bucket.take(schedule.sweepGapMs, schedule.sweepBurst, session.signal);
    };
    try {
      this.#readUntil.set(
        camera.sourceId,
        await this.#feed.read(camera, session.ingest, waitForTurn),
      );
      this.#failures.delete(camera.sourceId);
      session.healthy();
    } catch (error) {
      if (!isOfOnePart(error)) throw error;
      this.#failures.set(camera.sourceId, error);
      if (hasCode(error, 'NOT_FOUND')) await readDirectoryEarly(this.#client);
    }
  }

  #cameras(): DeviceRecord[] {
    return this.#client.services.devices.all().filter(({ unsupported }) => !unsupported.EVENTS);
  }
}
