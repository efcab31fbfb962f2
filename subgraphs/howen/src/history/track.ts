import {
  currentScope,
  hasCode,
  HOUR_MS,
  inBatches,
  MINUTE_MS,
  SECOND_MS,
  type Chunk,
  type DeviceRecord,
  type History,
  type HistoryQuery,
  type Instant,
  type TrackPoint,
} from '@sightline/base';
import type { z } from 'zod';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { ignitionOf, positionOf, reportOf, sourceIdIn } from '../mapping/fixes.ts';
import { plainTrackRow, reportRow } from '../wire/devices.ts';
import { readDatedPages, type DatedPage } from './dated-pages.ts';

type Chunks = AsyncGenerator<Chunk<TrackPoint>>;

const LARGEST_PAGE = 20_000;
/** Decoding a page holds everything else up, and nobody waits for the backfill. */
const BACKFILL_PAGE = 5000;
/** The plain track gives no count, so its pages are of a size that no server is likely to cut. */
const PLAIN_PAGE = 1000;
/** Room for the fixes around the range, which are read to judge those in it. */
const MARGIN_FIXES = 500;
const MARGIN_MS = 30 * MINUTE_MS;
const USUAL_INTERVAL_MS = 10 * SECOND_MS;
const SLICE_GROWTH = 3;
/** The last slice may be this much longer, so that no sliver costs a call of its own. */
const LAST_SLICE_STRETCH = 1.5;
/** A batch fails as a whole, so it must be small enough for what is left of an operation. */
const FIXES_PER_BATCH = 2 * LARGEST_PAGE;
const ASK_FOR_DETAILED_EVERY_MS = HOUR_MS;

/** `getTrackList`: one device's fixes with its mileage, and no ignition. */
export function readPlainTrack(
  account: Account,
  sourceId: string,
  range: HistoryQuery,
): AsyncGenerator<DatedPage<z.output<typeof plainTrackRow>>> {
  return readDatedPages(account, {
    operation: OPERATIONS.plainTrack,
    parameters: { deviceID: sourceId },
    schema: plainTrackRow,
    pageSize: PLAIN_PAGE,
    range,
    order: 'oldest first',
    sourceIdOf: () => sourceId,
    timeOf: (row) => row.location.dtu,
  });
}

async function* plainFixes(
  account: Account,
  devices: readonly DeviceRecord[],
  query: HistoryQuery,
): Chunks {
  for (const device of devices) {
    yield* account.batches.read(OPERATIONS.plainTrack, [device], async function* (sourceId) {
      for await (const { rows, reached } of readPlainTrack(account, sourceId, query)) {
        const points = rows.flatMap(({ row, at }) => {
          const position = positionOf(row.location, at, null);
          return position ? { sourceId, position } : [];
        });
        yield { rows: points, reached };
      }
    });
  }
}

function detailedFixes(
  account: Account,
  devices: readonly DeviceRecord[],
  query: HistoryQuery,
): Chunks {
  const largest = currentScope().priority === 'spare' ? BACKFILL_PAGE : LARGEST_PAGE;
  return account.batches.read(OPERATIONS.detailedTrack, devices, async function* (ids) {
    const pages = readDatedPages(account, {
      operation: OPERATIONS.detailedTrack,
      // The manual's table says `deviceGuid`, which servers ignore.
      parameters: { deviceID: ids },
      schema: reportRow,
      pageSize: devices.length > 1 ? largest : Math.min(query.wanted + MARGIN_FIXES, largest),
      range: query,
      order: 'oldest first',
      sourceIdOf: (row) => sourceIdIn(row.deviceguid, account.services.devices),
      timeOf: (row) => row.createtime,
    });
    for await (const { rows, reached } of pages) {
      const points = rows.map(({ sourceId, row, at }) => ({
        sourceId,
        position: reportOf(row, at, ignitionOf(row.accState)),
      }));
      yield { rows: points, reached };
    }
  });
}

/** Divides devices into batches of a few calls each, by how long a time is read of each device. */
export function trackBatches(devices: readonly DeviceRecord[], spanMs: number): DeviceRecord[][] {
  const fixes = (Math.max(spanMs, 0) + MARGIN_MS) / USUAL_INTERVAL_MS;
  return [...inBatches(devices, Math.max(1, Math.floor(FIXES_PER_BATCH / fixes)))];
}

/** The track as Howen has it, from the detailed call or, on a server before VSS 1.5, the plain one. */
export function rawTrack(account: Account): History<TrackPoint> {
  const { clock } = account.services;
  let lackedDetailedAt: Instant = -Infinity;

  async function* read(devices: readonly DeviceRecord[], query: HistoryQuery): Chunks {
    if (clock.now() - lackedDetailedAt >= ASK_FOR_DETAILED_EVERY_MS) {
      try {
        yield* detailedFixes(account, devices, query);
        return;
      } catch (error) {
        if (!hasCode(error, 'UNSUPPORTED')) throw error;
        lackedDetailedAt = clock.now();
      }
    }
    yield* plainFixes(account, devices, query);
  }

  // The rows of several devices may come one device after another, so a page says nothing of how
  // far the others have been read. Growing slices of the range do.
  async function* readInSlices(devices: readonly DeviceRecord[], query: HistoryQuery): Chunks {
    let sliceMs = query.wanted * USUAL_INTERVAL_MS + MARGIN_MS;
    for (let from = query.from; from <= query.to; sliceMs *= SLICE_GROWTH) {
      const isLast = from + LAST_SLICE_STRETCH * sliceMs >= Math.min(query.to, clock.now());
      const to = isLast ? query.to : from + sliceMs;
      for await (const chunk of read(devices, { ...query, from, to })) {
        yield { ...chunk, reached: undefined };
      }
      from = to + 1;
      yield { rows: [], reached: from };
    }
  }

  return {
    split: (devices, { from, to, wanted }) =>
      trackBatches(devices, Math.min(Math.min(to, clock.now()) - from, wanted * USUAL_INTERVAL_MS)),
    perBatch: (devices, query) =>
      devices.length === 1 ? read(devices, query) : readInSlices(devices, query),
  };
}
