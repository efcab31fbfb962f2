import { isNewsSince, type OutboxEntry } from '@sightline/archive';
import type { EventRecord } from '@sightline/base';
import { refresh, selects, type Selection } from '../devices/filter.ts';
import { meets, selectEvents } from '../events/filter.ts';
import { contextOf, type Endpoint } from './endpoint.ts';
import type { WebhookParts } from './parts.ts';

const ENTRIES_PER_STEP = 200;
const MOST_STEPS = 10;

/**
 * For an account that only other replicas have, as while it is being added. The outbox is shared, so
 * the event would be lost if this replica passed over it.
 */
function selectsByIdsAlone(
  { accountIds: limit, filter }: Endpoint,
  { ids, isInGroups, test }: Selection,
  { accountId, deviceId, vendor }: EventRecord,
): boolean {
  const { accountIds, vendors } = filter?.devices ?? {};
  if ([limit, accountIds].some((list) => list && !list.includes(accountId))) return false;
  if (vendors && !vendors.includes(vendor)) return false;
  return !test && (ids?.has(deviceId) ?? true) && (isInGroups?.(deviceId) ?? true);
}

async function wantedBy(
  { platform }: WebhookParts,
  endpoint: Endpoint,
  entries: OutboxEntry[],
): Promise<OutboxEntry[]> {
  const { enabledAt, filter } = endpoint;
  if (enabledAt === null) return [];
  const conditions = selectEvents(contextOf(platform, endpoint), filter);
  await refresh(conditions.devices);
  const isOfWantedDevice = (event: EventRecord): boolean =>
    platform.accounts.has(event.accountId)
      ? selects(conditions.devices, event.deviceId)
      : selectsByIdsAlone(endpoint, conditions.devices, event);
  return entries.filter(
    ({ news }) =>
      news &&
      isNewsSince(news, enabledAt) &&
      isOfWantedDevice(news.event) &&
      meets(conditions, news.event) &&
      (conditions.reviewStates?.includes(news.reviewState) ?? true),
  );
}

/**
 * Puts the events that have arrived so far in the queues of the endpoints that want them. Any
 * replica may do so. Returns whether there may be more.
 */
export async function distribute(parts: WebhookParts): Promise<boolean> {
  const { platform, archive, endpoints } = parts;
  await platform.journalCopier?.catchUp(await platform.journal.state());
  for (let step = 0; step < MOST_STEPS; step++) {
    const entries = await archive.webhooks.outbox(ENTRIES_PER_STEP);
    if (entries.length === 0) return false;
    // The endpoints are read second, so that none is missing that was saved before an entry came.
    await endpoints.current();
    const wanted = await Promise.all(
      [...endpoints.rows].map(
        async ([id, endpoint]) => [id, await wantedBy(parts, endpoint, entries)] as const,
      ),
    );
    const { maxWaiting } = platform.settings.outgoingWebhooks;
    await archive.webhooks.distribute(entries, new Map(wanted), maxWaiting);
    if (entries.length < ENTRIES_PER_STEP) return false;
  }
  return true;
}
