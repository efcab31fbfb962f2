import { skipToken, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { formatMinute, toIso } from '../format/time.ts';
import { TrackDocument, type TrackQuery, type TripsQuery } from '../generated/operations.ts';
import { MapView } from '../map/map-view.tsx';
import { RouteLayer } from '../map/route-layer.tsx';
import { ErrorNotice, Notice } from '../ui/states.tsx';
import { capabilityOf, type Device } from './capabilities.ts';

export type Trip = NonNullable<NonNullable<TripsQuery['device']>['trips']>['nodes'][number];
type Track = NonNullable<TrackQuery['device']>['track'];

function remarkOn(trip: Trip, track?: Track): string | undefined {
  if (track?.path.length === 0) return 'The route of this trip is not kept.';
  if (track?.pageInfo.hasNextPage) return 'Only the first part of the route is drawn.';
  if (track?.availableFrom && Date.parse(track.availableFrom) > Date.parse(trip.startedAt)) {
    return `The route is kept only from ${formatMinute(track.availableFrom)}.`;
  }
  return undefined;
}

interface TripMapProps {
  device: Device;
  trip: Trip;
  /** Where the track of a trip under way ends. */
  untilMs: number;
}

export function TripMap({ device, trip, untilMs }: TripMapProps): ReactNode {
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
