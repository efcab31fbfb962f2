import { Calendar } from '@sightline/archive';
import { checkRange, type EventCountReportParent, type OperationContext } from '@sightline/graph';
import type { QueryEventCountsArgs } from '@sightline/schema';
import { archivedEventGaps } from '../events/coverage.ts';
import { archiveSelectionOf, selectEvents } from '../events/filter.ts';
import { archiveOf, coverageOf } from './scope.ts';

export async function countEvents(
  context: OperationContext,
  { filter, from, to, by, timeZone }: QueryEventCountsArgs,
): Promise<EventCountReportParent> {
  const archive = archiveOf(context);
  const { journal, journalCopier } = context.platform;
  checkRange(from, to);
  const calendar = new Calendar(timeZone ?? 'UTC');
  const selection = await archiveSelectionOf(selectEvents(context, filter), { from, to });

  const isCurrent = await journalCopier?.catchUp(await journal.state());
  const copiedUntil = isCurrent ? Infinity : (journalCopier?.completeAt ?? 0);
  const nodes = await archive.eventCounts.count(selection, {
    calendar: by.includes('DAY') ? calendar : null,
    byType: by.includes('TYPE'),
    byDevice: by.includes('DEVICE'),
  });
  const none = by.length === 0 ? [{ day: null, type: null, deviceId: null, count: 0 }] : [];
  return {
    nodes: nodes.length > 0 ? nodes : none,
    readCoverage: () => archivedEventGaps(context, selection, copiedUntil).then(coverageOf),
  };
}
