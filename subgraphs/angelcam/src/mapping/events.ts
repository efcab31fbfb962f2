import type { EventDraft, Instant } from '@sightline/base';
import type { WireEvent } from '../wire.ts';
import { eventCodeOf } from './event-codes.ts';

export interface Incident {
  id: string;
  sensorName: string;
  isFalseAlarm: boolean | null;
}

export interface EventFacts {
  source: string | null;
  receivedAt: Instant | null;
  incident?: Incident;
}

export interface CameraEvent extends EventDraft {
  attributes: EventFacts;
}

export interface EventRow {
  row: WireEvent;
  raw: unknown;
}

/**
 * Takes all the rows of each second, newest first. Events have no id, so the key is the time and
 * the category, and those that share both are numbered from the oldest.
 */
export function toEvents(sourceId: string, rows: readonly EventRow[]): CameraEvent[] {
  const counts = new Map<string, number>();
  const oldestFirst = rows.toReversed().map(({ row, raw }): CameraEvent => {
    const category = row.category ?? 'unknown';
    const known = eventCodeOf(category);
    const key = `${row.occurred_at}-${category}`;
    const ordinal = (counts.get(key) ?? 0) + 1;
    counts.set(key, ordinal);
    return {
      sourceId,
      key: `${key}-${ordinal}`,
      type: known?.type ?? 'OTHER',
      sourceType: category,
      title: row.title ?? known?.title ?? category,
      severity: null,
      occurredAt: row.occurred_at,
      endedAt: null,
      position: null,
      channel: 1,
      details: { source: row.source },
      attributes: { source: row.source, receivedAt: row.received_at },
      raw,
    };
  });
  return oldestFirst.reverse();
}
