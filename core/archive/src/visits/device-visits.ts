import { HOUR_MS, type Instant } from '@sightline/base';
import { VisitFinder, type FoundVisit, type Geofence } from '@sightline/geofences';
import type { Position } from '@sightline/schema';
import type { Reader } from '../database/driver.ts';
import { sql, type Sql } from '../database/sql.ts';
import { inOrder, type HourRow } from '../fixes/fix-store.ts';
import { unpackFixes } from '../fixes/packing.ts';
import type { Span } from '../spans.ts';
import type { Surroundings } from './surroundings.ts';

export interface DeviceSearch {
  reader: Reader;
  geofence: Geofence;
  surroundings: Surroundings;
  now: Instant;
  window: Span;
  /** How many hours to read at most on each side of the window, to find where a stay begins and ends. */
  hoursToFollow: number;
  /** Whether stays that began before the window matter. */
  wantsEarlier: boolean;
  /** Is told of all hours that are read. It may throw. */
  count(hours: number): void;
}

export interface DeviceTrack {
  /** Undefined if the archive has never met the device. */
  number: number | undefined;
  /** In order, the hours in which it may have been near. There is at least one. */
  nearHours: Instant[];
  /** Fixes that are not in their hours yet. */
  unfiled: Position[];
}

export interface DeviceVisit extends FoundVisit {
  isPartial: boolean;
}

/** Fixes in time order, and the edge of what has been read: infinite if the archive has no more. */
interface Piece {
  fixes: Position[];
  edge: Instant;
}

const MOST_HOURS_PER_READ = 64;

/** Reads no more of one device's track than it takes to know its visits in a window. */
export class DeviceVisits {
  readonly #search: DeviceSearch;
  readonly #track: DeviceTrack;

  constructor(search: DeviceSearch, track: DeviceTrack) {
    this.#search = search;
    this.#track = track;
  }

  /** Those that matter to the window are right. There may be others. */
  async find(): Promise<DeviceVisit[]> {
    const { geofence, window, now, hoursToFollow, wantsEarlier } = this.#search;
    const { nearHours } = this.#track;
    const finder = new VisitFinder(geofence);
    let hour = nearHours[0] ?? Infinity;
    const leadIn = await this.#readLeadIn(hour);
    finder.add(leadIn.fixes);

    let followed = 0;
    while (hour < Infinity && followed < hoursToFollow) {
      const run = this.#runFrom(hour);
      const size = run > 0 ? run + 1 : Math.min(followed + 1, hoursToFollow - followed);
      const { fixes, edge } = await this.#readFrom(hour, Math.min(size, MOST_HOURS_PER_READ));
      finder.add(fixes);
      if (run === 0 && hour > window.to) followed += Math.min(size, MOST_HOURS_PER_READ);
      const since = finder.undecidedSince;
      const isUndecided =
        since <= window.to && (wantsEarlier || since >= window.from || edge <= window.to);
      const next = isUndecided || edge === Infinity ? edge : nearHours.find((each) => each >= edge);
      if (next === undefined) break;
      hour = next;
    }

    const isAtEnd = hour === Infinity;
    const visits = finder.finish(isAtEnd ? now : null);
    return visits.map((visit, index) => ({
      ...visit,
      isPartial:
        (index === 0 && leadIn.isCut && visit.enteredAt < window.from) ||
        (visit.leftAt === null && !isAtEnd),
    }));
  }

  /** How many near hours follow each other from this one on. */
  #runFrom(hour: Instant): number {
    const { nearHours } = this.#track;
    const start = nearHours.indexOf(hour);
    let length = 0;
    while (start >= 0 && nearHours[start + length] === hour + length * HOUR_MS) length += 1;
    return length;
  }

  /** The fixes before an hour, back to where it is plain which side the device was on. */
  async #readLeadIn(before: Instant): Promise<{ fixes: Position[]; isCut: boolean }> {
    const { surroundings, hoursToFollow, wantsEarlier } = this.#search;
    const pieces: Position[][] = [];
    let [edge, read, isKnown] = [before, 0, false];
    while (!isKnown && read < hoursToFollow) {
      const size = Math.min(read + 1, hoursToFollow - read, MOST_HOURS_PER_READ);
      const piece = await this.#readBefore(edge, size);
      pieces.unshift(piece.fixes);
      [edge, read] = [piece.edge, read + size];
      isKnown =
        edge === -Infinity ||
        surroundings.showsOutside(piece.fixes) ||
        (!wantsEarlier && surroundings.showsInside(piece.fixes));
    }
    return { fixes: pieces.flat(), isCut: !isKnown };
  }

  async #readFrom(hour: Instant, size: number): Promise<Piece> {
    const rows = await this.#read(sql`hour >= ${hour} ORDER BY hour LIMIT ${size}`);
    const edge = (rows[size - 1]?.hour ?? Infinity) + HOUR_MS;
    return { fixes: this.#fixesOf(rows, hour, edge), edge };
  }

  async #readBefore(hour: Instant, size: number): Promise<Piece> {
    const rows = await this.#read(sql`hour < ${hour} ORDER BY hour DESC LIMIT ${size}`);
    const edge = rows[size - 1]?.hour ?? -Infinity;
    return { fixes: this.#fixesOf(rows.reverse(), edge, hour), edge };
  }

  async #read(which: Sql): Promise<HourRow[]> {
    const { number } = this.#track;
    if (number === undefined) return [];
    const rows = await this.#search.reader.all<HourRow>(
      sql`SELECT hour, fixes FROM fix_hours WHERE device = ${number} AND ${which}`,
    );
    this.#search.count(rows.length);
    return rows;
  }

  #fixesOf(rows: HourRow[], from: Instant, before: Instant): Position[] {
    const unfiled = this.#track.unfiled.filter(
      ({ recordedAt }) => recordedAt >= from && recordedAt < before,
    );
    return inOrder([...rows.flatMap(({ fixes }) => unpackFixes(fixes)), ...unfiled]);
  }
}
