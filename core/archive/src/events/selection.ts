import type { BoundsInput, EventType, ReviewState, Severity } from '@sightline/schema';
import { allOf, isAmong, sql, type Sql } from '../database/sql.ts';
import { isInScope, type DeviceScope, type NumberedScope } from '../devices.ts';
import type { Span } from '../spans.ts';

export interface EventSelection extends DeviceScope, Span {
  types?: readonly EventType[] | null;
  severities?: readonly Severity[] | null;
  within?: BoundsInput | null;
  reviewStates?: readonly ReviewState[] | null;
}

function isWithin({ south, west, north, east }: BoundsInput): Sql {
  const between = west <= east ? sql`AND` : sql`OR`;
  return sql`latitude >= ${south} AND latitude <= ${north}
    AND (longitude >= ${west} ${between} longitude <= ${east})`;
}

/** For the table `events`. */
export function isSelected(selection: EventSelection, scope: NumberedScope): Sql {
  const { from, to, types, severities, within, reviewStates } = selection;
  return allOf(
    sql`occurred_at >= ${from} AND occurred_at <= ${to}`,
    isInScope(scope),
    types && isAmong(sql`type`, types),
    severities && isAmong(sql`severity`, severities),
    within && isWithin(within),
    reviewStates && isAmong(sql`coalesce(review_state, 'OPEN')`, reviewStates),
  );
}
