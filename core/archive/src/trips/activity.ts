import { DAY_MS, type Instant } from '@sightline/base';
import type { Calendar, Day } from '../calendar.ts';
import { joined, sql, type Sql } from '../database/sql.ts';
import type { NumberedScope } from '../devices.ts';
import { keptFrom, type ArchiveParts } from '../parts.ts';
import { hullOf, type Span } from '../spans.ts';
import { fasterOf, shareOf, type Drive } from './profile.ts';
import { overlapping, type TripSelection } from './trip-store.ts';

export interface DailyActivity {
  deviceId: string;
  day: string;
  /** Where the day begins, or the range if that is later. */
  dayStart: Instant;
  distanceMeters: number;
  drivingSeconds: number;
  /** A trip counts on the day on which it began. */
  tripCount: number;
  maxSpeedKph: number | null;
}

/** The last row of the page before. */
export type ActivityBound = Pick<DailyActivity, 'dayStart' | 'deviceId'>;

interface Totals {
  /** The place of the day among those that are read together. */
  day: number;
  device: number;
  meters: number;
  duration_ms: number;
  trips: number;
  max_kph: number | null;
}

const MOST_DAYS_PER_READ = 32;
/** A quiet day may be followed by busy ones, so reads grow no faster than this. */
const GROWTH = 3;

/** The place among the days of the one that holds this column's time: -1 before them all. */
function dayOf(column: Sql, days: Day[]): Sql {
  const starts = [...days.map(({ from }) => from), hullOf(days).to + 1];
  const cases = starts.map(
    (start, place) => sql`WHEN ${column} < ${start} THEN CAST(${place - 1} AS integer)`,
  );
  return sql`CASE ${joined(cases, ' ')} END`;
}

/**
 * Daily totals, added up from the trips. The database sums those that lie within one day, and only
 * those that cross a midnight are read and divided. So a corrected trip corrects its days.
 */
export class Activity {
  readonly #parts: ArchiveParts;

  constructor(parts: ArchiveParts) {
    this.#parts = parts;
  }

  /** Ordered by day and then by device. */
  async list(
    selection: TripSelection,
    calendar: Calendar,
    after: ActivityBound | null,
    count: number,
  ): Promise<DailyActivity[]> {
    const { devices, clock } = this.#parts;
    const scope = await devices.narrow(selection);
    const to = Math.min(selection.to, clock.now() + DAY_MS);
    let from = Math.max(selection.from, keptFrom(this.#parts, 'trips'), after?.dayStart ?? 0);
    const lastDay = after && calendar.dayOf(after.dayStart).name;
    const isNew = ({ day, deviceId }: DailyActivity): boolean =>
      !after || day !== lastDay || deviceId > after.deviceId;

    let found: DailyActivity[] = [];
    // One day of a large fleet fills a page. More are read at once only while they give little.
    for (let dayCount = 1; from <= to && found.length < count;) {
      const days: Day[] = [];
      while (from <= to && days.length < dayCount) {
        const day = calendar.dayOf(from);
        days.push({ name: day.name, from, to: Math.min(day.to, to) });
        from = day.to + 1;
      }
      const rows = await this.#read(scope, days);
      found = found.concat(rows.filter(isNew));
      if (rows.length === 0) {
        const next = await this.#nextStart(scope, { from, to });
        from = next === null ? Infinity : Math.max(from, calendar.dayOf(next).from);
        continue;
      }
      const daysWanted = Math.ceil(((count - found.length) * days.length) / rows.length);
      dayCount = Math.max(1, Math.min(daysWanted, GROWTH * dayCount, MOST_DAYS_PER_READ));
    }
    return found.slice(0, count);
  }

  /** When the first trip began that is driven in the range. */
  async #nextStart(scope: NumberedScope, range: Span): Promise<Instant | null> {
    const starts = overlapping(scope, range).map(async (source) => {
      const [row] = await this.#parts.database.all<{ started_at: Instant }>(sql`
        SELECT started_at FROM ${source} AND driven_until >= ${range.from}
        ORDER BY started_at LIMIT 1`);
      return row?.started_at ?? Infinity;
    });
    const first = Math.min(...(await Promise.all(starts)));
    return first === Infinity ? null : first;
  }

  async #read(scope: NumberedScope, days: Day[]): Promise<DailyActivity[]> {
    const { database, devices } = this.#parts;
    const range = hullOf(days);
    const [recent, long] = overlapping(scope, range);
    const [firstDay, lastDay] = [dayOf(sql`started_at`, days), dayOf(sql`driven_until`, days)];
    const drive = sql`device, started_at, driven_until, meters, max_kph, profile`;
    const [whole, divided] = await Promise.all([
      database.all<Totals>(sql`
        SELECT ${firstDay} AS day, device, sum(meters) AS meters, count(*) AS trips,
          sum(driven_until - started_at) AS duration_ms, max(max_kph) AS max_kph
        FROM ${recent} AND started_at >= ${range.from} AND ${firstDay} = ${lastDay} GROUP BY 1, 2`),
      database.all<Drive & { device: number }>(sql`
        SELECT ${drive} FROM ${recent} AND ${firstDay} <> coalesce(${lastDay}, -2)
        UNION ALL SELECT ${drive} FROM ${long}`),
    ]);

    const parts = divided.flatMap((trip) =>
      days.flatMap((span, day): Totals[] => {
        const { meters, durationMs, maxKph } = shareOf(trip, span);
        if (durationMs <= 1) return [];
        const trips = Number(trip.started_at >= span.from);
        const { device } = trip;
        return [{ day, device, meters, duration_ms: durationMs, trips, max_kph: maxKph }];
      }),
    );
    const totals = new Map<number, Totals>();
    for (const part of whole.concat(parts)) {
      const key = part.device * days.length + part.day;
      const sum = totals.get(key);
      if (!sum) totals.set(key, part);
      else {
        sum.meters += part.meters;
        sum.duration_ms += part.duration_ms;
        sum.trips += part.trips;
        sum.max_kph = fasterOf(sum.max_kph, part.max_kph);
      }
    }

    const rows = [...totals.values()];
    const idOf = await devices.idsOf(rows.map(({ device }) => device));
    return rows
      .map((row) => ({
        deviceId: idOf(row.device),
        day: days[row.day]?.name ?? '',
        dayStart: days[row.day]?.from ?? range.from,
        distanceMeters: Math.round(row.meters),
        drivingSeconds: Math.round(row.duration_ms / 1000),
        tripCount: row.trips,
        maxSpeedKph: row.max_kph,
      }))
      .sort((a, b) => a.dayStart - b.dayStart || (a.deviceId < b.deviceId ? -1 : 1));
  }
}
