import type { EventDraft, Instant, TimeZone } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { toPosition } from '@sightline/vendor';
import type { AlarmRow, PushedAlarm } from '../wire/alarms.ts';
import { numberOf } from '../wire/fields.ts';
import { detailIn, parseDetails } from './alarm-details.ts';
import { kindOf } from './event-codes.ts';
import { positionOf } from './fixes.ts';
import { recentTime } from './wall-time.ts';

/** What a push and a history row both tell. */
interface Alarm extends Pick<
  EventDraft,
  'sourceId' | 'key' | 'occurredAt' | 'endedAt' | 'position' | 'raw'
> {
  code: string;
  details: unknown;
}

/** For these codes `ch` is an input, not a camera. */
const INPUT_CODES = new Set(['4', '15']);

/** Core dates an event with so absurd a time by its arrival. */
const UNDATED: Instant = 0;

function eventOf({ code, details: given, ...alarm }: Alarm): EventDraft {
  const details = parseDetails(given);
  const [type, title] = kindOf(code, (name) => detailIn(details, name));
  const channel = INPUT_CODES.has(code) ? '' : (detailIn(details, 'ch') ?? '');
  return {
    ...alarm,
    type,
    sourceType: code,
    title,
    severity: null,
    // An alarm of one moment ends as it starts.
    endedAt: alarm.endedAt !== null && alarm.endedAt > alarm.occurredAt ? alarm.endedAt : null,
    channel: /^[1-9]\d?$/.test(channel) ? Number(channel) : null,
    details,
  };
}

export function eventOfPush(
  alarm: PushedAlarm,
  raw: unknown,
  zone: TimeZone,
  now: Instant,
): EventDraft {
  const timeOf = (text: unknown): Instant | null => recentTime(zone, text, now);
  const occurredAt = timeOf(alarm.st) ?? timeOf(alarm.dtu) ?? UNDATED;
  const { location } = alarm;
  return eventOf({
    sourceId: alarm.deviceID,
    key: alarm.alarmID,
    code: alarm.ec,
    details: alarm.det,
    occurredAt,
    endedAt: timeOf(alarm.et),
    position: location && positionOf(location, timeOf(location.dtu) ?? occurredAt, null),
    raw,
  });
}

function positionOfRow({ alarmGps, speed }: AlarmRow, recordedAt: Instant): Position | null {
  const [longitude, latitude] = (alarmGps ?? '').split(',').map(numberOf);
  return toPosition({ latitude, longitude, speedKph: speed, recordedAt });
}

export function eventOfRow(
  start: { sourceId: string; at: Instant; row: AlarmRow; raw: unknown },
  endedAt: Instant | null,
): EventDraft {
  const { sourceId, at, row, raw } = start;
  return eventOf({
    sourceId,
    key: row.guid,
    code: row.alarmtype,
    details: row.alarmvalue,
    occurredAt: at,
    endedAt,
    position: positionOfRow(row, at),
    raw,
  });
}
