import { splitId, type EventRecord } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import type { Platform } from '@sightline/platform';

async function readEvents(
  { journal, archive }: Platform,
  ids: readonly string[],
): Promise<(EventRecord | null)[]> {
  const [recent, archived] = await Promise.all([journal.find(ids), archive?.events.find(ids)]);
  return recent.map((heard, index) => {
    const kept = archived?.[index];
    // The journal is ahead by a moment, in which an event may have come or ended.
    return kept && (kept.endedAt !== null || !heard?.endedAt) ? kept : heard;
  });
}

/** Looks in the journal, and in the archive if there is one. An operation's look-ups are one read. */
export async function findEvent(
  context: OperationContext,
  id: string,
): Promise<EventRecord | null> {
  if (!context.findAccount(splitId(id).accountId)) return null;
  const events = context.loaders.get('events', (ids: readonly string[]) =>
    readEvents(context.platform, ids),
  );
  const [event] = await Promise.all([events.load(id), context.refreshAccess()]);
  return event && context.maySeeDevice(event.deviceId) ? event : null;
}
