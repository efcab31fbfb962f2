import { setTimeout } from 'node:timers/promises';
import { SECOND_MS } from '@sightline/base';
import { messageOf } from '@sightline/base/system-errors';
import { GEOFENCES, settingsOf } from '@sightline/simulators';
import { z } from 'zod';
import type { Config } from '../config/parse.ts';
import { connect, type ClientCredentials, type RunOperation } from './api-client.ts';

const RETRY_EVERY_MS = SECOND_MS;

const STATE = '{ accounts { id syncedAt } groups { name } geofences { name } }';
const DEVICES = `query ($after: String) {
  devices(first: 500, after: $after) {
    nodes { id accountId sourceName groups location { latitude } }
    pageInfo { hasNextPage endCursor }
  }
}`;
const UPDATE_DEVICES =
  'mutation ($input: [DeviceUpdate!]!) { updateDevices(input: $input) { id } }';
const SAVE_GEOFENCE = 'mutation ($input: GeofenceInput!) { saveGeofence(input: $input) { id } }';

const named = z.array(z.object({ name: z.string() }));
const serverState = z.object({
  accounts: z.array(z.object({ id: z.string(), syncedAt: z.string().nullable() })),
  groups: named,
  geofences: named,
});
const device = z.object({
  id: z.string(),
  accountId: z.string(),
  sourceName: z.string(),
  groups: z.array(z.string()),
  location: z.object({}).nullable(),
});
const devicePage = z.object({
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

async function groupAndPlaceDevices(run: RunOperation): Promise<void> {
  let after: string | null = null;
  do {
    const { nodes, pageInfo }: z.infer<typeof devicePage>['devices'] = devicePage.parse(
      await run(DEVICES, { after }),
    ).devices;
    const input = nodes.flatMap(updateOf);
    if (input.length > 0) await run(UPDATE_DEVICES, { input });
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after !== null);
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
    const { accounts, groups, geofences } = serverState.parse(await run(STATE));
    if (!hasBegun && groups.length + geofences.length > 0) return;
    const late = accounts.find(({ syncedAt }) => syncedAt === null);
    if (late) throw new Error(`The account ${late.id} has not listed its devices.`);

    hasBegun = true;
    await groupAndPlaceDevices(run);
    for (const input of GEOFENCES) {
      if (!geofences.some(({ name }) => name === input.name)) await run(SAVE_GEOFENCE, { input });
    }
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
