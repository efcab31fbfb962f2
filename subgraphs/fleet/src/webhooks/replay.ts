import type { EventBound } from '@sightline/archive';
import { badInput, SightlineError, type EventRecord } from '@sightline/base';
import { checkRange, type OperationContext } from '@sightline/graph';
import type { MutationReplayWebhooksArgs } from '@sightline/schema';
import { archiveSelectionOf, selectEvents } from '../events/filter.ts';
import { distribute } from './distribute.ts';
import { contextOf } from './endpoint.ts';
import { requireEndpoint } from './manage.ts';
import { QUEUED_CHANNEL, type WebhookParts } from './parts.ts';

const EVENTS_PER_STEP = 1000;

/** Gives the number of events that it has queued. */
export async function replay(
  parts: WebhookParts,
  { caller }: OperationContext,
  { endpointId, from, to }: MutationReplayWebhooksArgs,
): Promise<number> {
  const { platform, archive, endpoints } = parts;
  const { maxWaiting } = platform.settings.outgoingWebhooks;
  await endpoints.current();
  const endpoint = requireEndpoint(endpoints.rows, caller, endpointId);
  checkRange(from, to);
  if (endpoint.enabledAt === null) {
    throw badInput('The endpoint is disabled. Save it with `enabled: true` first.');
  }
  if (!(await platform.journalCopier?.catchUp(await platform.journal.state()))) {
    const message = 'The archive is behind, so the replay could lack events. Try again shortly.';
    throw new SightlineError('STORE_UNAVAILABLE', message);
  }
  await distribute(parts);

  const conditions = selectEvents(contextOf(platform, endpoint), endpoint.filter);
  const selection = await archiveSelectionOf(conditions, { from, to });
  const total = await archive.eventCounts.total(selection);
  const room = Math.max(
    0,
    maxWaiting - ((await archive.webhooks.status(endpointId))?.waiting ?? 0),
  );
  if (total > room) {
    throw badInput(
      `The range has ${total} events, and the queue has room for ${room}. Replay it in parts, or raise \`outgoingWebhooks.maxWaiting\`.`,
    );
  }

  let count = 0;
  let before: EventBound | undefined;
  do {
    const found = await archive.events.list(selection, before ?? null, EVENTS_PER_STEP);
    const events: EventRecord[] = found.map(({ event }) => event);
    await archive.webhooks.replay(endpointId, events, maxWaiting);
    count += events.length;
    before = events[EVENTS_PER_STEP - 1];
  } while (before);
  await archive.webhooks.noteReplayed(endpointId, { from, to });
  // Without this message the sender finds them within a second.
  await platform.store.publish(QUEUED_CHANNEL, '').catch(() => {});
  return count;
}
