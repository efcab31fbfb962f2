import type { z } from 'zod';
import type { Account } from '../client.ts';
import type { Fields } from '../wire/fields.ts';
import { page } from '../wire/replies.ts';
import type { Operation } from './operations.ts';

export interface PagedRead<Row> {
  operation: Operation;
  parameters: Fields;
  schema: z.ZodType<Row>;
  pageSize: number;
}

export interface ReadRow<Row> {
  row: Row;
  raw: unknown;
}

const MOST_PAGES = 500;
/** A larger page is given in parts, because its reader works through each part at a stretch. */
const ROWS_PER_PART = 2000;

/** Reads a page only when it is asked for. A row that arrives meanwhile may make another repeat. */
export async function* readPages<Row>(
  { client, services }: Account,
  { operation, parameters, schema, pageSize }: PagedRead<Row>,
): AsyncGenerator<ReadRow<Row>[]> {
  let rowsRead = 0;
  let rowsPromised = 0;
  for (let pageNum = 1; pageNum <= MOST_PAGES; pageNum++) {
    const paging = { pageNum: String(pageNum), pageCount: String(pageSize) };
    const data = await client.search(operation, { ...parameters, ...paging }, []);
    const { rows, totalCount } = services.wire.reply(page, data, operation.name);
    // When rows go, others slip onto a page that has been read.
    if ((totalCount ?? 0) < rowsPromised || (rows.length === 0 && rowsRead < rowsPromised)) {
      const message = `Howen's ${operation.name} shrank while it was read. Try again.`;
      throw services.error('VENDOR_UNAVAILABLE', message);
    }
    for (let start = 0; start === 0 || start < rows.length; start += ROWS_PER_PART) {
      yield await services.wire.manyRows(
        schema,
        rows.slice(start, start + ROWS_PER_PART),
        operation.name,
      );
    }

    rowsRead += rows.length;
    rowsPromised = totalCount ?? 0;
    // A server may give smaller pages than were asked for, so its count decides where it has one.
    if (totalCount === null ? rows.length < pageSize : rowsRead >= totalCount) return;
  }
  const message = `Howen's ${operation.name} has more than ${MOST_PAGES} pages. Ask for fewer devices or a shorter range.`;
  throw services.error('VENDOR_BAD_RESPONSE', message);
}
