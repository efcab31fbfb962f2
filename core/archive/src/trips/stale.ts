import { HOUR_MS, type Instant } from '@sightline/base';
import type { Reader, Transaction } from '../database/driver.ts';
import { isAmong, sql } from '../database/sql.ts';
import { coarsen, parseSpans, type Span } from '../spans.ts';

/** Where a device's trips no longer follow from its fixes. */
export type StaleRow = {
  device: number;
  account_id: string;
  /** JSON. */
  spans: string;
  due_at: Instant;
  /** Tells a refresh that more has changed while it ran. */
  revision: number;
};

const MOST_SPANS = 20;

export async function readStale(reader: Reader, devices: number[]): Promise<Map<number, StaleRow>> {
  const rows = await reader.all<StaleRow>(
    sql`SELECT * FROM stale_trips WHERE ${isAmong(sql`device`, devices)}`,
  );
  return new Map(rows.map((row) => [row.device, row]));
}

/** Spans less than an hour apart become one, since a refresh reads that far around each. */
function joinNear(spans: Span[]): Span[] {
  const lengthened = spans.map(({ from, to }) => ({ from, to: to + HOUR_MS }));
  return coarsen(lengthened, MOST_SPANS).map(({ from, to }) => ({ from, to: to - HOUR_MS }));
}

/** Call it under the account's lock, in the transaction that makes the change. */
export async function markStale(
  transaction: Transaction,
  accountId: string,
  changes: Map<number, Span[]>,
): Promise<void> {
  if (changes.size === 0) return;
  const stored = await readStale(transaction, [...changes.keys()]);
  const rows = [...changes].map(([device, spans]): StaleRow => {
    const before = stored.get(device);
    return {
      device,
      account_id: accountId,
      spans: JSON.stringify(joinNear([...parseSpans(before?.spans), ...spans])),
      due_at: 0,
      revision: (before?.revision ?? 0) + 1,
    };
  });
  await transaction.insert('stale_trips', rows, ['device']);
}
