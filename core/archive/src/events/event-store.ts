import { DAY_MS, inBatches, type EventRecord, type Instant } from '@sightline/base';
import type { Transaction } from '../database/driver.ts';
import { allOf, isAmong, keyOf, sql, usingIndex, type Sql, type Value } from '../database/sql.ts';
import type { NumberedScope } from '../devices.ts';
import { keptFrom, type ArchiveParts } from '../parts.ts';
import { clip } from '../spans.ts';
import { addToOutbox, type EventNews } from '../webhooks/outbox.ts';
import {
  changeReviews,
  parseReview,
  UNREVIEWED,
  type ReviewChange,
  type ReviewRecord,
} from './reviews.ts';
import { isSelected, type EventSelection } from './selection.ts';
import { COUNTED, updateTallies, type Counted } from './tallies.ts';
import { TallyReader } from './tally-reader.ts';

/** A place in the journal's order of arrival. */
interface JournalPlace {
  epoch: string;
  streamId: string;
}

export interface ArchivedEvent {
  event: EventRecord;
  /** Null for an event that only the vendor's history has given. */
  place: JournalPlace | null;
}

interface GivenEvent extends ArchivedEvent {
  isAnnounced?: boolean;
}

/** How far the journal has been copied. */
export interface JournalProgress extends JournalPlace {
  /** All that had arrived by then is copied. */
  completeAt: Instant;
}

/** The last event of the page before. */
export interface EventBound {
  occurredAt: Instant;
  id: string;
}

interface EventRow {
  journal_epoch: string | null;
  journal_id: string | null;
  record: string;
}

const LOCK = 'events';
const EVENTS_PER_TRANSACTION = 500;
/** An event whose date is far too old is still listed for as long as the journal lists it by default. */
const SHORTEST_STAY_MS = 3 * DAY_MS;
/** For more devices than this, going by time finds a page sooner. */
const FEW_DEVICES = 200;

function fromRow({ record, journal_epoch: epoch, journal_id: streamId }: EventRow): ArchivedEvent {
  const place = epoch === null || streamId === null ? null : { epoch, streamId };
  return { event: JSON.parse(record) as EventRecord, place };
}

/** An end is never undone. Otherwise the vendor's history counts, or else the first report. */
function newerOf(known: ArchivedEvent | undefined, given: ArchivedEvent): ArchivedEvent {
  if (!known) return given;
  const [hadEnded, hasEnded] = [known.event.endedAt !== null, given.event.endedAt !== null];
  const isNewer = hadEnded === hasEnded ? given.place === null : hasEnded;
  return { event: isNewer ? given.event : known.event, place: given.place ?? known.place };
}

/** For webhooks. A second replica's copy of the same entry is no news. */
function isNews(known: ArchivedEvent | undefined, given: GivenEvent): boolean {
  if (!known) return true;
  const [hadEnded, hasEnded] = [known.event.endedAt !== null, given.event.endedAt !== null];
  // What history gave first may have been dated too early to be sent.
  return hadEnded === hasEnded ? given.isAnnounced === true && known.place === null : hasEnded;
}

function indexFor({ types, within }: EventSelection, { numbers }: NumberedScope): Sql {
  if (numbers && numbers.length <= FEW_DEVICES) return sql`events_by_device`;
  if (types) return sql`events_by_type`;
  return numbers || within ? sql`events_by_time` : sql`events_by_account`;
}

/** Every event once, in its newest version and with its review. */
export class EventStore {
  readonly #parts: ArchiveParts;

  constructor(parts: ArchiveParts) {
    this.#parts = parts;
  }

  /** Takes events from a vendor's history. */
  async put(events: readonly EventRecord[]): Promise<void> {
    for (const batch of inBatches(events, EVENTS_PER_TRANSACTION)) {
      await this.#write(batch.map((event) => ({ event, place: null })));
    }
  }

  /** Takes entries of the journal, and notes in the same transaction how far they reach. */
  copy(entries: GivenEvent[], progress: JournalProgress): Promise<void> {
    const rows = [{ name: 'journal', value: JSON.stringify(progress) }];
    return this.#write(entries, (transaction) => transaction.insert('properties', rows, ['name']));
  }

  async progress(): Promise<JournalProgress | null> {
    const json = await this.#parts.database.property('journal');
    return json === undefined ? null : (JSON.parse(json) as JournalProgress);
  }

