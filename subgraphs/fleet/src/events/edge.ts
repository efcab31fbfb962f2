import { SightlineError } from '@sightline/base';
import { decodeCursor, encodeCursor, type EventEdgeParent } from '@sightline/graph';
import { isAfter, sortKey, type JournalEntry, type JournalState } from '@sightline/store';
import { z } from 'zod';

/** Points at one entry of the journal. The epoch changes when the journal is lost and begins again. */
export interface JournalOffset {
  epoch: string;
  streamId: string;
}

export type Edge = EventEdgeParent;

/** A cursor holds a journal offset, to resume a subscription, and a sort key, to page a query. */
const CURSOR_PARTS = z.tuple([
  z.string(),
  z.string().regex(/^\d{1,15}-\d{1,15}$/),
  z.string().nullable(),
]);

interface EventCursor extends JournalOffset {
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

export function parseCursor(cursor: string): EventCursor {
  const [epoch, streamId, key] = decodeCursor(cursor, 'events', CURSOR_PARTS);
  return { epoch, streamId, sortKey: key };
}

export function cursorExpired(): SightlineError {
  return new SightlineError(
    'CURSOR_EXPIRED',
    'The journal no longer holds everything after this cursor. Query `events` and subscribe from its `liveCursor`; `Device.events` has what is older.',
  );
}

/** Throws unless every entry after the offset is still in the journal. */
export function checkRetained(state: JournalState, { epoch, streamId }: JournalOffset): void {
  if (epoch !== state.epoch || isAfter(state.trimmed, streamId)) throw cursorExpired();
}
