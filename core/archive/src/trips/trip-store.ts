import { HOUR_MS, inBatches, type Instant, type TripRecord } from '@sightline/base';
import type { Position } from '@sightline/schema';
import type { Reader } from '../database/driver.ts';
import { allOf, isAmong, keyOf, sql, usingIndex, type Sql, type Value } from '../database/sql.ts';
import { isInScope, type DeviceScope, type NumberedScope } from '../devices.ts';
import { accountLock, keptFrom, type ArchiveParts } from '../parts.ts';
import type { Span } from '../spans.ts';
import { driveOf } from './profile.ts';
import { markStale } from './stale.ts';

export interface TripSelection extends DeviceScope, Span {}

/** The last trip of the page before. */
export interface TripBound {
  startedAt: Instant;
  id: string;
}

export interface StoredTrip {
  key: string;
  device: number;
  /** When the live feed told of it. Null once it has been worked out or read from history. */
  told_at: Instant | null;
  record: string;
}

/** `ends_at` of a trip that is under way. */
const NEVER = Number.MAX_SAFE_INTEGER;
/** Longer trips have an index of their own, so a search for the rest need look back no further. */
const LONG_TRIP_MS = 4 * HOUR_MS;
const TRIPS_PER_TRANSACTION = 500;
const FEW_DEVICES = 200;

export function toTripRow(
  trip: TripRecord,
  owner: { accountId: string; device: number },
  track: readonly Position[],
  toldAt: Instant | null,
): Record<string, Value> & { key: string } {
  const endsAt = trip.endedAt ?? NEVER;
  return {
    key: keyOf(trip.id),
    account_id: owner.accountId,
    device: owner.device,
    ends_at: endsAt,
    is_long: Number(endsAt - trip.startedAt > LONG_TRIP_MS),
    ...driveOf(trip, track),
    told_at: toldAt,
    record: JSON.stringify(trip),
  };
}

/** Between them, these two FROM clauses give each trip that overlaps the range once, newer ones first. */
export function overlapping(scope: NumberedScope, { from, to }: Span): [Sql, Sql] {
  const isFew = scope.numbers !== null && scope.numbers.length <= FEW_DEVICES;
  const index = isFew ? sql`trips_by_device` : sql`trips_by_time`;
  const isMatch = sql`ends_at >= ${from} AND started_at <= ${to} AND ${isInScope(scope)}`;
  const edge = from - LONG_TRIP_MS;
  return [
    sql`trips ${usingIndex(index)} WHERE started_at >= ${edge} AND ${isMatch}`,
    sql`trips ${usingIndex(sql`long_trips`)} WHERE is_long = 1 AND started_at < ${edge} AND ${isMatch}`,
  ];
}

export function readStoredTrips(
  reader: Reader,
  scope: NumberedScope,
  range: Span,
): Promise<StoredTrip[]> {
  const [recent, long] = overlapping(scope, range);
  const columns = sql`key, device, told_at, record`;
  return reader.all(sql`SELECT ${columns} FROM ${recent} UNION ALL SELECT ${columns} FROM ${long}`);
}

/** Every trip once, in its newest version. */
export class TripStore {
  readonly #parts: ArchiveParts;

  constructor(parts: ArchiveParts) {
    this.#parts = parts;
  }

  /**
   * Takes trips that the live feed told of at some time, or else that a vendor's history has. An end
   * is never undone.
   */
  async put(
    accountId: string,
    trips: readonly TripRecord[],
    toldAt: Instant | null,
  ): Promise<void> {
    const { database, devices } = this.#parts;
    const numberOf = await devices.assign(trips.map(({ deviceId }) => deviceId));
    for (const batch of inBatches(trips, TRIPS_PER_TRANSACTION)) {
      await database.transaction(accountLock(accountId), async (transaction) => {
        const keys = batch.map(({ id }) => keyOf(id));
        const stored = await transaction.all<{ key: string }>(
          sql`SELECT key FROM trips WHERE ${isAmong(sql`key`, keys)} AND ends_at < ${NEVER}`,
        );
        const ended = new Set(stored.map(({ key }) => key));
        const rows = new Map<string, Record<string, Value>>();
        const stale = new Map<number, Span[]>();
        for (const trip of batch) {
          const device = numberOf(trip.deviceId);
          const row = toTripRow(trip, { accountId, device }, [], toldAt);
          if (ended.has(row.key) && trip.endedAt === null) continue;
          if (trip.endedAt !== null) ended.add(row.key);
          rows.set(row.key, row);
          const span = { from: trip.startedAt, to: trip.endedAt ?? trip.startedAt };
          stale.set(device, [...(stale.get(device) ?? []), span]);
        }
        await transaction.insert('trips', [...rows.values()], ['key']);
        await markStale(transaction, accountId, stale);
      });
    }
  }

  /** The trips that overlap the range, newest first. */
  async list(
    selection: TripSelection,
    before: TripBound | null,
    count: number,
  ): Promise<TripRecord[]> {
    const { database, devices } = this.#parts;
    const to = Math.min(selection.to, before?.startedAt ?? Infinity);
    const isLater = before && sql`(started_at < ${before.startedAt} OR key < ${keyOf(before.id)})`;
    const trips: TripRecord[] = [];
    for (const source of overlapping(await devices.narrow(selection), { ...selection, to })) {
      if (trips.length >= count) break;
      const rows = await database.all<{ record: string }>(sql`
        SELECT record FROM trips WHERE key IN (
          SELECT key FROM ${allOf(source, isLater)}
          ORDER BY started_at DESC, key DESC LIMIT ${count - trips.length})
        ORDER BY started_at DESC, key DESC`);
      for (const { record } of rows) trips.push(JSON.parse(record) as TripRecord);
    }
    return trips;
  }

  async count(selection: TripSelection): Promise<number> {
    const { database, devices } = this.#parts;
    const [recent, long] = overlapping(await devices.narrow(selection), selection);
    const [row] = await database.all<{ count: number }>(
      sql`SELECT (SELECT count(*) FROM ${recent}) + (SELECT count(*) FROM ${long}) AS count`,
    );
    return row?.count ?? 0;
  }

  /** Deletes a few trips that have expired. Returns whether there may be more. */
  expire(): Promise<boolean> {
    const before = keptFrom(this.#parts, 'trips');
    return this.#parts.database.transaction('retention', async (transaction) => {
      const rows = await transaction.all<{ key: string }>(sql`
        SELECT key FROM trips ${usingIndex(sql`trips_by_time`)}
        WHERE started_at < ${before} AND driven_until < ${before}
        ORDER BY started_at LIMIT ${TRIPS_PER_TRANSACTION}`);
      const keys = rows.map(({ key }) => key);
      await transaction.run(sql`DELETE FROM trips WHERE ${isAmong(sql`key`, keys)}`);
      return rows.length === TRIPS_PER_TRANSACTION;
    });
  }
}
