import type { Chunk, DeviceRecord, HistoryQuery, RecordingDraft } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { footageLinks } from '../media/links.ts';
import { wireTime } from '../wire.ts';
import { recordingIdsOf } from './configurations.ts';
import { joined, JOINS_WITHIN_MS, timelineWindows, within, type Span } from './spans.ts';
import { timelineOf } from './timeline.ts';

function toRecording(device: DeviceRecord, recordingId: string, span: Span): RecordingDraft {
  return {
    sourceId: device.sourceId,
    key: `${recordingId}-${span.from}`,
    channel: 1,
    startedAt: span.from,
    endedAt: span.to,
    sizeBytes: null,
    media: footageLinks(device, { ...span, recordingId }),
    raw: { recording_id: recordingId, start: wireTime(span.from), end: wireTime(span.to) },
  };
}

/** The segments of all the camera's recordings, a day at a time, and whole across the cuts. */
export async function* recordingHistory(
  client: AngelcamClient,
  device: DeviceRecord,
  query: HistoryQuery,
): AsyncIterable<Chunk<RecordingDraft>> {
  const recordingIds = await recordingIdsOf(client, device);
  /** Each recording's segment that ran up to the last cut, and so may go on. */
  const open = new Map<string, Span[]>();

  for (const window of timelineWindows(query)) {
    const mayGoOn = ({ to }: Span): boolean =>
      window.to < query.to && to >= window.to - JOINS_WITHIN_MS;
    const rows = await Promise.all(
      recordingIds.map(async (id) => {
        const footage = await timelineOf(client, device, id, window);
        const spans = joined([...(open.get(id) ?? []), ...within(footage, query)]);
        open.set(id, spans.filter(mayGoOn));
        return spans.filter((span) => !mayGoOn(span)).map((span) => toRecording(device, id, span));
      }),
    );
    const starts = [...open.values()].flat().map(({ from }) => from);
    yield { rows: rows.flat(), reached: Math.min(window.to, ...starts) };
  }
}
