import {
  readHistory,
  type Clock,
  type DeviceRecord,
  type History,
  type Instant,
  type Settings,
  type TrackPoint,
  type TripDraft,
} from '@sightline/base';
import { deriveTrips } from './derive.ts';
import { FeedGaps } from './feed-gaps.ts';
import { pointsOf, type Fix } from './fixes.ts';
import type { TimeRange } from './live-detector.ts';
import { mapHistory } from './map-history.ts';

/** A device's trips in a range, and the fixes that were read to derive them. */
export interface DeviceHistory {
  trips: TripDraft[];
  /** In time order, and complete from `readFrom` on. */
  fixes: Fix[];
  readFrom: Instant;
}

/** Derives the trips of several devices from a cleaned track. The result is by source id. */
export async function readTrips(
  { track, rules, clock }: { track: History<TrackPoint>; rules: Settings['trips']; clock: Clock },
  devices: readonly DeviceRecord[],
  range: TimeRange,
): Promise<Map<string, DeviceHistory>> {
  const histories = new Map<string, DeviceHistory>(
    devices.map(({ sourceId }) => [sourceId, { trips: [], fixes: [], readFrom: Infinity }]),
  );
  const recorded = mapHistory(
    track,
    (read) =>
      async function* (batch, query) {
        for (const { sourceId } of batch) {
          const history = histories.get(sourceId);
          if (history) history.readFrom = Math.min(history.readFrom, query.from);
        }
        for await (const chunk of read(batch, query)) {
          for (const { sourceId, position } of pointsOf(chunk)) {
            histories.get(sourceId)?.fixes.push(position);
          }
          yield chunk;
        }
      },
  );

  const query = { from: range.from, to: range.to, wanted: 1 };
  for await (const { rows } of readHistory(deriveTrips(recorded, rules, clock), devices, query)) {
    for (const trip of rows) histories.get(trip.sourceId)?.trips.push(trip);
  }
  for (const { fixes } of histories.values()) fixes.sort((a, b) => a.recordedAt - b.recordedAt);
  return histories;
}

/** Whether the fixes cover the range with no gap and go beyond it, so that none is likely to be added. */
export function isComplete({ fixes }: DeviceHistory, { from, to }: TimeRange): boolean {
  const gaps = new FeedGaps(fixes);
  const hasGap = fixes.some(
    (fix) => fix.recordedAt <= to && gaps.endsGap(fix) && fix.recordedAt > from,
  );
  const last = fixes.find(({ recordedAt }) => recordedAt === to);
  return !hasGap && last !== undefined && (last.ignition === false || last !== fixes.at(-1));
}
