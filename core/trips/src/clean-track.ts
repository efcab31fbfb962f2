import {
  isValidFix,
  type Chunk,
  type DeviceRecord,
  type History,
  type HistoryQuery,
  type Instant,
  type TrackPoint,
} from '@sightline/base';
import type { Position } from '@sightline/schema';
import { compareFixes } from './fixes.ts';
import { JumpFilter, WITNESS_WINDOW_MS } from './jump-filter.ts';
import { mapHistory, type Read } from './map-history.ts';

/**
 * A raw track in time order, with one fix to an instant and none that is invalid or an impossible
 * jump. It reads a margin around the range, so the result is the same wherever the range is cut.
 */
export function cleanTrack(history: History<TrackPoint>): History<TrackPoint> {
  return mapHistory(history, (read) => (devices, query) => readClean(read, devices, query));
}

async function* readClean(
  read: Read<TrackPoint>,
  devices: readonly DeviceRecord[],
  query: HistoryQuery,
): AsyncGenerator<Chunk<TrackPoint>> {
  const widened = {
    ...query,
    from: query.from - WITNESS_WINDOW_MS,
    to: query.to + WITNESS_WINDOW_MS,
  };
  const cleaner = new Cleaner(devices);
  const inRange = (rows: TrackPoint[]): TrackPoint[] =>
    rows.filter(({ position }) => isWithin(position, query));

  for await (const chunk of read(devices, widened)) {
    cleaner.add(
      chunk.rows.filter(({ position }) => isValidFix(position) && isWithin(position, widened)),
    );
    if (chunk.reached === undefined) continue;

    const { rows, reached } = cleaner.release(chunk.reached);
    yield { rows: inRange(rows), reached };
    if (reached > query.to) return;
  }
  yield { rows: inRange(cleaner.release(Infinity).rows), reached: query.to + 1 };
}

function isWithin({ recordedAt }: Position, { from, to }: HistoryQuery): boolean {
  return recordedAt >= from && recordedAt <= to;
}

/** Holds each row of a read until its place in the order and its verdict are certain. */
class Cleaner {
  readonly #lanes = new Map<string, { filter: JumpFilter; unsorted: Position[] }>();
  #good: TrackPoint[] = [];
  #sortedUntil = -Infinity;

  constructor(devices: readonly DeviceRecord[]) {
    for (const { sourceId } of devices) {
      this.#lanes.set(sourceId, { filter: new JumpFilter(), unsorted: [] });
    }
  }

  add(rows: TrackPoint[]): void {
    for (const { sourceId, position } of rows) {
      // Pages that shift while they are read repeat rows.
      if (position.recordedAt >= this.#sortedUntil) {
        this.#lanes.get(sourceId)?.unsorted.push(position);
      }
    }
  }

  /** Takes it that every row from before this time has been added. */
  release(until: Instant): Chunk<TrackPoint> & { reached: Instant } {
    this.#sortedUntil = Math.max(this.#sortedUntil, until);
    let reached = this.#sortedUntil;
    for (const [sourceId, lane] of this.#lanes) {
      const due = lane.unsorted.filter(({ recordedAt }) => recordedAt < until).sort(compareFixes);
      lane.unsorted = lane.unsorted.filter(({ recordedAt }) => recordedAt >= until);

      const distinct = due.filter((fix, index) => fix.recordedAt !== due[index - 1]?.recordedAt);
      const kept = distinct
        .flatMap((fix) => lane.filter.push(fix))
        .concat(lane.filter.advanceTo(until));
      for (const position of kept) this.#good.push({ sourceId, position });
      reached = Math.min(reached, lane.filter.waitingSince);
    }

    const rows = this.#good.filter(({ position }) => position.recordedAt < reached);
    this.#good = this.#good.filter(({ position }) => position.recordedAt >= reached);
    return { rows: rows.sort((a, b) => a.position.recordedAt - b.position.recordedAt), reached };
  }
}
