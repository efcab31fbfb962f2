import { LOOP_MS, SEGMENT_MS } from './footage.ts';

const SEGMENTS_PER_LOOP = LOOP_MS / SEGMENT_MS;
const LIVE_WINDOW = 4;

type SegmentUri = (sequence: number) => string;

function playlist(first: number, count: number, uriOf: SegmentUri): string[] {
  const lines = [
    '#EXTM3U',
    '#EXT-X-VERSION:3',
    `#EXT-X-TARGETDURATION:${SEGMENT_MS / 1000}`,
    `#EXT-X-MEDIA-SEQUENCE:${first}`,
    `#EXT-X-DISCONTINUITY-SEQUENCE:${Math.floor(first / SEGMENTS_PER_LOOP)}`,
  ];
  for (let sequence = first; sequence < first + count; sequence++) {
    // Timestamps start again with each loop.
    if (sequence > first && sequence % SEGMENTS_PER_LOOP === 0) lines.push('#EXT-X-DISCONTINUITY');
    lines.push(`#EXTINF:${(SEGMENT_MS / 1000).toFixed(3)},`, uriOf(sequence));
  }
  return lines;
}

/** The sliding window of a stream that began `ageMs` ago. Serve its URIs with `transportSegment`. */
export function livePlaylist(ageMs: number, uriOf: SegmentUri): string {
  return [...playlist(Math.floor(ageMs / SEGMENT_MS), LIVE_WINDOW, uriOf), ''].join('\n');
}

export function finishedPlaylist(durationMs: number, uriOf: SegmentUri): string {
  const count = Math.max(1, Math.ceil(durationMs / SEGMENT_MS));
  return [...playlist(0, count, uriOf), '#EXT-X-ENDLIST', ''].join('\n');
}
