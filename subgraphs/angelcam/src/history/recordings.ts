import {
  SightlineError,
  type Chunk,
  type DeviceRecord,
  type HistoryQuery,
  type RecordingDraft,
} from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { isOfOnePart } from '../client/refusals.ts';
import { footageLinks } from '../media/links.ts';
import { wireTime } from '../wire.ts';
import { knownRecordings } from './configurations.ts';
import { joined, JOINS_WITHIN_MS, timelineWindows, within, type Span } from './spans.ts';
import { timelineOf } from './timeline.ts';

function toRecording(
  { services }: AngelcamClient,
  device: DeviceRecord,
  recordingId: string,
  span: Span,
): RecordingDraft {
  return {
    sourceId: device.sourceId,
    key: `${recordingId}-${span.from}`,
    channel: 1,
    startedAt: span.from,
    endedAt: span.to,
    sizeBytes: null,
    media: footageLinks(device, { ...span, recordingId }, services.ffmpeg),
    raw: { recording_id: recordingId, start: wireTime(span.from), end: wireTime(span.to) },
  };
}

/**
 * The segments of all the camera's recordings, a day at a time, and whole across the cuts. A
 * recording that fails beside others, or runs out of calls, gives what was read and the reason.
 */
export async function* recordingHistory(
  client: AngelcamClient,
  device: DeviceRecord,
  query: HistoryQuery,
): AsyncIterable<Chunk<RecordingDraft>> {
  const recordings = await knownRecordings(client, device);
  /** Each recording's segment that ran up to the last cut, and so may go on. */
  const open = new Map<string, Span[]>();
  const failures = new Map<string, SightlineError>();

  for (const window of timelineWindows(query)) {
    const rows = await Promise.all(
      recordings
        .filter(({ id }) => !failures.has(id))
        .map(async (recording) => {
          const { id } = recording;
          const footage = await timelineOf(client, device, recording, window).catch(
            (error: unknown) => {
              if (!(error instanceof SightlineError)) throw error;
              failures.set(id, error);
              return [];
            },
          );
          const mayGoOn = ({ to }: Span): boolean =>
            !failures.has(id) && window.to < query.to && to >= window.to - JOINS_WITHIN_MS;
          const spans = joined([...(open.get(id) ?? []), ...within(footage, query)]);
          open.set(id, spans.filter(mayGoOn));
          return spans
            .filter((span) => !mayGoOn(span))
            .map((span) => toRecording(client, device, id, span));
        }),
    );
    const errors = [...failures.values()];
    const [firstError] = errors;
    if (firstError && errors.filter(isOfOnePart).length === recordings.length) throw firstError;
    const starts = [...open.values()].flat().map(({ from }) => from);
    yield {
      rows: rows.flat(),
      reached: Math.min(window.to, ...starts),
      failures: errors.map((error) => ({ sourceId: device.sourceId, error })),
    };
  }
}
