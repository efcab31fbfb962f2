import type { EventDraft } from '@sightline/base';
import type { Severity } from '@sightline/schema';
import type { EventMessage } from '../wire/notifications.ts';
import type { EventRow } from '../wire/published.ts';
import { EVENT_CODES } from './event-codes.ts';
import { positionOf } from './positions.ts';
import { withoutSignatures } from './raw.ts';

const BY_CODE = new Map(EVENT_CODES.map((entry) => [entry.code, entry]));

/** A push names the level, and history numbers it. The numbers are assumed. */
const SEVERITIES = new Map<string, Severity>([
  ['minor', 'MINOR'],
  ['moderate', 'MODERATE'],
  ['severe', 'SEVERE'],
  ['1', 'MINOR'],
  ['2', 'MODERATE'],
  ['3', 'SEVERE'],
]);

export function eventOfMessage(message: EventMessage, raw: unknown): EventDraft {
  const { event_type: code, task_id: taskId } = message;
  const known = BY_CODE.get(code);
  const nfcId = message.nfc?.id ?? null;
  return {
    sourceId: message.device_cid,
    key: message.ticket,
    type: known?.type ?? 'OTHER',
    sourceType: code,
    title: known?.title ?? message.event_name ?? `Event ${code}`,
    severity: SEVERITIES.get(message.severity_level?.toLowerCase() ?? '') ?? null,
    occurredAt: message.timestamp,
    endedAt: null,
    position: positionOf(message.gps, message.timestamp),
    channel: null,
    details: (taskId ?? nfcId) ? { taskId, nfcId } : null,
    raw: withoutSignatures(raw),
  };
}

/** A row of history is a push with less in it. */
export function eventOfRow(row: EventRow, raw: unknown): EventDraft {
  const { ticket, device_cid, timestamp, severity_level, lat, lng } = row;
  const message = {
    ticket,
    device_cid,
    timestamp,
    severity_level,
    event_type: row.type,
    event_name: row.type_name,
    gps: { lat, lng, alt: null, speed: null, direction: null },
    task_id: null,
    nfc: null,
  };
  return eventOfMessage(message, raw);
}
