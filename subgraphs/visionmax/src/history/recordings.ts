import {
  DAY_MS,
  HOUR_MS,
  MINUTE_MS,
  type Chunk,
  type DeviceRecord,
  type HistoryQuery,
  type MediaDraft,
  type RecordingDraft,
} from '@sightline/base';
import { BURST_MS } from '@sightline/vendor';
import type { VisionMaxClient } from '../client.ts';
import { EVENT_PAGES, PAGE_SIZE, readPages } from '../client/pages.ts';
import { withoutSignatures } from '../mapping/raw.ts';
import { describeFiles } from '../media/files.ts';
import type { FileTarget, TimelineTarget } from '../media/targets.ts';
import { readTimeline } from '../media/timeline.ts';
import type { EventRow } from '../wire/published.ts';
import { toUnixTime } from '../wire/values.ts';
import { failingAlone, mergeChunks, reachedBy, type Range } from './chunks.ts';
import { readEventPages } from './events.ts';

type Recordings = AsyncGenerator<Chunk<RecordingDraft>>;

/** The ids of requested videos and pictures, which the list of uploads describes better. */
const REQUESTED_TYPES = new Set(['27', '28', '29']);
const TIMELINE_CHANNEL = 1;
const MOST_VIDEOS_OF_AN_EVENT = 8;

/** An upload is listed by one instant. Its video may start a little before, and run on long after. */
const STARTS_BEFORE_MS = MINUTE_MS;
const RUNS_ON_MS = HOUR_MS;

async function* timeline(client: VisionMaxClient, device: DeviceRecord, range: Range): Recordings {
  const end = Math.min(range.to, client.services.clock.now());
  for (let from = range.from; from <= end; from += DAY_MS) {
    const to = Math.min(from + DAY_MS - 1, range.to);
    const rows = (await readTimeline(client, device, { from, to })).map(({ row, raw }) => {
      const target: TimelineTarget = { takenAt: row.timestamp };
      const channel = TIMELINE_CHANNEL;
      return {
        sourceId: device.sourceId,
        key: `timeline-${toUnixTime(row.timestamp)}`,
        channel,
        startedAt: row.timestamp,
        endedAt: row.timestamp,
        sizeBytes: row.file_size,
        media: [{ format: 'JPEG', channel, label: 'timeline', target } as const],
        raw: withoutSignatures(raw),
      };
    });
    yield { rows, reached: to + 1 };
  }
}

/** One recording for each file that somebody asked a camera for. */
async function* uploads(client: VisionMaxClient, device: DeviceRecord, range: Range): Recordings {
  const { shapes, names } = client;
  const query = {
    cid: device.sourceId,
    since: toUnixTime(range.from - RUNS_ON_MS),
    until: toUnixTime(range.to + STARTS_BEFORE_MS),
    order: 'ASC',
    limit: PAGE_SIZE,
  };
  const pages = readPages(client, {
    operation: 'UPLOAD_LIST',
    row: shapes.upload.and(shapes.files),
    pageSize: PAGE_SIZE,
    callAt: (offset) => ({
      fleetId: client.fleetOf(device),
      query: names.write('uploadQuery', { ...query, offset }),
    }),
  });
  for await (const page of pages) {
    const rows = page.flatMap(({ row, raw }) =>
      describeFiles(row.ticket, row).map(({ file, target, media }) => ({
        sourceId: row.device_cid,
        key: [row.ticket, target.kind, target.captureMode, target.index].join('-'),
        channel: media.channel ?? null,
        startedAt: file.start_time ?? row.timestamp,
        endedAt: target.kind === 'videos' ? file.end_time : row.timestamp,
        sizeBytes: file.file_size,
        media: [media],
        raw: withoutSignatures(raw),
      })),
    );
    const earliestStarts = page.map(({ row }) => row.timestamp - STARTS_BEFORE_MS);
    yield { rows, reached: reachedBy(earliestStarts, 'ASC') };
  }
}

/** The event list only counts an event's videos. Their cameras would cost a call for each event. */
function videosOf(row: EventRow): MediaDraft[] {
  if (row.expired || REQUESTED_TYPES.has(row.type)) return [];
  const count = row.videos_count ?? Number(row.asset_info?.has_video ?? false);
  return Array.from({ length: Math.min(count, MOST_VIDEOS_OF_AN_EVENT) }, (_, index) => {
    const target: FileTarget = { ticket: row.ticket, kind: 'videos', index };
    return { format: 'MP4', label: `event video ${index + 1}`, target };
  });
}

async function* eventVideos(
  client: VisionMaxClient,
  device: DeviceRecord,
  { from, to }: Range,
): Recordings {
  const fleetId = client.fleetOf(device);
  // The pages are the whole fleet's, so the other devices of a query use them too.
  const reuse = { group: EVENT_PAGES, ttlMs: BURST_MS };
  const pages = readEventPages(client, { fleetId, from, to, order: 'ASC', reuse });
  for await (const page of pages) {
    const rows = page
      .filter(({ row }) => row.device_cid === device.sourceId)
      .map(({ row, raw }) => ({
        sourceId: device.sourceId,
        // The ticket alone is the key of the event.
        key: `${row.ticket}-videos`,
        channel: null,
        startedAt: row.timestamp,
        endedAt: null,
        sizeBytes: null,
        media: videosOf(row),
        raw: withoutSignatures(raw),
      }));
    const times = page.map(({ row }) => row.timestamp);
    yield { rows: rows.filter(({ media }) => media.length > 0), reached: reachedBy(times, 'ASC') };
  }
}

/** All the footage of a device that lies in the vendor's cloud. */
export function readRecordings(
  client: VisionMaxClient,
  device: DeviceRecord,
  query: HistoryQuery,
): Recordings {
  const sources = [uploads, eventVideos];
  if ((query.channel ?? TIMELINE_CHANNEL) === TIMELINE_CHANNEL) sources.push(timeline);
  const histories = sources.map((source) => failingAlone(source(client, device, query), [device]));
  return mergeChunks(histories, 'ASC');
}
