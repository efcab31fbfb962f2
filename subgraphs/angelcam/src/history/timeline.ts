import { DAY_MS, hasCode, SECOND_MS, type DeviceRecord, type Instant } from '@sightline/base';
import { SETTLING_MS } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { recordingPath } from '../client/paths.ts';
import { freshMs } from '../client/quota.ts';
import { wireSegment, wireTime, wireTimeline } from '../wire.ts';
import { forgetRecordingIds, type RecordingIds } from './configurations.ts';
import { timelineWindows, within, type Span } from './spans.ts';

/** One recording's footage within one of `timelineWindows`. */
export async function timelineOf(
  client: AngelcamClient,
  device: DeviceRecord,
  recordingId: string,
  window: Span,
): Promise<Span[]> {
  const { cache, clock, settings, wire } = client.services;
  const nowMs = clock.now();
  if (window.from >= nowMs) return [];

  async function read(): Promise<Span[]> {
    const { segments } = await client.read(wireTimeline, {
      operation: 'timeline',
      path: `${recordingPath(device, recordingId)}timeline/`,
      query: { start: wireTime(window.from), end: wireTime(Math.min(window.to, nowMs)) },
    });
    const spans = wire
      .rows(wireSegment, segments, 'timeline')
      .map(({ row }) => ({ from: row.start, to: row.end }));
    // Angelcam does not say whether it cuts segments to the range.
    return within(spans, window);
  }

  const isFinished = window.to < nowMs - SETTLING_MS;
  const ttlMs = isFinished
    ? settings.history.cacheSeconds * SECOND_MS
    : freshMs(client.config.quota);
  const key = ['timeline', recordingId, window.from];
  try {
    return await cache.remember({ group: device.sourceId, key, ttlMs }, read);
  } catch (error) {
    if (hasCode(error, 'NOT_FOUND')) await forgetRecordingIds(client, device);
    throw error;
  }
}

/** How much footage each of the recordings has in the range, most first. */
export async function coverageOf(
  client: AngelcamClient,
  device: DeviceRecord,
  recordingIds: RecordingIds,
  range: Span,
): Promise<{ recordingId: string; footageMs: number }[]> {
  const coverage = [];
  for (const recordingId of recordingIds) {
    let footageMs = 0;
    for (const window of timelineWindows(range)) {
      const footage = within(await timelineOf(client, device, recordingId, window), range);
      footageMs += footage.reduce((sum, { from, to }) => sum + to - from, 0);
    }
    coverage.push({ recordingId, footageMs });
  }
  return coverage.sort((a, b) => b.footageMs - a.footageMs);
}

/** The recording to play from. Nothing but their footage tells a continuous one from the others. */
export async function fullestRecording(
  client: AngelcamClient,
  device: DeviceRecord,
  recordingIds: RecordingIds,
  { from, to }: { from: Instant; to: Instant | null },
): Promise<string> {
  const [first, ...others] = recordingIds;
  if (others.length === 0) return first;
  const range = { from, to: Math.min(to ?? Infinity, from + DAY_MS) };
  const [fullest] = await coverageOf(client, device, recordingIds, range);
  return fullest?.recordingId ?? first;
}
