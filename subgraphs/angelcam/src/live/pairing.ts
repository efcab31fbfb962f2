// Finds the history row that caused an incident. The two share no id, so this goes by category,
// title and time. Both times are from Angelcam's clock.
import { MINUTE_MS, SECOND_MS, type Instant } from '@sightline/base';
import { eventCodeOf } from '../mapping/event-codes.ts';
import type { CameraEvent, PushedIncident } from '../mapping/events.ts';

/** What pairing needs of a history row. */
export interface Row {
  key: string;
  category: string;
  title: string;
  receivedAt: Instant;
}

/** Two of Angelcam's times for one moment differ by less. */
const CLOCK_SKEW_MS = 5 * SECOND_MS;
const LONGEST_SENDING_MS = 5 * MINUTE_MS;
const LONGEST_SENSOR_DELAY_MS = 3 * MINUTE_MS;
/** The most by which a row can precede its incident. */
export const LONGEST_LAG_MS = LONGEST_SENSOR_DELAY_MS + LONGEST_SENDING_MS;

export function toRow({ key, sourceType, title, occurredAt, attributes }: CameraEvent): Row {
  return { key, category: sourceType, title, receivedAt: attributes.receivedAt ?? occurredAt };
}

/** How far the row is from the time at which the incident's cause is expected. */
export function distanceMs({ sentAt, delayMs }: PushedIncident, { receivedAt }: Row): number {
  return Math.abs(sentAt - delayMs - receivedAt);
}

export function isSimultaneous(incident: PushedIncident, row: Row): boolean {
  return distanceMs(incident, row) <= CLOCK_SKEW_MS;
}

export function sharesTitle(incident: PushedIncident, row: Row): boolean {
  return incident.title?.includes(row.title) ?? false;
}

/** A category that is not known rules nothing out, since incidents may have words of their own. */
export function mayBeCause({ category, sentAt, delayMs }: PushedIncident, row: Row): boolean {
  const lagMs = sentAt - row.receivedAt;
  if (lagMs < -CLOCK_SKEW_MS || lagMs > delayMs + LONGEST_SENDING_MS) return false;
  const code = eventCodeOf(category ?? '');
  return code === undefined || code === eventCodeOf(row.category);
}

/**
 * Gives each row, by its key, at most one incident, and each incident at most one row. Rows come
 * newest first. An equal title counts most, then nearness in time, then the order of both.
 */
export function pairUp<Incident extends PushedIncident>(
  incidents: readonly Incident[],
  rows: readonly Row[],
  isPossible: (incident: Incident, row: Row) => boolean = () => true,
): Map<string, Incident> {
  const candidates = incidents
    .toSorted((a, b) => b.sentAt - a.sentAt || Number(b.id) - Number(a.id))
    .flatMap((incident) =>
      rows
        .filter((row) => mayBeCause(incident, row) && isPossible(incident, row))
        .map((row) => ({
          incident,
          key: row.key,
          titleRank: sharesTitle(incident, row) ? 0 : 1,
          distanceMs: distanceMs(incident, row),
        })),
    )
    .sort((a, b) => a.titleRank - b.titleRank || a.distanceMs - b.distanceMs);

  const pairs = new Map<string, Incident>();
  const paired = new Set<Incident>();
  for (const { incident, key } of candidates) {
    if (pairs.has(key) || paired.has(incident)) continue;
    pairs.set(key, incident);
    paired.add(incident);
  }
  return pairs;
}
