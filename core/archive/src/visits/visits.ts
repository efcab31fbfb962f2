import { badInput, DAY_MS, groupBy, HOUR_MS, inBatches, type Instant } from '@sightline/base';
import type { Geofence } from '@sightline/geofences';
import type { Position } from '@sightline/schema';
import { sql } from '../database/sql.ts';
import { testOf, type DeviceScope } from '../devices.ts';
import { inOrder, type Tracks } from '../fixes/fix-store.ts';
import type { FixInbox } from '../fixes/inbox.ts';
import { hoursNear, MOST_HOURS, type NearHour } from '../fixes/near-hours.ts';
import { keptFrom, type ArchiveParts } from '../parts.ts';
import { floorTo, type Span } from '../spans.ts';
import { DeviceVisits, type DeviceVisit } from './device-visits.ts';
import { Surroundings } from './surroundings.ts';

export interface VisitQuery {
  scope: DeviceScope;
  geofence: Geofence;
  range: Span;
  /** Each device's latest fix. The archive lacks one that is a second old, or came with a device list. */
  positions: ReadonlyMap<string, Position>;
}

export interface Visit extends DeviceVisit {
  deviceId: string;
}

/** The last visit of the page before. */
export type VisitBound = Pick<Visit, 'enteredAt' | 'deviceId'>;

/** What the windows of one page share. */
interface Search {
  geofence: Geofence;
  surroundings: Surroundings;
  isWanted: (deviceId: string) => boolean;
  unfiled: Tracks;
  /** Of each device, the times of its unfiled fixes that are near. */
  unfiledNear: Map<string, Instant[]>;
  count(hours: number): void;
}

const FIRST_WINDOW_MS = 6 * HOUR_MS;
const LONGEST_WINDOW_MS = 8 * DAY_MS;
/** Shared among a window's devices, to follow stays beyond it on one side. */
const HOURS_TO_FOLLOW = 20_000;
const LEAST_HOURS_TO_FOLLOW = 3;
const DEVICES_AT_ONCE = 4;

function newestFirst(a: VisitBound, b: VisitBound): number {
  if (a.deviceId === b.deviceId || a.enteredAt !== b.enteredAt) return b.enteredAt - a.enteredAt;
  return a.deviceId < b.deviceId ? -1 : 1;
}

/** Works out a geofence's visits from the tracks, with the detector that makes the live events. */
export class Visits {
  readonly #parts: ArchiveParts;
  readonly #inbox: FixInbox;

  constructor(parts: ArchiveParts, inbox: FixInbox) {
    this.#parts = parts;
    this.#inbox = inbox;
  }

