import type { Instant } from '@sightline/base';
import type { Reader, Transaction } from '../database/driver.ts';
import { sql } from '../database/sql.ts';
import { hullOf, subtract, type Span } from '../spans.ts';

/** Messages that left the queue undelivered, and the span in which their events occurred. */
export interface Missed extends Span {
  count: number;
}

export interface QueueStatus {
  waiting: number;
  /** Set from a failed attempt until one succeeds. */
  failure: { since: Instant; problem: string } | null;
  /** The receiver has asked to be left alone until then. */
  pausedUntil: Instant;
  /** Dropped because the queue was full. */
  overflowed: Missed | null;
  /** Dropped after their last attempt. */
  abandoned: Missed | null;
}

export const EMPTY_QUEUE: QueueStatus = {
  waiting: 0,
  failure: null,
  pausedUntil: 0,
  overflowed: null,
  abandoned: null,
};

export function withMissed(before: Missed | null, occurredAts: Instant[]): Missed | null {
  if (occurredAts.length === 0) return before;
  const spans = occurredAts.map((at) => ({ from: at, to: at }));
  const count = (before?.count ?? 0) + spans.length;
  return { count, ...hullOf(before ? [before, ...spans] : spans) };
}

/** What is left once a span has been replayed. The count cannot be divided, so it stays. */
export function withoutSpan(missed: Missed | null, replayed: Span): Missed | null {
  const left = missed ? subtract([missed], [replayed]) : [];
  return missed && left.length > 0 ? { count: missed.count, ...hullOf(left) } : null;
}

/** By endpoint id. */
export async function readStatuses(reader: Reader): Promise<Map<string, QueueStatus>> {
  const rows = await reader.all<{ endpoint: string; status: string }>(
    sql`SELECT endpoint, status FROM webhook_queues`,
  );
  return new Map(rows.map(({ endpoint, status }) => [endpoint, JSON.parse(status) as QueueStatus]));
}

/** Null for an endpoint that has been deleted. */
export async function readStatus(reader: Reader, endpointId: string): Promise<QueueStatus | null> {
  const [row] = await reader.all<{ status: string }>(
    sql`SELECT status FROM webhook_queues WHERE endpoint = ${endpointId}`,
  );
  return row ? (JSON.parse(row.status) as QueueStatus) : null;
}

/** `change` edits the status that it is given. It is not called for an endpoint that has been deleted. */
export async function changeStatus(
  transaction: Transaction,
  endpointId: string,
  change: (status: QueueStatus) => Promise<void> | void,
): Promise<void> {
  const status = await readStatus(transaction, endpointId);
  if (!status) return;
  await change(status);
  await transaction.run(
    sql`UPDATE webhook_queues SET status = ${JSON.stringify(status)} WHERE endpoint = ${endpointId}`,
  );
}
