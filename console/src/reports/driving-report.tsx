import { Route } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { NEVER } from 'rxjs';
import { useReading } from '../api/use-reading.ts';
import { useSnapshot } from '../api/use-value.ts';
import { keyIn, setParams, useRoute } from '../app/route.ts';
import { DayChart } from '../chart/day-chart.tsx';
import { directory } from '../fleet/directory.ts';
import { eachDay, startOfDay, type Days } from '../format/days.ts';
import { formatDistance, formatNumber } from '../format/labels.ts';
import { formatDay, formatDuration, SECOND_MS } from '../format/time.ts';
import { Segmented } from '../ui/controls.tsx';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import {
  hasGap,
  readDriving,
  sumBy,
  sumOf,
  type Driving,
  type DrivingRow,
  type Totals,
} from './driving.ts';
import {
  DEVICE_COLUMNS,
  Figure,
  fileNameOf,
  ShortfallNotices,
  type ReportProps,
} from './parts.tsx';
import { ReportTable, type Column } from './report-table.tsx';

interface Measure {
  title: string;
  unit?: string;
  /** In that unit. */
  value: (totals: Totals) => number;
  text: (totals: Totals) => string;
}

function toDecimals(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

const MEASURES = {
  distance: {
    title: 'Distance',
    unit: 'km',
    value: ({ distanceMeters }) => toDecimals(distanceMeters / 1000, 2),
    text: ({ distanceMeters }) => formatDistance(distanceMeters),
  },
  time: {
    title: 'Driving time',
    unit: 'h',
    value: ({ drivingSeconds }) => toDecimals(drivingSeconds / 3600, 2),
    text: ({ drivingSeconds }) => formatDuration(drivingSeconds * SECOND_MS),
  },
  trips: {
    title: 'Trips',
    value: ({ tripCount }) => tripCount,
    text: ({ tripCount }) => formatNumber(tripCount),
  },
  alarms: {
    title: 'Alarms',
    value: ({ alarmCount }) => alarmCount,
    text: ({ alarmCount }) => formatNumber(alarmCount),
  },
} satisfies Record<string, Measure>;

const GROUPINGS = { device: 'By device', day: 'By day', both: 'By device and day' };

const DAY_COLUMN: Column<DrivingRow> = {
  title: 'Day',
  value: ({ day }) => day,
  render: ({ day }) => formatDay(startOfDay(day)),
};

interface TableProps {
  driving: Driving;
  days: Days;
  totals: Totals;
}

function DrivingTable({ driving, days, totals }: TableProps): ReactNode {
  const by = keyIn(GROUPINGS, useRoute().params.get('by')) ?? 'device';
  const { rows, columns } = useMemo(() => {
    const [hasDevice, hasDay] = [by !== 'day', by !== 'device'];
    const measures = Object.values<Measure>(MEASURES).map(
      ({ title, unit, value, text }): Column<DrivingRow> => ({
        title,
        fileTitle: unit && `${title} (${unit})`,
        isNumeric: true,
        value,
        render: (row) => (value(row) === 0 ? <span className="muted">–</span> : text(row)),
        total: text(totals),
      }),
    );
    const isComplete = ({ deviceId, day }: DrivingRow): boolean =>
      !driving.isCut &&
      !hasGap(driving.gaps, hasDevice ? deviceId : undefined, hasDay ? day : undefined);
    return {
      rows: sumBy(driving.rows, (row) => `${hasDay && row.day} ${hasDevice && row.deviceId}`).sort(
        (a, b) => (hasDay ? b.day.localeCompare(a.day) : 0) || b.distanceMeters - a.distanceMeters,
      ),
      columns: [
        ...(hasDay ? [DAY_COLUMN] : []),
        ...(hasDevice ? DEVICE_COLUMNS : []),
        ...measures,
        { title: 'Complete', value: (row: DrivingRow) => (isComplete(row) ? 'yes' : 'no') },
      ],
    };
  }, [driving, totals, by]);

  return (
    <ReportTable
      label="Driving"
      columns={columns}
      rows={rows}
      fileName={fileNameOf('driving', days, driving)}
    >
      <Segmented
        label="Rows"
        value={by}
        options={GROUPINGS}
        onChange={(chosen) => setParams({ by: chosen })}
      />
    </ReportTable>
  );
}

function Results({ driving, days }: Omit<TableProps, 'totals'>): ReactNode {
  const chosen = keyIn(MEASURES, useRoute().params.get('chart')) ?? 'distance';
  const measure: Measure = MEASURES[chosen];
  const totals = useMemo(() => sumOf(driving.rows), [driving]);
  const byDay = useMemo(() => sumBy(driving.rows, ({ day }) => day), [driving]);
  const values = eachDay(days).map((day) =>
    measure.value(sumOf(byDay.filter((row) => row.day === day))),
  );
  return (
    <>
      <div className="card">
        <fieldset className="figures" aria-label="Totals">
          {Object.entries(MEASURES).map(([key, { title, text }]) => (
            <button
              key={key}
              aria-pressed={key === chosen}
              onClick={() => setParams({ chart: key })}
            >
              <Figure label={title} value={text(totals)} />
            </button>
          ))}
        </fieldset>
        <DayChart
          title={`${measure.title} by day${measure.unit ? `, in ${measure.unit}` : ''}`}
          days={eachDay(days)}
          series={[{ name: measure.title, colour: 1, values }]}
          unit={measure.unit}
          gaps={driving.gaps}
        />
      </div>
      <DrivingTable driving={driving} days={days} totals={totals} />
    </>
  );
}

export function DrivingReport({ filter, days }: ReportProps): ReactNode {
  // The directory has the names, and says how many days fit in one request.
  const hasDirectory = useSnapshot(directory, () => directory.value.devices !== undefined);
  const source = useMemo(
    () =>
      hasDirectory ? readDriving({ filter, days }, directory.value.devices?.size ?? 0) : NEVER,
    [filter, days, hasDirectory],
  );
  const { value: driving, error, retry } = useReading(source);
  if (error) return <Failure title="The report could not be read" error={error} onRetry={retry} />;
  if (!driving) return <Loading>Adding up…</Loading>;
  return (
    <>
      <ShortfallNotices {...driving} onReread={retry} />
      {driving.rows.length > 0 ? (
        <Results driving={driving} days={days} />
      ) : (
        <Empty icon={Route} title="No trips or alarms on these days" />
      )}
    </>
  );
}
