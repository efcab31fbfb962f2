import { startHowen, type HowenSimulator } from '@sightline/simulators/howen';
import { fetchToken, until, type Server, type Stage } from '../stage.ts';
import type { Database } from './archive.ts';
import { untilConnected, type Endpoint } from './queries.ts';

/** A server, and the Howen simulator that pushes to it alone. */
export type Fleet = Endpoint & Server & { howen: HowenSimulator };

export const ACCOUNT_ID = 'depot';

export function startSimulator(
  stage: Stage,
  devices: number,
  historyDays = 0,
): Promise<HowenSimulator> {
  return stage.use(startHowen({ devices, historyDays, timeZone: 'UTC' }));
}

export function untilPushing(howen: HowenSimulator): Promise<void> {
  return until('the push connection', () => howen.subscribers() === 1);
}

/** Sightline in one process, with one Howen account and the archive in SQLite. */
export async function startFleet(
  stage: Stage,
  devices: number,
  historyDays = 0,
): Promise<Fleet & { archive: Database }> {
  const howen = await startSimulator(stage, devices, historyDays);
  const archive = await stage.archive();
  const accounts = [{ id: ACCOUNT_ID, ...howen.account }];
  const configPath = stage.writeConfig({ ...archive.keys, accounts });
  const server = await stage.sightline(['serve', '--config', configPath]);
  const fleet = { ...server, howen, archive, token: await fetchToken(server) };
  await untilConnected(fleet);
  await untilPushing(howen);
  return fleet;
}

/** A file of peers/ in Sightline's place, with a simulator and a Redis of its own. */
export async function startPeerFleet(
  sharedStage: Stage,
  name: string,
  devices: number,
  settings: object = {},
): Promise<Fleet> {
  const stage = await sharedStage.another();
  const howen = await startSimulator(stage, devices);
  const { account } = howen;
  const configPath = stage.writeConfig({ accounts: [{ id: ACCOUNT_ID, ...account }] });
  const server = await stage.peer(name, {
    account,
    configPath,
    redisUrl: stage.redisUrl,
    ...settings,
  });
  await untilPushing(howen);
  return { ...server, howen, token: '' };
}
