import assert from 'node:assert/strict';
import type { Clock } from '@sightline/base';
import { parseConfig } from '@sightline/cli';
import type { Platform } from '@sightline/platform';
import { vi } from 'vitest';
import { closing, temporaryFolder } from './cleanup.ts';
import { ApiClient } from './client.ts';
import { DEFAULT_MODE, startIn, type Mode, type Started } from './modes.ts';
import { TEST_SECRET } from './site.ts';

export { TEST_SECRET };

/** Many tests count vendor calls, and a backfill would make some of its own. */
export const NO_BACKFILL = { backfillDays: 0 };

export interface SightlineOptions extends Record<string, unknown> {
  accounts: object[];
  mode?: Mode;
  clock?: Clock;
  /** Where relative paths start, and `dataDir` by default. */
  folder?: string;
}

export class TestSightline extends ApiClient {
  /** Every line, down to the debug level. */
  readonly logs: string[];
  readonly platform: Platform;
  /** Where fleet's probes and metrics are. */
  readonly fleetUrl: string;
  readonly #stop: () => Promise<void>;

  constructor(running: Started, logs: string[]) {
    super(running.url);
    this.logs = logs;
    this.platform = running.platform;
    this.fleetUrl = running.fleetUrl ?? running.url;
    this.#stop = () => running.close();
  }

  async accounts() {
    return (await this.query('{ accounts { id vendor state problem syncedAt } }')).accounts;
  }

  /** Waits until every account is CONNECTED. */
  async connected() {
    const pending = async () =>
      (await this.accounts()).filter(({ state }: { state: string }) => state !== 'CONNECTED');
    await vi.waitFor(async () => assert.deepEqual(await pending(), []), {
      timeout: 30_000,
      interval: 20,
    });
    return this;
  }

  override async close() {
    await super.close();
    await this.#stop();
  }
}

/** The real server on a free port. Options other than `mode`, `clock` and `folder` are configuration keys. */
export function startSightline(options: SightlineOptions) {
  return closing(launchSightline(options));
}

/** As `startSightline`, but the caller closes it. */
export async function launchSightline({
  mode = DEFAULT_MODE,
  clock,
  folder = temporaryFolder(),
  ...keys
}: SightlineOptions) {
  const file = {
    listen: { port: 0 },
    secret: TEST_SECRET,
    auth: 'none',
    logLevel: 'debug',
    archive: NO_BACKFILL,
    ...keys,
  };
  const logs: string[] = [];
  const running = await startIn(mode, await parseConfig(structuredClone(file), folder), {
    clock,
    log: { write: (line) => void logs.push(line) },
  });
  return new TestSightline(running, logs);
}
