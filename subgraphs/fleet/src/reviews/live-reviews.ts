import { SECOND_MS, type EventRecord } from '@sightline/base';
import { readReviews, UNKNOWN_REVIEW, type ReviewedEvent } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import type { Review } from '@sightline/schema';

const LONGEST_WAIT_MS = 2 * SECOND_MS;

export type LiveEvent = Required<Pick<ReviewedEvent, 'readReview'>> & EventRecord;

/** Reads the reviews of events on their way to subscribers, which must not wait long for the archive. */
export class LiveReviews {
  readonly #platform: Platform;
  #overdueReads = 0;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  /** The first subscriber that wants one of the reviews causes one read for them all. */
  attach<Entry extends { event: EventRecord }>(entries: Entry[]): (Entry & { event: LiveEvent })[] {
    const ids = entries.map(({ event }) => event.id);
    let reading: Promise<Review[]> | undefined;
    return entries.map((entry, index) => {
      const readReview = async (): Promise<Review> =>
        (await (reading ??= this.#read(ids)))[index] ?? UNKNOWN_REVIEW;
      return { ...entry, event: { ...entry.event, readReview } };
    });
  }

  /** Gives none if the archive is slow, and asks it no more until it has answered. */
  #read(ids: string[]): Promise<Review[]> {
    if (this.#overdueReads > 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      let isOverdue = false;
      const timer = setTimeout(() => {
        isOverdue = true;
        this.#overdueReads += 1;
        resolve([]);
      }, LONGEST_WAIT_MS);
      void readReviews(this.#platform, ids)
        .then(resolve, reject)
        .finally(() => {
          clearTimeout(timer);
          if (isOverdue) this.#overdueReads -= 1;
        });
    });
  }
}
