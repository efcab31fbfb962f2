import { badInput, quoted, SightlineError, type EventRecord } from '@sightline/base';
import type { OperationContext, Resolvers, ReviewedEvent } from '@sightline/graph';
import type { MutationReviewEventsArgs } from '@sightline/schema';
import { select } from '../devices/filter.ts';
import { findEvent } from '../events/find.ts';
import { archiveOf } from '../reports/scope.ts';
import type { ReviewUpdates } from './updates.ts';

const MOST_EVENTS = 1000;
const LONGEST = { assignee: 200, note: 4000 };

function checkArguments(args: MutationReviewEventsArgs): void {
  if (args.ids.length > MOST_EVENTS) {
    throw badInput(`\`ids\` may have at most ${MOST_EVENTS} events, and has ${args.ids.length}.`);
  }
  for (const name of ['assignee', 'note'] as const) {
    const { length } = Array.from(args[name] ?? '');
    if (length <= LONGEST[name]) continue;
    throw badInput(`\`${name}\` may have at most ${LONGEST[name]} characters, and has ${length}.`);
  }
}

async function requireEvent(context: OperationContext, id: string): Promise<EventRecord> {
  const event = await findEvent(context, id);
  if (event) return event;
  throw new SightlineError(
    'NOT_FOUND',
    `There is no event ${quoted(id)}, so nothing was changed. \`events\` lists those that can be reviewed.`,
  );
}

async function reviewEvents(
  context: OperationContext,
  updates: ReviewUpdates,
  args: MutationReviewEventsArgs,
): Promise<ReviewedEvent[]> {
  const archive = archiveOf(context);
  checkArguments(args);
  const { ids, state, assignee, note } = args;
  const events = await Promise.all(ids.map((id) => requireEvent(context, id)));
  const reviews = await archive.events.review(events, {
    state,
    assignee,
    note,
    changedBy: context.caller.id,
    changedAt: context.platform.clock.now(),
  });
  await updates.publish([...reviews].map(([id, review]) => ({ id, review })));
  return events.map((event) => {
    const review = reviews.get(event.id);
    return review ? { ...event, readReview: () => review } : event;
  });
}

export function reviewResolvers(updates: ReviewUpdates): Resolvers<OperationContext> {
  return {
    Mutation: { reviewEvents: (_, args, context) => reviewEvents(context, updates, args) },
    Subscription: {
      reviewUpdates: {
        subscribe(_, { filter }, context) {
          archiveOf(context);
          return updates.follow(select(context, filter));
        },
        resolve: (event: ReviewedEvent) => event,
      },
    },
  };
}
