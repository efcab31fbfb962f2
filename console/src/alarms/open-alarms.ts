import { BehaviorSubject, distinctUntilChanged, EMPTY, map, merge, of, switchMap } from 'rxjs';
import { access } from '../api/access.ts';
import { ask, listen, readOnEach, retryWithBackOff } from '../api/live.ts';
import { reconnected } from '../api/socket.ts';
import {
  AlarmArrivalsDocument,
  OpenAlarmsDocument,
  type AlarmFragment,
} from '../generated/operations.ts';
import { missedReviews, reviewChanges } from './reviews.ts';

interface OpenAlarms {
  /** Undefined until it is read, and without an archive, where no alarm can be closed. */
  count?: number;
  /** The newest collisions, and then the newest calls for help. Many of one kind do not hide the other. */
  emergencies: AlarmFragment[];
}

const PAUSE_MS = 2000;

export const openAlarms = new BehaviorSubject<OpenAlarms>({ emergencies: [] });

/** Keeps `openAlarms` up to date, and returns a function that stops. */
export function followOpenAlarms(): () => void {
  const reading = ask(OpenAlarmsDocument, {});
  const arrivals = listen(AlarmArrivalsDocument, {}).pipe(retryWithBackOff());
  // The server counts. Adding and subtracting here would go wrong with each message that is missed.
  const counting = merge(of(null), arrivals, missedReviews, reviewChanges, reconnected).pipe(
    readOnEach(reading.pipe(retryWithBackOff()), PAUSE_MS),
  );
  const subscription = access
    .pipe(
      map(({ hasArchive }) => hasArchive),
      distinctUntilChanged(),
      switchMap((hasArchive) => (hasArchive ? counting : EMPTY)),
    )
    .subscribe(({ open, collisions, panics }) =>
      openAlarms.next({
        count: open.totalCount,
        emergencies: [...collisions.nodes, ...panics.nodes],
      }),
    );
  return () => subscription.unsubscribe();
}
