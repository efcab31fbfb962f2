import { Calendar } from '@sightline/archive';
import { digest, type TripRecord } from '@sightline/base';
import {
  checkFirst,
  checkRange,
  decodeCursor,
  encodeCursor,
  type ActivityReportParent,
  type OperationContext,
  type TripFeedParent,
} from '@sightline/graph';
import type { QueryActivityArgs, QueryTripsArgs } from '@sightline/schema';
import { z } from 'zod';
import { select } from '../devices/filter.ts';
import { pageOf, pageSize } from '../paging.ts';
import { archiveOf, coverageOf, scopeOf } from './scope.ts';

export const TIME_AND_ID = z.tuple([z.number().min(-8e15).max(8e15), z.string()]);
const DEFAULT_DAYS = 1000;
const MOST_DAYS = 10_000;

export function tripCursorOf({ startedAt, id }: TripRecord): string {
  return encodeCursor('trips', [startedAt, id]);
}

export async function listTrips(
  context: OperationContext,
  args: QueryTripsArgs,
): Promise<TripFeedParent> {
  const { from, to, after } = args;
  const archive = archiveOf(context);
  const first = pageSize(args.first);
  checkRange(from, to);
  const last = after == null ? null : decodeCursor(after, 'trips', TIME_AND_ID);
  const selection = { ...(await scopeOf(select(context, args.filter))), from, to };

  const found = await archive.trips.list(
    selection,
    last && { startedAt: last[0], id: last[1] },
    first + 1,
  );
  return {
    ...pageOf(found, first, after, tripCursorOf),
    count: () => archive.trips.count(selection),
    readCoverage: () => archive.coverage.gaps(selection, 'trips', selection).then(coverageOf),
  };
}

export async function listActivity(
  context: OperationContext,
  args: QueryActivityArgs,
): Promise<ActivityReportParent> {
  const { from, to, after } = args;
  const archive = archiveOf(context);
  const first = checkFirst(args.first ?? DEFAULT_DAYS, MOST_DAYS);
  checkRange(from, to);
  const timeZone = args.timeZone ?? 'UTC';
  const calendar = new Calendar(timeZone);
  // A cursor names the start of a day, which is another in another zone.
  const owner = `activity ${digest(timeZone)}`;
  const last = after == null ? null : decodeCursor(after, owner, TIME_AND_ID);
  const selection = { ...(await scopeOf(select(context, args.filter))), from, to };

  const bound = last && { dayStart: last[0], deviceId: last[1] };
  const found = await archive.activity.list(selection, calendar, bound, first + 1);
  return {
    ...pageOf(found, first, after, ({ dayStart, deviceId }) =>
      encodeCursor(owner, [dayStart, deviceId]),
    ),
    readCoverage: () => archive.coverage.gaps(selection, 'trips', selection).then(coverageOf),
  };
}
