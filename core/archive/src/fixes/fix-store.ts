import { groupBy, HOUR_MS, inBatches, type Instant } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { hasPlace } from '@sightline/trips';
import type { Reader, Transaction } from '../database/driver.ts';
import { isAmong, sql, type Value } from '../database/sql.ts';
import { accountLock, keptFrom, type ArchiveParts } from '../parts.ts';
import { floorTo, type Span } from '../spans.ts';
import { markStale } from '../trips/stale.ts';
import type { StoredBytes } from './bytes.ts';
import { legsOf } from './legs.ts';
import { packFixes, unpackFixes } from './packing.ts';
import { placeColumns } from './place-index.ts';

/** Fixes by the id of their device. */
export type Tracks = Map<string, Position[]>;

/** Of two fixes of one instant, the one from the vendor's history counts, or else the first. */
export type Origin = 'live' | 'history';

/**
 * One hour of one device. It begins with the last fix of the hour before, if there is one, so that
 * the leg between the two can be found without reading both.
 */
export interface HourRow {
  device: number;
  hour: Instant;
  fixes: StoredBytes;
}

/** Keeps each turn of the event loop, and each hold of the lock, short. */
const DEVICES_PER_TRANSACTION = 25;
const HOURS_PER_DELETE = 500;

function hourOf({ recordedAt }: Position): Instant {
  return floorTo(recordedAt, HOUR_MS);
}

function isSame(a: Position | undefined, b: Position | undefined): boolean {
  if (!a || !b) return a === b;
  const names = Object.keys({ ...a, ...b }) as (keyof Position)[];
  return names.every((name) => a[name] === b[name]);
}

/** In time order, with one fix to an instant: the first that is given. */
export function inOrder(fixes: readonly Position[]): Position[] {
  return fixes
    .toSorted((a, b) => a.recordedAt - b.recordedAt)
    .filter((fix, index, all) => index === 0 || fix.recordedAt !== all[index - 1]?.recordedAt);
}

/** Gives the hours that change, each with its fixes, and the spans of the fixes that are new. */
function merge(
  rows: HourRow[],
  added: Position[],
  origin: Origin,
): { hours: Map<Instant, Position[]>; changed: Span[] } {
  const stored = new Map(rows.map(({ hour, fixes }) => [hour, fixes]));
  const own = new Map<Instant, Position[]>();
  const leads = new Map<Instant, Position | undefined>();
  function ownFixes(hour: Instant): Position[] {
    const bytes = stored.get(hour);
    if (bytes && !own.has(hour)) {
      const fixes = unpackFixes(bytes);
      leads.set(hour, fixes[0] && fixes[0].recordedAt < hour ? fixes.shift() : undefined);
      own.set(hour, fixes);
    }
    return own.get(hour) ?? [];
  }

  const changed: Span[] = [];
  const touched = new Set<Instant>();
  for (const [hour, fixes] of groupBy(inOrder(added), hourOf)) {
    const before = ownFixes(hour);
    const twins = new Map(before.map((fix) => [fix.recordedAt, fix]));
    const news = fixes.filter((fix) => {
      const twin = twins.get(fix.recordedAt);
      return !twin || (origin === 'history' && !isSame(fix, twin));
    });
    if (news.length === 0) continue;
    own.set(hour, inOrder([...news, ...before]));
    touched.add(hour);
    changed.push({ from: news[0]?.recordedAt ?? hour, to: news.at(-1)?.recordedAt ?? hour });
  }

  const hours = new Map<Instant, Position[]>();
  for (const hour of new Set([...touched].flatMap((each) => [each, each + HOUR_MS]))) {
    const fixes = ownFixes(hour);
    if (fixes.length === 0) continue;
    const isLeadKnown = leads.has(hour) && !touched.has(hour - HOUR_MS);
    const lead = isLeadKnown ? leads.get(hour) : ownFixes(hour - HOUR_MS).findLast(hasPlace);
    if (touched.has(hour) || !isSame(lead, leads.get(hour))) {
      hours.set(hour, lead ? [lead, ...fixes] : fixes);
    }
  }
  return { hours, changed };
}

export function readHours(reader: Reader, devices: number[], hours: Instant[]): Promise<HourRow[]> {
  return reader.all<HourRow>(sql`
    SELECT device, hour, fixes FROM fix_hours
    WHERE ${isAmong(sql`device`, devices)} AND ${isAmong(sql`hour`, hours)}`);
}

/** Every device's track, packed by the hour. */
export class FixStore {
  readonly #parts: ArchiveParts;

  constructor(parts: ArchiveParts) {
    this.#parts = parts;
  }

