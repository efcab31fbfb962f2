import type { z } from 'zod';
import type { Call, VisionMaxClient } from '../client.ts';
import { listEnvelope } from '../wire/published.ts';
import { operationNamed, type OperationName } from './operations.ts';

/** Assumed: the largest `limit` that the vendor takes. */
export const PAGE_SIZE = 100;
/** The largest `page_size` of the vehicle list. */
export const VEHICLES_PER_PAGE = 20;

/** The cache groups of answers that concern a whole fleet. */
export const EVENT_PAGES = 'event pages';
export const FLEET_RECORDS = 'vehicles and drivers';

export interface Reuse {
  group: string;
  ttlMs: number;
}

const WHILE_UNDER_WAY: Reuse = { group: 'lists', ttlMs: 0 };

export type Rows<Row> = { row: Row; raw: unknown }[];

export interface ListRequest<Row> {
  operation: OperationName;
  row: z.ZodType<Row>;
  /** The call for the page that starts at this row. */
  callAt(offset: number): Call;
  /** Left out where no size is asked for, so that only a total can tell of more. */
  pageSize?: number;
  /** How long a page serves other readers too. Default: while it is under way. */
  reuse?: Reuse | undefined;
}

const MOST_PAGES = 5000;

/** Reads a list page by page, as far as its reader goes. */
export async function* readPages<Row>(
  client: VisionMaxClient,
  list: ListRequest<Row>,
): AsyncGenerator<Rows<Row>> {
  const { services } = client;
  const { operation, pageSize = Infinity, reuse = WHILE_UNDER_WAY } = list;
  const { label } = operationNamed(operation);
  let offset = 0;
  let previousEnds = '';

  for (let pages = 0; pages < MOST_PAGES; pages++) {
    const call = list.callAt(offset);
    const { data, total, count } = await services.cache.remember(
      { ...reuse, key: [operation, call] },
      async () =>
        services.wire.reply(listEnvelope, (await client.call(operation, call)).json(), label),
    );
    if (data.length === 0) return;
    // The same page again shows that the vendor ignores the offset.
    const ends = JSON.stringify([data[0], data.at(-1)]);
    if (ends === previousEnds) break;
    previousEnds = ends;
    yield services.wire.rows(list.row, data, label);

    offset += data.length;
    // `count` may be the page's or the list's, so it can prove only that there is more.
    const hasMore =
      total === null ? data.length >= pageSize || (count ?? 0) > offset : total > offset;
    if (!hasMore) return;
  }
  const message = `VisionMax does not page its ${label} as Sightline assumes, so it cannot be read whole. Check the account's \`fieldNames\`.`;
  throw services.error('VENDOR_BAD_RESPONSE', message);
}

export async function readList<Row>(
  client: VisionMaxClient,
  list: ListRequest<Row>,
): Promise<Rows<Row>> {
  const rows: Rows<Row> = [];
  for await (const page of readPages(client, list)) for (const each of page) rows.push(each);
  return rows;
}
