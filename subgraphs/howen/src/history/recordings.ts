import {
  digest,
  SightlineError,
  type DeviceRecord,
  type History,
  type MediaDraft,
  type RecordingDraft,
} from '@sightline/base';
import { isAhead, reuseMs } from '@sightline/vendor';
import type { z } from 'zod';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import {
  FILE_LOCATIONS,
  FILE_TYPES,
  formatOfFile,
  type FileSearch,
} from '../mapping/file-kinds.ts';
import { instantsOf, searchBounds, type Range } from '../mapping/wall-time.ts';
import { deviceOffline, replays } from '../media/streams.ts';
import type { FileTarget } from '../media/targets.ts';
import { isFields } from '../wire/fields.ts';
import { fileList, fileRow } from '../wire/files.ts';
import { dateRows, type Dated } from './dated-pages.ts';

type FoundFile = Dated<z.output<typeof fileRow>>;

export interface StoredFile extends RecordingDraft, FileSearch {
  path: string | null;
  alarmCode: string | null;
}

/** The search is not paged, so all pages of a query, and every channel, share its one answer. */
export function searchFiles(
  account: Account,
  sourceId: string,
  search: FileSearch,
  range: Range,
): Promise<FoundFile[]> {
  const { config, services, client } = account;
  const { files } = OPERATIONS;
  const [startTime, endTime] = searchBounds(config.timeZone, range);
  const parameters = {
    deviceID: sourceId,
    startTime,
    endTime,
    fileType: String(FILE_TYPES[search.type]),
    location: String(FILE_LOCATIONS[search.location]),
    scheme: client.scheme,
  };
  const request = {
    group: sourceId,
    key: [files.name, parameters],
    ttlMs: reuseMs(services, range.to),
  };
  return services.cache.remember(request, async () => {
    const data = await client.search(files, parameters, { files: [] });
    const rows = services.wire.rows(
      fileRow,
      services.wire.reply(fileList, data, files.name).files,
      files.name,
    );
    return dateRows(account, rows, {
      order: 'oldest first',
      sourceIdOf: () => sourceId,
      sequenceOf: (row) => String(row.channel),
      timeOf: (row) => row.start,
    });
  });
}

/** A download URL is signed, and never expires. */
function withoutUrl(raw: unknown): unknown {
  if (!isFields(raw)) return raw;
  return Object.fromEntries(Object.entries(raw).filter(([key]) => key.toLowerCase() !== 'downurl'));
}

function isDeviceVideo({ location, type }: FileSearch): boolean {
  return location === 'DEVICE' && type.endsWith('VIDEO');
}

function mediaOf(
  device: DeviceRecord,
  file: Omit<StoredFile, 'media'>,
  hasUrl: boolean,
): MediaDraft[] {
  const { location, type, path, channel, startedAt, endedAt } = file;
  const downloads: MediaDraft[] = [];
  if (hasUrl && path !== null) {
    const target: FileTarget = { kind: 'file', location, type, at: startedAt, path };
    downloads.push({ ...formatOfFile(path), channel, label: 'download', target });
  }
  const canReplay = isDeviceVideo(file) && !device.unsupported.PLAYBACK;
  const isPlayable = downloads.some(({ format }) => format !== 'OTHER');
  if (isPlayable || !canReplay || channel === null || endedAt === null) return downloads;
  return [...replays([channel], { from: startedAt, to: endedAt }), ...downloads];
}

function describeFile(
  { config }: Account,
  device: DeviceRecord,
  search: FileSearch,
  { row, raw, at }: FoundFile,
): StoredFile {
  const ends = instantsOf(config.timeZone, row.stop ?? '') ?? [];
  // A file that is still being written changes its name, but not its start.
  const identity = isDeviceVideo(search) ? null : row.path;
  const file = {
    ...search,
    sourceId: device.sourceId,
    key: digest([search.location, search.type, row.channel, at, identity]),
    channel: row.channel || null,
    startedAt: at,
    endedAt: ends.find((end) => end >= at) ?? null,
    sizeBytes: row.size,
    path: row.path,
    alarmCode: row.alarmType,
    raw: withoutUrl(raw),
  };
  return { ...file, media: mediaOf(device, file, row.downUrl !== null) };
}

/** Says which of several searches failed. */
function searchFailure(
  { services }: Account,
  search: FileSearch,
  cause: SightlineError,
): SightlineError {
  const { code, message, details } = cause;
  const files = search.location === 'DEVICE' ? "device's own files" : `files on ${search.location}`;
  return services.error(code, `The ${files} could not be listed. ${message}`, details);
}

/** Each search is one call, and fails alone. */
export function fileHistory(
  account: Account,
  searches: readonly FileSearch[],
): History<StoredFile> {
  return {
    async *perDevice(device, range) {
      const { sourceId, status } = device;
      if (isAhead(range.from, account.services.clock.now())) return;
      for (const search of searches) {
        try {
          const isOutOfReach = search.location === 'DEVICE' && status.state === 'OFFLINE';
          if (isOutOfReach) throw deviceOffline(account, device);
          const found = await searchFiles(account, sourceId, search, range);
          yield { rows: found.map((file) => describeFile(account, device, search, file)) };
        } catch (error) {
          if (!(error instanceof SightlineError)) throw error;
          yield {
            rows: [],
            failures: [{ sourceId, error: searchFailure(account, search, error) }],
          };
        }
      }
    },
  };
}
