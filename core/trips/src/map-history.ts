import type { Chunk, DeviceRecord, History, HistoryQuery } from '@sightline/base';

/** Reads one device, or several where the history takes several. */
export type Read<Row> = (
  devices: readonly DeviceRecord[],
  query: HistoryQuery,
) => AsyncIterable<Chunk<Row>>;

/** Passes on the failures of the inner reads, or a device that was refused would seem to have no rows. */
function withFailures<In, Out>(read: Read<In>, wrap: (read: Read<In>) => Read<Out>): Read<Out> {
  return async function* (devices, query) {
    const failures: NonNullable<Chunk<In>['failures']> = [];
    async function* noting(...asked: Parameters<Read<In>>): AsyncGenerator<Chunk<In>> {
      for await (const chunk of read(...asked)) {
        failures.push(...(chunk.failures ?? []));
        yield chunk;
      }
    }
    for await (const chunk of wrap(noting)(devices, query)) {
      yield failures.length > 0 ? { ...chunk, failures: failures.splice(0) } : chunk;
    }
    if (failures.length > 0) yield { rows: [], failures };
  };
}

/** Builds one history on another, and keeps its kind: a batch stays one read. */
export function mapHistory<In, Out>(
  history: History<In>,
  wrap: (read: Read<In>) => Read<Out>,
): History<Out> {
  if ('perBatch' in history) {
    const perBatch = withFailures((devices, query) => history.perBatch(devices, query), wrap);
    return { ...history, perBatch };
  }

  return {
    perDevice(device, query) {
      const read = withFailures((_, widened) => history.perDevice(device, widened), wrap);
      return read([device], query);
    },
  };
}
