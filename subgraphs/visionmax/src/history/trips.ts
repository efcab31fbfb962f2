import {
  DAY_MS,
  type Chunk,
  type DeviceRecord,
  type Instant,
  type TripDraft,
} from '@sightline/base';
import { unlessMissing, type VisionMaxClient } from '../client.ts';
import { PAGE_SIZE, readPages } from '../client/pages.ts';
import { tripOf } from '../mapping/trips.ts';
import { toUnixTime } from '../wire/values.ts';
import { reachedBy, type Range } from './chunks.ts';

/** A working vehicle's, for estimating how many pages a list will have. */
const TRIPS_PER_DAY = 8;

/** One batch for each fleet, or for each device where that takes fewer calls than its fleet's list. */
export function cheapestTripBatches(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
  { from, to }: Range,
): DeviceRecord[][] {
  const wholeFleets = new Map(client.byFleet(client.services.devices.all()));
  const tripsEach = 1 + (TRIPS_PER_DAY * (to - from)) / DAY_MS;
  const pagesOf = (deviceCount: number): number => Math.ceil((deviceCount * tripsEach) / PAGE_SIZE);
  return client.byFleet(devices).flatMap(([fleetId, group]) => {
    const isListCheaper =
      pagesOf(wholeFleets.get(fleetId)?.length ?? 0) <= group.length * pagesOf(1);
    return isListCheaper ? [group] : group.map((device) => [device]);
  });
}

/**
 * The devices are those of one fleet. Assumed: the list has the trips that overlap the range, of one
 * device or of the whole fleet.
 */
export async function* readTrips(
  client: VisionMaxClient,
  [first, ...others]: readonly DeviceRecord[],
  { from, to }: Range,
): AsyncGenerator<Chunk<TripDraft>> {
  if (!first) return;
  const query = {
    cid: others.length === 0 ? first.sourceId : undefined,
    since: toUnixTime(from),
    until: toUnixTime(to),
    order: 'ASC',
    limit: PAGE_SIZE,
  };
  const pages = readPages(client, {
    operation: 'TRIP_LIST',
    row: client.shapes.trip,
    pageSize: PAGE_SIZE,
    callAt: (offset) => ({
      fleetId: client.fleetOf(first),
      query: client.names.write('tripQuery', { ...query, offset }),
    }),
  });
  for await (const page of pages) {
    const rows = page.map(({ row, raw }) => tripOf(row, raw));
    const starts = rows.map(({ startedAt }) => startedAt);
    yield { rows, reached: reachedBy(starts, 'ASC') };
  }
}

/** Null unless the query names a trip of this device. */
export async function readTrip(
  client: VisionMaxClient,
  device: DeviceRecord,
  query: Record<string, string>,
): Promise<TripDraft | null> {
  const call = { fleetId: client.fleetOf(device), query };
  const found = await unlessMissing(client.one('TRIP_DETAIL', client.shapes.trip, call));
  return found?.row.device_cid === device.sourceId ? tripOf(found.row, found.raw) : null;
}

/** For a trip whose id is not known. */
export async function readTripStartedAt(
  client: VisionMaxClient,
  device: DeviceRecord,
  start: Instant,
): Promise<TripDraft | null> {
  for await (const { rows } of readTrips(client, [device], { from: start, to: start })) {
    const trip = rows.find(
      ({ sourceId, startedAt }) => sourceId === device.sourceId && startedAt === start,
    );
    if (trip) return trip;
  }
  return null;
}
