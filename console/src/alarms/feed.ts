import { useEffect, useMemo } from 'react';
import {
  BehaviorSubject,
  bufferTime,
  concat,
  defer,
  filter,
  ignoreElements,
  map,
  merge,
  Subject,
  tap,
  type Observable,
} from 'rxjs';
import { codeOf } from '../api/errors.ts';
import { ask, listen, readOnEach, retryWithBackOff } from '../api/live.ts';
import {
  AlarmsDocument,
  NewAlarmsDocument,
  type AlarmFragment,
  type AlarmsQuery,
  type EventFilter,
} from '../generated/operations.ts';
import { missedReviews, reviewChanges, withLaterReview, type Reviewed } from './reviews.ts';

export type Alarm = AlarmFragment;

export interface AlarmSearch {
  filter: EventFilter;
  from?: string;
  to?: string;
}

export interface FeedState {
  /** Newest first. Undefined until the first answer. */
  alarms?: Alarm[];
  hasOlder: boolean;
  /** The cursor had expired, so the list was read afresh. */
  hadGap: boolean;
  error?: unknown;
}

export const MOST_ALARMS = 1000;
export const PAGE_SIZE = 100;
const BATCH_MS = 250;
const REREAD_PAUSE_MS = 1000;

function timeOf({ occurredAt }: Alarm): number {
  return Date.parse(occurredAt);
}

/** An alarm is sent again when it ends, and then replaces its earlier version. */
function mergeAlarms(known: Alarm[], arrived: Alarm[]): Alarm[] {
  const byId = new Map(known.map((alarm) => [alarm.id, alarm]));
  for (const alarm of arrived) byId.set(alarm.id, withLaterReview(alarm, byId.get(alarm.id)));
  return [...byId.values()].sort((a, b) => timeOf(b) - timeOf(a)).slice(0, MOST_ALARMS);
}

/**
 * The newest page of a search, and then every event after it, with no gap. An alarm whose review no
 * longer matches stays in the list, so that no row moves under the operator's hand.
 */
export class AlarmFeed {
  readonly state = new BehaviorSubject<FeedState>({ hasOlder: false, hadGap: false });
  readonly #search: AlarmSearch;
  #cursor?: string;
  /** The cursor of the next page. The last row's would be wrong: a late alarm sorts below the pages read. */
  #pagesEnd?: string | null;

  constructor(search: AlarmSearch) {
    this.#search = search;
  }

