import { useEffect, useMemo } from 'react';
import { BehaviorSubject, bufferTime, concat, defer, filter, ignoreElements, map, tap } from 'rxjs';
import { codeOf } from '../api/errors.ts';
import { ask, retryWithBackOff, listen } from '../api/live.ts';
import {
  AlarmsDocument,
  NewAlarmsDocument,
  type AlarmFragment,
  type AlarmsQuery,
  type EventFilter,
} from '../generated/operations.ts';

export type Alarm = AlarmFragment;

export interface FeedState {
  /** Newest first. Undefined until the first answer. */
  alarms?: Alarm[];
  hasOlder: boolean;
  /** The cursor had expired, so the list was read afresh. */
  hadGap: boolean;
  error?: unknown;
}

export const MOST_ALARMS = 500;
const BATCH_MS = 250;

/** An alarm is sent again when it ends, and then replaces its earlier version. */
function mergeAlarms(known: Alarm[], arrived: Alarm[]): Alarm[] {
  const byId = new Map([...known, ...arrived].map((alarm) => [alarm.node.id, alarm]));
  const timeOf = ({ node }: Alarm): number => Date.parse(node.occurredAt);
  return [...byId.values()].sort((a, b) => timeOf(b) - timeOf(a)).slice(0, MOST_ALARMS);
}

/** The newest page of the journal, and then every event after it, with no gap. */
export class AlarmFeed {
  readonly state = new BehaviorSubject<FeedState>({ hasOlder: false, hadGap: false });
  readonly #filter: EventFilter;
  #cursor?: string;
  /**
   * The cursor of the next page. The last row's would be wrong: a late alarm sorts below the pages
   * read.
   */
  #pagesEnd?: string;

  constructor(eventFilter: EventFilter) {
    this.#filter = eventFilter;
  }

  /** Returns a function that stops. */
  start(): () => void {
    const reading = ask(AlarmsDocument, { filter: this.#filter }).pipe(
      tap((page) => this.#beginWith(page)),
      ignoreElements(),
    );
    // Deferred, so that each attempt resumes after the last event that was seen.
    const listening = defer(() => {
      this.#update({ error: undefined });
      return listen(NewAlarmsDocument, { filter: this.#filter, after: this.#cursor });
    });
    const subscription = defer(() => (this.#cursor ? listening : concat(reading, listening)))
      .pipe(
        map(({ events }) => events),
        tap(({ cursor }) => (this.#cursor = cursor)),
        retryWithBackOff((error) => this.#noteFailure(error)),
        bufferTime(BATCH_MS),
        filter((arrived) => arrived.length > 0),
      )
      .subscribe((arrived) => this.#add(arrived));
    return () => subscription.unsubscribe();
  }

  loadOlder(): void {
    ask(AlarmsDocument, { filter: this.#filter, after: this.#pagesEnd }).subscribe({
      next: ({ events }) => {
        this.#pagesEnd = events.edges.at(-1)?.cursor ?? this.#pagesEnd;
        this.#add(events.edges);
        this.#update({ hasOlder: events.pageInfo.hasNextPage, error: undefined });
      },
      error: (error: unknown) => this.#update({ error }),
    });
  }

  acknowledgeGap(): void {
    this.#update({ hadGap: false });
  }

  #beginWith({ events }: AlarmsQuery): void {
    this.#cursor = events.liveCursor;
    this.#pagesEnd = events.edges.at(-1)?.cursor;
    this.#update({ alarms: events.edges, hasOlder: events.pageInfo.hasNextPage });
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

/** A new filter object starts a new feed, so memoize it. */
export function useAlarmFeed(eventFilter: EventFilter): AlarmFeed {
  const feed = useMemo(() => new AlarmFeed(eventFilter), [eventFilter]);
  useEffect(() => feed.start(), [feed]);
  return feed;
}
