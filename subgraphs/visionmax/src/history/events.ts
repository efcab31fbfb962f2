import type { Chunk, DeviceRecord, EventDraft, HistoryQuery } from '@sightline/base';
import type { VisionMaxEventDetail } from '@sightline/schema';
import { unlessMissing, type VisionMaxClient } from '../client.ts';
import { PAGE_SIZE, readPages, type Reuse, type Rows } from '../client/pages.ts';
import { codesOf } from '../mapping/event-codes.ts';
import { eventOfRow } from '../mapping/events.ts';
import { eventRow, type EventRow } from '../wire/published.ts';
import { toUnixTime } from '../wire/values.ts';
import { reachedBy, type Order, type Range } from './chunks.ts';

interface EventSearch extends Range {
  fleetId: number | null;
  order: Order;
  /** The vendor's ids, with commas between. */
  type?: string | undefined;
  reuse?: Reuse;
}

/** The list has no device filter, so it is always a whole fleet's. */
export function readEventPages(
  client: VisionMaxClient,
  { fleetId, from, to, order, type, reuse }: EventSearch,
): AsyncIterable<Rows<EventRow>> {
  const query = { since: toUnixTime(from), until: toUnixTime(to), order, type, limit: PAGE_SIZE };
  return readPages(client, {
    operation: 'EVENT_LIST',
    row: eventRow,
    pageSize: PAGE_SIZE,
    reuse,
    callAt: (offset) => ({ fleetId, query: { ...query, offset } }),
  });
}

/** The devices are those of one fleet. */
export async function* readEvents(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
  { from, to, types }: HistoryQuery,
): AsyncGenerator<Chunk<EventDraft>> {
  const codes = codesOf(types);
  if (!devices[0] || codes?.length === 0) return;
  const wanted = new Set(devices.map(({ sourceId }) => sourceId));
  const fleetId = client.fleetOf(devices[0]);
  const search = { fleetId, from, to, order: 'DESC', type: codes?.join(',') } as const;
  for await (const page of readEventPages(client, search)) {
    const times = page.map(({ row }) => row.timestamp);
    const own = page.filter(({ row }) => wanted.has(row.device_cid));
    yield {
      rows: own.map(({ row, raw }) => eventOfRow(row, raw)),
      reached: reachedBy(times, 'DESC'),
    };
  }
}

export async function readEventDetail(
  client: VisionMaxClient,
  device: DeviceRecord,
  ticket: string,
): Promise<VisionMaxEventDetail | null> {
  const query = client.names.write('eventQuery', { ticket });
  const call = { fleetId: client.fleetOf(device), query };
  const found = await unlessMissing(client.one('EVENT_DETAIL', client.shapes.eventDetail, call));
  if (!found) return null;
  const { row } = found;
  return {
    driverId: row.driver_id,
    driverName: row.driver_name,
    vehicleId: row.car_id,
    tripId: row.trip_id,
    isUploading: row.asset_info?.uploading,
    hasVideo: row.asset_info?.has_video,
    isExpired: row.expired,
  };
}
