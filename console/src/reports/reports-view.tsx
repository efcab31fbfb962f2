import './reports.css';
import { CalendarRange, Pentagon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { linkTo, setParams, useRoute } from '../app/route.ts';
import { NeedsArchive } from '../archive/notices.tsx';
import { DeviceFilters, useApiDeviceFilter } from '../fleet/filters.tsx';
import { countDays, daysUpTo, rangeOf, TIME_ZONE, today } from '../format/days.ts';
import { ActivityDocument, VisitsDocument } from '../generated/operations.ts';
import { useGeofences, type Geofences } from '../geofences/use-geofences.ts';
import { Segmented, Select } from '../ui/controls.tsx';
import { DaysPicker, useDays } from '../ui/days-picker.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import { DrivingReport } from './driving-report.tsx';
import { VisitsReport } from './visits-report.tsx';

const REPORTS = { driving: 'Driving', visits: 'Geofence visits' };
const DAYS = { atFirst: 7, most: 366 };

function NoGeofence({ geofences, error, refetch }: Geofences): ReactNode {
  if (error) {
    return <Failure title="The geofences could not be read" error={error} onRetry={refetch} />;
  }
  if (!geofences) return <Loading>Reading geofences…</Loading>;
  return (
    <Empty
      icon={Pentagon}
      title={geofences.length > 0 ? 'No such geofence' : 'No geofences'}
      detail="A new geofence also has the visits of the past."
    >
      <a href={linkTo('fleet', { tab: 'geofences' })}>Go to the geofences</a>
    </Empty>
  );
}

function Reports(): ReactNode {
  const { params } = useRoute();
  const isVisits = params.get('report') === 'visits';
  const filter = useApiDeviceFilter();
  const [defaultDays] = useState(() => daysUpTo(today(), DAYS.atFirst));
  const days = useDays() ?? defaultDays;
  const reading = useGeofences();
  const { geofences = [] } = reading;
  const wantedId = params.get('geofence');
  const geofence = wantedId ? geofences.find(({ id }) => id === wantedId) : geofences[0];
  const variables = { filter, ...rangeOf(days) };

  function content(): ReactNode {
    if (countDays(days) > DAYS.most) {
      return <Empty icon={CalendarRange} title="Choose a year or less" />;
    }
    if (!isVisits) return <DrivingReport filter={filter} days={days} />;
    if (!geofence) return <NoGeofence {...reading} />;
    return <VisitsReport geofence={geofence} filter={filter} days={days} />;
  }

  return (
    <div className="page reports">
      <ViewHeader title="Reports" subtitle={`Time zone: ${TIME_ZONE}`}>
        {isVisits && geofences.length > 0 && (
          <Select
            label="Geofence"
            value={geofence?.id}
            options={[
              ...(geofence ? [] : [['', 'Choose one'] as const]),
              ...geofences.map(({ id, name }) => [id, name] as const),
            ]}
            onChange={(id) => setParams({ geofence: id })}
          />
        )}
        <Segmented
          label="Report"
          value={isVisits ? 'visits' : 'driving'}
          options={REPORTS}
          onChange={(report) => setParams({ report })}
        />
        {!isVisits && (
          <GraphiqlLink
            operation={ActivityDocument}
            variables={{ ...variables, timeZone: TIME_ZONE }}
          />
        )}
        {isVisits && geofence && (
          <GraphiqlLink
            operation={VisitsDocument}
            variables={{ ...variables, geofenceId: geofence.id }}
          />
        )}
      </ViewHeader>
      <DeviceFilters searchLabel="Search by device" isFoldable>
        <DaysPicker days={days} />
      </DeviceFilters>
      {content()}
    </div>
  );
}

export function ReportsView(): ReactNode {
  return (
    <NeedsArchive title="Reports">
      <Reports />
    </NeedsArchive>
  );
}
