import type { EventDraft, Instant } from '@sightline/base';
import type { WireEvent } from '../wire.ts';
import { eventCodeOf } from './event-codes.ts';

export interface Incident {
  id: string;
  sensorName: string;
  isFalseAlarm: boolean | null;
}

/** What an incident's webhook tells. */
export interface PushedIncident extends Incident {
  title: string | null;
  category: string | null;
  /** When Angelcam signed it. */
  sentAt: Instant;
  /** How long its sensor holds an incident back. */
  delayMs: number;
}

/** An incident, with the device and key under which it is in the feed. */
export interface AnnouncedIncident extends PushedIncident {
  sourceId: string;
  key: string;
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

const SENSOR_PREFIX = 'sensor-';

/** Stands for the device of an incident that has no camera. Cameras' ids are numbers. */
export function sensorSourceId(sensorId = 'unknown'): string {
  return `${SENSOR_PREFIX}${sensorId}`;
}

export function incidentKey({ id }: Incident): string {
  return `incident-${id}`;
}

function describe(
  category: string | null,
  title: string | null,
): Pick<EventDraft, 'type' | 'sourceType' | 'title'> {
  const sourceType = category ?? 'unknown';
  const known = eventCodeOf(sourceType);
  return { type: known?.type ?? 'OTHER', sourceType, title: title ?? known?.title ?? sourceType };
}

/** Makes a history row the event that its incident was announced as. */
export function withIncident(event: CameraEvent, announced: AnnouncedIncident): CameraEvent {
  const { key, id, sensorName, isFalseAlarm } = announced;
  const incident = { id, sensorName, isFalseAlarm };
  return { ...event, key, attributes: { ...event.attributes, incident } };
}

/** The incident that an event was announced as. Null if its history row came first, or it has none. */
export function incidentOf(event: EventDraft): AnnouncedIncident | null {
  const { sourceId, key, title, sourceType: category, occurredAt } = event;
  const { incident, receivedAt } = (event.attributes ?? {}) as Partial<EventFacts>;
  if (!incident || key !== incidentKey(incident)) return null;
  return {
    ...incident,
    sourceId,
    key,
    title,
    category,
    sentAt: receivedAt ?? occurredAt,
    delayMs: 0,
  };
}

export function incidentToEvent(incident: AnnouncedIncident, raw: unknown): CameraEvent {
  const { sourceId, key, category, title, sentAt, delayMs } = incident;
  const event = {
    sourceId,
    key,
    ...describe(category, title),
    severity: null,
    occurredAt: sentAt - delayMs,
    endedAt: null,
    position: null,
    channel: sourceId.startsWith(SENSOR_PREFIX) ? null : 1,
    details: { source: null },
    attributes: { source: null, receivedAt: null },
    raw,
  };
  return withIncident(event, incident);
}

/**
 * Takes all the rows of each second, newest first. Events have no id, so the key is the time and
 * the category, and those that share both are numbered from the oldest.
 */
export function toEvents(sourceId: string, rows: readonly EventRow[]): CameraEvent[] {
  const counts = new Map<string, number>();
  const oldestFirst = rows.toReversed().map(({ row, raw }): CameraEvent => {
    const description = describe(row.category, row.title);
    const key = `${row.occurred_at}-${description.sourceType}`;
    const ordinal = (counts.get(key) ?? 0) + 1;
    counts.set(key, ordinal);
    return {
      sourceId,
      key: `${key}-${ordinal}`,
      ...description,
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
