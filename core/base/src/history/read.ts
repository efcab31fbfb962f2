import type { DeviceRecord } from '../model.ts';
import type { Chunk, History, HistoryQuery } from './types.ts';

/** Reads either form of history. In the per-device form, `reached` speaks of one device only. */
export async function* readHistory<Row>(
  history: History<Row>,
  devices: readonly DeviceRecord[],
  query: HistoryQuery,
): AsyncIterable<Chunk<Row>> {
  if ('perDevice' in history) {
    for (const device of devices) yield* history.perDevice(device, query);
  } else if (devices.length > 0) {
    yield* history.perBatch(devices, query);
  }
}

/** The groups in which a history wants these devices to be read. */
export async function batchesOf<Row>(
  history: History<Row>,
  devices: readonly DeviceRecord[],
  query: HistoryQuery,
): Promise<(readonly DeviceRecord[])[]> {
  return 'perBatch' in history && history.split ? history.split(devices, query) : [devices];
}
