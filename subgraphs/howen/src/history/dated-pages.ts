import type { Instant } from '@sightline/base';
import { isAhead } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { readPages, type PagedRead, type ReadRow } from '../client/pages.ts';
import { instantsOf, searchBounds, type Range } from '../mapping/wall-time.ts';

type Order = 'oldest first' | 'newest first';

export interface Dated<Row> extends ReadRow<Row> {
  sourceId: string;
  at: Instant;
}

export interface Dating<Row> {
  /** The order that the server is taken to have. The manual names none. */
  order: Order;
  sourceIdOf(row: Row): string;
  timeOf(row: Row): string;
  /** Names the rows that follow one another in time. Default: those of one device. */
  sequenceOf?(row: Row): string;
  /** Rows from before this time have been read. A repeated time that can lie after it does. */
  knownUntil?: Instant;
}

export interface DatedRead<Row> extends PagedRead<Row>, Dating<Row> {
  range: Range;
}

export interface DatedPage<Row> {
  rows: Dated<Row>[];
  /** Set only while the rows come in the expected order: every row still to come is at or past this time. */
  reached: Instant | undefined;
}

/**
 * Gives rows their instants. In the hour that occurs twice, a device's rows are in the first pass
 * until its times step back, and in the second from there on.
 */
export function dateRows<Row>(
  { config, services }: Account,
  rows: ReadRow<Row>[],
  dating: Dating<Row>,
): Dated<Row>[] {
  const { order, knownUntil = -Infinity } = dating;
  const now = services.clock.now();
  const lastRepeated = new Map<string, Instant>();
  const dated: Dated<Row>[] = [];
  for (const { row, raw } of order === 'oldest first' ? rows : rows.toReversed()) {
    const instants = instantsOf(config.timeZone, dating.timeOf(row));
    if (!instants) {
      services.wire.skip('undated row', 'Its time cannot be read.');
      continue;
    }
    const [first, second] = instants;
    const sourceId = dating.sourceIdOf(row);
    let at = first;
    if (first !== second && second <= now) {
      const sequence = dating.sequenceOf?.(row) ?? sourceId;
      if (first < (lastRepeated.get(sequence) ?? -Infinity)) at = second;
      lastRepeated.set(sequence, at);
      if (first < knownUntil && second >= knownUntil) at = second;
    }
    dated.push({ row, raw, sourceId, at });
  }
  return order === 'oldest first' ? dated : dated.reverse();
}

/** Joins the pages that share a repeated hour, because its rows are dated by their neighbours. */
async function* wholePages<Row>(
  account: Account,
  read: DatedRead<Row>,
): AsyncGenerator<ReadRow<Row>[]> {
  const { timeZone } = account.config;
  const [beginTime, endTime] = searchBounds(timeZone, read.range);
  const parameters = { ...read.parameters, beginTime, endTime };
  let held: ReadRow<Row>[] = [];
  for await (const page of readPages(account, { ...read, parameters })) {
    held = held.concat(page);
    const last = held.at(-1);
    const [first, second] = (last && instantsOf(timeZone, read.timeOf(last.row))) ?? [];
    if (first !== second) continue;
    yield held;
    held = [];
  }
  if (held.length > 0) yield held;
}

function showsOrder(rows: { at: Instant }[], order: Order): boolean {
  const sign = order === 'oldest first' ? 1 : -1;
  const steps = rows.slice(1).map(({ at }, index) => sign * (at - (rows[index]?.at ?? at)));
  return steps.every((step) => step >= 0) && steps.some((step) => step > 0);
}

/** Reads a range page by page. A server with another order is still read rightly, only in full. */
export async function* readDatedPages<Row>(
  account: Account,
  read: DatedRead<Row>,
): AsyncGenerator<DatedPage<Row>> {
  if (isAhead(read.range.from, account.services.clock.now())) return;
  let isOrdered = true;
  for await (const page of wholePages(account, read)) {
    const rows = dateRows(account, page, read);
    isOrdered &&= showsOrder(rows, read.order);
    yield { rows, reached: isOrdered ? rows.at(-1)?.at : undefined };
  }
}
