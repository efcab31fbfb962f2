import type { SightlineError } from '@sightline/base';
import type { z } from 'zod';
import type { AngelcamClient, Call } from '../client.ts';
import { wirePage } from '../wire.ts';

export interface Page<Row> {
  rows: { row: Row; raw: unknown }[];
  /** How many rows all pages have together. */
  count: number | null;
  /** The call for the following page. */
  next: Call | null;
}

export const PAGE_SIZE = 100;
const MOST_PAGES = 1000;

function endless({ services }: AngelcamClient, { operation }: Call): SightlineError {
  const message = `The pages of Angelcam's ${operation} do not end. Check the account's URLs.`;
  return services.error('VENDOR_BAD_RESPONSE', message);
}

/** Only the link's query is used, so the token goes to no host that a reply names. */
function followingCall(client: AngelcamClient, call: Call, link: string): Call {
  const query = Object.fromEntries(new URLSearchParams(/\?([^#]*)/.exec(link)?.[1]));
  const isSame = Object.entries(query).every(
    ([name, value]) => String(call.query?.[name]) === value,
  );
  if (isSame) throw endless(client, call);
  return { ...call, query };
}

export async function readPage<Row>(
  client: AngelcamClient,
  schema: z.ZodType<Row>,
  call: Call,
): Promise<Page<Row>> {
  const { count, next, results } = await client.read(wirePage, call);
  return {
    count,
    rows: client.services.wire.rows(schema, results, call.operation),
    next: next ? followingCall(client, call, next) : null,
  };
}

/** Reads each page only when it is asked for. `read` may pace or cache its call. */
export async function* eachPage<Row>(
  client: AngelcamClient,
  first: Call,
  read: (call: Call) => Promise<Page<Row>>,
): AsyncIterable<Page<Row>> {
  let call: Call | null = first;
  for (let pagesRead = 0; call; pagesRead++) {
    if (pagesRead >= MOST_PAGES) throw endless(client, first);
    const page: Page<Row> = await read(call);
    yield page;
    call = page.next;
  }
}

/** Every page, or a throw. */
export async function readPages<Row>(
  client: AngelcamClient,
  schema: z.ZodType<Row>,
  first: Call,
): Promise<Page<Row>[]> {
  const pages: Page<Row>[] = [];
  for await (const page of eachPage(client, first, (call) => readPage(client, schema, call))) {
    // Offsets shift when a row is removed, and a row that still exists would then be missed.
    if ((page.count ?? 0) < (pages.at(-1)?.count ?? 0)) {
      const message = `Angelcam's ${first.operation} changed while it was read. Try again.`;
      throw client.services.error('VENDOR_UNAVAILABLE', message);
    }
    pages.push(page);
  }
  return pages;
}

export async function readList<Row>(
  client: AngelcamClient,
  schema: z.ZodType<Row>,
  first: Call,
): Promise<Row[]> {
  const pages = await readPages(client, schema, first);
  return pages.flatMap(({ rows }) => rows.map(({ row }) => row));
}
