import { SECOND_MS, type DeviceRecord } from '@sightline/base';
import { BURST_MS, type MediaSource } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { clipUrl, downloadUrl, startStream, stillUrl } from './footage.ts';
import { openLive, openStoredSnapshot } from './live.ts';
import { findPlayback } from './playbacks.ts';
import { mediaTarget } from './targets.ts';

/** Each of Angelcam's URLs for footage grants that footage alone, so the viewer is sent there. */
export async function openMedia(
  client: AngelcamClient,
  device: DeviceRecord,
  sealed: unknown,
): Promise<MediaSource> {
  const target = mediaTarget.parse(sealed);
  const fileUrlMs = client.config.streamUrlSeconds * SECOND_MS;

  async function redirect(ttlMs: number, urlOf: () => Promise<string>): Promise<MediaSource> {
    const request = { group: device.sourceId, key: target, ttlMs };
    return { kind: 'redirect', url: await client.services.cache.remember(request, urlOf) };
  }

  switch (target.kind) {
    case 'live':
    case 'live snapshot':
      return openLive(client, device, target);
    case 'stored snapshot':
      return openStoredSnapshot(client, device);
    case 'footage':
    case 'clip stream':
      // A stream has a position of its own, so only those who come together can share one.
      return redirect(BURST_MS, async () => (await startStream(client, device, target)).url);
    case 'download':
      return redirect(fileUrlMs, () => downloadUrl(client, device, target));
    case 'still':
      return redirect(fileUrlMs, () => stillUrl(client, device, target));
    case 'clip file':
      return redirect(fileUrlMs, () => clipUrl(client, device, target));
    case 'playback':
      return { kind: 'redirect', url: (await findPlayback(client, device, target.playbackId)).url };
  }
}
