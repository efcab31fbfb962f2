import { DAY_MS, hasCode, SECOND_MS, type DeviceRecord, type Instant } from '@sightline/base';
import { SETTLING_MS } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { recordingPath } from '../client/paths.ts';
import { freshMs } from '../client/quota.ts';
import { isOfOnePart } from '../client/refusals.ts';
import { wireSegment, wireTime, wireTimeline } from '../wire.ts';
import { forgetRecordings, type RecordingBounds, type Recordings } from './configurations.ts';
import { timelineWindows, within, type Span } from './spans.ts';

/** One recording's footage within one of `timelineWindows`. */
export async function timelineOf(
  client: AngelcamClient,
  device: DeviceRecord,
  { id: recordingId, from, to }: RecordingBounds,
  window: Span,
): Promise<Span[]> {
  const { cache, clock, settings, wire } = client.services;
  const nowMs = clock.now();
  if (window.from >= Math.min(to ?? nowMs, nowMs) || window.to <= (from ?? -Infinity)) return [];

  async function read(): Promise<Span[]> {
    const { segments } = await client.read(wireTimeline, {
      operation: 'timeline',
      path: `${recordingPath(device, recordingId)}timeline/`,
      query: { start: wireTime(window.from), end: wireTime(Math.min(window.to, nowMs)) },
    });
    const spans = wire
      .rows(wireSegment, segments ?? [], 'timeline')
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
    if (hasCode(error, 'NOT_FOUND')) await forgetRecordings(client, device);
    throw error;
  }
}

interface Coverage {
  recordingId: string;
  footageMs: number;
  /** Whether it has footage at the very start of the range. */
  hasStart: boolean;
}

/**
 * What each recording has in the range, the fullest first. One that Angelcam refuses is left out,
 * as long as another has footage.
 */
export async function coverageOf(
  client: AngelcamClient,
  device: DeviceRecord,
  recordings: Recordings,
  range: Span,
): Promise<Coverage[]> {
  const coverage: Coverage[] = [];
  let failure: Error | undefined;
  for (const recording of recordings) {
    try {
      const footage: Span[] = [];
      for (const window of timelineWindows(range)) {
        footage.push(...within(await timelineOf(client, device, recording, window), range));
      }
      coverage.push({
        recordingId: recording.id,
        footageMs: footage.reduce((sum, { from, to }) => sum + to - from, 0),
        hasStart: footage.some(({ from }) => from === range.from),
      });
    } catch (error) {
      if (!isOfOnePart(error)) throw error;
      failure = error;
    }
  }
  if (failure && !coverage.some(({ footageMs }) => footageMs > 0)) throw failure;
  return coverage.sort((a, b) => b.footageMs - a.footageMs);
}

/**
 * The fullest recording of those that have the start of the range, or else of all. Nothing but their
 * footage tells a continuous one from the others.
 */
export async function recordingToPlay(
  client: AngelcamClient,
  device: DeviceRecord,
  recordings: Recordings,
  { from, to }: { from: Instant; to: Instant | null },
): Promise<string> {
  const [first, ...others] = recordings;
  if (others.length === 0) return first.id;
  const range = { from, to: Math.min(to ?? Infinity, from + DAY_MS) };
  const coverage = await coverageOf(client, device, recordings, range);
  return (coverage.find(({ hasStart }) => hasStart) ?? coverage[0])?.recordingId ?? first.id;
}
