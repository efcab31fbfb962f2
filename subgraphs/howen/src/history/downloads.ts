import { DAY_MS, quoted, type History, type Instant, type MediaDraft } from '@sightline/base';
import type { HistoryKind } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { readPages, type ReadRow } from '../client/pages.ts';
import { formatOfFile } from '../mapping/file-kinds.ts';
import { searchBounds, type Range } from '../mapping/wall-time.ts';
import type { FileTarget } from '../media/targets.ts';
import { downloadRow, type DownloadRow } from '../wire/files.ts';

export interface Download {
  sourceId: string;
  id: string;
  /** Its ending tells the file's format. Absent on a page that an earlier version cached. */
  path?: string;
  channel: number | null;
  createdAt: Instant;
  from: Instant | null;
  to: Instant | null;
  isComplete: boolean;
}

const PAGE_SIZE = 1000;
const COMPLETE = 2;
/** The list must be given a range, and asking for footage again finds a download of any age. */
const BEFORE_ANY_DOWNLOAD = Date.UTC(2000, 0, 1);

export const DOWNLOADS: HistoryKind<Download> = {
  name: 'howen downloads',
  order: 'newest first',
  defaultFirst: 100,
  mostFirst: 1000,
  resumesAtCursor: true,
  timeOf: ({ createdAt }) => createdAt,
  keyOf: ({ id }) => id,
  matches: ({ createdAt }, { from, to }) => createdAt >= from && createdAt <= to,
  isUnfinished: (download) => !download.isComplete,
};

export function isComplete({ taskState }: DownloadRow): boolean {
  return taskState === COMPLETE;
}

export function downloadMedia(id: string, path: string, channel: number | null): MediaDraft {
  return { ...formatOfFile(path), channel, target: { kind: 'download', id } satisfies FileTarget };
}

/** An empty id stands for the whole account. The range is about when a download was asked for. */
export function readDownloads(
  account: Account,
  sourceId: string,
  range: Range,
): AsyncGenerator<ReadRow<DownloadRow>[]> {
  const { username, timeZone } = account.config;
  const [taskStartTime, taskEndTime] = searchBounds(timeZone, range);
  return readPages(account, {
    operation: OPERATIONS.downloads,
    parameters: {
      deviceNo: sourceId,
      taskStartTime,
      taskEndTime,
      username,
      scheme: account.client.scheme,
    },
    schema: downloadRow,
    pageSize: PAGE_SIZE,
  });
}

/** Only the list has a URL that works: `fileServerHost` and `resWebPath` together give a 404. */
export async function findDownload(
  account: Account,
  sourceId: string,
  id: string,
): Promise<DownloadRow> {
  const { services } = account;
  const range = { from: BEFORE_ANY_DOWNLOAD, to: services.clock.now() + DAY_MS };
  for await (const page of readDownloads(account, sourceId, range)) {
    const found = page.find(({ row }) => row.guid === id && row.deviceNo === sourceId);
    if (found) return found.row;
  }
  const message = `Howen has no download ${quoted(id)} of this device. \`HowenDevice.downloads\` lists them.`;
  throw services.error('NOT_FOUND', message);
}

function describeDownload({ config, services }: Account, row: DownloadRow): Download[] {
  const timeOf = (text: string | null): Instant | null => config.timeZone.parse(text ?? '');
  const createdAt = timeOf(row.createTime);
  if (createdAt === null) {
    services.wire.skip('undated row', 'Its time cannot be read.');
    return [];
  }
  const { deviceNo: sourceId, guid: id, resWebPath: path, channel } = row;
  const footage = { from: timeOf(row.resSTime), to: timeOf(row.resETime) };
  return [{ sourceId, id, path, channel, createdAt, ...footage, isComplete: isComplete(row) }];
}

export function downloadHistory(account: Account): History<Download> {
  return {
    async *perBatch(devices, range) {
      const sourceId = devices.length === 1 ? (devices[0]?.sourceId ?? '') : '';
      for await (const page of readDownloads(account, sourceId, range)) {
        yield { rows: page.flatMap(({ row }) => describeDownload(account, row)) };
      }
    },
  };
}
