// The archive's rows in the form of a vendor's history, so that one pager and one trip algorithm
// serve both.
import {
  DAY_MS,
  deviceIdOf,
  type DeviceRecord,
  type EventDraft,
  type Chunk,
  type HistoryQuery,
  type TrackPoint,
  type TripDraft,
} from '@sightline/base';
import type { DeviceScope } from './devices.ts';
import type { ArchivedEvent, EventBound, EventStore } from './events/event-store.ts';
import type { FixStore } from './fixes/fix-store.ts';
import type { TripStore } from './trips/trip-store.ts';

export type ArchivedDevice = Pick<DeviceRecord, 'accountId' | 'sourceId'>;

/** About so many days of one device are read at once. */
const DEVICE_DAYS_PER_READ = 10;
const MOST_EVENTS_PER_READ = 2000;
const TRIP_DAYS_PER_READ = 7;
const MOST_TRIPS_PER_READ = 1_000_000;

function idOf({ accountId, sourceId }: ArchivedDevice): string {
  return deviceIdOf(accountId, sourceId);
}

function scopeOf(devices: readonly ArchivedDevice[]): DeviceScope {
  const accountIds = [...new Set(devices.map(({ accountId }) => accountId))];
  return { accountIds, deviceIds: devices.map(idOf) };
}

/** Oldest first, and not cleaned. */
export async function* readTrack(
  store: FixStore,
  devices: readonly ArchivedDevice[],
  range: HistoryQuery,
): AsyncIterable<Chunk<TrackPoint>> {
  const stepMs = Math.max(DAY_MS / 8, Math.ceil((DEVICE_DAYS_PER_READ * DAY_MS) / devices.length));
  // The first step is short, because a page may need no more.
  let to = range.from + Math.min(stepMs, 1.5 * DAY_MS);
  for (let { from } = range; from <= range.to; from = to + 1, to += stepMs) {
    const tracks = await store.read(devices.map(idOf), { from, to: Math.min(to, range.to) });
    const rows = devices.flatMap((device) =>
      (tracks.get(idOf(device)) ?? []).map((position) => ({ sourceId: device.sourceId, position })),
    );
    yield { rows, reached: Math.min(to, range.to) + 1 };
  }
}

/** Newest first. */
export async function* readEvents(
  store: EventStore,
  devices: readonly ArchivedDevice[],
  { from, to, types, wanted }: HistoryQuery,
): AsyncIterable<Chunk<EventDraft>> {
  const selection = { ...scopeOf(devices), from, to, types };
  const count = Math.min((wanted + 1) * devices.length, MOST_EVENTS_PER_READ);
  let before: EventBound | null = null;
  for (;;) {
    const found: ArchivedEvent[] = await store.list(selection, before, count);
    const rows = found.map(({ event }) => event);
    before = rows.length < count ? null : (rows.at(-1) ?? null);
    yield { rows, reached: before?.occurredAt ?? from - 1 };
    if (!before) return;
  }
}

/** Oldest first. */
export async function* readTripHistory(
  store: TripStore,
  devices: readonly ArchivedDevice[],
  range: HistoryQuery,
): AsyncIterable<Chunk<TripDraft>> {
  for (let { from } = range; from <= range.to; from += TRIP_DAYS_PER_READ * DAY_MS) {
    const to = Math.min(range.to, from + TRIP_DAYS_PER_READ * DAY_MS - 1);
    const rows = await store.list({ ...scopeOf(devices), from, to }, null, MOST_TRIPS_PER_READ);
    yield { rows, reached: to + 1 };
  }
}
