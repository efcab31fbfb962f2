import {
  DAY_MS,
  hasCode,
  MINUTE_MS,
  type DeviceRecord,
  type Instant,
  type TripDraft,
} from '@sightline/base';
import type { Job } from '@sightline/vendor';
import type { VisionMaxClient } from '../client.ts';
import { operationNamed } from '../client/operations.ts';
import { readTrip, readTrips } from '../history/trips.ts';
import { tripOf } from '../mapping/trips.ts';
import type { TripMessage } from '../wire/notifications.ts';

interface TripNews {
  message: TripMessage;
  device: DeviceRecord;
  raw: unknown;
}

/** How long after a start or an end the vendor's list may still lack it. */
const OVERLAP_MS = 10 * MINUTE_MS;

/** All that the message itself tells. Its `gps` is where the vehicle is now. */
function toldTrip({ message, raw }: TripNews, endedAt: Instant | null): TripDraft {
  const gps = message.gps && { ...message.gps, timestamp: null };
  const row = {
    device_cid: message.device_cid,
    start_timestamp: message.timestamp,
    end_timestamp: endedAt,
    start_gps: endedAt === null ? gps : null,
    last_gps: gps,
    mileage: null,
    max_speed: null,
    driver_name: null,
  };
  return tripOf(row, raw);
}

/** The query of a URL that names the trip detail on the account's own host. No other is followed. */
function detailQuery(client: VisionMaxClient, url: string | null): Record<string, string> | null {
  if (!url || !URL.canParse(url)) return null;
  const { origin, pathname, searchParams } = new URL(url);
  const own = new URL(client.config.baseUrl + operationNamed('TRIP_DETAIL').path);
  return origin === own.origin && pathname === own.pathname
    ? Object.fromEntries(searchParams)
    : null;
}

async function lookUp(client: VisionMaxClient, news: TripNews): Promise<TripDraft | null> {
  const { device, message } = news;
  if (device.unsupported.TRIPS) return null;
  const query = detailQuery(client, message.detail);
  if (query) return readTrip(client, device, query);

  const range = { from: message.timestamp, to: message.timestamp };
  for await (const { rows } of readTrips(client, [device], range)) {
    const trip = rows.find(
      ({ sourceId, startedAt }) => sourceId === device.sourceId && startedAt === message.timestamp,
    );
    if (trip) return trip;
  }
  return null;
}

export async function takeTripStart(client: VisionMaxClient, news: TripNews): Promise<void> {
  // The message has all that matters of a start. The vendor's record adds the driver.
  const known = await lookUp(client, news).catch(() => null);
  const trip = { ...toldTrip(news, null), driverName: known?.driverName ?? null };
  await client.services.cache.forget(trip.sourceId);
  await client.services.ingest.trip(trip);
}

/** The message does not say when the trip ended. If the vendor's record does not either, it is now. */
export async function takeTripEnd(client: VisionMaxClient, news: TripNews): Promise<void> {
  const { clock, cache, ingest } = client.services;
  const known = await lookUp(client, news).catch((error: unknown) => {
    if (hasCode(error, 'NOT_FOUND', 'VENDOR_REFUSED', 'VENDOR_BAD_RESPONSE')) return null;
    throw error;
  });
  const trip = known?.endedAt ? known : toldTrip(news, clock.now());
  await cache.forget(trip.sourceId);
  await ingest.trip(trip);
}

/** Announces the starts and ends that no webhook has brought. */
export function tripsJob(client: VisionMaxClient, everyMs: () => number): Job {
  const { services } = client;
  const progress = services.records<{ liveSince: Instant; readUntil: Instant }>('trip poll');
  return {
    name: 'trips',
    everyMs,
    async run({ ingest }) {
      const to = services.clock.now();
      const earlier = await progress.get('trips');
      if (earlier) {
        const from = Math.max(earlier.readUntil - OVERLAP_MS, earlier.liveSince, to - DAY_MS);
        const devices = services.devices.all().filter(({ unsupported }) => !unsupported.TRIPS);
        const isNews = ({ sourceId, startedAt, endedAt }: TripDraft): boolean =>
          (endedAt ?? startedAt) >= from && services.devices.get(sourceId) !== undefined;
        for await (const { rows } of readTrips(client, devices, { from, to })) {
          await Promise.all(rows.filter(isNews).map((trip) => ingest.trip(trip)));
        }
      }
      await progress.set('trips', { liveSince: earlier?.liveSince ?? to, readUntil: to });
    },
  };
}
