import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { sleep, systemClock } from '@sightline/base';
import { readAccount, type Platform } from '@sightline/platform';
import { parseConfig } from '../config/parse.ts';
import type { Running } from './gateway.ts';
import { startServer } from './one-process.ts';
import { startSimulators } from './simulators.ts';
import { Teardown } from './teardown.ts';
import { adminClientOf, setUpTown } from './town-setup.ts';

const CONNECT_WITHIN_MS = 10_000;
const SET_UP_WITHIN_MS = 60_000;
const ASK_EVERY_MS = 20;
/** The archive has the past, so memory holds only some minutes of it, and soon stops growing. */
const SHORT_MEMORY = { journal: { maxEvents: 1000 }, history: { trackRetentionDays: 0.01 } };

/** So that a newcomer's first query already finds every vendor. */
async function waitForAccounts(platform: Platform): Promise<void> {
  const giveUpAt = performance.now() + CONNECT_WITHIN_MS;
  for (const account of platform.accounts.values()) {
    while (
      (await readAccount(platform, account)).state === 'CONNECTING' &&
      performance.now() < giveUpAt
    ) {
      await sleep(systemClock, ASK_EVERY_MS);
    }
  }
}

/** The real server, with a configuration that points at simulators. It leaves nothing behind. */
export function startDemo(overrides: Record<string, unknown>): Promise<Running> {
  return Teardown.around(async (teardown) => {
    const dataDir = await mkdtemp(join(tmpdir(), 'sightline-demo-'));
    teardown.add(() => rm(dataDir, { recursive: true, force: true }));
    const { keys } = teardown.use(await startSimulators());
    const secret = randomBytes(32).toString('hex');
    const config = await parseConfig(
      { secret, dataDir, auth: 'none', logLevel: 'warn', ...keys, ...SHORT_MEMORY, ...overrides },
      dataDir,
    );
    const running = teardown.use(await startServer(config));
    await waitForAccounts(running.platform);
    // On a starved machine it goes on in the background. It fails only when the demo stops.
    const { signal } = running.platform;
    const town = setUpTown(running.url, adminClientOf(config), signal).catch(() => {});
    await Promise.race([town, setTimeout(SET_UP_WITHIN_MS, null, { ref: false })]);
    return running;
  });
}
