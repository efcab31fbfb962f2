import {
  DAY_MS,
  HOUR_MS,
  inBatches,
  MINUTE_MS,
  readHistory,
  splitId,
  type DeviceRecord,
  type History,
  type Instant,
  type Settings,
  type TrackPoint,
  type TripRecord,
} from '@sightline/base';
import type { Position } from '@sightline/schema';
import { cleanTrack, hasPlace, readTrips } from '@sightline/trips';
import type { Transaction } from '../database/driver.ts';
import { allOf, isAmong, sql, type Value } from '../database/sql.ts';
import type { FixStore } from '../fixes/fix-store.ts';
import { readTrack } from '../histories.ts';
import { accountLock, keptFrom, type ArchiveParts } from '../parts.ts';
import { clip, parseSpans, unite, type Span } from '../spans.ts';
import { trackedSpanOf } from './profile.ts';
import { readStale, type StaleRow } from './stale.ts';
import { readStoredTrips, toTripRow, type StoredTrip } from './trip-store.ts';

export interface RefreshRequest {
  accountId: string;
  /** Whether trips are worked out from the fixes. If not, the fixes give only their profiles. */
  derives: boolean;
  /** Every live fix that had been recorded by then has been filed. */
  filedAt: Instant;
  /** Default: all of the account. */
  deviceIds?: readonly string[];
  signal?: AbortSignal;
}

/** A device's trips, and its cleaned fixes over at least their time. */
interface Drives {
  trips: TripRecord[];
  track: Position[];
}

/** What one device's refresh changes. */
interface Outcome {
  stale: StaleRow;
  rows: (Record<string, Value> & { key: string })[];
  obsoleteKeys: string[];
  /** What must be looked at again, even if no more fixes come. */
  unfinished: Span[];
}

const DEVICES_PER_TRANSACTION = 10;
/** A fix bears on the verdicts on its neighbours for so long. */
const NEIGHBOURS_MS = 10 * MINUTE_MS;
const LOOK_AGAIN_MS = MINUTE_MS;

/** How far from a fix the trips lie that it can change: it may join two that a silence had parted. */
export function reachOf({ silenceMinutes }: Settings['trips']): number {
  return NEIGHBOURS_MS + Math.max(HOUR_MS, Math.ceil(silenceMinutes * MINUTE_MS));
}

/** Makes trips follow from the fixes again, wherever those have changed. */
export class TripRefresher {
  readonly #parts: ArchiveParts;
  readonly #track: History<TrackPoint>;

  constructor(parts: ArchiveParts, fixes: FixStore) {
    this.#parts = parts;
    this.#track = cleanTrack({ perBatch: (devices, query) => readTrack(fixes, devices, query) });
  }

  /** How many devices wait for a refresh. */
  async count(accountId: string): Promise<number> {
    const { database, clock } = this.#parts;
    const [row] = await database.all<{ count: number }>(sql`
      SELECT count(*) AS count FROM stale_trips
      WHERE account_id = ${accountId} AND due_at <= ${clock.now()}`);
    return row?.count ?? 0;
  }

  /** Where the stored trips of any of these devices are about to change. */
  async staleSpans(deviceIds: readonly string[]): Promise<Span[]> {
    const { database, devices } = this.#parts;
    const rows = await readStale(database, [...(await devices.find(deviceIds)).values()]);
    return unite([...rows.values()].flatMap(({ spans }) => parseSpans(spans)));
  }

