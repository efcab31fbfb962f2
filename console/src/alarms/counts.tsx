import { useMemo, type ReactNode } from 'react';
import type { Observable } from 'rxjs';
import { ask, readOnEach, retryWithBackOff } from '../api/live.ts';
import { useReading } from '../api/use-reading.ts';
import { DayChart } from '../chart/day-chart.tsx';
import {
  countDays,
  daysUpTo,
  eachDay,
  rangeOf,
  TIME_ZONE,
  today,
  type Days,
} from '../format/days.ts';
import {
  AlarmsByDayDocument,
  AlarmTotalDocument,
  type AlarmTotalQuery,
  type EventFilter,
} from '../generated/operations.ts';
import { setDays } from '../ui/days-picker.tsx';
import type { AlarmFeed, AlarmSearch } from './feed.ts';
import { kindOf, KINDS } from './kinds.tsx';

const PAUSE_MS = 3000;
/** The chart has at least this many days, so that one day is seen among the days before it. */
const CHART_DAYS = { least: 7, most: 366 };

/** Reads again as the list changes, which it also does for each review. */
function useCount<Value>(feed: AlarmFeed, reading: Observable<Value>): Value | undefined {
  const source = useMemo(
    () => feed.state.pipe(readOnEach(reading.pipe(retryWithBackOff()), PAUSE_MS)),
    [feed, reading],
  );
  return useReading(source).value;
}

export function useTotal(
  feed: AlarmFeed,
  search: AlarmSearch,
): AlarmTotalQuery['events'] | undefined {
  return useCount(
    feed,
    useMemo(() => ask(AlarmTotalDocument, { ...search }), [search]),
  )?.events;
}

interface AlarmChartProps {
  feed: AlarmFeed;
  filter: EventFilter;
  days?: Days;
}

export function AlarmChart({ feed, filter, days }: AlarmChartProps): ReactNode {
  const last = days?.last ?? today();
  const count = Math.min(Math.max(days ? countDays(days) : 0, CHART_DAYS.least), CHART_DAYS.most);
  const reading = useMemo(
    () =>
      ask(AlarmsByDayDocument, { filter, ...rangeOf(daysUpTo(last, count)), timeZone: TIME_ZONE }),
    [filter, last, count],
  );
  const report = useCount(feed, reading)?.eventCounts;
  const shownDays = eachDay(daysUpTo(last, count));

  const series = Object.values(KINDS).flatMap((kind) => {
    const byDay = new Map<string | null, number>();
    for (const row of report?.nodes ?? []) {
      if (kindOf(row.type ?? 'OTHER') !== kind) continue;
      byDay.set(row.day, (byDay.get(row.day) ?? 0) + row.count);
    }
    const values = shownDays.map((day) => byDay.get(day) ?? 0);
    return byDay.size > 0 ? { name: kind.label, colour: kind.colour, values } : [];
  });
  return (
    <DayChart
      title="Alarms by day"
      days={shownDays}
      series={series}
      gaps={report?.coverage.gaps ?? []}
      onPickDay={(day) => setDays({ first: day, last: day })}
    />
  );
}
