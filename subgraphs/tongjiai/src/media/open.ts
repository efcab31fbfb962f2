import { MINUTE_MS, SECOND_MS, type DeviceRecord, type MediaSource } from '@sightline/core';
import type { ClipApi } from '../client.ts';
import type { AccountParts } from '../parts.ts';
import { playlistUrl, rtspUrl, STARTS_WITHIN_MS, untilPlayable } from './live-host.ts';
import type { LiveSessions } from './sessions.ts';
import { mediaTarget } from './targets.ts';

/** A player asks for its playlist every few seconds. One that has not for this long has gone. */
const VIEWER_GONE_MS = 20 * SECOND_MS;
/** A player opens a clip several times in a row. No presigned link is so short-lived. */
const CLIP_LINK_REUSED_MS = 5 * SECOND_MS;

export function mediaOpener(
  { config, services }: AccountParts,
  sessions: LiveSessions,
  api: ClipApi,
): (device: DeviceRecord, target: unknown) => Promise<MediaSource> {
  return async ({ sourceId }, sealed) => {
    const target = mediaTarget.parse(sealed);
    if (target === 'hls') {
      const session = await sessions.open(sourceId, VIEWER_GONE_MS);
      const url = playlistUrl(config, session.path);
      return { kind: 'hls', url, startsWithinMs: STARTS_WITHIN_MS };
    }
    if (target === 'rtsp') {
      const session = await sessions.open(sourceId, VIEWER_GONE_MS);
      // An RTSP player does not try again, and a stream that never starts is not worth holding.
      await untilPlayable(services, playlistUrl(config, session.path));
      session.holdFor(config.rtspMinutes * MINUTE_MS);
      return { kind: 'redirect', url: rtspUrl(config, session.path) };
    }
    const request = { group: sourceId, key: target, ttlMs: CLIP_LINK_REUSED_MS };
    const url = await services.cache.remember(request, () => api.presign(sourceId, target.clip));
    return { kind: 'redirect', url };
  };
}
