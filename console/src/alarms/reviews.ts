import {
  defer,
  delay,
  EMPTY,
  filter,
  map,
  merge,
  share,
  Subject,
  switchMap,
  take,
  distinctUntilChanged,
} from 'rxjs';
import { access } from '../api/access.ts';
import { change, listen, retryWithBackOff } from '../api/live.ts';
import { connection } from '../api/socket.ts';
import { formatCount, inWords } from '../format/labels.ts';
import {
  ReviewAlarmsDocument,
  ReviewUpdatesDocument,
  type ReviewedFragment,
  type ReviewState,
} from '../generated/operations.ts';
import { announce, announceFailure } from '../ui/toast.tsx';

export type Reviewed = ReviewedFragment;

/** What is left out stays as it is. */
export interface Assignment {
  assignee?: string | null;
  note?: string | null;
}

/** As many as `reviewEvents` takes. */
export const MOST_REVIEWED_AT_ONCE = 1000;
/** The server does not say when a subscription has begun, so it is given this long. */
const SUBSCRIBING_MS = 1000;

const ownChanges = new Subject<Reviewed>();
const subscribing = new Subject<void>();

const colleaguesChanges = access.pipe(
  map(({ hasArchive }) => hasArchive),
  distinctUntilChanged(),
  switchMap((hasArchive) => {
    const listening = defer(() => {
      subscribing.next();
      return listen(ReviewUpdatesDocument, {});
    });
    return hasArchive ? listening.pipe(retryWithBackOff()) : EMPTY;
  }),
  map(({ reviewUpdates }) => reviewUpdates),
);

/** Each review that anybody changes. The whole console shares one subscription. */
export const reviewChanges = merge(ownChanges, colleaguesChanges).pipe(share());

/** That subscription has no cursor. This fires when it has begun anew, and changes may have been missed. */
export const missedReviews = subscribing.pipe(
  switchMap(() =>
    connection.pipe(
      filter((state) => state === 'live'),
      take(1),
      delay(SUBSCRIBING_MS),
    ),
  ),
);

/** An answer and an update may arrive in either order, so the later change wins. */
export function withLaterReview<Item extends Reviewed>(item: Item, other?: Reviewed): Item {
  const changedMs = ({ review }: Reviewed): number => Date.parse(review.changedAt ?? '') || 0;
  const isLater = other && (item.review.problem !== null || changedMs(other) > changedMs(item));
  return isLater ? { ...item, review: other.review } : item;
}

async function send(alarms: Reviewed[], state: ReviewState, more?: Assignment): Promise<void> {
  const ids = alarms.map(({ id }) => id);
  const { reviewEvents } = await change(ReviewAlarmsDocument, { ids, state, ...more });
  for (const reviewed of reviewEvents) ownChanges.next(reviewed);
}

/** Gives each alarm the state that it has in this list. A request sets one state, so this may take several. */
async function sendOwnStates(alarms: Reviewed[], more?: Assignment): Promise<void> {
  for (const state of new Set(alarms.map(({ review }) => review.state))) {
    const inState = alarms.filter(({ review }) => review.state === state);
    await send(inState, state, more);
  }
}

export function assign(alarms: Reviewed[], assignment: Assignment): Promise<void> {
  return sendOwnStates(alarms, assignment);
}

/** Tells the outcome in a message that can undo it. Resolves to whether it worked. */
export async function setReviewState(alarms: Reviewed[], state: ReviewState): Promise<boolean> {
  function undo(): void {
    sendOwnStates(alarms).then(() => announce('Undone.'), announceFailure);
  }
  try {
    await send(alarms, state);
    const done = state === 'OPEN' ? 'reopened' : inWords(state).toLowerCase();
    announce(`${formatCount(alarms.length, 'alarm')} ${done}.`, undo);
    return true;
  } catch (error) {
    announceFailure(error);
    return false;
  }
}
