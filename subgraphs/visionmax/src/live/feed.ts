import {
  HOUR_MS,
  MINUTE_MS,
  SECOND_MS,
  type Chunk,
  type DeviceRecord,
  type EventDraft,
  type HistoryQuery,
  type Instant,
} from '@sightline/base';
import type { CatchUp, FeedStatus, Records } from '@sightline/vendor';
import type { VisionMaxClient } from '../client.ts';
import { failingAlone, mergeChunks } from '../history/chunks.ts';
import { readEvents } from '../history/events.ts';
import { hasHook } from '../mapping/event-codes.ts';
import type { Registration } from './registration.ts';

const OVERLAP_MS = 10 * MINUTE_MS;
/** A camera that had no coverage hands its events in later, under their own times. */
const LONG_OVERLAP_MS = 6 * HOUR_MS;
const LONG_READ_EVERY_MS = 30 * MINUTE_MS;

const STORE_ARRIVAL_EVERY_MS = 10 * SECOND_MS;
const LONGEST_DELIVERY_MS = MINUTE_MS;
/** So many events in a row without any notification are no accident. */
const MISSED_UNTIL_BROKEN = 3;

const ADVICE =
  'VisionMax is being polled. Let its webhooks reach `publicUrl`, or lower `pollSeconds` and raise `requestsPerMinute`.';
const BROKEN_WEBHOOKS =
  'The webhooks are registered, but VisionMax lists events for which no valid notification came, so Sightline polls. Check that `publicUrl` can be reached, and the log for refused signatures.';

/** Reads events from history, and tells from them whether the webhooks work. Only the owner knows that. */
export class Feed {
  readonly #client: VisionMaxClient;
  readonly #registration: Registration;
  readonly #arrivals: Records<Instant>;
  /** The tickets of the events that should have been pushed since the last notification. */
  readonly #missed = new Set<string>();
  #lastArrivalAt = 0;
  #storedArrivalAt = -Infinity;
  #longReadAt: Instant;

  constructor(client: VisionMaxClient, registration: Registration) {
    this.#client = client;
    this.#registration = registration;
    this.#arrivals = client.services.records('last notification');
    this.#longReadAt = client.services.clock.now();
  }

  /** Whether some changes reach Sightline only if it asks. */
  get isPolling(): boolean {
    return this.#registration.isIncomplete || this.#areWebhooksBroken;
  }

  get catchUp(): CatchUp {
    return {
      everyMs: this.pace(MINUTE_MS),
      overlapMs: OVERLAP_MS,
      history: { perBatch: (devices, query) => this.#read(devices, query) },
    };
  }

  /** A job's pause. Webhooks do not end the polling: they get lost, and some types of event have none. */
  pace(withWebhooksMs: number): () => number {
    return () => (this.isPolling ? this.#client.config.pollSeconds * SECOND_MS : withWebhooksMs);
  }

  status(caughtUpTo: Instant | null): FeedStatus {
    const isPushed = this.#registration.eventsPushedSince !== null && !this.#areWebhooksBroken;
    return {
      readUntil: isPushed ? 'now' : caughtUpTo,
      advice: ADVICE,
      problem: this.#areWebhooksBroken ? BROKEN_WEBHOOKS : null,
    };
  }

  /** Any replica calls this for a genuine notification. */
  async noteArrival(at: Instant): Promise<void> {
    if (at - this.#storedArrivalAt < STORE_ARRIVAL_EVERY_MS) return;
    this.#storedArrivalAt = at;
    await this.#arrivals.set('any', at);
  }

  get #areWebhooksBroken(): boolean {
    return this.#missed.size >= MISSED_UNTIL_BROKEN;
  }

  async *#read(
    devices: readonly DeviceRecord[],
    query: HistoryQuery,
  ): AsyncGenerator<Chunk<EventDraft>> {
    const lastArrivalAt = (await this.#arrivals.get('any')) ?? 0;
    if (lastArrivalAt > this.#lastArrivalAt) this.#missed.clear();
    this.#lastArrivalAt = lastArrivalAt;

    const range = { ...query, from: this.#startOfRead(query) };
    const fleets = this.#client
      .byFleet(devices)
      .map(([, group]) => failingAlone(readEvents(this.#client, group, range), group));
    for await (const chunk of mergeChunks(fleets, 'DESC')) {
      this.#noteMissed(chunk.rows, query.to);
      yield chunk;
    }
  }

  /** A long read that fails is not tried again before its time, so it cannot hold new events up. */
  #startOfRead({ from, to }: HistoryQuery): Instant {
    if (to - this.#longReadAt < LONG_READ_EVERY_MS) return from;
    this.#longReadAt = to;
    return Math.min(from, to - LONG_OVERLAP_MS);
  }

  #noteMissed(events: EventDraft[], now: Instant): void {
    const silentSince = Math.max(
      this.#lastArrivalAt + STORE_ARRIVAL_EVERY_MS,
      this.#registration.eventsPushedSince ?? Infinity,
    );
    for (const { key, sourceType, occurredAt } of events) {
      const isOverdue = occurredAt > silentSince && occurredAt <= now - LONGEST_DELIVERY_MS;
      if (isOverdue && hasHook(sourceType) && !this.#areWebhooksBroken) this.#missed.add(key);
    }
  }
}
