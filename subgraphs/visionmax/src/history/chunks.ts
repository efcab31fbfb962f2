import type { Chunk, DeviceRecord, HistoryQuery, Instant } from '@sightline/base';
import { isFailureOfOnePart } from '../client/refusals.ts';

export type Range = Pick<HistoryQuery, 'from' | 'to'>;
export type Order = 'ASC' | 'DESC';

/** How far a page has come. One that is not in the order that was asked for promises nothing. */
export function reachedBy(times: Instant[], order: Order): Instant | undefined {
  const sign = order === 'ASC' ? 1 : -1;
  const isInOrder = times.every((time, index) => sign * (time - (times[index - 1] ?? time)) >= 0);
  return isInOrder ? times.at(-1) : undefined;
}

/** Ends one part of these devices' history with its failure, so that the other parts are still read. */
export async function* failingAlone<Row>(
  part: AsyncIterable<Chunk<Row>>,
  devices: readonly DeviceRecord[],
): AsyncGenerator<Chunk<Row>> {
  try {
    yield* part;
  } catch (error) {
    if (!isFailureOfOnePart(error)) throw error;
    yield { rows: [], failures: devices.map(({ sourceId }) => ({ sourceId, error })) };
  }
}

/** Joins histories of one order. It always reads on in the one that is furthest behind. */
export async function* mergeChunks<Row>(
  histories: AsyncIterable<Chunk<Row>>[],
  order: Order,
): AsyncGenerator<Chunk<Row>> {
  const sign = order === 'ASC' ? 1 : -1;
  const readers = histories.map((history) => ({
    chunks: history[Symbol.asyncIterator](),
    // The time reached, with the sign that makes it grow in either order.
    progress: -Infinity,
  }));

  for (let reader = readers[0]; reader; reader = readers[0]) {
    const next = await reader.chunks.next();
    const chunk = next.done ? undefined : next.value;
    if (!chunk) readers.shift();
    else if (chunk.reached !== undefined) reader.progress = sign * chunk.reached;
    readers.sort((a, b) => (a.progress === b.progress ? 0 : a.progress - b.progress));

    const progress = readers[0]?.progress ?? -Infinity;
    yield { rows: [], ...chunk, reached: progress > -Infinity ? sign * progress : undefined };
  }
}
