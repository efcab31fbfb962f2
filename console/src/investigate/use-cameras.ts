import { skipToken, useQuery } from '@apollo/client/react';
import { useMemo } from 'react';
import { concatMap, EMPTY, expand, NEVER, timer, type Observable } from 'rxjs';
import { ask, retryWithBackOff } from '../api/live.ts';
import { useReading } from '../api/use-reading.ts';
import { isPending } from '../archive/gaps.ts';
import {
  DeviceDocument,
  SightingsDocument,
  type SightingsQuery,
  type SightingsQueryVariables,
} from '../generated/operations.ts';
import { camerasOf, type Camera, type Sighting } from './cameras.ts';
import { isAboutItsAlarm, type Question } from './question.ts';

interface Search {
  report?: SightingsQuery['sightings'];
  cameras: Camera[];
  isLoading: boolean;
  error: unknown;
  refetch: () => unknown;
}

const SEARCH_AGAIN_MS = 5000;

/** Searches again for as long as the archive is still reading that time from a vendor. */
function followSightings(variables: SightingsQueryVariables): Observable<SightingsQuery> {
  const searching = ask(SightingsDocument, variables);
  const later = timer(SEARCH_AGAIN_MS).pipe(
    concatMap(() => searching),
    retryWithBackOff(),
  );
  return searching.pipe(
    expand(({ sightings }) => (sightings.coverage.gaps.some(isPending) ? later : EMPTY)),
  );
}

/** The cameras that the archive finds, and the alarm's own even if the archive lacks its track. Memoize the variables. */
export function useCameras(question: Question, variables?: SightingsQueryVariables): Search {
  const alarm = isAboutItsAlarm(question) ? question.alarm.value : undefined;
  const search = useReading(
    useMemo(() => (variables ? followSightings(variables) : NEVER), [variables]),
  );
  const own = useQuery(
    DeviceDocument,
    alarm ? { variables: { deviceId: alarm.deviceId }, fetchPolicy: 'no-cache' } : skipToken,
  );
  const isLoading = own.loading || (variables !== undefined && !search.value && !search.error);
  const report = isLoading ? undefined : search.value?.sightings;
  const ownDevice = alarm && own.data?.device;
  const occurredAt = alarm?.occurredAt;

  const cameras = useMemo(() => {
    if (!report) return [];
    const sightings: Sighting[] = [...report.nodes];
    if (ownDevice && occurredAt && !sightings.some(({ device }) => device.id === ownDevice.id)) {
      sightings.push({
        device: ownDevice,
        from: occurredAt,
        to: occurredAt,
        closestAt: occurredAt,
        distanceMeters: 0,
      });
    }
    return camerasOf(sightings, question.atMs, ownDevice?.id);
  }, [report, question.atMs, ownDevice, occurredAt]);
  return {
    report,
    cameras,
    isLoading,
    error: search.error ?? own.error,
    refetch: search.error ? search.retry : own.refetch,
  };
}
