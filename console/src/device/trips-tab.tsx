import { skipToken, useQuery } from '@apollo/client/react';
import { Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { formatSpeed } from '../format/labels.ts';
import { formatDuration, formatMinute, HOUR_MS, toIso } from '../format/time.ts';
import {
  TrackDocument,
  TripsDocument,
  type TrackQuery,
  type TripsQuery,
} from '../generated/operations.ts';
import { MapView } from '../map/map-view.tsx';
import { RouteLayer } from '../map/route-layer.tsx';
import { moveFocusByArrows } from '../ui/arrow-keys.ts';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { Empty, ErrorNotice, Failure, Loading, Notice } from '../ui/states.tsx';
import { capabilityOf, type Device } from './capabilities.ts';
import { PeriodPicker, usePeriod } from './period.tsx';

type Trip = NonNullable<NonNullable<TripsQuery['device']>['trips']>['nodes'][number];
type Track = NonNullable<TrackQuery['device']>['track'];

const PERIOD_MS = 6 * HOUR_MS;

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
      {distanceMeters !== null && (
        <span className="row-end">{(distanceMeters / 1000).toFixed(1)} km</span>
      )}
    </button>
  );
}

function remarkOn(trip: Trip, track?: Track): string | undefined {
  if (track?.path.length === 0) return 'The route of this trip is not kept.';
  if (track?.pageInfo.hasNextPage) return 'Only the first part of the route is drawn.';
  if (track?.availableFrom && Date.parse(track.availableFrom) > Date.parse(trip.startedAt))
    return `The route is kept only from ${formatMinute(track.availableFrom)}.`;
  return undefined;
}

interface TripMapProps {
  device: Device;
  trip: Trip;
  /** Where the track of a trip under way ends. */
  untilMs: number;
}

function TripMap({ device, trip, untilMs }: TripMapProps): ReactNode {
  const { supported, reason } = capabilityOf(device, 'TRACK');
  const variables = {
    deviceId: device.id,
    from: trip.startedAt,
    to: trip.endedAt ?? toIso(untilMs),
  };
  const { data, loading, error } = useQuery(
    TrackDocument,
    supported ? { variables, fetchPolicy: 'no-cache' } : skipToken,
  );
  const track = data?.device?.track;
  const remark = loading ? 'Reading the route…' : (reason ?? remarkOn(trip, track));
  return (
    <div className="trip-map">
      <MapView label="The trip's route">
        <RouteLayer start={trip.start} end={trip.endedAt ? trip.end : null} path={track?.path} />
      </MapView>
      <ErrorNotice error={error} />
      {remark && <Notice tone="info">{remark}</Notice>}
    </div>
  );
}

export function TripsTab({ device }: { device: Device }): ReactNode {
  const { params } = useRoute();
  const period = usePeriod(PERIOD_MS);
  const variables = { deviceId: device.id, from: toIso(period.startMs), to: toIso(period.endMs) };
  const { data, loading, error, refetch } = useQuery(TripsDocument, {
    variables,
    fetchPolicy: 'no-cache',
  });
  const trips = data?.device?.trips?.nodes.toReversed() ?? [];
  const selected =
    trips.find(({ id }) => id === params.get('trip')) ??
    trips.find(({ endedAt }) => endedAt) ??
    trips[0];
  // The period goes into the link too, or the trip would slip out of it as time passes.
  const select = ({ id }: Trip): void => setParams({ trip: id, until: variables.to });

  return (
    <>
      <div className="trips">
        {loading && <Loading>Reading trips…</Loading>}
        {!loading && error && (
          <Failure title="The trips could not be read" error={error} onRetry={refetch} />
        )}
        {!loading && !error && !selected && <Empty icon={Route} title="No trips in this period" />}
        {!loading && selected && (
          <>
            <ul className="scroller" aria-label="Trips">
              {trips.map((trip) => (
                <li key={trip.id}>
                  <TripRow
                    trip={trip}
                    isSelected={trip === selected}
                    onSelect={() => select(trip)}
                  />
                </li>
              ))}
            </ul>
            <TripMap device={device} trip={selected} untilMs={period.endMs} />
          </>
        )}
      </div>
      <div className="toolbar">
        <PeriodPicker period={period} />
        <GraphiqlLink operation={TripsDocument} variables={variables} />
      </div>
    </>
  );
}
