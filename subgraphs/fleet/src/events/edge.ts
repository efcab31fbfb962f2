import { SightlineError, type EventRecord } from '@sightline/base';
import { decodeCursor, encodeCursor } from '@sightline/graph';
import { isAfter, sortKey, type JournalEntry, type JournalState } from '@sightline/store';
import { z } from 'zod';

/** A place in the journal's order of arrival. */
export interface Bookmark {
  epoch: string;
  streamId: string;
}

export interface Edge extends Bookmark {
  node: EventRecord;
}

/** A place in the order of arrival, for resuming, and in the order of the feed, for paging. */
const PLACE = z.tuple([z.string(), z.string().regex(/^\d{1,15}-\d{1,15}$/), z.string().nullable()]);

interface Place extends Bookmark {
  /** Null in a `liveCursor`. */
  sortKey: string | null;
}

export function edgeOf({ streamId, event }: JournalEntry, epoch: string): Edge {
  return { epoch, streamId, node: event };
}

export function cursorOf({ epoch, streamId, node }: Edge): string {
  return encodeCursor('events', [epoch, streamId, sortKey(node)]);
}

export function liveCursorOf({ epoch, head }: JournalState): string {
  return encodeCursor('events', [epoch, head, null]);
}

export function placeOf(cursor: string): Place {
  const [epoch, streamId, key] = decodeCursor(cursor, 'events', PLACE);
  return { epoch, streamId, sortKey: key };
}

export function cursorExpired(): SightlineError {
  return new SightlineError(
    'CURSOR_EXPIRED',
    'The journal no longer holds everything after this cursor. Query `events` and subscribe from its `liveCursor`; `Device.events` has what is older.',
  );
}

/** Throws unless every entry after the place is still in the journal. */
export function checkReaches(state: JournalState, { epoch, streamId }: Bookmark): void {
  if (epoch !== state.epoch || isAfter(state.trimmed, streamId)) throw cursorExpired();
}
