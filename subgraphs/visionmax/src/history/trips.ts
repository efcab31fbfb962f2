import type { Chunk, DeviceRecord, TripDraft } from '@sightline/base';
import { unlessMissing, type VisionMaxClient } from '../client.ts';
import { PAGE_SIZE, readPages } from '../client/pages.ts';
import { tripOf } from '../mapping/trips.ts';
import { toUnixTime } from '../wire/values.ts';
import { mergeChunks, reachedBy, type Range } from './chunks.ts';

/** Assumed: the list has the trips that overlap the range, of one device or of the whole fleet. */
export function readTrips(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
  { from, to }: Range,
): AsyncIterable<Chunk<TripDraft>> {
  async function* readFleet(
    fleetId: number | null,
    group: DeviceRecord[],
  ): AsyncGenerator<Chunk<TripDraft>> {
    const query = {
      cid: group.length === 1 ? group[0]?.sourceId : undefined,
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
        fleetId,
        query: client.names.write('tripQuery', { ...query, offset }),
      }),
    });
    for await (const page of pages) {
      const rows = page.map(({ row, raw }) => tripOf(row, raw));
      const starts = rows.map(({ startedAt }) => startedAt);
      yield { rows, reached: reachedBy(starts, 'ASC') };
    }
  }
  const fleets = client.byFleet(devices).map(([fleetId, group]) => readFleet(fleetId, group));
  return mergeChunks(fleets, 'ASC');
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
