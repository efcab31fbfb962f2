import { Wakeup, SECOND_MS, type DeviceRecord, type Instant } from '@sightline/base';
import type { AccountServices, Ingest, Job } from '@sightline/vendor';
import type { Connectivity } from './connectivity.ts';

/** A device's first sign may bring no change of state, so nothing tells of it. */
const LOOK_AGAIN_MS = 25 * SECOND_MS;

/**
 * Announces what the vendor never does: that a device has fallen silent. It keeps nothing but when
 * to look at each device, so a new owner carries on from Redis.
 */
export function timersJob(services: AccountServices, connectivity: Connectivity): Job {
  const { clock, devices } = services;

  /** Gives the time of the next look. */
  async function look({ sourceId, status }: DeviceRecord, ingest: Ingest): Promise<Instant> {
    // Taken first, so that every sign from before a deadline that has passed is among those read.
    const nowMs = clock.now();
    const { state: follows } = status;
    const lapse = await connectivity.nextLapse(sourceId, follows);
    if (lapse && lapse.at > nowMs) return lapse.at;
    if (lapse) {
      // Dated just before its deadline, it gives way to all that was observed from then on.
      const { state, at } = lapse;
      await ingest.statuses([{ sourceId, state, follows, since: at, observedAt: at - 1 }]);
    }
    // On a whole second, so that a large fleet's looks come in few rounds.
    return Math.floor(nowMs / SECOND_MS) * SECOND_MS + LOOK_AGAIN_MS;
  }

  return {
    name: 'connectivity',
    everyMs: SECOND_MS,
    async run(session) {
      const { signal, ingest } = session;
      const wakeup = new Wakeup(clock);
      const changed = new Set<string>();
      let looks = new Map<string, Instant>();

      function onStatus({ sourceId }: DeviceRecord): void {
        changed.add(sourceId);
        wakeup.wake();
      }

      /** Gives the time of the next round. */
      async function round(): Promise<Instant> {
        const nowMs = clock.now();
        const nextLooks = new Map<string, Instant>();
        const due: DeviceRecord[] = [];
        for (const device of devices.all()) {
          const lookAt = looks.get(device.sourceId) ?? nowMs;
          if (lookAt <= nowMs || changed.has(device.sourceId)) due.push(device);
          else nextLooks.set(device.sourceId, lookAt);
        }
        changed.clear();
        await Promise.all(
          due.map(async (each) => nextLooks.set(each.sourceId, await look(each, ingest))),
        );
        looks = nextLooks;
        return [...looks.values()].reduce((a, b) => Math.min(a, b), nowMs + LOOK_AGAIN_MS);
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
