import { HOUR_MS, SECOND_MS, type DeviceRecord, type Instant } from '@sightline/base';
import type { Ingest, Records } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { eventPages, forgetEventPages, readEventPage } from '../history/events.ts';
import type { AnnouncedIncident, CameraEvent } from '../mapping/events.ts';
import { wakeForHeldIncidents } from './held-incidents.ts';
import type { IncidentStore } from './incident-store.ts';
import { toRow } from './pairing.ts';

/** A sensor may date its event in the past. Reading further back costs no further call. */
const OVERLAP_MS = HOUR_MS;

/** Moves each camera's new events into the journal, and remembers how far it has been read. */
export class EventFeed {
  readonly readUntil: Records<Instant>;
  readonly #client: AngelcamClient;
  readonly #store: IncidentStore;
  readonly #start: Records<Instant>;

  constructor(client: AngelcamClient, store: IncidentStore) {
    this.#client = client;
    this.#store = store;
    this.readUntil = client.services.records('events-read-until');
    this.#start = client.services.records('feed');
  }

  /** When the account was first served. What occurred before is history, not news. */
  async liveSince(): Promise<Instant> {
    // Angelcam keeps whole seconds.
    const start = Math.floor(this.#client.services.startOfNews() / SECOND_MS) * SECOND_MS;
    const stored = await this.#start.get('live-since');
    if (stored === null) await this.#start.set('live-since', start);
    return stored ?? start;
  }

  /** Gives the time up to which the camera is now read. `beforeCall` may hold each call back. */
  async read(
    device: DeviceRecord,
    ingest: Ingest,
    beforeCall: () => Promise<void>,
  ): Promise<Instant> {
    const client = this.#client;
    const { clock, settings } = client.services;
    const liveSince = await this.liveSince();
    await this.#store.recall();
    await wakeForHeldIncidents(client);
    const from = await this.#startOfUnread(device, liveSince);
    let askedAt: Instant | undefined;
    let unpaired: AnnouncedIncident[] | undefined;
    const pages = eventPages(client, device, { from, to: null }, async (call) => {
      await beforeCall();
      askedAt ??= clock.now();
      unpaired ??= await this.#store.unpaired();
      return readEventPage(client, call);
    });

    const listed: CameraEvent[] = [];
    for await (const { rows, reached } of pages) {
      listed.push(...rows);
      // The past is worth one page of the quota.
      if (reached < liveSince) break;
    }

    // An event that is dated far ahead is in every read, long after the journal has forgotten it.
    const knownSince = clock.now() - settings.journal.retentionHours * HOUR_MS;
    const recent = listed.filter((event) => toRow(event).receivedAt >= knownSince);
    const events = await this.#store.pairPolled(device.sourceId, recent, unpaired ?? []);
    const isNews = (event: CameraEvent): boolean => toRow(event).receivedAt >= liveSince;
    if (events.some(isNews)) await forgetEventPages(client, device);
    await ingest.pastEvents(events.filter((event) => !isNews(event)).reverse());
    await ingest.events(events.filter(isNews).reverse());
    await this.readUntil.set(device.sourceId, askedAt ?? from);
    return askedAt ?? from;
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
