import { HOUR_MS, MINUTE_MS, type DeviceRecord } from '@sightline/base';
import { BURST_MS, type MediaSource } from '@sightline/vendor';
import type { VisionMaxClient } from '../client.ts';
import { findFile, readFiles } from './files.ts';
import { mediaTarget, type TimelineTarget } from './targets.ts';
import { readTimeline } from './timeline.ts';

/** A strip of thumbnails opens many pictures at once, so their whole hour is read. */
async function timelineUrl(
  client: VisionMaxClient,
  device: DeviceRecord,
  { takenAt }: TimelineTarget,
): Promise<string | undefined> {
  const { cache, clock } = client.services;
  const from = Math.floor(takenAt / HOUR_MS) * HOUR_MS;
  const to = from + HOUR_MS - 1;
  const ttlMs = to < clock.now() - HOUR_MS ? MINUTE_MS : BURST_MS;
  const pictures = await cache.remember(
    { group: device.sourceId, key: ['timeline', from], ttlMs },
    async () => (await readTimeline(client, device, { from, to })).map(({ row }) => row),
  );
  return pictures.find(({ timestamp }) => timestamp === takenAt)?.url;
}

/** Asks for a fresh URL. Assumed: it is presigned, and grants that one file. */
export async function openMedia(
  client: VisionMaxClient,
  device: DeviceRecord,
  sealed: unknown,
): Promise<MediaSource> {
  const { services, config } = client;
  const target = mediaTarget.parse(sealed);
  const url =
    'takenAt' in target
      ? await timelineUrl(client, device, target)
      : findFile(await readFiles(client, device, target.ticket), target)?.url;
  if (!url) throw services.error('NOT_FOUND', 'VisionMax no longer has this file.');

  if (new URL(url).origin === new URL(config.baseUrl).origin) {
    const token = await client.loginFor('EVENT_FILES', client.fleetOf(device)).token();
    const headers = { 'x-api-key': config.apiKey, authorization: `Bearer ${token.value}` };
    return { kind: 'file', url, headers };
  }
  const holdsCredential = services.secrets.redact(url) !== url;
  return { kind: holdsCredential ? 'file' : 'redirect', url };
}
