import { splitId, type EventRecord } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import { archiveOf } from '../reports/scope.ts';

export async function findEvent(
  context: OperationContext,
  id: string,
): Promise<EventRecord | null> {
  const archive = archiveOf(context);
  if (!context.findAccount(splitId(id).accountId)) return null;
  const [[heard = null], [kept = null]] = await Promise.all([
    context.platform.journal.find([id]),
    archive.events.find([id]),
  ]);
  // The journal is ahead by a moment, in which an event may have come or ended.
  return kept && (kept.endedAt !== null || !heard?.endedAt) ? kept : heard;
}
