import { groupBy, type Instant } from '@sightline/base';
import type { ReviewState } from '@sightline/schema';
import type { Transaction } from '../database/driver.ts';
import { isAmong, keyOf, sql } from '../database/sql.ts';
import { COUNTED, updateTallies, type Counted } from './tallies.ts';

export interface ReviewRecord {
  state: ReviewState;
  assignee: string | null;
  note: string | null;
  changedBy: string | null;
  changedAt: Instant | null;
  /** Counts the changes, which puts those of several replicas in order. */
  revision: number;
}

/** An assignee or a note that is undefined stays as it is. */
export interface ReviewChange {
  state: ReviewState;
  assignee?: string | null | undefined;
  note?: string | null | undefined;
  changedBy: string;
  changedAt: Instant;
}

export const UNREVIEWED: ReviewRecord = {
  state: 'OPEN',
  assignee: null,
  note: null,
  changedBy: null,
  changedAt: null,
  revision: 0,
};

export function parseReview(json: string | null | undefined): ReviewRecord {
  return json == null ? UNREVIEWED : (JSON.parse(json) as ReviewRecord);
}

function changed(review: ReviewRecord, change: ReviewChange): ReviewRecord {
  const { assignee = review.assignee, note = review.note } = change;
  return { ...change, assignee, note, revision: review.revision + 1 };
}

/** Call it under the events' lock. Gives the new reviews by key, for the events that are stored. */
export async function changeReviews(
  transaction: Transaction,
  ids: readonly string[],
  change: ReviewChange,
): Promise<Map<string, ReviewRecord>> {
  const rows = await transaction.all<Counted & { key: string; review: string | null }>(
    sql`SELECT key, review, ${COUNTED} FROM events WHERE ${isAmong(sql`key`, ids.map(keyOf))}`,
  );
  const state = change.state === 'OPEN' ? null : change.state;
  const reviews = new Map<string, ReviewRecord>();
  for (const [before, alike] of groupBy(rows, ({ review }) => review)) {
    const review = changed(parseReview(before), change);
    const keys = alike.map(({ key }) => key);
    await transaction.run(sql`
      UPDATE events SET review_state = ${state}, review = ${JSON.stringify(review)}
      WHERE ${isAmong(sql`key`, keys)}`);
    for (const key of keys) reviews.set(key, review);
  }
  const reviewed = rows.map((row) => ({ ...row, review_state: state }));
  await updateTallies(transaction, rows, reviewed);
  return reviews;
}
