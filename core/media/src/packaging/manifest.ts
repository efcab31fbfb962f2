// What a packager has made, and the playlists that say so.
import type { ErrorCode, Instant } from '@sightline/base';

export interface SegmentEntry {
  sequence: number;
  /** The sequence number of the first segment with the same codec settings. It names the init segment. */
  init: number;
  discontinuity: number;
  startedAt: Instant;
  durationMs: number;
  bytes: number;
}

/** All that another replica needs to answer for a packager, or to take over from it. */
export interface Manifest {
  /** The fence of the packager's lease. */
  run: string;
  isLive: boolean;
  /** Kept across runs, so that a player who stays sees the numbers go on. */
  nextSequence: number;
  nextDiscontinuity: number;
  targetSeconds?: number;
  segments: SegmentEntry[];
  variant?: { codecs: string; resolution?: string; frameRate?: number };
  hasEnded?: boolean;
  failure?: { code: ErrorCode; message: string; retryAfterSeconds?: number };
}

/** Players default to three target durations, which with one-second key frames is up to 4 s behind. */
const LIVE_START_TARGETS = 2.5;

export function segmentName(sequence: number): string {
  return `segment:${sequence}`;
}

export function initName(sequence: number): string {
  return `init:${sequence}`;
}

function bitRate(segments: SegmentEntry[]): number {
  const bits = segments.reduce((sum, { bytes }) => sum + 8 * bytes, 0);
  const durationMs = segments.reduce((sum, segment) => sum + segment.durationMs, 0);
  return Math.ceil((1000 * bits) / Math.max(1, durationMs));
}

export function multivariantPlaylist({ segments, variant }: Manifest, uri: string): string {
  const attributes = [
    `BANDWIDTH=${Math.max(...segments.map((segment) => bitRate([segment])))}`,
    `AVERAGE-BANDWIDTH=${bitRate(segments)}`,
    `CODECS="${variant?.codecs}"`,
    variant?.resolution && `RESOLUTION=${variant.resolution}`,
    variant?.frameRate && `FRAME-RATE=${variant.frameRate.toFixed(3)}`,
  ];
  return `#EXTM3U\n#EXT-X-VERSION:6\n#EXT-X-STREAM-INF:${attributes.filter(Boolean).join(',')}\n${uri}\n`;
}

export function mediaPlaylist(
  manifest: Manifest,
  uriOf: (name: string, extension: string) => string,
): string {
  const { isLive, segments, targetSeconds = 1 } = manifest;
  const lines = [
    '#EXTM3U',
    '#EXT-X-VERSION:6',
    `#EXT-X-TARGETDURATION:${targetSeconds}`,
    `#EXT-X-MEDIA-SEQUENCE:${segments[0]?.sequence}`,
    `#EXT-X-DISCONTINUITY-SEQUENCE:${segments[0]?.discontinuity}`,
    `#EXT-X-START:TIME-OFFSET=${isLive ? -LIVE_START_TARGETS * targetSeconds : 0},PRECISE=YES`,
  ];
  for (const [index, segment] of segments.entries()) {
    const before = segments[index - 1];
    if (before && segment.discontinuity !== before.discontinuity) {
      lines.push('#EXT-X-DISCONTINUITY');
    }
    if (segment.init !== before?.init) {
      lines.push(`#EXT-X-MAP:URI="${uriOf(initName(segment.init), 'mp4')}"`);
    }
    if (isLive) lines.push(`#EXT-X-PROGRAM-DATE-TIME:${new Date(segment.startedAt).toISOString()}`);
    lines.push(
      `#EXTINF:${(segment.durationMs / 1000).toFixed(3)},`,
      uriOf(segmentName(segment.sequence), 'm4s'),
    );
  }
  if (manifest.hasEnded) lines.push('#EXT-X-ENDLIST');
  return `${lines.join('\n')}\n`;
}
