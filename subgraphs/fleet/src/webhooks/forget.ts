import { splitId } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import type { Endpoint } from './endpoint.ts';
import { createWebhookParts } from './parts.ts';

/** Null for an endpoint that was limited to this account alone. */
function withoutAccount(endpoint: Endpoint, accountId: string): Endpoint | null {
  const isOther = (id: string): boolean => id !== accountId;
  const accountIds = endpoint.accountIds?.filter(isOther) ?? null;
  if (accountIds?.length === 0 && endpoint.accountIds?.length) return null;
  const devices = endpoint.filter?.devices;
  if (!devices) return { ...endpoint, accountIds };
  const narrowed = {
    ...devices,
    ...(devices.accountIds && { accountIds: devices.accountIds.filter(isOther) }),
    ...(devices.ids && { ids: devices.ids.filter((id) => isOther(splitId(id).accountId)) }),
  };
  return { ...endpoint, accountIds, filter: { ...endpoint.filter, devices: narrowed } };
}

/** An endpoint that names the account must not be sent the events of whoever gets its id next. */
export async function forgetAccountInWebhooks(
  platform: Platform,
  accountId: string,
): Promise<void> {
  const parts = createWebhookParts(platform);
  await parts?.endpoints.change(async (rows, transaction) => {
    const { webhooks } = parts.archive;
    const changes = new Map([...rows].map(([id, row]) => [id, withoutAccount(row, accountId)]));
    for (const [id, row] of changes) if (!row) await webhooks.remove(transaction, id);
    await webhooks.forgetAccount(transaction, accountId);
    return changes;
  });
}
