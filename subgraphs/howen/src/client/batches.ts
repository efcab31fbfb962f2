import {
  inBatches,
  MINUTE_MS,
  type Chunk,
  type Clock,
  type Instant,
  type SightlineError,
} from '@sightline/base';
import type { Operation } from './operations.ts';
import { isRefusal } from './refusals.ts';

export const IDS_PER_CALL = 500;

const LEAVE_OUT_MS = 10 * MINUTE_MS;
/** Finding one device among 500 takes ten. Many more mean that the operation itself is refused. */
const MOST_REFUSALS_IN_A_ROW = 16;

function failing(sourceIds: string[], error: SightlineError): Chunk<never> {
  return { rows: [], failures: sourceIds.map((sourceId) => ({ sourceId, error })) };
}

/**
 * Makes the calls that take several devices. One that has been removed, or that the user may not see,
 * can get the whole call refused. It is then found by halving the list, and left out for a while.
 */
export class DeviceBatches {
  readonly #clock: Clock;
  readonly #refused = new Map<string, { error: SightlineError; until: Instant }>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** `read` takes the ids as Howen does, between commas. A device on its own is always asked for. */
  async *read<Row>(
    { path }: Operation,
    devices: readonly { sourceId: string }[],
    read: (deviceID: string) => AsyncIterable<Chunk<Row>>,
  ): AsyncGenerator<Chunk<Row>> {
    const keyOf = (sourceId: string): string => `${path} ${sourceId}`;
    for (const [key, { until }] of this.#refused) {
      if (until <= this.#clock.now()) this.#refused.delete(key);
    }
    const asked: string[] = [];
    for (const { sourceId } of devices) {
      const refusal = devices.length > 1 && this.#refused.get(keyOf(sourceId));
      if (refusal) yield failing([sourceId], refusal.error);
      else asked.push(sourceId);
    }

    const lists = [...inBatches(asked, IDS_PER_CALL)];
    let refusalsInARow = 0;
    for (let list = lists.shift(); list; list = lists.shift()) {
      const deviceID = list.join(',');
      try {
        yield* read(deviceID);
        refusalsInARow = 0;
        this.#refused.delete(keyOf(deviceID));
      } catch (error) {
        refusalsInARow += 1;
        if (!isRefusal(error) || refusalsInARow >= MOST_REFUSALS_IN_A_ROW) throw error;
        if (list.length > 1) {
          lists.unshift(...inBatches(list, Math.ceil(list.length / 2)));
          continue;
        }
        this.#refused.set(keyOf(deviceID), { error, until: this.#clock.now() + LEAVE_OUT_MS });
        yield failing(list, error);
      }
    }
  }
}
