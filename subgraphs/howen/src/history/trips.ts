import {
  HOUR_MS,
  readHistory,
  type DeviceRecord,
  type History,
  type TrackPoint,
  type TripDraft,
} from '@sightline/base';
import { deriveTrips } from '@sightline/trips';
import type { Account } from '../client.ts';
import { trackBatches } from './track.ts';

/** Deriving trips reads an hour beyond each edge of the range. */
const EDGES_MS = 2 * HOUR_MS;

/**
 * Trips from a cleaned track, for a few vehicles at a time. Those read longest ago go first, so a
 * query that ran out of calls goes on with the others, even where its answers are too recent to cache.
 */
export function tripHistory({ services }: Account, track: History<TrackPoint>): History<TripDraft> {
  const { clock, settings } = services;
  const derived = deriveTrips(track, settings.trips, clock);
  /** For each device, the number of the last read that gave its trips. */
  const lastRead = new Map<string, number>();
  const lastReadOf = ({ sourceId }: DeviceRecord): number => lastRead.get(sourceId) ?? 0;
  let reads = 0;

  return {
    split: (devices, { from, to }) =>
      trackBatches(
        devices.toSorted((a, b) => lastReadOf(a) - lastReadOf(b)),
        Math.min(to, clock.now()) - from + EDGES_MS,
      ),

    async *perBatch(devices, query) {
      let hasFailed = false;
      try {
        yield* readHistory(derived, devices, query);
      } catch (error) {
        hasFailed = true;
        throw error;
      } finally {
        // This also runs when the reader stops early, because its page is full.
        reads += 1;
        if (!hasFailed) for (const { sourceId } of devices) lastRead.set(sourceId, reads);
      }
    },
  };
}