  /** Takes fixes in any order and any number of times. Trips that they bear on become stale. */
  async put(accountId: string, tracks: Tracks, origin: Origin): Promise<void> {
    const { database, devices } = this.#parts;
    const oldest = keptFrom(this.#parts, 'fixes');
    const numberOf = await devices.assign([...tracks.keys()]);
    for (const batch of inBatches([...tracks], DEVICES_PER_TRANSACTION)) {
      const kept = batch.map(([deviceId, fixes]): [number, Position[]] => [
        numberOf(deviceId),
        fixes.filter(({ recordedAt }) => recordedAt >= oldest),
      ]);
      await database.transaction(accountLock(accountId), (transaction) =>
        this.#write(transaction, accountId, new Map(kept), origin),
      );
    }
  }

  /** Each device's fixes in time order, as they were given: not cleaned. */
  async read(deviceIds: readonly string[], { from, to }: Span): Promise<Tracks> {
    const { database, devices } = this.#parts;
    const numbers = await devices.find(deviceIds);
    const rows = await database.all<HourRow>(sql`
      SELECT device, hour, fixes FROM fix_hours
      WHERE ${isAmong(sql`device`, [...numbers.values()])}
        AND hour >= ${floorTo(from, HOUR_MS)} AND hour <= ${to}
      ORDER BY device, hour`);
    const byDevice = groupBy(rows, ({ device }) => device);
    const tracks: Tracks = new Map();
    for (const [deviceId, number] of numbers) {
      const track: Position[] = [];
      for (const { hour, fixes } of byDevice.get(number) ?? []) {
        const first = Math.max(from, hour);
        for (const fix of unpackFixes(fixes)) {
          if (fix.recordedAt >= first && fix.recordedAt <= to) track.push(fix);
        }
      }
      tracks.set(deviceId, track);
    }
    return tracks;
  }

  /** Each device's fixes of its last two hours, however long ago those are, in time order. */
  async latest(deviceIds: readonly string[]): Promise<Tracks> {
    const { database, devices } = this.#parts;
    const numbers = await devices.find(deviceIds);
    const rows = await database.all<HourRow>(sql`
      SELECT device, fixes FROM devices CROSS JOIN fix_hours
      WHERE ${isAmong(sql`number`, [...numbers.values()])} AND device = number
        AND hour >= (SELECT max(hour) FROM fix_hours own WHERE own.device = number) - ${HOUR_MS}`);
    const byDevice = groupBy(rows, ({ device }) => device);
    const trackOf = (number: number): Position[] =>
      inOrder((byDevice.get(number) ?? []).flatMap(({ fixes }) => unpackFixes(fixes)));
    return new Map([...numbers].map(([deviceId, number]) => [deviceId, trackOf(number)]));
  }

  /** The time of a device's oldest fix. */
  async oldest(deviceId: string): Promise<Instant | null> {
    const { database, devices } = this.#parts;
    const numbers = [...(await devices.find([deviceId])).values()];
    const [row] = await database.all<HourRow>(sql`
      SELECT hour, fixes FROM fix_hours WHERE ${isAmong(sql`device`, numbers)} ORDER BY hour LIMIT 1`);
    const fix = row && unpackFixes(row.fixes).find(({ recordedAt }) => recordedAt >= row.hour);
    return fix?.recordedAt ?? null;
  }

  /** Deletes a few hours that have expired. Returns whether there may be more. */
  expire(): Promise<boolean> {
    const before = floorTo(keptFrom(this.#parts, 'fixes'), HOUR_MS);
    return this.#parts.database.transaction('retention', async (transaction) => {
      const rows = await transaction.all<Omit<HourRow, 'fixes'>>(sql`
        SELECT hour, device FROM fix_places WHERE hour < ${before}
        ORDER BY hour, device LIMIT ${HOURS_PER_DELETE}`);
      for (const [hour, ofHour] of groupBy(rows, (row) => row.hour)) {
        const numbers = ofHour.map(({ device }) => device);
        const isExpired = sql`hour = ${hour} AND ${isAmong(sql`device`, numbers)}`;
        await transaction.run(sql`DELETE FROM fix_hours WHERE ${isExpired}`);
        await transaction.run(sql`DELETE FROM fix_places WHERE ${isExpired}`);
      }
      return rows.length === HOURS_PER_DELETE;
    });
  }

  async #write(
    transaction: Transaction,
    accountId: string,
    tracks: Map<number, Position[]>,
    origin: Origin,
  ): Promise<void> {
    const touched = new Set<Instant>();
    for (const fixes of tracks.values()) for (const fix of fixes) touched.add(hourOf(fix));
    const near = new Set([...touched].flatMap((hour) => [hour - HOUR_MS, hour, hour + HOUR_MS]));
    const rows = await readHours(transaction, [...tracks.keys()], [...near]);
    const stored = groupBy(rows, ({ device }) => device);

    const hourRows: Record<string, Value>[] = [];
    const placeRows: Record<string, Value>[] = [];
    const stale = new Map<number, Span[]>();
    for (const [device, added] of tracks) {
      const { hours, changed } = merge(stored.get(device) ?? [], added, origin);
      if (hours.size > 0) stale.set(device, changed);
      for (const [hour, fixes] of hours) {
        hourRows.push({ device, hour, fixes: packFixes(fixes) });
        placeRows.push({ hour, device, ...placeColumns(legsOf(fixes)) });
      }
    }
    await transaction.insert('fix_hours', hourRows, ['device', 'hour']);
    await transaction.insert('fix_places', placeRows, ['hour', 'device']);
    await markStale(transaction, accountId, stale);
  }
}
