import type { EventSelection, Span } from '@sightline/archive';
import type { EventRecord } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import type { EventFilter } from '@sightline/schema';
import { isWithin, normalizeBounds } from '../devices/bounds.ts';
import { select, type Selection } from '../devices/filter.ts';
import { scopeOf } from '../reports/scope.ts';

/** An event filter and the caller's permissions. */
export interface EventConditions extends Omit<EventFilter, 'devices'> {
  devices: Selection;
}

export function selectEvents(
  context: OperationContext,
  filter: EventFilter | null | undefined,
): EventConditions {
  const within = filter?.within && normalizeBounds(filter.within);
  const reviewStates = filter?.reviewStates && [...new Set(filter.reviewStates)];
  return { ...filter, within, reviewStates, devices: select(context, filter?.devices) };
}

/** Tests the conditions on the event itself, and not those on its device or its review. */
export function meets({ types, severities, within }: EventConditions, event: EventRecord): boolean {
  if (types && !types.includes(event.type)) return false;
  if (severities && !(event.severity && severities.includes(event.severity))) return false;
  return !within || isWithin(within, event.position);
}

export async function archiveSelectionOf(
  { devices, ...conditions }: EventConditions,
  range: Span,
): Promise<EventSelection> {
  return { ...conditions, ...(await scopeOf(devices)), ...range };
}
