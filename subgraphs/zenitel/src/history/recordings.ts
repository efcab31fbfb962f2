import {
  formatRfc3339,
  inBatches,
  type DeviceRecord,
  type History,
  type RecordingDraft,
} from '@sightline/base';
import { CHANNEL } from '../mapping/devices.ts';
import type { LinksOf } from '../media/links.ts';
import type { Catalogue } from './catalogue.ts';
import type { RecordingRow } from './catalogue/rows.ts';

/** Core stops reading once a page is full, so later chunks need no links made. */
const ROWS_IN_CHUNK = 250;

export function recordingHistory(catalogue: Catalogue, linksOf: LinksOf): History<RecordingDraft> {
  function draftOf(device: DeviceRecord, row: RecordingRow): RecordingDraft {
    return {
      sourceId: device.sourceId,
      key: row.id,
      channel: CHANNEL,
      startedAt: row.start,
      endedAt: row.end,
      sizeBytes: null,
      media: linksOf(device, [row.id]),
      raw: { ...row, start: formatRfc3339(row.start), end: formatRfc3339(row.end) },
    };
  }

  return {
    async *perDevice(device, { from, to }) {
      const all = await catalogue.recordings(device.sourceId);
      const inRange = all.filter(({ start, end }) => start <= to && end >= from);
      for (const batch of inBatches(inRange, ROWS_IN_CHUNK)) {
        yield { rows: batch.map((row) => draftOf(device, row)), reached: batch.at(-1)?.start };
      }
    },
  };
}
