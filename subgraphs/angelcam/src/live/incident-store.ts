import { DAY_MS, MINUTE_MS, SerialQueue, type Instant } from '@sightline/base';
import type { AccountServices, Decision, Records } from '@sightline/vendor';
import {
  incidentKey,
  incidentOf,
  withIncident,
  type AnnouncedIncident,
  type CameraEvent,
  type PushedIncident,
} from '../mapping/events.ts';
import {
  distanceMs,
  isSimultaneous,
  LONGEST_LAG_MS,
  mayBeCause,
  pairUp,
  sharesTitle,
  toRow,
  type Row,
} from './pairing.ts';
import type { Sensors } from './sensors.ts';

/** A camera whose sensor may have raised an incident, and its latest rows if they were just read. */
export interface Listing {
  cameraId: string;
  rows: Row[] | null;
}

interface Cause {
  cameraId: string;
  row: Row;
  wasPolled: boolean;
}

/** A webhook can arrive some minutes after it was signed. */
const POLLED_ROWS_KEPT_MS = LONGEST_LAG_MS + 10 * MINUTE_MS;
const MOST_POLLED_ROWS = 500;
const LONGEST_QUEUE = 2000;
const MOST_UNPAIRED = 5000;
const MOST_INCIDENTS = 20_000;
const INCIDENTS_KEPT_MS = 31 * DAY_MS;

function rowId(cameraId: string, { key }: Pick<Row, 'key'>): string {
  return `${cameraId} ${key}`;
}

async function trim(
  records: Records<AnnouncedIncident>,
  since: Instant,
  most: number,
): Promise<void> {
  const newestFirst = [...(await records.all())].sort(([, a], [, b]) => b.sentAt - a.sentAt);
  const dropped = newestFirst.filter(([, { sentAt }], index) => index >= most || sentAt < since);
  await records.delete(...dropped.map(([id]) => id));
}

/**
 * Makes an incident and its history row one event: whichever comes second takes the key of the
 * first, and the journal drops it as a repeat. Each side decides in one transaction before it
 * publishes, so any replica can take either, stop at any point, and do it again.
 */
export class IncidentStore {
  readonly #services: AccountServices;
  readonly #sensors: Sensors;
  readonly #byId: Records<AnnouncedIncident>;
  readonly #byRow: Records<AnnouncedIncident>;
  /** The incidents whose rows have not been seen yet. */
  readonly #unpaired: Records<AnnouncedIncident>;
  /** Each camera's latest rows that a poll has announced, whose webhooks may still come. */
  readonly #polled: Records<Row[]>;
  readonly #recalled: Records<true>;
  readonly #queue = new SerialQueue();

  constructor(services: AccountServices, sensors: Sensors) {
    this.#sensors = sensors;
    this.#services = services;
    this.#byId = services.records('incidents-by-id');
    this.#byRow = services.records('incidents-by-row');
    this.#unpaired = services.records('incidents-unpaired');
    this.#polled = services.records('polled-rows');
    this.#recalled = services.records('incidents-recalled');
  }

  find(incidentId: string): Promise<AnnouncedIncident | null> {
    return this.#byId.get(incidentId);
  }

