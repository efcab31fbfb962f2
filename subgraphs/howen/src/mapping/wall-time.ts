// Howen's times have no offset. All that follows from the hour that clocks repeat is here.
import {
  badInput,
  DAY_MS,
  MINUTE_MS,
  SECOND_MS,
  type Instant,
  type TimeZone,
} from '@sightline/base';

export interface Range {
  from: Instant;
  to: Instant;
}

export type WallRange = [begin: string, end: string];

const CLOCK_SLACK_MS = 5 * MINUTE_MS;

/** The two instants that a time can mean. They differ only in the hour that occurs twice. */
export function instantsOf(zone: TimeZone, text: string): [first: Instant, second: Instant] | null {
  const first = zone.parse(text);
  return first === null ? null : [first, zone.parse(text, first + DAY_MS) ?? first];
}

/** For what has just been reported: of two instants, the one nearer to now that is not yet to come. */
export function recentTime(zone: TimeZone, text: unknown, now: Instant): Instant | null {
  if (typeof text !== 'string') return null;
  const nearest = zone.parse(text, now);
  return nearest !== null && nearest > now + CLOCK_SLACK_MS ? zone.parse(text) : nearest;
}

function repeatedMs(zone: TimeZone, instant: Instant): number {
  const [first, second] = instantsOf(zone, zone.format(instant)) ?? [0, 0];
  return second - first;
}

/** Bounds for a search. One that falls in the repeated hour moves out, to take in both passes. */
export function searchBounds(zone: TimeZone, { from, to }: Range): WallRange {
  return [
    zone.format(from - 2 * repeatedMs(zone, from)),
    zone.format(to + 2 * repeatedMs(zone, to)),
  ];
}

/** Bounds for footage, which cannot be widened. They are rounded outwards to whole seconds. */
export function footageBounds(zone: TimeZone, { from, to }: Range): WallRange {
  const [begin, end] = [zone.format(from), zone.format(to + SECOND_MS - 1)];
  if (begin < end || (begin === end && from === to)) return [begin, end];
  throw badInput(
    'The clocks went back within this range, and Howen knows only local time. Ask for the parts before and after the change.',
  );
}

/** As in stream and page URLs: `20210302111938`. */
export function compact(wallTime: string): string {
  return wallTime.replaceAll(/\D/g, '');
}
