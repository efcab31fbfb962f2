import {
  readHistory,
  tuningShape,
  type Chunk,
  type DeviceRecord,
  type History,
  type HistoryQuery,
  type Settings,
  type TrackPoint,
} from '@sightline/base';
import { ManualClock } from '@sightline/e2e/manual-clock';
import type { Position } from '@sightline/schema';
import { cleanTrack } from '../src/clean-track.ts';
import { deriveTrips } from '../src/derive.ts';
import { at } from './journey.ts';

export const deviceNamed = (sourceId: string) => ({ sourceId }) as DeviceRecord;
export const VAN = deviceNamed('van');
export const rulesWith = (changes: Partial<Settings['trips']> = {}) =>
  tuningShape.trips.parse(changes);

/** A raw track that notes how it is read. Without a page size it answers in one unordered chunk. */
export class StoredTrack {
  readonly reads: (HistoryQuery & { sourceIds: string[] })[] = [];
  pagesRead = 0;
  readonly #fixes: Record<string, Position[]>;
  readonly #pageSize: number | undefined;

  constructor(fixes: Record<string, Position[]>, pageSize?: number) {
    this.#fixes = fixes;
    this.#pageSize = pageSize;
  }

  get byDevice(): History<TrackPoint> {
    return { perDevice: (device, query) => this.read([device], query) };
  }

  get byBatch(): History<TrackPoint> {
    return { perBatch: (devices, query) => this.read(devices, query) };
  }

  async *read(
    devices: readonly DeviceRecord[],
    query: HistoryQuery,
  ): AsyncGenerator<Chunk<TrackPoint>> {
    const sourceIds = devices.map(({ sourceId }) => sourceId);
    this.reads.push({ ...query, sourceIds });
    const rows = sourceIds
      .flatMap((sourceId) =>
        (this.#fixes[sourceId] ?? []).map((position) => ({ sourceId, position })),
      )
      .filter(
        ({ position }) => position.recordedAt >= query.from && position.recordedAt <= query.to,
      );
    if (!this.#pageSize) return yield { rows };

    rows.sort((a, b) => a.position.recordedAt - b.position.recordedAt);
    while (rows.length > 0) {
      const page = rows.splice(0, this.#pageSize).reverse();
      this.pagesRead++;
      yield { rows: page, reached: page[0]!.position.recordedAt };
    }
  }
}

/** All the rows, or a throw if a chunk breaks the promise of an earlier `reached`. */
export async function rowsOf<Row>(chunks: AsyncIterable<Chunk<Row>>, timeOf: (row: Row) => number) {
  const all: Row[] = [];
  let promised = -Infinity;
  for await (const { rows, reached } of chunks) {
    if (rows.some((row) => timeOf(row) < promised)) {
      throw new Error(`A row came from before ${promised}.`);
    }
    all.push(...rows);
    promised = Math.max(promised, reached ?? promised);
  }
  return all;
}

interface Options {
  from?: number;
  to?: number;
  now?: number;
  pageSize?: number;
  rules?: Partial<Settings['trips']>;
}

const queryOf = ({ from = at(-60), to = at(3000) }: Options) => ({ from, to, wanted: 100 });

export async function cleaned(fixes: Position[], options: Options = {}) {
  const track = cleanTrack(new StoredTrack({ van: fixes }, options.pageSize).byDevice);
  const rows = await rowsOf(
    readHistory(track, [VAN], queryOf(options)),
    ({ position }) => position.recordedAt,
  );
  return rows.map(({ position }) => position);
}

export function tripHistory(raw: History<TrackPoint>, { rules, now = at(10_000) }: Options = {}) {
  return deriveTrips(cleanTrack(raw), rulesWith(rules), new ManualClock(now));
}

export function tripsOf(source: Position[] | StoredTrack, options: Options = {}) {
  const stored = Array.isArray(source)
    ? new StoredTrack({ van: source }, options.pageSize)
    : source;
  const chunks = readHistory(tripHistory(stored.byDevice, options), [VAN], queryOf(options));
  return rowsOf(chunks, ({ startedAt }) => startedAt);
}
