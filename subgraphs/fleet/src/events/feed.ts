import type { EventBound, EventSelection } from '@sightline/archive';
import { badInput, hasCode, parseJson, SightlineError } from '@sightline/base';
import { checkRange, type EventFeedParent, type OperationContext } from '@sightline/graph';
import type { QueryEventsArgs } from '@sightline/schema';
import type { JournalState } from '@sightline/store';
import { pageOf, pageSize } from '../paging.ts';
import { coverageOf } from '../reports/scope.ts';
import { archivedEventGaps, beforeJournal, journalGaps } from './coverage.ts';
import { cursorOf, edgeOf, liveCursorOf, parseCursor, type Edge } from './edge.ts';
import { archiveSelectionOf, selectEvents } from './filter.ts';
import { countJournal, listJournal } from './journal-feed.ts';

/** The last instant that a DateTime can name. */
const END_OF_TIME = Date.parse('9999-12-31T23:59:59.999Z');

function boundOf(sortKey: string): EventBound {
  const [, time, json = ''] = /^(\d{16}) \[(.*)$/s.exec(sortKey) ?? [];
  const id = parseJson(json);
  if (typeof id !== 'string') throw badInput('`after` is not a cursor of this query.');
  return { occurredAt: Number(time), id };
}

function archiveBehind(): SightlineError {
  const message =
    'The archive is away or behind, so only the newest events can be listed. Try again shortly.';
  return new SightlineError('STORE_UNAVAILABLE', message);
}

function reviewsUnknown(): SightlineError {
  const message =
    'The archive is away or behind, so events cannot be listed by `reviewStates`. Try again shortly.';
  return new SightlineError('STORE_UNAVAILABLE', message);
}

/** Null without an archive, and while it is away or behind the journal. */
async function readArchive(
  { platform }: OperationContext,
  state: JournalState,
  selection: EventSelection,
  before: string | null,
  count: number,
): Promise<Edge[] | null> {
  const { archive, journalCopier } = platform;
  try {
    if (!archive || !(await journalCopier?.catchUp(state))) return null;
    const found = await archive.events.list(
      selection,
      before === null ? null : boundOf(before),
      count,
    );
    // An event that was never in the journal comes before all that is.
    return found.map(({ event, place }) => ({
      epoch: state.epoch,
      streamId: '0-0',
      ...place,
      node: event,
    }));
  } catch (error) {
    if (hasCode(error, 'STORE_UNAVAILABLE')) return null;
    throw error;
  }
}

export async function readFeed(
  context: OperationContext,
  args: QueryEventsArgs,
): Promise<EventFeedParent> {
  const { filter, from = null, to = null, after } = args;
  const { journal, archive } = context.platform;
  const first = pageSize(args.first);
  if (from !== null && to !== null) checkRange(from, to);
  const before = after == null ? null : parseCursor(after).sortKey;
  if (after != null && before === null) {
    throw badInput('A `liveCursor` is for the subscription. To page, pass `pageInfo.endCursor`.');
  }

  const conditions = selectEvents(context, filter);
  const range = { from: from ?? 0, to: to ?? END_OF_TIME };
  // The head is read first, so an event that arrives meanwhile may come twice, but is never missed.
  const [state, selection] = await Promise.all([
    journal.state(),
    archiveSelectionOf(conditions, range),
  ]);
  function feedOf(found: Edge[]): Pick<EventFeedParent, 'edges' | 'pageInfo' | 'liveCursor'> {
    const { nodes: edges, pageInfo } = pageOf(found, first, after, cursorOf);
    return { edges, pageInfo, liveCursor: liveCursorOf(state) };
  }

  const archived = await readArchive(context, state, selection, before, first + 1);
  if (archive && archived) {
    return {
      ...feedOf(archived),
      count: () => archive.eventCounts.total(selection),
      readCoverage: () => archivedEventGaps(context, selection).then(coverageOf),
    };
  }

  // The journal knows no reviews. Without an archive there are none, so every event is OPEN.
  if (archive && conditions.reviewStates) throw reviewsUnknown();
  const hasMatches = conditions.reviewStates?.includes('OPEN') ?? true;
  // Alarms must flow without the archive. But the journal's end must not pass for the end of a range.
  const entries = hasMatches
    ? await listJournal(journal, conditions, range, before, first + 1)
    : [];
  if (archive && entries.length <= first && (from !== null || before !== null)) {
    if (range.from <= (await beforeJournal(context)).to) throw archiveBehind();
  }
  return {
    ...feedOf(entries.map((entry) => edgeOf(entry, state.epoch))),
    async count() {
      if (archive) throw archiveBehind();
      return hasMatches ? countJournal(journal, conditions, range) : 0;
    },
    readCoverage: () => journalGaps(context, selection).then(coverageOf),
  };
}
