import { randomBytes } from 'node:crypto';
import {
  badInput,
  quoted,
  SECOND_MS,
  SightlineError,
  sleep,
  systemClock,
  type Caller,
} from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import type { WebhookEndpointInput } from '@sightline/schema';
import { selectEvents } from '../events/filter.ts';
import { distribute } from './distribute.ts';
import { mayManage, rotated, type Credentials, type Endpoint } from './endpoint.ts';
import { RefusedAddressError } from './guard.ts';
import { newSecret } from './message.ts';
import type { WebhookParts } from './parts.ts';
import { parseEndpointUrl, shownUrl } from './url.ts';

export interface SavedEndpoint {
  endpoint: Endpoint;
  secret: string | null;
}

const MOST_ENDPOINTS = 100;
const RESOLVE_WITHIN_MS = 3 * SECOND_MS;
const ALL_TIME = { from: -Infinity, to: Infinity };

/** To a caller, an endpoint that it may not manage does not exist. */
export function requireEndpoint(
  rows: ReadonlyMap<string, Endpoint>,
  caller: Caller,
  id: string,
): Endpoint {
  const endpoint = rows.get(id);
  if (endpoint && mayManage(caller, endpoint)) return endpoint;
  throw new SightlineError(
    'NOT_FOUND',
    `There is no webhook endpoint ${quoted(id)}. \`webhookEndpoints\` lists the ids.`,
  );
}

/** Tells the caller early. Each connection is checked again, so a name that does not resolve now may pass. */
async function checkHost({ guard }: WebhookParts, { hostname }: URL): Promise<void> {
  const done = new AbortController();
  try {
    await Promise.race([
      guard.resolve(hostname),
      sleep(systemClock, RESOLVE_WITHIN_MS, done.signal),
    ]);
  } catch (error) {
    if (error instanceof RefusedAddressError) {
      throw badInput(`\`url\` is refused. ${error.message}`);
    }
  } finally {
    done.abort();
  }
}

/** Null if the input keeps the endpoint's URL. That is not checked again, so it can always be disabled. */
async function newUrlOf(
  parts: WebhookParts,
  before: Endpoint | null,
  text: string,
): Promise<string | null> {
  const known = before && parts.cipher.open(before);
  if (known && [known.url, shownUrl(known.url)].includes(text)) return null;
  const url = parseEndpointUrl(text);
  await checkHost(parts, url);
  return url.href;
}

function credentialsAfter(
  known: Credentials | null,
  url: string,
  { rotateSecret }: WebhookEndpointInput,
  now: number,
): Credentials {
  if (!known) return { url, secret: newSecret(), formerSecrets: [] };
  return rotateSecret ? rotated({ ...known, url }, now) : { ...known, url };
}

export async function saveEndpoint(
  parts: WebhookParts,
  context: OperationContext,
  input: WebhookEndpointInput,
): Promise<SavedEndpoint> {
  const { platform, archive, endpoints, cipher } = parts;
  const { caller } = context;
  const find = (rows: ReadonlyMap<string, Endpoint>): Endpoint | null =>
    input.id == null ? null : requireEndpoint(rows, caller, input.id);
  // This throws for a filter that could not be applied.
  selectEvents(context, input.filter);
  await endpoints.current();
  const newUrl = await newUrlOf(parts, find(endpoints.rows), input.url);
  // Events that have already arrived are matched with the endpoints as they were before this change.
  await distribute(parts);

  let saved!: SavedEndpoint;
  await endpoints.change(async (rows, transaction) => {
    const before = find(rows);
    if (!before && rows.size >= MOST_ENDPOINTS) {
      throw badInput(`There may be at most ${MOST_ENDPOINTS} webhook endpoints. Delete one first.`);
    }
    const now = platform.clock.now();
    const known = before && cipher.open(before);
    const url = newUrl ?? known?.url ?? parseEndpointUrl(input.url).href;
    const credentials = credentialsAfter(known, url, input, now);
    const { filter = before?.filter ?? null } = input;
    const endpoint: Endpoint = {
      id: `webhook_${randomBytes(12).toString('hex')}`,
      number: Math.max(0, ...[...rows.values()].map(({ number }) => number)) + 1,
      accountIds: caller.accountIds,
      groups: caller.groups,
      ...before,
      origin: new URL(url).origin,
      sealed: cipher.seal(credentials),
      filter,
      enabledAt: input.enabled === false ? null : (before?.enabledAt ?? now),
      isGone: false,
    };

    const { id, enabledAt } = endpoint;
    await archive.webhooks.open(transaction, id, enabledAt);
    if (before && (url !== known?.url || enabledAt !== before.enabledAt)) {
      await archive.webhooks.restart(transaction, id);
    }
    if (input.forgetMissed) await archive.webhooks.forgetMissed(transaction, id, ALL_TIME);
    saved = { endpoint, secret: credentials.secret === known?.secret ? null : credentials.secret };
    return new Map([[id, endpoint]]);
  });
  return saved;
}

export async function deleteEndpoint(
  { archive, endpoints }: WebhookParts,
  { caller }: OperationContext,
  id: string,
): Promise<string> {
  await endpoints.change(async (rows, transaction) => {
    requireEndpoint(rows, caller, id);
    await archive.webhooks.remove(transaction, id);
    return new Map([[id, null]]);
  });
  return id;
}
