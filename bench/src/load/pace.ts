import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Yields at a steady rate, each time with the moment that was due. Latency counts from that moment,
 * so that a load which falls behind does not hide a wait.
 */
export async function* atRate(perSecond: number, count: number): AsyncIterable<number> {
  const startedAt = performance.now();
  for (let sent = 0; sent < count; sent++) {
    const dueAt = startedAt + (sent * 1000) / perSecond;
    const earlyMs = dueAt - performance.now();
    if (earlyMs > 0) await sleep(earlyMs);
    yield dueAt;
  }
}