  async run(request: RefreshRequest): Promise<void> {
    const { database, devices, clock } = this.#parts;
    const { accountId, deviceIds = null } = request;
    const { numbers } = await devices.narrow({ accountIds: [accountId], deviceIds });
    const isDue = allOf(
      sql`account_id = ${accountId} AND due_at <= ${clock.now()}`,
      numbers && isAmong(sql`device`, numbers),
    );
    const due = await database.all<StaleRow>(sql`SELECT * FROM stale_trips WHERE ${isDue}`);
    const idOf = await devices.idsOf(due.map(({ device }) => device));
    for (const batch of inBatches(due, DEVICES_PER_TRANSACTION)) {
      request.signal?.throwIfAborted();
      const outcomes: Outcome[] = [];
      for (const row of batch) outcomes.push(await this.#workOut(request, row, idOf(row.device)));
      await database.transaction(accountLock(accountId), (transaction) =>
        this.#write(transaction, outcomes),
      );
    }
  }

  async #workOut(request: RefreshRequest, stale: StaleRow, deviceId: string): Promise<Outcome> {
    const { accountId, derives, filedAt } = request;
    const { database, rules, clock } = this.#parts;
    const outcome: Outcome = { stale, rows: [], obsoleteKeys: [], unfinished: [] };
    const owner = { accountId, device: stale.device };
    const reachMs = derives ? reachOf(rules.trips) : NEIGHBOURS_MS;
    const spans = parseSpans(stale.spans).map(({ from, to }) => ({
      from: from - reachMs,
      to: to + reachMs,
    }));
    // A device that has been removed has no record, and tracks go by these fields alone.
    const device = { id: deviceId, accountId, sourceId: splitId(deviceId).rest } as DeviceRecord;

    for (const span of clip(unite(spans), this.#kept())) {
      const stored = await readStoredTrips(
        database,
        { accountIds: [accountId], numbers: [stale.device] },
        span,
      );
      const { trips, track } = await (derives
        ? this.#derive(device, span)
        : this.#withTrack(device, stored));
      const rows = trips.map((trip) => toTripRow(trip, owner, track, null));
      // The live feed may tell of a trip whose last fixes have not been filed yet.
      const early = stored.filter(({ told_at }) => derives && (told_at ?? 0) > filedAt);
      const earlyKeys = new Set(early.map(({ key }) => key));
      const keep = new Set([...earlyKeys, ...rows.map(({ key }) => key)]);
      outcome.rows.push(...rows.filter(({ key }) => !earlyKeys.has(key)));
      outcome.obsoleteKeys.push(...stored.map(({ key }) => key).filter((key) => !keep.has(key)));

      // A trip under way ends by silence too.
      const isUnfinished = early.length > 0 || (derives && trips.some(({ endedAt }) => !endedAt));
      const last = Math.min(span.to - reachMs, clock.now());
      if (isUnfinished) outcome.unfinished.push({ from: last, to: last });
    }
    return outcome;
  }

  async #derive(device: DeviceRecord, span: Span): Promise<Drives> {
    const { rules, clock } = this.#parts;
    const read = await readTrips({ track: this.#track, rules: rules.trips, clock }, [device], span);
    const { trips = [], fixes = [] } = read.get(device.sourceId) ?? {};
    return {
      trips: trips.map((trip) => ({
        ...trip,
        id: `${device.id}:${trip.key}`,
        deviceId: device.id,
      })),
      track: fixes.filter(hasPlace),
    };
  }

  /** For trips that a vendor reported. */
  async #withTrack(device: DeviceRecord, stored: StoredTrip[]): Promise<Drives> {
    const trips = stored.map(({ record }) => JSON.parse(record) as TripRecord);
    const track: Position[] = [];
    for (const span of clip(unite(trips.map(trackedSpanOf)), this.#kept())) {
      for await (const { rows } of readHistory(this.#track, [device], { ...span, wanted: 1 })) {
        for (const { position } of rows) track.push(position);
      }
    }
    return { trips, track };
  }

  /** Where there can be fixes. */
  #kept(): Span {
    return { from: keptFrom(this.#parts, 'fixes'), to: this.#parts.clock.now() + DAY_MS };
  }

  /** A device whose fixes or trips have changed meanwhile stays stale, and nothing of it is written. */
  async #write(transaction: Transaction, outcomes: Outcome[]): Promise<void> {
    const numbers = outcomes.map(({ stale }) => stale.device);
    const now = await readStale(transaction, numbers);
    const valid = outcomes.filter(
      ({ stale }) => now.get(stale.device)?.revision === stale.revision,
    );
    const rows = new Map(valid.flatMap((outcome) => outcome.rows).map((row) => [row.key, row]));
    const obsoleteKeys = valid.flatMap((outcome) => outcome.obsoleteKeys);
    if (obsoleteKeys.length > 0) {
      await transaction.run(sql`DELETE FROM trips WHERE ${isAmong(sql`key`, obsoleteKeys)}`);
    }
    await transaction.insert('trips', [...rows.values()], ['key']);

    const done = valid.filter(({ unfinished }) => unfinished.length === 0);
    const doneNumbers = done.map(({ stale }) => stale.device);
    await transaction.run(sql`DELETE FROM stale_trips WHERE ${isAmong(sql`device`, doneNumbers)}`);
    const dueAt = this.#parts.clock.now() + LOOK_AGAIN_MS;
    const postponed = valid
      .filter((outcome) => !done.includes(outcome))
      .map(({ stale, unfinished }) => ({
        ...stale,
        spans: JSON.stringify(unfinished),
        due_at: dueAt,
      }));
    await transaction.insert('stale_trips', postponed, ['device']);
  }
}
