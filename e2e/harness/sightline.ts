import assert from 'node:assert/strict';
import { parseConfig, startServer } from '@sightline/cli';
import type { Clock, Platform } from '@sightline/core';
import { vi } from 'vitest';
import { closing, temporaryFolder } from './cleanup.ts';
import { ApiClient } from './client.ts';

export const TEST_SECRET = 'a-secret-for-tests-with-32-characters-or-more';

export interface SightlineOptions extends Record<string, unknown> {
  accounts: object[];
  clock?: Clock;
  /** Where relative paths start, and `dataDir` by default. */
  folder?: string;
}

export class TestSightline extends ApiClient {
  /** Every line, down to the debug level. */
  readonly logs: string[];
  readonly platform: Platform;
  readonly #stop: () => Promise<void>;

  constructor(running: Awaited<ReturnType<typeof startServer>>, logs: string[]) {
    super(running.url);
    this.logs = logs;
    this.platform = running.platform;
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
      timeout: 15_000,
      interval: 20,
    });
    return this;
  }

  override async close() {
    await super.close();
    await this.#stop();
  }
}

/** The real server on a free port. Options other than `clock` and `folder` are configuration keys. */
export async function startSightline({
  clock,
  folder = temporaryFolder(),
  ...keys
}: SightlineOptions) {
  const file = {
    listen: { port: 0 },
    secret: TEST_SECRET,
    auth: 'none',
    logLevel: 'debug',
    ...keys,
  };
  const logs: string[] = [];
  const running = await startServer(await parseConfig(structuredClone(file), folder), {
    clock,
    log: { write: (line) => void logs.push(line) },
  });
  return closing(new TestSightline(running, logs));
}
