import { DAY_MS, HOUR_MS, type Instant, type TripDraft } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { QUARTER_MS } from '../calendar.ts';
import { distance, pointOf } from '../fixes/legs.ts';
import { floorTo, type Span } from '../spans.ts';

/**
 * How a trip is spread over the quarters of an hour that it touches. It lets the trip be divided at
 * any zone's midnight, also after its fixes have expired.
 */
type Profile = [meters: number, maxKph: number | null][];

/** A trip as reports need it. */
export interface Drive {
  started_at: Instant;
  /** Its end, or its last fix while it is under way. */
  driven_until: Instant;
  meters: number;
  max_kph: number | null;
  /** JSON. Null where too few fixes are known. */
  profile: string | null;
}

export interface Share {
  meters: number;
  durationMs: number;
  maxKph: number | null;
}

const LONGEST_PROFILE_MS = 3 * DAY_MS;
const SILENCE_MS = HOUR_MS;

export function fasterOf(a: number | null, b: number | null): number | null {
  return a === null || b === null ? (a ?? b) : Math.max(a, b);
}

/** The part of a trip whose fixes are looked at. A longer one has a wrong start or a lost end. */
export function trackedSpanOf({ startedAt, endedAt }: TripDraft): Span {
  return { from: startedAt, to: Math.min(endedAt ?? Infinity, startedAt + LONGEST_PROFILE_MS) };
}

/** `track` is the device's cleaned fixes in time order, which may reach beyond the trip. */
export function driveOf(trip: TripDraft, track: readonly Position[]): Drive {
  const { startedAt, endedAt } = trip;
  const { from, to } = trackedSpanOf(trip);
  const fixes = track.filter(({ recordedAt }) => recordedAt >= from && recordedAt <= to);
  // A vendor may never tell of a trip's end, and later drives are no part of it.
  const silent = fixes.findIndex(
    ({ recordedAt }, index) => recordedAt - (fixes[index - 1]?.recordedAt ?? from) > SILENCE_MS,
  );
  if (endedAt === null && !trip.derived && silent >= 0) fixes.length = silent;
  const until = Math.max(startedAt, endedAt ?? fixes.at(-1)?.recordedAt ?? startedAt);
  // The track may lack the ends of a trip that the vendor reported.
  const start = trip.start ? [{ ...trip.start, recordedAt: startedAt }] : [];
  const end = trip.end ? [{ ...trip.end, recordedAt: until }] : [];
  const profile =
    fixes.length < 2 || until > to ? null : profileOf([...start, ...fixes, ...end], startedAt);
  return {
    started_at: startedAt,
    driven_until: until,
    meters: trip.distanceMeters ?? 0,
    max_kph: trip.maxSpeedKph,
    profile: profile && JSON.stringify(profile),
  };
}

function profileOf(fixes: Position[], startedAt: Instant): Profile | null {
  const origin = floorTo(startedAt, QUARTER_MS);
  const profile: Profile = [];
  function partAt(instant: Instant): Profile[number] {
    const index = Math.floor((instant - origin) / QUARTER_MS);
    while (profile.length <= index) profile.push([0, null]);
    return profile[index] ?? [0, null];
  }

  let last;
  for (const fix of fixes) {
    const point = pointOf(fix, fix.recordedAt);
    const part = partAt(point.at);
    part[1] = fasterOf(part[1], fix.speedKph ?? null);
    for (let at = last?.at ?? Infinity; last && at < point.at;) {
      const next = Math.min(point.at, floorTo(at, QUARTER_MS) + QUARTER_MS);
      partAt(at)[0] += (distance(last, point) * (next - at)) / (point.at - last.at);
      at = next;
    }
    last = point;
  }
  const rounded = profile.map(([meters, maxKph]): Profile[number] => [Math.round(meters), maxKph]);
  return rounded.some(([meters]) => meters > 0) ? rounded : null;
}

/** The part of a trip that falls in a span. Without a profile, it is taken to go at one speed. */
export function shareOf(drive: Drive, span: Span): Share {
  const overlapMs = (from: Instant, until: Instant): number =>
    Math.max(0, Math.min(until, span.to + 1) - Math.max(from, span.from));
  const durationMs = overlapMs(drive.started_at, drive.driven_until);
  if (durationMs === 0) return { meters: 0, durationMs, maxKph: null };
  if (drive.profile === null) {
    const meters = (drive.meters * durationMs) / (drive.driven_until - drive.started_at);
    return { meters, durationMs, maxKph: drive.max_kph };
  }

  const origin = floorTo(drive.started_at, QUARTER_MS);
  let [inside, whole] = [0, 0];
  let maxKph: number | null = null;
  for (const [index, [meters, kph]] of (JSON.parse(drive.profile) as Profile).entries()) {
    const from = Math.max(origin + index * QUARTER_MS, drive.started_at);
    const until = Math.min(origin + (index + 1) * QUARTER_MS, drive.driven_until);
    const insideMs = overlapMs(from, until);
    whole += meters;
    if (insideMs === 0) continue;
    inside += (meters * insideMs) / (until - from);
    maxKph = fasterOf(maxKph, kph);
  }
  // The trip's own top speed leaves out readings that cannot be right.
  const credibleKph = maxKph === null ? null : Math.min(maxKph, drive.max_kph ?? maxKph);
  return { meters: (drive.meters * inside) / whole, durationMs, maxKph: credibleKph };
}
