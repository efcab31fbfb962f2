import {
  type Chunk,
  type DeviceRecord,
  type History,
  type HistoryQuery,
  type Instant,
  type TrackPoint,
} from '@sightline/base';
import type { Position } from '@sightline/schema';
import { compareFixes, hasPlace, isInformative, type TrackChunk } from './fixes.ts';
import { JumpFilter, NEIGHBOUR_WINDOW_MS } from './jump-filter.ts';
import { mapHistory, type Read } from './map-history.ts';

/**
 * A raw track in time order, with one fix to an instant and none that is invalid, coarse or an
 * impossible jump. It reads a margin around the range, so the result is the same wherever that is cut.
 */
export function cleanTrack(history: History<TrackPoint>): History<TrackPoint> {
  return mapHistory(history, (read) => (devices, query) => readClean(read, devices, query));
}

async function* readClean(
  read: Read<TrackPoint>,
  devices: readonly DeviceRecord[],
  query: HistoryQuery,
): AsyncGenerator<TrackChunk> {
  const widened = {
    ...query,
    from: query.from - NEIGHBOUR_WINDOW_MS,
    to: query.to + NEIGHBOUR_WINDOW_MS,
  };
  const cleaner = new Cleaner(devices);
  function chunkOf(released: TrackPoint[], reached: Instant): TrackChunk {
    const points = released.filter(({ position }) => isWithin(position, query));
    return {
      rows: points.filter(({ position }) => hasPlace(position)),
      ignitionRows: points.filter(({ position }) => !hasPlace(position)),
      reached,
    };
  }

  for await (const chunk of read(devices, widened)) {
    cleaner.add(
      chunk.rows.filter(({ position }) => isInformative(position) && isWithin(position, widened)),
    );
    if (chunk.reached === undefined) continue;

    const { rows, reached } = cleaner.release(chunk.reached);
    yield chunkOf(rows, reached);
    if (reached > query.to) return;
  }
  yield chunkOf(cleaner.release(Infinity).rows, query.to + 1);
}

function isWithin({ recordedAt }: Position, { from, to }: HistoryQuery): boolean {
  return recordedAt >= from && recordedAt <= to;
}

/** Holds each row of a read until its place in the order and its verdict are certain. */
class Cleaner {
  readonly #devices = new Map<string, { filter: JumpFilter; unsorted: Position[] }>();
  #judged: TrackPoint[] = [];
  #sortedUntil = -Infinity;

  constructor(devices: readonly DeviceRecord[]) {
    for (const { sourceId } of devices) {
      this.#devices.set(sourceId, { filter: new JumpFilter(), unsorted: [] });
    }
  }

  add(rows: TrackPoint[]): void {
    for (const { sourceId, position } of rows) {
      // Pages that shift while they are read repeat rows.
      if (position.recordedAt >= this.#sortedUntil) {
        this.#devices.get(sourceId)?.unsorted.push(position);
      }
    }
  }

  /** Takes it that every row from before this time has been added. */
  release(until: Instant): Chunk<TrackPoint> & { reached: Instant } {
    this.#sortedUntil = Math.max(this.#sortedUntil, until);
    let reached = this.#sortedUntil;
    for (const [sourceId, device] of this.#devices) {
      const due = device.unsorted.filter(({ recordedAt }) => recordedAt < until).sort(compareFixes);
      device.unsorted = device.unsorted.filter(({ recordedAt }) => recordedAt >= until);

      const distinct = due.filter((fix, index) => fix.recordedAt !== due[index - 1]?.recordedAt);
      const kept = distinct
        .flatMap((fix) => device.filter.push(fix))
        .concat(device.filter.advanceTo(until));
      for (const position of kept) this.#judged.push({ sourceId, position });
      reached = Math.min(reached, device.filter.waitingSince);
    }

    const rows = this.#judged.filter(({ position }) => position.recordedAt < reached);
    this.#judged = this.#judged.filter(({ position }) => position.recordedAt >= reached);
    return { rows: rows.sort((a, b) => a.position.recordedAt - b.position.recordedAt), reached };
  }
}