  /** Returns a function that stops. */
  start(): () => void {
    const subscription = merge(this.#followAlarms(), this.#followReviews()).subscribe();
    return () => subscription.unsubscribe();
  }

  loadOlder(): void {
    ask(AlarmsDocument, { ...this.#search, first: PAGE_SIZE, after: this.#pagesEnd }).subscribe({
      next: ({ events: { nodes, pageInfo } }) => {
        this.#pagesEnd = pageInfo.endCursor ?? this.#pagesEnd;
        this.#add(nodes);
        this.#update({ hasOlder: pageInfo.hasNextPage, error: undefined });
      },
      error: (error: unknown) => this.#update({ error }),
    });
  }

  acknowledgeGap(): void {
    this.#update({ hadGap: false });
  }

  #followAlarms(): Observable<unknown> {
    const reading = ask(AlarmsDocument, { ...this.#search, first: PAGE_SIZE }).pipe(
      tap((page) => this.#beginWith(page)),
      ignoreElements(),
    );
    // Deferred, so that each attempt resumes after the last event that was seen.
    const listening = defer(() => {
      this.#update({ error: undefined });
      return listen(NewAlarmsDocument, { filter: this.#search.filter, after: this.#cursor });
    });
    return defer(() => (this.#cursor ? listening : concat(reading, listening))).pipe(
      tap(({ events }) => (this.#cursor = events.cursor)),
      map(({ events }) => events.node),
      retryWithBackOff((error) => this.#noteFailure(error)),
      filter((alarm) => this.#isInRange(alarm)),
      bufferTime(BATCH_MS),
      filter((arrived) => arrived.length > 0),
      tap((arrived) => this.#add(arrived)),
    );
  }

  #followReviews(): Observable<unknown> {
    const mayBelong = new Subject<void>();
    const changes = reviewChanges.pipe(
      bufferTime(BATCH_MS),
      filter((changed) => changed.length > 0),
      tap((changed) => {
        const unlisted = this.#applyReviews(changed);
        const states = this.#search.filter.reviewStates;
        // Only the server knows whether such an alarm also meets the other conditions.
        if (unlisted.some(({ review }) => states?.includes(review.state))) mayBelong.next();
      }),
    );
    const rereading = defer(() => this.#reread()).pipe(retryWithBackOff());
    return merge(
      changes,
      merge(mayBelong, missedReviews).pipe(readOnEach(rereading, REREAD_PAUSE_MS)),
    );
  }

  /** Returns those that are not in the list. */
  #applyReviews(changed: Reviewed[]): Reviewed[] {
    const byId = new Map<string, Reviewed>();
    for (const each of changed) byId.set(each.id, withLaterReview(each, byId.get(each.id)));
    const alarms = this.state.value.alarms?.map((alarm) => {
      const reviewed = byId.get(alarm.id);
      byId.delete(alarm.id);
      return withLaterReview(alarm, reviewed);
    });
    this.#update({ alarms });
    return [...byId.values()];
  }

  /** Reads the listed span again. A row that claims to match, and that the server leaves out, has changed unseen. */
  #reread(): Observable<unknown> {
    const listed = this.state.value.alarms ?? [];
    const first = Math.min(listed.length + PAGE_SIZE, MOST_ALARMS);
    const states = this.#search.filter.reviewStates;
    return ask(AlarmsDocument, { ...this.#search, first }).pipe(
      tap(({ events: { nodes, pageInfo } }) => {
        const { alarms, hasOlder } = this.state.value;
        if (!alarms) return;
        const oldest = nodes.at(-1);
        const readFromMs = pageInfo.hasNextPage && oldest ? timeOf(oldest) : -Infinity;
        const found = new Set(nodes.map(({ id }) => id));
        const outdated = new Set(
          listed.filter(
            (alarm) =>
              states?.includes(alarm.review.state) &&
              !found.has(alarm.id) &&
              timeOf(alarm) > readFromMs,
          ),
        );
        const last = alarms.at(-1);
        const listedFromMs = hasOlder && last ? timeOf(last) : -Infinity;
        this.#update({
          alarms: mergeAlarms(
            alarms.filter((alarm) => !outdated.has(alarm)),
            nodes.filter((alarm) => timeOf(alarm) >= listedFromMs),
          ),
        });
      }),
    );
  }

  /** The subscription takes no range. */
  #isInRange(alarm: Alarm): boolean {
    const { from, to } = this.#search;
    return (!from || timeOf(alarm) >= Date.parse(from)) && (!to || timeOf(alarm) <= Date.parse(to));
  }

  #beginWith({ events }: AlarmsQuery): void {
    this.#cursor = events.liveCursor;
    this.#pagesEnd = events.pageInfo.endCursor;
    this.#update({ alarms: events.nodes, hasOlder: events.pageInfo.hasNextPage });
  }

  #noteFailure(error: unknown): void {
    if (codeOf(error) !== 'CURSOR_EXPIRED') return this.#update({ error });
    this.#cursor = undefined;
    this.#update({ hadGap: true });
  }

  #add(arrived: Alarm[]): void {
    this.#update({ alarms: mergeAlarms(this.state.value.alarms ?? [], arrived) });
  }

  #update(changes: Partial<FeedState>): void {
    this.state.next({ ...this.state.value, ...changes });
  }
}

/** A new search object starts a new feed, so memoize it. */
export function useAlarmFeed(search: AlarmSearch): AlarmFeed {
  const feed = useMemo(() => new AlarmFeed(search), [search]);
  useEffect(() => feed.start(), [feed]);
  return feed;
}
