import { Failure } from '../assumed/failures.ts';
import { envelope } from '../documented/replies.ts';
import type { Shape } from '../documented/values.ts';
import type { TimeRange } from '../state/events.ts';

export function wholeList<T>(items: T[], row: (item: T) => Shape): Shape {
  return envelope({ data: items.map(row), total: items.length });
}

/** `total` counts every page. */
export function onePage<T>(
  oldestFirst: T[],
  { offset, limit, order }: { offset: number; limit: number; order?: 'ASC' | 'DESC' },
  row: (item: T) => Shape,
): Shape {
  const items = order === 'DESC' ? oldestFirst.toReversed() : oldestFirst;
  return envelope({ data: items.slice(offset, offset + limit).map(row), total: items.length });
}

/** Assumed: the second that `until` names is included. */
export function rangeOf({ since, until }: { since: number; until: number }): TimeRange {
  if (since > until) throw new Failure('badRequest', 'since: must not be after until');
  return { startMs: since * 1000, endMs: until * 1000 + 999 };
}
