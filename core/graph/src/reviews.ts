import { hasCode, type EventRecord } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import type { Review } from '@sightline/schema';
import type { OperationContext } from './context.ts';

/** An event whose review is known already, or is read together with others. */
export interface ReviewedEvent extends EventRecord {
  readReview?(): Review | Promise<Review>;
}

const OPEN: Review = { state: 'OPEN' };

/** The field is not nullable, so an error in its place would take the alarm with it. */
export const UNKNOWN_REVIEW: Review = {
  ...OPEN,
  problem: 'The archive cannot be read at the moment, so this event may have been reviewed.',
};

export async function readReviews(
  { archive }: Platform,
  ids: readonly string[],
): Promise<Review[]> {
  try {
    return (await archive?.events.reviewsOf(ids)) ?? ids.map(() => OPEN);
  } catch (error) {
    if (hasCode(error, 'STORE_UNAVAILABLE')) return ids.map(() => UNKNOWN_REVIEW);
    throw error;
  }
}

/** Resolves `Event.review` in any subgraph. An operation's look-ups are one read. */
export function reviewOf(
  event: ReviewedEvent,
  _: unknown,
  { loaders, platform }: OperationContext,
): Review | Promise<Review> {
  if (event.readReview) return event.readReview();
  return loaders
    .get('reviews', (ids: readonly string[]) => readReviews(platform, ids))
    .load(event.id);
}
