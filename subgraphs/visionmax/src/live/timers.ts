import {
  SECOND_MS,
  sleep,
  systemClock,
  Wakeup,
  type DeviceRecord,
  type Instant,
} from '@sightline/base';
import type { AccountServices, Ingest, Job } from '@sightline/vendor';
import type { Connectivity } from './connectivity.ts';

/** A device's first message may bring no change of state, so nothing tells the timers of it. */
const CHECK_AGAIN_MS = 25 * SECOND_MS;
/** How long a replica may take to verify and store a message. That is real time, on any clock. */
const STORING_MS = 200;

/**
 * Announces what the vendor never does: that a device has fallen silent. It keeps nothing but when
 * to check each device, so a new owner carries on from Redis.
 */
export function timersJob(services: AccountServices, connectivity: Connectivity): Job {
  const { clock, devices } = services;

  /** Gives the time of the next check. */
  async function check(
    { sourceId, status: { state: follows } }: DeviceRecord,
    ingest: Ingest,
  ): Promise<Instant> {
    const nowMs = clock.now();
    let timeout = await connectivity.nextTimeout(sourceId, follows);
    if (timeout && timeout.at <= nowMs) {
      // A message that arrived just before the deadline may still be on its way into Redis.
      await sleep(systemClock, STORING_MS);
      timeout = await connectivity.nextTimeout(sourceId, follows);
    }
    if (timeout && timeout.at > nowMs) return timeout.at;
    if (timeout) {
      // Dated just before its deadline, it gives way to all that was observed from then on.
      const { state, at } = timeout;
      await ingest.statuses([{ sourceId, state, follows, since: at, observedAt: at - 1 }]);
    }
    // On a whole second, so that a large fleet's checks come in few rounds.
    return Math.floor(nowMs / SECOND_MS) * SECOND_MS + CHECK_AGAIN_MS;
  }

  return {
    name: 'connectivity',
    everyMs: SECOND_MS,
    async run(session) {
      const { signal, ingest } = session;
      const wakeup = new Wakeup(clock);
      const changed = new Set<string>();
      let checks = new Map<string, Instant>();

      function onStatus({ sourceId }: DeviceRecord): void {
        changed.add(sourceId);
        wakeup.wake();
      }

      /** Gives the time of the next round. */
      async function round(): Promise<Instant> {
        const nowMs = clock.now();
        const nextChecks = new Map<string, Instant>();
        const due: DeviceRecord[] = [];
        for (const device of devices.all()) {
          const checkAt = checks.get(device.sourceId) ?? nowMs;
          if (checkAt <= nowMs || changed.has(device.sourceId)) due.push(device);
          else nextChecks.set(device.sourceId, checkAt);
        }
        changed.clear();
        await Promise.all(
          due.map(async (each) => nextChecks.set(each.sourceId, await check(each, ingest))),
        );
        checks = nextChecks;
        return [...checks.values()].reduce((a, b) => Math.min(a, b), nowMs + CHECK_AGAIN_MS);
      }

      devices.on('status', onStatus);
      try {
        while (!signal.aborted) {
          await devices.current();
          const nextRoundAt = await round();
          session.healthy();
          if (nextRoundAt > clock.now()) await wakeup.wait(nextRoundAt - clock.now(), signal);
        }
      } finally {
        devices.off('status', onStatus);
      }
    },
  };
}
