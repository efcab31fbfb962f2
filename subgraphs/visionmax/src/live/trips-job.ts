import {
  DAY_MS,
  MINUTE_MS,
  type DeviceRecord,
  type Instant,
  type SightlineError,
} from '@sightline/base';
import type { Job, JobSession } from '@sightline/vendor';
import type { VisionMaxClient } from '../client.ts';
import { isFailureOfOnePart } from '../client/refusals.ts';
import { readTrips } from '../history/trips.ts';
import { tripKey, type TripUpdates } from './trips.ts';

interface Progress {
  liveSince: Instant;
  readUntil: Instant;
  /** How far each fleet whose last read failed has been read, by its id. */
  behind?: Record<string, Instant>;
}

/** How long after a start or an end the vendor's list may still lack it. */
const OVERLAP_MS = 10 * MINUTE_MS;

/** Announces the starts and ends that no webhook has brought, and corrects those that were guessed. */
export function tripsJob(
  client: VisionMaxClient,
  updates: TripUpdates,
  everyMs: () => number,
): Job {
  const { services } = client;
  const records = services.records<Progress>('trip poll');

  async function poll(earlier: Progress, session: JobSession): Promise<void> {
    const { ingest } = session;
    const to = services.clock.now();
    const awaited = await updates.incomplete();
    const unlisted = new Map(awaited);

    async function readFleet(devices: DeviceRecord[], readUntil: Instant): Promise<void> {
      const from = Math.max(readUntil - OVERLAP_MS, earlier.liveSince, to - DAY_MS);
      for await (const { rows } of readTrips(client, devices, { from, to })) {
        const own = rows.filter(({ sourceId }) => services.devices.get(sourceId));
        for (const trip of own) unlisted.delete(tripKey(trip));
        await updates.takeListed(own, { from, awaited }, ingest);
      }
    }

    const fleets = client.byFleet(services.devices.all().filter((each) => !each.unsupported.TRIPS));
    const behind: Record<string, Instant> = {};
    let failure: SightlineError | undefined;
    for (const [fleetId, devices] of fleets) {
      const readUntil = earlier.behind?.[String(fleetId)] ?? earlier.readUntil;
      await readFleet(devices, readUntil).catch((error: unknown) => {
        if (!isFailureOfOnePart(error)) throw error;
        behind[String(fleetId)] = readUntil;
        failure ??= error;
      });
    }
    await records.set('trips', { ...earlier, readUntil: to, behind });
    await updates.lookUpUnlisted([...unlisted.values()], ingest);
    if (failure) session.partFailed(failure);
  }

  return {
    name: 'trips',
    everyMs,
    async run(session) {
      const now = services.clock.now();
      const earlier = await records.get('trips');
      if (earlier) await poll(earlier, session);
      else await records.set('trips', { liveSince: now, readUntil: now });
    },
  };
}
