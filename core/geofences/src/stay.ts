import { MINUTE_MS, type Instant } from '@sightline/base';
import type { Position } from '@sightline/schema';
import type { Geofence } from './geofence.ts';
import { DRIFT_METERS, isMoving, placeAlong, type Leg } from './legs.ts';
import { MARGIN_METERS } from './shape.ts';

/** A device's time in one geofence, from the first sign of it until it has left. It is plain JSON. */
export interface Stay {
  geofenceId: string;
  /** The geofence's, as of the last fix. */
  version: string;
  /** The first fix inside, or where a leg with no such fix met the border. */
  entry: Position;
  /** Likewise for leaving. Null while the last fix is inside. */
  exit: Position | null;
  /** The best guess at the time inside, which is held against the least dwell. */
  since: Instant;
  until: Instant;
  /** Since when every fix has been beyond the margin. */
  farSince: Instant | null;
  /** It is more than a stray fix. */
  isReal: boolean;
  /** It is real and has lasted long enough, so it is a visit. */
  isVisit: boolean;
  /** The geofence came to the device, so there is no entry to announce. */
  isAdopted: boolean;
}

/** So long outside, a device that stands near the border has left, however its fixes drift. */
const SETTLED_MS = 5 * MINUTE_MS;

function begin({ record, version }: Geofence, entry: Position, since: Instant): Stay {
  return {
    geofenceId: record.id,
    version,
    entry,
    exit: null,
    since,
    until: since,
    farSince: null,
    isReal: false,
    isVisit: false,
    isAdopted: false,
  };
}

/** The stay in a geofence that is new to a device, or has a new shape, given the device's last fix. */
export function adopt(geofence: Geofence, last: Position, former?: Stay): Stay | undefined {
  const meters = geofence.shape.metersOutside(last);
  if (meters > MARGIN_METERS) return undefined;
  const isInside = meters === 0;
  const exit = isInside ? null : last;
  if (former) return { ...former, version: geofence.version, exit, farSince: null };
  if (!isInside && isMoving(last)) return undefined;
  return {
    ...begin(geofence, last, last.recordedAt),
    exit,
    isReal: isInside,
    isVisit: isInside && !isMoving(last),
    isAdopted: true,
  };
}

function arriveInside(geofence: Geofence, known: Stay | undefined, leg: Leg): Stay {
  const { start, end } = leg;
  // One stray fix must not date a later entry.
  const isStray =
    known && !known.isReal && (known.farSince !== null || (known.isAdopted && leg.isDriven));
  let stay = isStray ? undefined : known;
  if (stay) {
    stay.isReal = true;
  } else {
    const share = start && leg.isStraight ? geofence.shape.crossings(start, end)?.first : undefined;
    const border = start && share !== undefined ? placeAlong(start, end, share) : end;
    stay = { ...begin(geofence, end, border.recordedAt), isReal: leg.isMove };
  }
  stay.exit = stay.farSince = null;
  stay.until = end.recordedAt;
  return stay;
}

function arriveOutside(geofence: Geofence, known: Stay | undefined, leg: Leg): Stay | undefined {
  const { start, end } = leg;
  if (!start) return known;
  const wasInside = known?.exit === null;
  const crossings =
    leg.isStraight && (wasInside || leg.isMove) && geofence.shape.crossings(start, end);
  if (known && wasInside) {
    known.exit = end;
    // A device that stood when it fell silent is taken to have stayed until it is heard again.
    if (crossings) known.until = placeAlong(start, end, crossings.last).recordedAt;
    else if (!isMoving(start)) known.until = end.recordedAt;
    return known;
  }
  if (!crossings || crossings.first === crossings.last) return known;

  const entry = placeAlong(start, end, crossings.first);
  const exit = placeAlong(start, end, crossings.last);
  const stay = known?.isReal ? known : begin(geofence, entry, entry.recordedAt);
  exit.recordedAt = Math.max(exit.recordedAt, stay.entry.recordedAt + 1);
  return { ...stay, exit, until: exit.recordedAt, isReal: true };
}

/**
 * Carries a stay, or the lack of one, over a leg that ends so many meters outside the geofence.
 * It may change `known`.
 */
export function follow(
  geofence: Geofence,
  known: Stay | undefined,
  leg: Leg,
  meters: number,
): { stay: Stay; isOver: boolean } | undefined {
  const stay = (meters === 0 ? arriveInside : arriveOutside)(geofence, known, leg);
  if (!stay) return undefined;

  const now = leg.end.recordedAt;
  const wasFar = stay.farSince !== null;
  stay.farSince = meters > MARGIN_METERS ? (stay.farSince ?? now) : null;
  const isBeyondDrift = meters > DRIFT_METERS && (wasFar || leg.isMove);
  const drivesAway =
    meters > MARGIN_METERS && (leg.isDriven || isBeyondDrift || (wasFar && isMoving(leg.end)));
  const isRecent = now - stay.until < SETTLED_MS;
  // A single fix inside, on a way that goes on, was no drift.
  if (drivesAway && isRecent && !stay.isAdopted) stay.isReal = true;
  stay.isVisit ||= stay.isReal && stay.until - stay.since >= geofence.minDwellMs;

  const hasSettled = stay.isVisit ? now - (stay.farSince ?? now) >= SETTLED_MS : !isRecent;
  return { stay, isOver: drivesAway || hasSettled };
}
