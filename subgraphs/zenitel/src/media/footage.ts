import {
  inBatches,
  type Chunk,
  type DeviceRecord,
  type HistoryQuery,
  type MediaDraft,
  type MediaSource,
  type PlaybackQuery,
  type RecordingDraft,
} from '@sightline/core';
import { z } from 'zod';
import { urlOf, type Stream } from '../addresses.ts';
import { rowOf, type Catalogue } from '../catalogue/catalogue.ts';
import type { RecorderClient } from '../client.ts';
import type { Converter } from './converter.ts';
import { BROWSER_FORMATS } from './ffmpeg.ts';
import { planSessions } from './sessions.ts';

const CHANNEL = 1;
const ROWS_IN_CHUNK = 250;

const linkTarget = z.object({
  format: z.enum(['MJPEG', ...BROWSER_FORMATS]),
  recordingIds: z.array(z.string()).optional(),
});

function isoTime(instant: number): string {
  return new Date(instant).toISOString().replace('.000Z', 'Z');
}

/** Names a device's streams, and opens them. */
export class Footage {
  readonly #catalogue: Catalogue;
  readonly #client: RecorderClient;
  readonly #converter: Converter;

  constructor(catalogue: Catalogue, client: RecorderClient, converter: Converter) {
    this.#catalogue = catalogue;
    this.#client = client;
    this.#converter = converter;
  }

  /** One stream in each format, best first. Without recordings it is the live one. */
  links(device: DeviceRecord, recordingIds?: string[]): MediaDraft[] {
    const { id: deviceId, protocol } = rowOf(device);
    const link = (format: z.output<typeof linkTarget>['format']): MediaDraft => ({
      format,
      channel: CHANNEL,
      target: { format, recordingIds },
    });
    if (protocol === 'mjpeg') return [link('MJPEG')];

    const directUrl = urlOf(this.#client.address({ deviceId, protocol, recordingIds }));
    const converted = this.#converter.problem ? [] : BROWSER_FORMATS.map(link);
    return [...converted, { format: 'RTSP', channel: CHANNEL, directUrl }];
  }

  /** The recorder cannot seek, so each label says what its link really plays. */
  async playback(device: DeviceRecord, query: PlaybackQuery): Promise<MediaDraft[]> {
    const rows = await this.#catalogue.recordings(device.sourceId);
    return planSessions(rows, query).flatMap((session) => {
      const end = Math.max(...session.map((row) => row.end));
      const label = `${isoTime(session[0].start)}/${isoTime(end)}`;
      const recordingIds = session.map(({ id }) => id);
      return this.links(device, recordingIds).map((draft) => ({ ...draft, label }));
    });
  }

  async *recordings(
    device: DeviceRecord,
    { from, to }: HistoryQuery,
  ): AsyncIterable<Chunk<RecordingDraft>> {
    const all = await this.#catalogue.recordings(device.sourceId);
    const inRange = all.filter(({ start, end }) => start <= to && end >= from);
    for (const batch of inBatches(inRange, ROWS_IN_CHUNK)) {
      const rows = batch.map((row) => ({
        sourceId: device.sourceId,
        key: row.id,
        channel: CHANNEL,
        startedAt: row.start,
        endedAt: row.end,
        sizeBytes: null,
        media: this.links(device, [row.id]),
        raw: { ...row, start: isoTime(row.start), end: isoTime(row.end) },
      }));
      yield { rows, reached: rows.at(-1)?.startedAt };
    }
  }

  open(device: DeviceRecord, target: unknown): MediaSource {
    const { format, recordingIds } = linkTarget.parse(target);
    const protocol = format === 'MJPEG' ? 'mjpeg' : 'rtsp';
    const stream: Stream = { deviceId: device.sourceId, protocol, recordingIds };
    return {
      kind: 'stream',
      shared: recordingIds === undefined,
      open: async (signal) =>
        format === 'MJPEG'
          ? this.#client.openMjpeg(stream, signal)
          : { body: await this.#converter.open(stream, format, signal) },
    };
  }
}
