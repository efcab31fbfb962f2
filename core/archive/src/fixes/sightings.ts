import { badInput, groupBy, HOUR_MS, inBatches, splitId, type Instant } from '@sightline/base';
import { sql } from '../database/sql.ts';
import type { DeviceScope } from '../devices.ts';
import { keptFrom, type ArchiveParts } from '../parts.ts';
import { floorTo, type Span } from '../spans.ts';
import { inOrder, readHours } from './fix-store.ts';
import type { FixInbox } from './inbox.ts';
import { LONGEST_LEG_MS, pointOf, type Coordinates } from './legs.ts';
import { unpackFixes } from './packing.ts';
import { joinPasses, passesIn, type Pass, type PassSearch } from './passes.ts';
import { Neighbourhood } from './place-index.ts';

export interface Circle extends Coordinates {
  radiusMeters: number;
}

export interface DevicePass extends Pass {
  deviceId: string;
}

interface Candidate {
  hour: Instant;
  device: number;
}

const HOURS_PER_SCAN = 48;
const HOURS_PER_READ = 200;
const READS_AT_ONCE = 4;
/** About two seconds of work. */
const MOST_HOURS = 50_000;

/** Finds the passes of vehicles through a circle. */
export class Sightings {
  readonly #parts: ArchiveParts;
  readonly #inbox: FixInbox;

  constructor(parts: ArchiveParts, inbox: FixInbox) {
    this.#parts = parts;
    this.#inbox = inbox;
  }

  /** Every pass, in no order. */
  async find(scope: DeviceScope, circle: Circle, { from, to }: Span): Promise<DevicePass[]> {
    const { database, devices } = this.#parts;
    const range = { from: Math.max(from, keptFrom(this.#parts, 'fixes')), to };
    const search = { centre: pointOf(circle), radiusMeters: circle.radiusMeters, range };
    const deviceIds = scope.deviceIds && new Set(scope.deviceIds);
    const isWanted = (id: string): boolean =>
      scope.accountIds.includes(splitId(id).accountId) && (deviceIds?.has(id) ?? true);
    const found = new Map<string, Pass[]>();
    function note(deviceId: string, passes: Pass[]): void {
      if (passes.length > 0) found.set(deviceId, (found.get(deviceId) ?? []).concat(passes));
    }

    // The inbox comes first, so that a fix that is filed meanwhile is met twice and not missed.
    for (const [deviceId, fixes] of await this.#inbox.read(scope.accountIds, range)) {
      if (isWanted(deviceId)) note(deviceId, passesIn(inOrder(fixes), search));
    }
    const candidates = await this.#candidates(search, isWanted);
    const idOf = await devices.idsOf(candidates.map(({ device }) => device));
    const reads = [...groupBy(candidates, ({ hour }) => hour)].flatMap(([hour, ofHour]) =>
      [...inBatches(ofHour, HOURS_PER_READ)].map((batch) => async () => {
        const numbers = batch.map(({ device }) => device);
        for (const { device, fixes } of await readHours(database, numbers, [hour])) {
          note(idOf(device), passesIn(unpackFixes(fixes), search));
        }
      }),
    );
    for (const batch of inBatches(reads, READS_AT_ONCE)) {
      await Promise.all(batch.map((read) => read()));
    }
    return [...found].flatMap(([deviceId, passes]) =>
      joinPasses(passes).map((pass) => ({ ...pass, deviceId })),
    );
  }

  /** The hours in which a wanted device came near the circle. */
  async #candidates(
    { centre, radiusMeters, range }: PassSearch,
    isWanted: (deviceId: string) => boolean,
  ): Promise<Candidate[]> {
    const { database, devices, clock } = this.#parts;
    const near = new Neighbourhood(centre, radiusMeters);
    // A leg is kept with the hour in which it ends.
    const last = Math.min(range.to, clock.now()) + LONGEST_LEG_MS;
    const candidates: Candidate[] = [];
    for (let hour = floorTo(range.from, HOUR_MS); hour <= last; hour += HOURS_PER_SCAN * HOUR_MS) {
      const until = Math.min(last, hour + HOURS_PER_SCAN * HOUR_MS - 1);
      const rows = await database.all<Candidate & { cells: string }>(sql`
        SELECT hour, device, cells FROM fix_places
        WHERE hour >= ${hour} AND hour <= ${until} AND ${near.condition}`);
      const idOf = await devices.idsOf(rows.map(({ device }) => device));
      for (const { cells, ...row } of rows) {
        if (isWanted(idOf(row.device)) && near.holdsAny(cells)) candidates.push(row);
      }
      if (candidates.length > MOST_HOURS) {
        throw badInput(
          `Vehicles were near this place in more than ${MOST_HOURS} of their hours. Ask about a smaller circle, a shorter range or fewer devices.`,
        );
      }
    }
    return candidates;
  }
}
