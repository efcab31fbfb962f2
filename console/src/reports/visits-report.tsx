import { Pentagon } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { map, type Observable } from 'rxjs';
import { ask } from '../api/live.ts';
import { useReading } from '../api/use-reading.ts';
import { DayChart } from '../chart/day-chart.tsx';
import { dayOf, eachDay, rangeOf, type Days } from '../format/days.ts';
import { formatCount, formatNumber } from '../format/labels.ts';
import { formatDateTime, formatDuration, MINUTE_MS, toLocalInput } from '../format/time.ts';
import { VisitsDocument, type VisitsQuery } from '../generated/operations.ts';
import type { Geofence } from '../geofences/shape.ts';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import { Badge } from '../ui/status.tsx';
import {
  DEVICE_COLUMNS,
  Figure,
  fileNameOf,
  readPages,
  ShortfallNotices,
  type ReportProps,
  type Shortfall,
} from './parts.tsx';
import { ReportTable, type Column } from './report-table.tsx';

type Visit = VisitsQuery['visits']['nodes'][number] & {
  /** The part of the stay that lies within the report's days. */
  insideMs: number;
};

interface Visits extends Shortfall {
  visits: Visit[];
}

const MOST_PAGES = 20;

function readVisits(geofenceId: string, { filter, days }: ReportProps): Observable<Visits> {
  const range = rangeOf(days);
  return readPages(
    (after) =>
      ask(VisitsDocument, { geofenceId, filter, ...range, after }).pipe(
        map(({ visits }) => visits),
      ),
    MOST_PAGES,
  ).pipe(
    map((pages) => {
      const [fromMs, toMs] = [Date.parse(range.from), Math.min(Date.parse(range.to), Date.now())];
      const visits = pages
        .flatMap(({ nodes }) => nodes)
        .map((visit) => {
          const leftMs = Math.min(visit.leftAt ? Date.parse(visit.leftAt) : toMs, toMs);
          return {
            ...visit,
            insideMs: Math.max(0, leftMs - Math.max(Date.parse(visit.enteredAt), fromMs)),
          };
        });
      return {
        visits,
        gaps: pages[0]?.coverage.gaps ?? [],
        isCut: Boolean(pages.at(-1)?.pageInfo.hasNextPage),
      };
    }),
  );
}

/** A spreadsheet reads this form as a time. It is in the browser's zone. */
function inFile(instant: string | null): string | null {
  return instant && toLocalInput(Date.parse(instant)).replace('T', ' ');
}

function columnsOf(geofence: Geofence, visits: Visit[], insideMs: number): Column<Visit>[] {
  return [
    ...DEVICE_COLUMNS,
    { title: 'Geofence', value: () => geofence.name },
    {
      title: 'Entered',
      value: ({ enteredAt }) => inFile(enteredAt),
      render: ({ enteredAt }) => formatDateTime(enteredAt),
      total: formatCount(visits.length, 'visit'),
    },
    {
      title: 'Left',
      value: ({ leftAt }) => inFile(leftAt),
      render({ leftAt, isPartial }) {
        if (leftAt) return formatDateTime(leftAt);
        return isPartial ? 'After these days' : <Badge tone="info">Still inside</Badge>;
      },
    },
    {
      title: 'Time inside',
      fileTitle: 'Time inside on these days (min)',
      isNumeric: true,
      value: (visit) => Number((visit.insideMs / MINUTE_MS).toFixed(1)),
      render: (visit) => formatDuration(visit.insideMs),
      total: formatDuration(insideMs),
    },
  ];
}

function Results({
  geofence,
  report,
  days,
}: {
  geofence: Geofence;
  report: Visits;
  days: Days;
}): ReactNode {
  const { visits, gaps } = report;
  const insideMs = visits.reduce((sum, visit) => sum + visit.insideMs, 0);
  const columns = useMemo(
    () => columnsOf(geofence, visits, insideMs),
    [geofence, visits, insideMs],
  );
  const entries = new Map<string, number>();
  for (const { enteredAt } of visits) {
    const day = dayOf(Date.parse(enteredAt));
    entries.set(day, (entries.get(day) ?? 0) + 1);
  }
  const figures = {
    Visits: formatNumber(visits.length),
    Vehicles: formatNumber(new Set(visits.map(({ deviceId }) => deviceId)).size),
    'Time inside': formatDuration(insideMs),
    'Average visit': formatDuration(insideMs / visits.length),
  };
  return (
    <>
      <div className="card">
        <ul className="figures" aria-label="Totals">
          {Object.entries(figures).map(([label, value]) => (
            <li key={label}>
              <Figure label={label} value={value} />
            </li>
          ))}
        </ul>
        <DayChart
          title="Entries by day"
          days={eachDay(days)}
          series={[
            {
              name: 'Entries',
              colour: 1,
              values: eachDay(days).map((day) => entries.get(day) ?? 0),
            },
          ]}
          gaps={gaps}
        />
      </div>
      <ReportTable
        label="Visits"
        columns={columns}
        rows={visits}
        fileName={fileNameOf('visits', days, report)}
      >
        <h2>{geofence.name}</h2>
      </ReportTable>
    </>
  );
}

export function VisitsReport({
  geofence,
  filter,
  days,
}: ReportProps & { geofence: Geofence }): ReactNode {
  const source = useMemo(
    () => readVisits(geofence.id, { filter, days }),
    [geofence.id, filter, days],
  );
  const { value: report, error, retry } = useReading(source);
  if (error) return <Failure title="The visits could not be read" error={error} onRetry={retry} />;
  if (!report) return <Loading>Finding visits…</Loading>;
  return (
    <>
      <ShortfallNotices {...report} onReread={retry} />
      {report.visits.length > 0 ? (
        <Results geofence={geofence} report={report} days={days} />
      ) : (
        <Empty icon={Pentagon} title="No visits on these days" />
      )}
    </>
  );
}
