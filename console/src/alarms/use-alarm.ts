import { useMemo } from 'react';
import { combineLatest, filter, map, of, scan, startWith, switchMap, type Observable } from 'rxjs';
import { ask } from '../api/live.ts';
import { useReading, type Reading } from '../api/use-reading.ts';
import { useDevice } from '../fleet/directory.ts';
import { fixedPlaceOf } from '../fleet/place.ts';
import { OneAlarmDocument, type AlarmFactsFragment } from '../generated/operations.ts';
import type { Coordinates } from '../map/leaflet.ts';
import { missedReviews, reviewChanges, withLaterReview, type Reviewed } from './reviews.ts';

export type AlarmFacts = AlarmFactsFragment;

function followAlarm(id: string): Observable<AlarmFacts | null> {
  const alarm = missedReviews.pipe(
    startWith(null),
    switchMap(() => ask(OneAlarmDocument, { id })),
    map(({ node }) => (node && 'occurredAt' in node ? (node as AlarmFacts) : null)),
  );
  const lastChange = reviewChanges.pipe(
    filter((reviewed) => reviewed.id === id),
    scan((last: Reviewed, next) => withLaterReview(next, last)),
    startWith(undefined),
  );
  return combineLatest([alarm, lastChange]).pipe(
    map(([read, reviewed]) => read && withLaterReview(read, reviewed)),
  );
}

/** One alarm with its live review. The value is null if there is no such alarm, or no id. */
export function useAlarm(id: string | null): Reading<AlarmFacts | null> {
  return useReading(useMemo(() => (id ? followAlarm(id) : of(null)), [id]));
}

/** Where the alarm says that it happened, or else where its device stands, if that is a fixed one. */
export function usePlaceOf(alarm?: AlarmFacts | null): Coordinates | undefined {
  const device = useDevice(alarm?.deviceId ?? '');
  const { latitude, longitude } = alarm?.position ?? (device && fixedPlaceOf(device)) ?? {};
  return useMemo(
    () => (latitude === undefined || longitude === undefined ? undefined : { latitude, longitude }),
    [latitude, longitude],
  );
}
