// Names what can be played. Nothing here asks the vendor.
import type { DeviceRecord, Instant, MediaDraft } from '@sightline/base';
import type { MediaFormat } from '@sightline/schema';
import { cutInto } from '../history/spans.ts';
import { factsOf, LONGEST_FILE_MS } from '../mapping/devices.ts';
import type { WireClip } from '../wire.ts';
import type { Scaling, Target } from './targets.ts';

export interface Footage {
  recordingId: string | null;
  from: Instant;
  to: Instant | null;
}

/** Best first. */
const LIVE_FORMATS: [angelcams: string, ours: MediaFormat][] = [
  ['hls', 'HLS'],
  ['mp4', 'MP4'],
  ['mpegts', 'MPEG_TS'],
  ['mjpeg', 'MJPEG'],
];

function link(format: MediaFormat, target: Target, label?: string): MediaDraft {
  return { format, channel: 1, label, target };
}

function isMjpeg(device: DeviceRecord): boolean {
  const { codec, streamFormats } = factsOf(device);
  return (codec ?? streamFormats.join()) === 'mjpeg';
}

/** `format` is Angelcam's word for a stream that it has started. Until then the camera tells. */
export function streamLink(
  device: DeviceRecord,
  target: Target,
  format?: string | null,
): MediaDraft {
  return link((format ? format === 'mjpeg' : isMjpeg(device)) ? 'MJPEG' : 'HLS', target);
}

function fileLink(device: DeviceRecord, target: Target, label: string): MediaDraft {
  return link(isMjpeg(device) ? 'MP4' : 'MPEG_TS', target, label);
}

export function liveLinks(device: DeviceRecord): MediaDraft[] {
  const { streamFormats, hasStoredSnapshot } = factsOf(device);
  // A camera may be listed without streams while it is offline.
  const usual = isMjpeg(device) ? ['mjpeg'] : LIVE_FORMATS.map(([format]) => format);
  const offered = streamFormats.length > 0 ? streamFormats : usual;
  return [
    ...LIVE_FORMATS.filter(([format]) => offered.includes(format)).map(([format, ours]) =>
      link(ours, { kind: 'live', format }),
    ),
    link('JPEG', { kind: 'live snapshot' }, 'snapshot'),
    ...(hasStoredSnapshot ? [link('JPEG', { kind: 'stored snapshot' }, 'stored snapshot')] : []),
  ];
}

export function scaledLinks(scaling: Scaling): MediaDraft[] {
  return [
    link('MJPEG', { kind: 'live', format: 'mjpeg', scaling }),
    link('JPEG', { kind: 'live snapshot', scaling }, 'snapshot'),
  ];
}

/** A stream, and downloads where the footage has an end and the camera is the account's own. */
export function footageLinks(device: DeviceRecord, footage: Footage): MediaDraft[] {
  const { recordingId, from } = footage;
  // Angelcam refuses an empty range, so one instant plays from there on.
  const to = footage.to === from ? null : footage.to;
  const parts =
    to === null || factsOf(device).isShared ? [] : cutInto(LONGEST_FILE_MS, { from, to });
  return [
    streamLink(device, { kind: 'footage', recordingId, from, to }),
    ...parts.map((part, index) => {
      const label = parts.length === 1 ? 'download' : `download ${index + 1} of ${parts.length}`;
      return fileLink(device, { kind: 'download', recordingId, ...part }, label);
    }),
  ];
}

export function stillLink(recordingId: string | null, at: Instant): MediaDraft {
  return link('JPEG', { kind: 'still', recordingId, at }, 'snapshot');
}

export function clipLinks(device: DeviceRecord, { id: clipId, start }: WireClip): MediaDraft[] {
  return [
    fileLink(device, { kind: 'clip file', clipId }, 'download'),
    streamLink(device, { kind: 'clip stream', clipId, from: start }),
  ];
}
