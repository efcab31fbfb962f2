import { concatMap, forkJoin, from, map, scan, takeWhile, type Observable } from 'rxjs';
import { ask } from '../api/live.ts';
import { touchesDay, type Gap } from '../archive/gaps.ts';
import { eachDay, rangeOf, TIME_ZONE, type Days } from '../format/days.ts';
import {
  ActivityDocument,
  AlarmsByDeviceDocument,
  type AlarmsByDeviceQuery,
} from '../generated/operations.ts';
import { readPages, type ReportProps, type Shortfall } from './parts.tsx';

export interface Totals {
  distanceMeters: number;
  drivingSeconds: number;
  tripCount: number;
  alarmCount: number;
}

/** A device on a day. In a sum over days or devices, that field is the first row's. */
export interface DrivingRow extends Totals {
  deviceId: string;
  day: string;
}

export interface Driving extends Shortfall {
  rows: DrivingRow[];
}

type Counts = AlarmsByDeviceQuery['eventCounts'];

const NOTHING: Totals = { distanceMeters: 0, drivingSeconds: 0, tripCount: 0, alarmCount: 0 };
const MOST_ROWS = 310_000;
const ACTIVITY_PAGE_ROWS = 10_000;
/** The API gives 50,000 counts at most. This leaves room for devices that have been removed. */
const COUNTS_AT_ONCE = 40_000;

export function sumOf(rows: readonly Totals[]): Totals {
  const sum = { ...NOTHING };
  for (const row of rows) {
    sum.distanceMeters += row.distanceMeters;
    sum.drivingSeconds += row.drivingSeconds;
    sum.tripCount += row.tripCount;
    sum.alarmCount += row.alarmCount;
  }
  return sum;
}

/** One row for each key, in order of first appearance. */
export function sumBy(
  rows: readonly DrivingRow[],
  keyOf: (row: DrivingRow) => string,
): DrivingRow[] {
  const sums = new Map<string, DrivingRow>();
  for (const row of rows) {
    const known = sums.get(keyOf(row));
    sums.set(keyOf(row), known ? { ...known, ...sumOf([known, row]) } : row);
  }
  return [...sums.values()];
}

/** Whether a gap touches what a row sums up. Without a device or a day, it sums up all of them. */
export function hasGap(gaps: readonly Gap[], deviceId?: string, day?: string): boolean {
  return gaps.some(
    (gap) =>
      (!deviceId || deviceId.startsWith(`${gap.accountId}:`)) && (!day || touchesDay(gap, day)),
  );
}

function split(days: Days, daysAtOnce: number): Days[] {
  const all = eachDay(days);
  return all.flatMap((first, index) =>
    index % daysAtOnce === 0 ? { first, last: all[index + daysAtOnce - 1] ?? days.last } : [],
  );
}

export function readDriving(
  { filter, days }: ReportProps,
  deviceCount: number,
): Observable<Driving> {
  const common = { filter, timeZone: TIME_ZONE };
  const activity = readPages(
    (after) =>
      ask(ActivityDocument, { ...common, ...rangeOf(days), after }).pipe(
        map((data) => data.activity),
      ),
    MOST_ROWS / ACTIVITY_PAGE_ROWS,
  );
  const parts = split(days, Math.max(1, Math.floor(COUNTS_AT_ONCE / Math.max(1, deviceCount))));
  const counts = from(parts).pipe(
    concatMap((part) => ask(AlarmsByDeviceDocument, { ...common, ...rangeOf(part) })),
    scan((read: Counts[], { eventCounts }) => [...read, eventCounts], []),
    takeWhile((read) => read.reduce((sum, { nodes }) => sum + nodes.length, 0) < MOST_ROWS, true),
  );

  return forkJoin([activity, counts]).pipe(
    map(([pages, counted]) => {
      const driven = pages.flatMap(({ nodes }) => nodes).map((row) => ({ ...row, alarmCount: 0 }));
      const alarmed = counted
        .flatMap(({ nodes }) => nodes)
        .map(({ deviceId, day, count }) => ({
          ...NOTHING,
          deviceId: deviceId ?? '',
          day: day ?? '',
          alarmCount: count,
        }));
      return {
        rows: sumBy([...driven, ...alarmed], ({ day, deviceId }) => `${day} ${deviceId}`),
        gaps: [...pages.slice(0, 1), ...counted].flatMap(({ coverage }) => coverage.gaps),
        isCut: Boolean(pages.at(-1)?.pageInfo.hasNextPage) || counted.length < parts.length,
      };
    }),
  );
}
