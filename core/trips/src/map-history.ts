import type { Chunk, DeviceRecord, History, HistoryQuery } from '@sightline/base';

/** Reads one device, or several where the history takes several. */
export type Read<Row> = (
  devices: readonly DeviceRecord[],
  query: HistoryQuery,
) => AsyncIterable<Chunk<Row>>;

/** Builds one history on another, and keeps its kind: a batch stays one read. */
export function mapHistory<In, Out>(
  history: History<In>,
  wrap: (read: Read<In>) => Read<Out>,
): History<Out> {
  if ('perBatch' in history) {
    return { ...history, perBatch: wrap((devices, query) => history.perBatch(devices, query)) };
  }

  return {
    perDevice(device, query) {
      const read = wrap((_, widened) => history.perDevice(device, widened));
      return read([device], query);
    },
  };
}
