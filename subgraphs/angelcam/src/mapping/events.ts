import type { EventCode, EventDraft, Instant } from '@sightline/core';
import type { WireEvent } from '../wire.ts';

/** Angelcam publishes only the first. The others are assumed from its types of sensor. */
export const EVENT_CODES: readonly EventCode[] = [
  { code: 'motion_detected', title: 'Motion detected', type: 'MOTION' },
  { code: 'perimeter_entered', title: 'Perimeter entered', type: 'MOTION' },
  { code: 'door_window_opened', title: 'Door or window opened', type: 'DOOR' },
  { code: 'glass_break_detected', title: 'Glass broken', type: 'TAMPERING' },
  { code: 'shock_detected', title: 'Shock or vibration', type: 'TAMPERING' },
  { code: 'fire_detected', title: 'Fire detected', type: 'TEMPERATURE' },
  { code: 'smoke_detected', title: 'Smoke detected', type: 'OTHER' },
  { code: 'water_detected', title: 'Water detected', type: 'OTHER' },
];

function firstWord(category: string): string {
  return category.replace(/_.*/s, '');
}

// Since the spellings are assumed, a category is known by its first word.
const CODES = new Map(EVENT_CODES.map((each) => [firstWord(each.code), each]));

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
    const known = CODES.get(firstWord(category));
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