  async find(ids: readonly string[]): Promise<(EventRecord | null)[]> {
    const rows = await this.#parts.database.all<{ key: string; record: string }>(
      sql`SELECT key, record FROM events WHERE ${isAmong(sql`key`, ids.map(keyOf))}`,
    );
    const byKey = new Map(rows.map(({ key, record }) => [key, JSON.parse(record) as EventRecord]));
    return ids.map((id) => byKey.get(keyOf(id)) ?? null);
  }

  /** An event that is not stored has no review yet. */
  async reviewsOf(ids: readonly string[]): Promise<ReviewRecord[]> {
    const rows = await this.#parts.database.all<{ key: string; review: string }>(sql`
      SELECT key, review FROM events
      WHERE ${isAmong(sql`key`, ids.map(keyOf))} AND review IS NOT NULL`);
    const byKey = new Map(rows.map(({ key, review }) => [key, review]));
    return ids.map((id) => parseReview(byKey.get(keyOf(id))));
  }

  /** Changes all or none, and gives the new reviews by id. It stores an event that is not yet copied. */
  async review(
    events: readonly EventRecord[],
    change: ReviewChange,
  ): Promise<Map<string, ReviewRecord>> {
    const { database, devices } = this.#parts;
    const numberOf = await devices.assign(events.map(({ deviceId }) => deviceId));
    const ids = events.map(({ id }) => id);
    const reviews = await database.durableTransaction(LOCK, async (transaction) => {
      const stored = await transaction.all<{ key: string }>(
        sql`SELECT key FROM events WHERE ${isAmong(sql`key`, ids.map(keyOf))}`,
      );
      const keys = new Set(stored.map(({ key }) => key));
      const missing = events.filter(({ id }) => !keys.has(keyOf(id)));
      const entries = missing.map((event) => ({ event, place: null }));
      if (entries.length > 0) await this.#store(transaction, entries, numberOf);
      return changeReviews(transaction, ids, change);
    });
    return new Map(ids.map((id) => [id, reviews.get(keyOf(id)) ?? UNREVIEWED]));
  }

  /** Newest first, in the order of the journal's own list. */
  async list(
    selection: EventSelection,
    before: EventBound | null,
    count: number,
  ): Promise<ArchivedEvent[]> {
    const { database, devices } = this.#parts;
    const scope = await devices.narrow(selection);
    const rest = { ...selection, to: Math.min(selection.to, before?.occurredAt ?? Infinity) };
    if (!selection.reviewStates) return this.#page(rest, scope, before, count);

    // No index has the state, which may be rare. The tallies say where to look.
    const found: ArchivedEvent[] = [];
    for await (const span of new TallyReader(database, rest, scope).spansWithMatches()) {
      const [unread] = clip([span], rest);
      if (!unread) continue;
      found.push(
        ...(await this.#page({ ...rest, ...unread }, scope, before, count - found.length)),
      );
      if (found.length >= count) break;
      rest.to = unread.from - 1;
    }
    return found;
  }

  /** Deletes a few events that have expired. Returns whether there may be more. */
  expire(): Promise<boolean> {
    const { database, clock } = this.#parts;
    const before = keptFrom(this.#parts, 'events');
    const storedBefore = Math.max(before, clock.now() - SHORTEST_STAY_MS);
    return database.transaction(LOCK, async (transaction) => {
      const rows = await transaction.all<Counted & { key: string }>(sql`
        SELECT key, ${COUNTED} FROM events ${usingIndex(sql`events_by_time`)}
        WHERE occurred_at < ${before} AND stored_at < ${storedBefore}
        ORDER BY occurred_at LIMIT ${EVENTS_PER_TRANSACTION}`);
      const keys = rows.map(({ key }) => key);
      await transaction.run(sql`DELETE FROM events WHERE ${isAmong(sql`key`, keys)}`);
      await updateTallies(transaction, rows, []);
      return rows.length === EVENTS_PER_TRANSACTION;
    });
  }

  async #page(
    selection: EventSelection,
    scope: NumberedScope,
    before: EventBound | null,
    count: number,
  ): Promise<ArchivedEvent[]> {
    const condition = allOf(
      isSelected(selection, scope),
      before && sql`(occurred_at < ${before.occurredAt} OR key < ${keyOf(before.id)})`,
    );
    const rows = await this.#parts.database.all<EventRow>(sql`
      SELECT journal_epoch, journal_id, record FROM events WHERE key IN (
        SELECT key FROM events ${usingIndex(indexFor(selection, scope))} WHERE ${condition}
        ORDER BY occurred_at DESC, key DESC LIMIT ${count})
      ORDER BY occurred_at DESC, key DESC`);
    return rows.map(fromRow);
  }

  async #write(
    given: GivenEvent[],
    alongside?: (transaction: Transaction) => Promise<void>,
  ): Promise<void> {
    const { database, devices } = this.#parts;
    const numberOf = await devices.assign(given.map(({ event }) => event.deviceId));
    await database.transaction(LOCK, async (transaction) => {
      await this.#store(transaction, given, numberOf);
      await alongside?.(transaction);
    });
  }

  async #store(
    transaction: Transaction,
    given: GivenEvent[],
    numberOf: (deviceId: string) => number,
  ): Promise<void> {
    const keys = given.map(({ event }) => keyOf(event.id));
    const stored = await transaction.all<EventRow & Counted & { key: string }>(sql`
      SELECT key, ${COUNTED}, journal_epoch, journal_id, record FROM events
      WHERE ${isAmong(sql`key`, keys)}`);
    const newest = new Map(stored.map((row) => [row.key, fromRow(row)]));
    const states = new Map(stored.map((row) => [row.key, row.review_state]));
    const news: EventNews[] = [];
    for (const entry of given) {
      const { event, isAnnounced = false } = entry;
      const known = newest.get(keyOf(event.id));
      if (isNews(known, entry)) news.push({ event, isAnnounced });
      newest.set(keyOf(event.id), newerOf(known, entry));
    }
    const rows = [...newest].map(([key, { event, place }]): Counted & Record<string, Value> => ({
      key,
      account_id: event.accountId,
      device: numberOf(event.deviceId),
      type: event.type,
      severity: event.severity ?? null,
      review_state: states.get(key) ?? null,
      occurred_at: event.occurredAt > 0 ? Math.floor(event.occurredAt) : 0,
      stored_at: this.#parts.clock.now(),
      latitude: event.position?.latitude ?? null,
      longitude: event.position?.longitude ?? null,
      journal_epoch: place?.epoch ?? null,
      journal_id: place?.streamId ?? null,
      record: JSON.stringify(event),
    }));
    await transaction.insert('events', rows, ['key']);
    await updateTallies(transaction, stored, rows);
    await addToOutbox(transaction, news);
  }
}
