// The outbox lists the events that have yet to be matched with the webhook endpoints. It is written
// in the transaction that stores an event, so no kill leaves an event stored but unsent.
import { SECOND_MS, type EventRecord, type Instant } from '@sightline/base';
import type { ReviewState } from '@sightline/schema';
import type { Reader, Transaction } from '../database/driver.ts';
import { isAmong, keyOf, sql } from '../database/sql.ts';
import { floorTo } from '../spans.ts';

/** An event that is new to the archive, or has newly ended. */
export interface EventNews {
  event: EventRecord;
  isAnnounced: boolean;
}

export interface OutboxEntry {
  number: number;
  /** Null if the event has expired meanwhile. */
  news: (EventNews & { reviewState: ReviewState }) | null;
}

interface OutboxRow {
  number: number;
  is_end: number;
  is_announced: number;
  record: string | null;
  review_state: ReviewState | null;
}

/** An endpoint also gets what only a vendor's history gave, if it happened while the endpoint was enabled. */
export function isNewsSince({ event, isAnnounced }: EventNews, enabledAt: Instant): boolean {
  // Vendors keep whole seconds.
  return isAnnounced || (event.endedAt ?? event.occurredAt) >= floorTo(enabledAt, SECOND_MS);
}

/** The stored event, as it was before its end unless `isEnd` is 1. */
export function versionOf(record: string, isEnd: number): EventRecord {
  const event = JSON.parse(record) as EventRecord;
  return isEnd === 1 ? event : { ...event, endedAt: null };
}

/** Writes nothing while no endpoint is enabled. */
export async function addToOutbox(transaction: Transaction, news: EventNews[]): Promise<void> {
  if (news.length === 0) return;
  const [earliest] = await transaction.all<{ enabled_at: Instant | null }>(
    sql`SELECT min(enabled_at) AS enabled_at FROM webhook_queues`,
  );
  const enabledAt = earliest?.enabled_at ?? null;
  if (enabledAt === null) return;
  const rows = news
    .filter((each) => isNewsSince(each, enabledAt))
    .map(({ event, isAnnounced }) => ({
      key: keyOf(event.id),
      is_end: Number(event.endedAt !== null),
      is_announced: Number(isAnnounced),
    }));
  await transaction.insert('webhook_outbox', rows);
}

/** Oldest first. */
export async function readOutbox(reader: Reader, count: number): Promise<OutboxEntry[]> {
  const rows = await reader.all<OutboxRow>(sql`
    SELECT number, is_end, is_announced, record, review_state
    FROM (SELECT * FROM webhook_outbox ORDER BY number LIMIT ${count}) AS oldest
    LEFT JOIN events ON events.key = oldest.key ORDER BY number`);
  return rows.map(({ number, record, ...row }) => ({
    number,
    news: record
      ? {
          event: versionOf(record, row.is_end),
          isAnnounced: row.is_announced === 1,
          reviewState: row.review_state ?? 'OPEN',
        }
      : null,
  }));
}

/** Gives the numbers of those that were still there. Another process may have taken the rest. */
export async function takeFromOutbox(
  transaction: Transaction,
  numbers: number[],
): Promise<Set<number>> {
  const rows = await transaction.all<{ number: number }>(
    sql`DELETE FROM webhook_outbox WHERE ${isAmong(sql`number`, numbers)} RETURNING number`,
  );
  return new Set(rows.map(({ number }) => number));
}
