import type { EventType, Position } from '@sightline/schema';
import type { SightlineError } from '../errors.ts';
import type { DeviceRecord, Instant } from '../model.ts';

/** Both ends are included. Core drops rows that do not match, so a vendor may give more. */
export interface HistoryQuery {
  from: Instant;
  to: Instant;
  channel?: number | null;
  types?: EventType[] | null;
  /** How many rows of a device the page needs: a hint for the size of vendor pages. */
  wanted: number;
  /** The rows go into the archive, so each must have the device that it was announced with. */
  isForArchive?: boolean;
}

export interface Chunk<Row> {
  /** In any order. Of two rows with one key, the later one counts. */
  rows: Row[];
  /**
   * Promises that no row is still to come from before this time (or from after it, where the order
   * is newest first). Core stops reading once a page is certain, so without it all is read.
   */
  reached?: Instant;
  /** It cost no vendor call, so a page of such chunks is not worth caching. */
  isArchived?: boolean;
  /** A part of these devices' history could not be read. The rest, and other devices, are not affected. */
  failures?: { sourceId: string; error: SightlineError }[];
}

type Batches = (readonly DeviceRecord[])[];

/** Reads history lazily: for one device, or in one read for all the devices of a batch. */
export type History<Row> =
  | {
      perDevice(device: DeviceRecord, query: HistoryQuery): AsyncIterable<Chunk<Row>>;
      /** For recordings that are never cut to the range: a later page then starts at its cursor. */
      resumesAtCursor?: true;
    }
  | {
      perBatch(devices: readonly DeviceRecord[], query: HistoryQuery): AsyncIterable<Chunk<Row>>;
      /** Divides the devices of a query into batches that are read in turn, and fail alone. Default: one. */
      split?(devices: readonly DeviceRecord[], query: HistoryQuery): Batches | Promise<Batches>;
    };

export interface TrackPoint {
  sourceId: string;
  position: Position;
}
