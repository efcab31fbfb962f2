import { MINUTE_MS, SECOND_MS, type DeviceRecord } from '@sightline/base';
import type { AccountServices, MediaSource } from '@sightline/vendor';
import type { TongjiAiClient } from '../client.ts';
import { STARTS_WITHIN_MS } from '../client/live-host.ts';
import type { TongjiAiConfig } from '../config.ts';
import type { LiveSessions } from './sessions.ts';
import { mediaTarget } from './targets.ts';

/** A player asks for its playlist every few seconds. One that has not for this long has gone. */
const VIEWER_GONE_MS = 20 * SECOND_MS;
/** A player opens a clip several times in a row. No presigned link is so short-lived. */
const CLIP_LINK_REUSED_MS = 5 * SECOND_MS;

/** Says how to serve a link that has been opened. Core does the relaying and the redirecting. */
export function mediaOpener(
  { rtspMinutes }: TongjiAiConfig,
  { liveHost, clipApi }: TongjiAiClient,
  sessions: LiveSessions,
  { cache }: AccountServices,
): (device: DeviceRecord, target: unknown) => Promise<MediaSource> {
  /** Runs for each request for a playlist, which is what keeps the session going. */
  async function openHls(sourceId: string): Promise<MediaSource> {
    const { path } = await sessions.open(sourceId, VIEWER_GONE_MS);
    return { kind: 'hls', url: liveHost.playlistUrl(path), startsWithinMs: STARTS_WITHIN_MS };
  }

  /** The camera uploads over mobile data, so it stops as soon as the picture is taken, unless it is watched. */
  async function openForStill(sourceId: string): Promise<MediaSource> {
    const session = await sessions.open(sourceId, 0);
    const url = liveHost.playlistUrl(session.path);
    return { kind: 'hls', url, startsWithinMs: STARTS_WITHIN_MS, release: session.hold() };
  }

  async function openRtsp(sourceId: string): Promise<MediaSource> {
    const session = await sessions.open(sourceId, VIEWER_GONE_MS);
    // An RTSP player does not try again, and a stream that never starts is not worth holding.
    await liveHost.untilPlayable(session.path);
    session.holdFor(rtspMinutes * MINUTE_MS);
    return { kind: 'redirect', url: liveHost.rtspUrl(session.path) };
  }

  async function openClip(sourceId: string, clip: string): Promise<MediaSource> {
    const request = { group: sourceId, key: { clip }, ttlMs: CLIP_LINK_REUSED_MS };
    const url = await cache.remember(request, () => clipApi.presign(sourceId, clip));
    return { kind: 'redirect', url };
  }

  return async ({ sourceId }, sealed) => {
    const target = mediaTarget.parse(sealed);
    if (target === 'hls') return openHls(sourceId);
    if (target === 'still') return openForStill(sourceId);
    if (target === 'rtsp') return openRtsp(sourceId);
    return openClip(sourceId, target.clip);
  };
}