  async unpaired(): Promise<AnnouncedIncident[]> {
    return [...(await this.#unpaired.all()).values()];
  }

  /**
   * Call it before rows are named. A new Redis, as after each restart of the embedded one, lacks the
   * incidents that the archive has, and their rows would be archived as events of their own.
   */
  async recall(): Promise<void> {
    if (await this.#recalled.get('archive')) return;
    // Alarms must flow while the archive is away.
    const events = await this.#services.archivedEvents(MOST_UNPAIRED).catch(() => null);
    if (!events) return;
    const incidents = events.flatMap((event) => incidentOf(event) ?? []);
    await this.#transact(async (changes) => {
      const known = await this.#byId.getMany(incidents.map(({ id }) => id));
      for (const lost of incidents.filter((_, index) => !known[index])) {
        changes.push(this.#unpaired.change(lost.id, lost), this.#byId.change(lost.id, lost));
      }
      changes.push(this.#recalled.change('archive', true));
    });
  }

  /** Whether a poll has announced, on one of these cameras, a row that could be this incident. */
  async #mayHavePolled(cameraIds: string[], incident: PushedIncident): Promise<boolean> {
    const polled = await this.#polled.getMany(cameraIds);
    const free = await Promise.all(
      cameraIds.map((cameraId, index) => {
        const rows = (polled[index] ?? []).filter((row) => mayBeCause(incident, row));
        return this.#withoutPaired(cameraId, rows);
      }),
    );
    return free.some((rows) => rows.length > 0);
  }

  /**
   * Decides an incident's device and key, once. `sourceId` holds unless a listing has its row.
   * Gives null, and stores nothing, if a poll may have announced it on one of the `unread` cameras.
   */
  add(
    pushed: PushedIncident,
    sourceId: string,
    listings: Listing[],
    unread: string[],
  ): Promise<AnnouncedIncident | null> {
    return this.#transact(async (changes) => {
      const known = await this.find(pushed.id);
      if (known) return known;
      if (await this.#mayHavePolled(unread, pushed)) return null;
      const causes = await Promise.all(listings.map((listing) => this.#causeIn(listing, pushed)));
      const [cause] = causes
        .filter((each) => each !== undefined)
        .sort((a, b) => distanceMs(pushed, a.row) - distanceMs(pushed, b.row));

      const key = cause?.wasPolled ? cause.row.key : incidentKey(pushed);
      const incident = { ...pushed, sourceId: cause?.cameraId ?? sourceId, key };
      changes.push(
        this.#byId.change(incident.id, incident),
        cause
          ? this.#byRow.change(rowId(cause.cameraId, cause.row), incident)
          : this.#unpaired.change(incident.id, incident),
      );
      return incident;
    });
  }

  /**
   * Gives a poll's rows as they belong in the feed. `earlier` are the incidents that were unpaired
   * before it asked. One that came meanwhile may lack its row here, so the row that looks like its
   * cause is left to the next poll.
   */
  async pairPolled(
    cameraId: string,
    events: CameraEvent[],
    earlier: AnnouncedIncident[],
  ): Promise<CameraEvent[]> {
    if (events.length === 0) return [];
    const earlierIds = new Set(earlier.map(({ id }) => id));
    return this.#transact(async (changes) => {
      const { stored, found } = await this.#pair(cameraId, events, await this.unpaired());
      const certain = [...found].filter(([, { id }]) => earlierIds.has(id));
      for (const [key, incident] of certain) {
        changes.push(
          this.#byRow.change(rowId(cameraId, { key }), incident),
          this.#unpaired.change(incident.id, null),
        );
      }

      const since = this.#services.clock.now() - POLLED_ROWS_KEPT_MS;
      const alone = events
        .filter(({ key }) => !stored.has(key) && !found.has(key))
        .map(toRow)
        .filter(({ receivedAt }) => receivedAt >= since);
      if (alone.length > 0) {
        changes.push(this.#polled.change(cameraId, alone.slice(0, MOST_POLLED_ROWS)));
      }

      const pairs = new Map([...stored, ...certain]);
      return events.flatMap((event) => {
        const incident = pairs.get(event.key);
        if (incident) return { ...withIncident(event, incident), sourceId: incident.sourceId };
        return found.has(event.key) ? [] : event;
      });
    });
  }

  /**
   * For a query, whose range may be partial: names the pages of one read, and stores nothing. A row
   * whose incident was announced under another device stays with its camera, except for the archive.
   */
  async labeller(
    cameraId: string,
    isForArchive = false,
  ): Promise<(events: CameraEvent[]) => Promise<CameraEvent[]>> {
    await this.recall();
    const unpaired = new Map((await this.unpaired()).map((incident) => [incident.id, incident]));
    return async (events) => {
      const { stored, found } = await this.#pair(cameraId, events, [...unpaired.values()]);
      for (const { id } of [...stored.values(), ...found.values()]) unpaired.delete(id);
      return events.map((event) => {
        const incident = stored.get(event.key) ?? found.get(event.key);
        if (!incident) return event;
        return {
          ...withIncident(event, incident),
          sourceId: isForArchive ? incident.sourceId : cameraId,
        };
      });
    };
  }

  /** `readSince` is how far back a poll still reads. */
  async prune(readSince: Instant): Promise<void> {
    const now = this.#services.clock.now();
    const keptSince = Math.min(readSince, now - INCIDENTS_KEPT_MS);
    await trim(this.#unpaired, readSince, MOST_UNPAIRED);
    await trim(this.#byId, readSince, MOST_INCIDENTS);
    await trim(this.#byRow, keptSince, MOST_INCIDENTS);
    await this.#transact(async (changes) => {
      const stale = [...(await this.#polled.all())].filter(([, rows]) =>
        rows.every(({ receivedAt }) => receivedAt < now - POLLED_ROWS_KEPT_MS),
      );
      changes.push(...stale.map(([cameraId]) => this.#polled.change(cameraId, null)));
    });
  }

  /** By the key of the row: the pairs that are stored, and those that these incidents make. */
  async #pair(
    cameraId: string,
    events: CameraEvent[],
    incidents: AnnouncedIncident[],
  ): Promise<Record<'stored' | 'found', Map<string, AnnouncedIncident>>> {
    const rows = events.map(toRow);
    const stored = await this.#storedPairs(cameraId, rows);
    const storedIds = new Set([...stored.values()].map(({ id }) => id));
    const polledKeys = new Set((await this.#polledOf(cameraId)).map(({ key }) => key));
    const sensors = await this.#sensors.named(incidents.map(({ sensorName }) => sensorName));
    const found = pairUp(
      incidents.filter(({ id }) => !storedIds.has(id)),
      rows.filter(({ key }) => !stored.has(key) && !polledKeys.has(key)),
      // An incident may be in the feed under another device, if its sensor was unknown or has moved.
      (incident, row) =>
        incident.sourceId === cameraId ||
        (sensors.get(incident.sensorName)?.some((sensor) => sensor.cameraId === cameraId) ??
          isSimultaneous(incident, row)),
    );
    return { stored, found };
  }

  /** Without a fresh list, only a polled row of the same moment and title counts: a repeat beats a loss. */
  async #causeIn({ cameraId, rows }: Listing, pushed: PushedIncident): Promise<Cause | undefined> {
    const polled = await this.#polledOf(cameraId);
    const free = await this.#withoutPaired(
      cameraId,
      rows ?? polled.filter((row) => isSimultaneous(pushed, row) && sharesTitle(pushed, row)),
    );
    if (free.length === 0) return undefined;
    const wasPolled = (row: Row): boolean => polled.some(({ key }) => key === row.key);
    const rivals = (await this.unpaired()).filter(
      ({ id, sourceId }) => sourceId === cameraId && id !== pushed.id,
    );
    const pairs = pairUp(
      [pushed, ...rivals],
      free,
      (incident, row) => incident === pushed || !wasPolled(row),
    );
    const row = free.find(({ key }) => pairs.get(key) === pushed);
    return row && { cameraId, row, wasPolled: wasPolled(row) };
  }

  async #polledOf(cameraId: string): Promise<Row[]> {
    return (await this.#polled.get(cameraId)) ?? [];
  }

  async #storedPairs(cameraId: string, rows: Row[]): Promise<Map<string, AnnouncedIncident>> {
    const incidents = await this.#byRow.getMany(rows.map((row) => rowId(cameraId, row)));
    return new Map(
      rows.flatMap(({ key }, index) => {
        const incident = incidents[index];
        return incident ? [[key, incident] as const] : [];
      }),
    );
  }

  async #withoutPaired(cameraId: string, rows: Row[]): Promise<Row[]> {
    const stored = await this.#storedPairs(cameraId, rows);
    return rows.filter(({ key }) => !stored.has(key));
  }

  /** The queue keeps a burst of webhooks from making each other start over. */
  #transact<T>(decide: Decision<T>): Promise<T> {
    if (this.#queue.waiting >= LONGEST_QUEUE) {
      const message = `${LONGEST_QUEUE} incidents are waiting to be stored. Try again.`;
      throw this.#services.error('STORE_UNAVAILABLE', message);
    }
    return this.#queue.run(() => this.#services.transact('incidents', decide));
  }
}
