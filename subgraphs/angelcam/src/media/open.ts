import { SECOND_MS, type DeviceRecord } from '@sightline/base';
import type { MediaFormat } from '@sightline/schema';
import { BURST_MS, openUpstream, type MediaSource } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { clipUrl, downloadUrl, startStream, stillUrl } from './footage.ts';
import { openLive, openStoredSnapshot } from './live.ts';
import { findPlayback } from './playbacks.ts';
import { mediaTarget } from './targets.ts';

/** A URL for a file grants that file alone, so the viewer is sent there. Streams are relayed. */
export async function openMedia(
  client: AngelcamClient,
  device: DeviceRecord,
  sealed: unknown,
  format: MediaFormat,
): Promise<MediaSource> {
  const target = mediaTarget.parse(sealed);
  const fileUrlMs = client.config.streamUrlSeconds * SECOND_MS;

  function remember(ttlMs: number, urlOf: () => Promise<string>): Promise<string> {
    return client.services.cache.remember({ group: device.sourceId, key: target, ttlMs }, urlOf);
  }

  async function redirect(urlOf: () => Promise<string>): Promise<MediaSource> {
    return { kind: 'redirect', url: await remember(fileUrlMs, urlOf) };
  }

  function recordedStream(address: () => Promise<string>): MediaSource {
    if (format === 'HLS') return { kind: 'expiring hls', shared: false, address };
    return {
      kind: 'stream',
      shared: false,
      open: async (signal) => openUpstream(client.services.http, { url: await address() }, signal),
    };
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
      return recordedStream(() =>
        remember(BURST_MS, async () => (await startStream(client, device, target)).url),
      );
    case 'download':
      return redirect(() => downloadUrl(client, device, target));
    case 'still':
      return redirect(() => stillUrl(client, device, target));
    case 'clip file':
      return redirect(() => clipUrl(client, device, target));
    case 'playback':
      return recordedStream(
        async () => (await findPlayback(client, device, target.playbackId)).url,
      );
  }
}
