import { HOUR_MS, SECOND_MS, type DeviceRecord, type Instant } from '@sightline/base';
import type { JobSession, Records } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { eventPages, forgetEventPages, readEventPage } from '../history/events.ts';
import type { CameraEvent } from '../mapping/events.ts';
import type { Pace } from './pace.ts';

/** A sensor may date its event in the past. Reading further back costs no further call. */
const OVERLAP_MS = HOUR_MS;

/** Moves each camera's new events into the journal, and remembers how far it has been read. */
export class EventFeed {
  readonly readUntil: Records<Instant>;
  readonly #client: AngelcamClient;
  readonly #start: Records<Instant>;

  constructor(client: AngelcamClient) {
    this.#client = client;
    this.readUntil = client.services.records('events-read-until');
    this.#start = client.services.records('feed');
  }

  /** When the account was first served. What occurred before is history, not news. */
  async liveSince(): Promise<Instant> {
    // Angelcam keeps whole seconds.
    const thisSecond = Math.floor(this.#client.services.clock.now() / SECOND_MS) * SECOND_MS;
    const stored = await this.#start.get('live-since');
    if (stored === null) await this.#start.set('live-since', thisSecond);
    return stored ?? thisSecond;
  }

  /** `annotate` sees the news, newest first, before anybody else does. */
  async read(
    device: DeviceRecord,
    { signal, ingest }: JobSession,
    pace: Pace,
    annotate: (news: CameraEvent[]) => CameraEvent[] = (news) => news,
  ): Promise<void> {
    const client = this.#client;
    const liveSince = await this.liveSince();
    const from = await this.#startOfUnread(device, liveSince);
    let askedAt: Instant | undefined;
    const pages = eventPages(client, device, { from, to: null }, async (call) => {
      await pace.take(signal);
      askedAt ??= client.services.clock.now();
      return readEventPage(client, call);
    });

    const events: CameraEvent[] = [];
    for await (const { rows, reached } of pages) {
      events.push(...rows);
      // The past is worth one page of the quota.
      if (reached < liveSince) break;
    }

    const news = annotate(events.filter(({ occurredAt }) => occurredAt >= liveSince));
    if (news.length > 0) await forgetEventPages(client, device);
    await ingest.pastEvents(events.filter(({ occurredAt }) => occurredAt < liveSince).reverse());
    await ingest.events(news.toReversed());
    await this.readUntil.set(device.sourceId, askedAt ?? from);
  }

  async #startOfUnread({ sourceId }: DeviceRecord, liveSince: Instant): Promise<Instant> {
    const { settings, clock } = this.#client.services;
    const { backfillHours, retentionHours } = settings.journal;
    const readUntil = await this.readUntil.get(sourceId);
    return Math.max(
      readUntil === null ? -Infinity : readUntil - OVERLAP_MS,
      liveSince - backfillHours * HOUR_MS,
      // The journal cannot tell whether it has announced what it no longer holds.
      clock.now() - retentionHours * HOUR_MS,
    );
  }
}
