import { useQuery } from '@apollo/client/react';
import { Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { formatDistance, formatSpeed } from '../format/labels.ts';
import { formatDuration, formatMinute, toIso } from '../format/time.ts';
import { TripsDocument } from '../generated/operations.ts';
import { moveFocusByArrows } from '../ui/arrow-keys.ts';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { Empty, Failure, Loading, Notice } from '../ui/states.tsx';
import type { Device } from './capabilities.ts';
import { PeriodPicker, useDayPeriod } from './period.tsx';
import { TripMap, type Trip } from './trip-map.tsx';

interface TripRowProps {
  trip: Trip;
  isSelected: boolean;
  onSelect: () => void;
}

function TripRow({ trip, isSelected, onSelect }: TripRowProps): ReactNode {
  const { startedAt, endedAt, distanceMeters, maxSpeedKph, driverName } = trip;
  const remarks = [
    endedAt ? formatDuration(Date.parse(endedAt) - Date.parse(startedAt)) : 'Under way',
    maxSpeedKph !== null && `up to ${formatSpeed(maxSpeedKph)}`,
    driverName,
  ];
  return (
    <button
      className="row"
      aria-current={isSelected}
      onClick={onSelect}
      onKeyDown={moveFocusByArrows}
    >
      <span className="row-text">
        <strong>
          {formatMinute(startedAt)} – {endedAt ? formatMinute(endedAt) : 'now'}
        </strong>
        <small>{remarks.filter(Boolean).join(' · ')}</small>
      </span>
      {distanceMeters !== null && <span className="row-end">{formatDistance(distanceMeters)}</span>}
    </button>
  );
}

interface TripsProps {
  device: Device;
  /** Newest first. */
  trips: Trip[];
  period: ReturnType<typeof useDayPeriod>;
}

function Trips({ device, trips, period }: TripsProps): ReactNode {
  const { params } = useRoute();
  const selected =
    trips.find(({ id }) => id === params.get('trip')) ??
    trips.find(({ endedAt }) => endedAt) ??
    trips[0];
  if (!selected) return <Empty icon={Route} title="No trips on this day" />;

  // The period goes into the link too, or it would show another day tomorrow.
  const select = ({ id }: Trip): void => setParams({ trip: id, until: toIso(period.untilMs) });
  return (
    <>
      <ul className="scroller" aria-label="Trips">
        {trips.map((trip) => (
          <li key={trip.id}>
            <TripRow trip={trip} isSelected={trip === selected} onSelect={() => select(trip)} />
          </li>
        ))}
      </ul>
      <TripMap device={device} trip={selected} untilMs={period.endMs} />
    </>
  );
}

export function TripsTab({ device }: { device: Device }): ReactNode {
  const period = useDayPeriod();
  const variables = { deviceId: device.id, from: toIso(period.startMs), to: toIso(period.endMs) };
  const { data, loading, error, refetch } = useQuery(TripsDocument, {
    variables,
    fetchPolicy: 'no-cache',
  });
  const page = data?.device?.trips;
  const trips = page?.nodes.toReversed() ?? [];
  const problem = page?.pageInfo.hasNextPage
    ? 'Only the first trips of the day are listed.'
    : page?.problem;

  return (
    <>
      <div className="toolbar">
        <PeriodPicker period={period} precision="day" />
        <GraphiqlLink operation={TripsDocument} variables={variables} />
      </div>
      {problem && <Notice tone="warn">{problem}</Notice>}
      <div className="trips">
        {loading && <Loading>Reading trips…</Loading>}
        {!loading && error && (
          <Failure title="The trips could not be read" error={error} onRetry={refetch} />
        )}
        {!loading && !error && <Trips device={device} trips={trips} period={period} />}
      </div>
    </>
  );
}