  /** Newest first. It goes back through the range in windows, and stops once it has enough. */
  async list(query: VisitQuery, after: VisitBound | null, count: number): Promise<Visit[]> {
    // A device's clock may be a little ahead.
    const latest = this.#parts.clock.now() + HOUR_MS;
    const from = Math.min(Math.max(query.range.from, keptFrom(this.#parts, 'fixes')), latest);
    if (from > query.range.to) return [];
    const search = await this.#prepare(query);
    const found: Visit[] = [];
    function keep(visits: Visit[]): void {
      for (const visit of visits) if (!after || newestFirst(after, visit) < 0) found.push(visit);
    }

    let to = Math.min(query.range.to, latest, after?.enteredAt ?? Infinity);
    let lengthMs = FIRST_WINDOW_MS;
    while (to >= from && found.length < count) {
      const window = { from: Math.max(from, to - lengthMs), to };
      keep(await this.#beginningIn(search, window));
      to = window.from - 1;
      lengthMs = Math.min(2 * lengthMs, LONGEST_WINDOW_MS);
    }
    if (found.length < count) keep(await this.#underWayAt(search, from));
    return found.sort(newestFirst).slice(0, count);
  }

  async #prepare({ scope, geofence, positions }: VisitQuery): Promise<Search> {
    const surroundings = new Surroundings(geofence);
    const isWanted = testOf(scope);
    // The inbox comes first, so that a fix that is filed meanwhile is met twice and not missed.
    const waiting = await this.#inbox.read(scope.accountIds);
    const unfiled: Tracks = new Map();
    const unfiledNear = new Map<string, Instant[]>();
    for (const id of new Set([...waiting.keys(), ...positions.keys()].filter(isWanted))) {
      const track = inOrder((waiting.get(id) ?? []).concat(positions.get(id) ?? []));
      const times = surroundings.timesNear(track);
      unfiled.set(id, track);
      if (times.length > 0) unfiledNear.set(id, times);
    }

    let hoursRead = 0;
    function count(hours: number): void {
      hoursRead += hours;
      if (hoursRead <= 2 * MOST_HOURS) return;
      throw badInput(
        `This page of visits takes more than ${2 * MOST_HOURS} hours of tracks to work out. Ask about a shorter range or fewer devices.`,
      );
    }
    return { geofence, surroundings, isWanted, unfiled, unfiledNear, count };
  }

  async #beginningIn(search: Search, window: Span): Promise<Visit[]> {
    const hours = await this.#nearHours(search, window);
    const visits = await this.#follow(search, window, hours, { wantsEarlier: false });
    return visits.filter(({ enteredAt }) => enteredAt >= window.from && enteredAt <= window.to);
  }

  /** Those that began earlier. Their device may have sent nothing for a long time. */
  async #underWayAt(search: Search, at: Instant): Promise<Visit[]> {
    const { database, devices } = this.#parts;
    const { cells } = search.surroundings;
    const hour = floorTo(at, HOUR_MS);
    const lastHours = await database.all<{ device: number; cells: string }>(sql`
      SELECT device, cells FROM devices CROSS JOIN fix_places
      WHERE device = number AND ${cells.condition} AND hour = (
        SELECT max(hour) FROM fix_hours WHERE fix_hours.device = number AND fix_hours.hour < ${hour})`);
    const idOf = await devices.idsOf(lastHours.map(({ device }) => device));
    const wereNear = [
      ...lastHours.filter((row) => cells.holdsAny(row.cells)).map(({ device }) => idOf(device)),
      ...[...search.unfiledNear].filter(([, [first = at]]) => first < at).map(([id]) => id),
    ].filter(search.isWanted);

    const window = { from: at, to: at };
    const hours = await this.#nearHours(search, window);
    hours.push(...wereNear.map((deviceId) => ({ deviceId, hour })));
    const visits = await this.#follow(search, window, hours, { wantsEarlier: true });
    return visits.filter(({ enteredAt, leftAt }) => enteredAt < at && (leftAt ?? at) >= at);
  }

  async #nearHours(search: Search, window: Span): Promise<Omit<NearHour, 'device'>[]> {
    const { surroundings, isWanted, unfiledNear } = search;
    const unfiled = [...unfiledNear].flatMap(([deviceId, times]) =>
      [...new Set(times.map((at) => floorTo(at, HOUR_MS)))]
        .filter((hour) => hour > window.from - HOUR_MS && hour <= window.to + HOUR_MS)
        .map((hour) => ({ deviceId, hour })),
    );
    return [...(await hoursNear(this.#parts, surroundings.cells, window, isWanted)), ...unfiled];
  }

  async #follow(
    search: Search,
    window: Span,
    hours: Omit<NearHour, 'device'>[],
    { wantsEarlier }: { wantsEarlier: boolean },
  ): Promise<Visit[]> {
    const { database: reader, devices, clock } = this.#parts;
    const byDevice = groupBy(hours, ({ deviceId }) => deviceId);
    const numbers = await devices.find(byDevice.keys());
    const share = Math.max(LEAST_HOURS_TO_FOLLOW, Math.floor(HOURS_TO_FOLLOW / byDevice.size));
    const common = {
      ...search,
      reader,
      window,
      now: clock.now(),
      hoursToFollow: share,
      wantsEarlier,
    };

    const visits: Visit[] = [];
    for (const batch of inBatches([...byDevice], DEVICES_AT_ONCE)) {
      await Promise.all(
        batch.map(async ([deviceId, near]) => {
          const track = {
            number: numbers.get(deviceId),
            nearHours: [...new Set(near.map(({ hour }) => hour))].sort((a, b) => a - b),
            unfiled: search.unfiled.get(deviceId) ?? [],
          };
          const found = await new DeviceVisits(common, track).find();
          for (const visit of found) visits.push({ ...visit, deviceId });
        }),
      );
    }
    return visits;
  }
}
