import type { EventRecord, Instant } from '@sightline/base';
import type { EventType } from '@sightline/schema';
import { journalKey } from '../redis/keys.ts';

/** Every entry, in order of arrival. */
export const STREAM = journalKey('stream');
/** The newest entry of each event, in order of `occurredAt`. Its members sort as text. */
export const INDEX = journalKey('by-time');
/** `epoch` (new whenever Redis has lost the journal), `head` and `trimmed` (stream ids). */
export const META = journalKey('meta');
/** The members of dropped events whose ids are still remembered, in order of arrival. */
export const DROPPED = journalKey('dropped');
export const JOURNAL_CHANNEL = journalKey('appended');

/** Holds two flags (ended, announced) and the event's member of the index. */
export function seenKey(eventId: string): string {
  return journalKey(`seen:${eventId}`);
}

export function timeKey(instant: Instant): string {
  return String(Math.max(0, Math.floor(instant))).padStart(16, '0');
}

/** What every member of this event starts with, and no other's. */
export function sortKey({ occurredAt, id }: EventRecord): string {
  return `${timeKey(occurredAt)} [${JSON.stringify(id)}`;
}

/** A member, less the stream id that ends it. It tells enough to filter without reading the entry. */
export function memberPrefix(event: EventRecord): string {
  return `${timeKey(event.occurredAt)} ${JSON.stringify([event.id, event.type, event.deviceId])} `;
}

export function parseMember(member: string): {
  id: string;
  type: EventType;
  deviceId: string;
  streamId: string;
} {
  const end = member.lastIndexOf(' ');
  const [id, type, deviceId] = JSON.parse(member.slice(member.indexOf(' '), end)) as [
    string,
    EventType,
    string,
  ];
  return { id, type, deviceId, streamId: member.slice(end + 1) };
}

export function isAfter(streamId: string, other: string): boolean {
  const [time = 0, sequence = 0] = streamId.split('-').map(Number);
  const [otherTime = 0, otherSequence = 0] = other.split('-').map(Number);
  return time === otherTime ? sequence > otherSequence : time > otherTime;
}
