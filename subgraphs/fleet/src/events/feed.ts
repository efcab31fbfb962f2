import { badInput } from '@sightline/base';
import { checkRange, type OperationContext } from '@sightline/graph';
import type { PageInfo, QueryEventsArgs } from '@sightline/schema';
import { refresh, select, selects } from '../devices/filter.ts';
import { pageOf, pageSize } from '../paging.ts';
import { cursorOf, edgeOf, liveCursorOf, parseCursor, type Edge } from './edge.ts';

export interface Feed {
  edges: Edge[];
  pageInfo: PageInfo;
  liveCursor: string;
}

export async function readFeed(context: OperationContext, args: QueryEventsArgs): Promise<Feed> {
  const { filter, from = null, to = null, after } = args;
  const { journal } = context.platform;
  const first = pageSize(args.first);
  if (from !== null && to !== null) checkRange(from, to);
  const before = after == null ? null : parseCursor(after).sortKey;
  if (after != null && before === null) {
    throw badInput('A `liveCursor` is for the subscription. To page, pass `pageInfo.endCursor`.');
  }

  const selection = select(context, filter?.devices);
  // The head is read first, so an event that arrives meanwhile may come twice, but is never missed.
  const [state] = await Promise.all([journal.state(), refresh(selection)]);
  const entries = await journal.list({
    from,
    to,
    before,
    count: first + 1,
    matches: (type, deviceId) =>
      (filter?.types?.includes(type) ?? true) && selects(selection, deviceId),
  });

  const found = entries.map((entry) => edgeOf(entry, state.epoch));
  const { nodes: edges, pageInfo } = pageOf(found, first, cursorOf);
  return { edges, pageInfo, liveCursor: liveCursorOf(state) };
}
