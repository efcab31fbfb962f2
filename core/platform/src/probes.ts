import type { ServerResponse } from 'node:http';
import { SECOND_MS, send } from '@sightline/base';
import { describeProblem } from '@sightline/store';
import { readAccount } from './account-state.ts';
import type { Platform } from './platform.ts';

/** Marks the 503 of a process that is not up yet. It has not looked at the request. */
export const STARTING_HEADER = 'x-sightline-starting';

async function measureAccounts(platform: Platform): Promise<void> {
  const { quotaLeft, feedDelay, accountProblem } = platform.metrics;
  for (const each of platform.accounts.values()) {
    const { id: account, quotas, feedDelaySeconds, problem } = await readAccount(platform, each);
    for (const { windowSeconds, remaining } of quotas) {
      quotaLeft.set({ account, window_seconds: windowSeconds }, remaining);
    }
    if (feedDelaySeconds == null) feedDelay.remove({ account });
    else feedDelay.set({ account }, feedDelaySeconds);
    accountProblem.set({ account }, problem ? 1 : 0);
  }
}

function measureArchive({ archive, journalCopier, clock, metrics }: Platform): void {
  if (!archive) return;
  const { cause } = archive.database;
  metrics.archiveUp.reset();
  metrics.archiveUp.set(cause === null ? {} : { cause }, cause === null ? 1 : 0);
  metrics.archiveWaiting.set(archive.waitingBytes);
  const completeAt = journalCopier?.completeAt;
  if (completeAt) metrics.archiveLag.set(Math.max(0, clock.now() - completeAt) / SECOND_MS);
}

async function measureRedis({ redisHealth, metrics }: Platform): Promise<void> {
  const [problem, warnings] = await Promise.all([
    redisHealth.problem(),
    redisHealth.warnings().catch(() => null),
  ]);
  metrics.redisUp.reset();
  metrics.redisUp.set(problem ? { cause: problem.cause } : {}, problem ? 0 : 1);
  if (!warnings) return;
  metrics.redisWarning.reset();
  for (const { cause } of warnings) metrics.redisWarning.set({ cause }, 1);
}

/** Answers /healthz, /readyz and /metrics. Returns false for any other path. */
export async function answerProbe(
  platform: Platform,
  path: string,
  response: ServerResponse,
): Promise<boolean> {
  if (path === '/healthz') {
    send(response, 200, 'alive');
  } else if (path === '/readyz') {
    const problem = await platform.redisHealth.problem();
    if (problem) send(response, 503, describeProblem(problem));
    else send(response, 200, 'ready');
  } else if (path === '/metrics') {
    const { registry } = platform.metrics;
    measureArchive(platform);
    // The other figures matter most when Redis is away.
    await Promise.allSettled([measureRedis(platform), measureAccounts(platform)]);
    send(response, 200, await registry.metrics(), { 'content-type': registry.contentType });
  } else {
    return false;
  }
  return true;
}
