import { groupBy, inBatches } from '@sightline/base';
import { testOf, type DeviceScope } from '../devices.ts';
import { keptFrom, type ArchiveParts } from '../parts.ts';
import type { Span } from '../spans.ts';
import { inOrder, readHours } from './fix-store.ts';
import type { FixInbox } from './inbox.ts';
import { pointOf, type Coordinates } from './legs.ts';
import { hoursNear } from './near-hours.ts';
import { unpackFixes } from './packing.ts';
import { joinPasses, passesIn, type Pass } from './passes.ts';
import { Neighbourhood } from './place-index.ts';

export interface Circle extends Coordinates {
  radiusMeters: number;
}

export interface DevicePass extends Pass {
  deviceId: string;
}

const HOURS_PER_READ = 200;
const READS_AT_ONCE = 4;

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
    const isWanted = testOf(scope);
    const found = new Map<string, Pass[]>();
    function note(deviceId: string, passes: Pass[]): void {
      if (passes.length > 0) found.set(deviceId, (found.get(deviceId) ?? []).concat(passes));
    }

    // The inbox comes first, so that a fix that is filed meanwhile is met twice and not missed.
    for (const [deviceId, fixes] of await this.#inbox.read(scope.accountIds, range)) {
      if (isWanted(deviceId)) note(deviceId, passesIn(inOrder(fixes), search));
    }
    const near = new Neighbourhood(search.centre, search.radiusMeters);
    const candidates = await hoursNear(this.#parts, near, range, isWanted);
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
}
