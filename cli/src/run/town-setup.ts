import { setTimeout } from 'node:timers/promises';
import { SECOND_MS } from '@sightline/base';
import { messageOf } from '@sightline/base/system-errors';
import { GEOFENCES, settingsOf } from '@sightline/simulators';
import { z } from 'zod';
import type { Config } from '../config/parse.ts';
import { connect, type ClientCredentials, type RunOperation } from './api-client.ts';

const RETRY_EVERY_MS = SECOND_MS;

const READ = `query ($after: String) {
  accounts { id syncedAt }
  groups { name }
  geofences { name }
  devices(first: 500, after: $after) {
    nodes { id accountId sourceName groups location { latitude } }
    pageInfo { hasNextPage endCursor }
  }
}`;

const named = z.array(z.object({ name: z.string() }));
const device = z.object({
  id: z.string(),
  accountId: z.string(),
  sourceName: z.string(),
  groups: z.array(z.string()),
  location: z.object({}).nullable(),
});
const serverState = z.object({
  accounts: z.array(z.object({ id: z.string(), syncedAt: z.string().nullable() })),
  groups: named,
  geofences: named,
  devices: z.object({
    nodes: z.array(device),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
  }),
});

/** The first client that may change everything. There is none to find if authentication is off. */
export function adminClientOf({ auth }: Config): ClientCredentials | undefined {
  if (auth === 'none') return undefined;
  for (const { id, secret, scopes } of auth.clients) {
    const isAdmin = (['read', 'write', 'admin'] as const).every((scope) => scopes.includes(scope));
    if (isAdmin && secret !== undefined) return { id, secret };
  }
  throw new Error(
    'Setting up the town needs a client in `auth.clients` with a secret and every scope.',
  );
}

function updateOf({
  id,
  accountId,
  sourceName,
  groups,
  location,
}: z.infer<typeof device>): object[] {
  const settings = settingsOf(accountId, sourceName);
  if (!settings || groups.length > 0) return [];
  return [location ? { id, groups: settings.groups } : { id, ...settings }];
}

/** It is one request, because each waits behind a starting server's backfill. */
async function enterMissing(run: RunOperation, state: z.infer<typeof serverState>): Promise<void> {
  const updates = state.devices.nodes.flatMap(updateOf);
  const geofences = GEOFENCES.filter(
    ({ name }) => !state.geofences.some((each) => each.name === name),
  );
  const calls = [
    ...(updates.length > 0
      ? [{ field: 'updateDevices', type: '[DeviceUpdate!]!', input: updates }]
      : []),
    ...geofences.map((input) => ({ field: 'saveGeofence', type: 'GeofenceInput!', input })),
  ];
  if (calls.length === 0) return;
  const declared = calls.map(({ type }, index) => `$v${index}: ${type}`);
  const fields = calls.map(({ field }, index) => `v${index}: ${field}(input: $v${index}) { id }`);
  const variables = Object.fromEntries(calls.map(({ input }, index) => [`v${index}`, input]));
  await run(`mutation (${declared.join(' ')}) { ${fields.join(' ')} }`, variables);
}

/**
 * Enters the town's groups, places and geofences through the public API, as an operator would. A
 * server that has a group or a geofence is left as it is, so that a restart undoes nobody's work.
 * It keeps trying while the server starts, and throws the last cause once the signal is aborted.
 */
export async function setUpTown(
  url: string,
  client: ClientCredentials | undefined,
  signal: AbortSignal,
): Promise<void> {
  let hasBegun = false;
  async function attempt(): Promise<void> {
    const run = await connect(url, client);
    let after: string | null = null;
    do {
      const state = serverState.parse(await run(READ, { after }));
      if (!hasBegun && state.groups.length + state.geofences.length > 0) return;
      const late = state.accounts.find(({ syncedAt }) => syncedAt === null);
      if (late) throw new Error(`The account ${late.id} has not listed its devices.`);

      hasBegun = true;
      await enterMissing(run, state);
      const { hasNextPage, endCursor } = state.devices.pageInfo;
      after = hasNextPage ? endCursor : null;
    } while (after !== null);
  }

  for (;;) {
    try {
      return await attempt();
    } catch (cause) {
      await setTimeout(RETRY_EVERY_MS, undefined, { signal }).catch(() => {
        const problem = `The town at ${url} has no groups, places or geofences: ${messageOf(cause)}`;
        throw new Error(problem, { cause });
      });
    }
  }
}
