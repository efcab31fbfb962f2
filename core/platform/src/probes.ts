import type { ServerResponse } from 'node:http';
import { send } from '@sightline/base';
import { readAccount } from './account-state.ts';
import type { Platform } from './platform.ts';

/** Marks the 503 of a process that is not up yet. It has not looked at the request. */
export const STARTING_HEADER = 'x-sightline-starting';

async function measureQuotas(platform: Platform): Promise<void> {
  for (const account of platform.accounts.values()) {
    for (const { windowSeconds, remaining } of (await readAccount(platform, account)).quotas) {
      platform.metrics.quotaLeft.set(
        { account: account.id, window_seconds: windowSeconds },
        remaining,
      );
    }
  }
}

async function canUseRedis({ store, bus }: Platform): Promise<boolean> {
  const probes = await Promise.allSettled([store.run((redis) => redis.ping()), bus.flush()]);
  return probes.every(({ status }) => status === 'fulfilled');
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
    if (await canUseRedis(platform)) send(response, 200, 'ready');
    else send(response, 503, 'Redis cannot be used.');
  } else if (path === '/metrics') {
    const { registry } = platform.metrics;
    // The other figures matter most when Redis is away.
    await measureQuotas(platform).catch(() => {});
    send(response, 200, await registry.metrics(), { 'content-type': registry.contentType });
  } else {
    return false;
  }
  return true;
}
